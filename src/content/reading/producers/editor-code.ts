// Editors, terminals and note apps copy code without a `pre`: as a block in a monospaced font whose white space is kept,
// or as one such block for each line. Safari and Chromium also put those styles on the spans of a selection.

import { isAllSpace } from '../../../html/characters.js';
import { BLOCK_DISPLAYS, BLOCKS } from '../../../html/display.js';
import { HTML_NAMESPACE } from '../../../html/namespaces.js';
import { displayOf, styleReader } from '../../../html/style.js';
import type { ElementRecord } from '../../../model/events.js';
import { classNames, hasClass } from '../../support/classes.js';
import { findAll, type HeldElement, type HeldNode, isElement, textIn, walk } from '../../support/held-tree.js';
import { LARGEST_REPEATED, NEAREST, sizeOf } from '../../support/limits.js';
import { copyOf, htmlElement } from '../../support/vocabulary.js';
import { fontsOf, isMonospaced } from '../pastes/fonts.js';
import { ANY_VALUE, type Ancestors, type SubtreeRule } from '../rule.js';
import { plainCode, withPlainSpaces } from './code-blocks.js';
import { isInCode } from './code-extras.js';

const QUILL_LINE = /* @__PURE__ */ classNames('ql-code-block');
/** Notion's class is also on a wrapper, which has the header. */
const NOTION_BLOCK = /^line-numbers notion-code-block/;
const HOLDER = /^(?:div|section|article|main|p|span|code)$/;
const KEPT_SPACE = /^(?:pre|break-spaces)/;
const SENTENCE = /^(?:p|h[1-6]|a)$/;
const whiteSpaceOf = /* @__PURE__ */ styleReader('white-space(?:-collapse)?');
const evernoteBlockOf = /* @__PURE__ */ styleReader('-en-codeblock|--en-codeblock');

/** Evernote, Notion and Confluence say so. */
function isNamedBlock(element: ElementRecord): boolean {
  const { attribs } = element;
  return (
    evernoteBlockOf(attribs.style) === 'true' ||
    hasClass(element, NOTION_BLOCK) ||
    attribs['data-ds--code--code-block'] !== undefined
  );
}

function isCode(element: ElementRecord): boolean {
  const { name, namespace, attribs } = element;
  if (!HOLDER.test(name) || namespace !== HTML_NAMESPACE) return false;
  if (isNamedBlock(element) || hasClass(element, QUILL_LINE)) return true;
  const whiteSpace = whiteSpaceOf(attribs.style);
  // Lexical's block is a `code` with a language.
  if (name === 'code') return KEPT_SPACE.test(whiteSpace) || attribs['data-language'] !== undefined;
  // Google Docs and rich text editors have `pre-wrap` on every span and paragraph.
  return (
    (name === 'span' || name === 'p' ? whiteSpace === 'pre' : KEPT_SPACE.test(whiteSpace)) && isMonospaced(element)
  );
}

/** It does not wrap, but its font is set elsewhere, as in the style sheet of Notepad++. */
function mayBeCode(element: ElementRecord): boolean {
  return element.name === 'div' && whiteSpaceOf(element.attribs.style) === 'pre' && fontsOf(element) === '';
}

/** For lines that may be code: they are in a monospaced font, or highlighted, and have no links or pictures to lose. */
function looksLikeCode(pre: HeldElement, ancestors: Ancestors): boolean {
  const runs = findAll(pre, ({ name, attribs }) => name === 'span' && ('class' in attribs || 'style' in attribs));
  const around = ancestors.slice(-NEAREST).filter((element) => sizeOf(element) < LARGEST_REPEATED);
  const hasFont = [...around, ...runs.map(({ element }) => element)].some(isMonospaced);
  const isPlain = findAll(pre, ({ name }) => !/^(?:pre|div|span|font|br|[biu]|em|strong)$/.test(name)).length === 0;
  return isPlain && (hasFont || (runs.length > 1 && hasLines(textIn(pre))));
}

function isBlock(node: HeldNode | undefined): node is HeldElement {
  if (!isElement(node)) return false;
  const { element } = node;
  const display = displayOf(element.attribs.style);
  return isNamedBlock(element) || BLOCK_DISPLAYS.has(display) || (BLOCKS.has(element.name) && display !== 'inline');
}

function isBreak(node: HeldNode): boolean {
  return isElement(node) && node.element.name === 'br';
}

function hasLines(text: string): boolean {
  return text.trim().includes('\n');
}

/** Such a block is not joined to its neighbours. */
function isWhole(node: HeldNode): boolean {
  return isBlock(node) && (isNamedBlock(node.element) || node.children.some(isBlock) || hasLines(textIn(node)));
}

function asPre(block: HeldElement): HeldElement {
  const { element } = block;
  if (element.name === 'code') return { element: htmlElement('pre'), children: [block] };
  return { element: copyOf(element, 'pre', element.attribs), children: block.children };
}

/** One `pre` for a run of lines, spans and breaks, or null if that is only part of a line. */
function joined(run: readonly HeldNode[], ancestors: Ancestors): HeldElement | null {
  const [first] = run;
  if (run.length === 1 && isBlock(first)) return asPre(first);
  // White space beside a block is not shown.
  const children = run
    .filter((node, index) => typeof node !== 'string' || !(isBlock(run[index - 1]) || isBlock(run[index + 1])))
    .map((node) => (typeof node === 'string' ? ' ' : node));
  // Pieces of inline code may stand on lines of their own.
  const lines = children.filter((node) => !isBreak(node) || 'style' in (node as HeldElement).element.attribs);
  const isInSentence = SENTENCE.test(ancestors.at(-1)?.name ?? '');
  if (!run.some(isBlock) && (isInSentence || !hasLines(lines.map(textIn).join('')))) return null;
  for (const line of children)
    if (isBlock(line) && line.element.name === 'p') line.element = copyOf(line.element, 'div', line.element.attribs);
  const language = isElement(first) ? first.element.attribs['data-language'] : undefined;
  return { element: htmlElement('pre', language === undefined ? {} : { 'data-language': language }), children };
}

/** The breaks and spaces at its ends stay outside the block. */
function blockOf(run: readonly HeldNode[], ancestors: Ancestors): readonly HeldNode[] {
  const isLine = (node: HeldNode): boolean => isElement(node) && !isBreak(node);
  const [start, end] = [run.findIndex(isLine), run.findLastIndex(isLine) + 1];
  const isSure = run.some((node) => isElement(node) && isCode(node.element));
  const pre = start < 0 ? null : joined(run.slice(start, end), ancestors);
  if (pre === null || !(isSure || looksLikeCode(pre, ancestors))) return run;
  // Safari marks so a selection that starts at the end of a line.
  for (const mark of findAll(pre, ({ attribs }) => attribs.class === 'Apple-interchange-newline'))
    mark.element = htmlElement('span');
  // Evernote does not keep the white space between its lines.
  if (isNamedBlock(pre.element) && pre.children.some(isBlock))
    pre.children = pre.children.filter((child) => typeof child !== 'string' || !isAllSpace(child));
  walk(pre, withPlainSpaces);
  return [...run.slice(0, start), ...plainCode(pre, ancestors), ...run.slice(end)];
}

function editorCode(isPart: (element: ElementRecord) => boolean): SubtreeRule {
  return {
    producer: 'editor-code',
    trigger: {
      attributes: {
        style: /white-space(?:-collapse)?\s*:\s*(?:pre|break)|-en-codeblock/,
        class: /ql-code-block|notion-code-block/,
        'data-ds--code--code-block': ANY_VALUE,
        'data-language': ANY_VALUE,
      },
      matches: (element, ancestors) => isPart(element) && !isInCode(ancestors),
    },
    isOutermostOnly: true,
    takesSibling: (next) => (typeof next === 'string' ? isAllSpace(next) : next.name === 'br' || isPart(next)),
    subtree(first, ancestors, siblings) {
      const runs: HeldNode[][] = [[]];
      for (const node of [first, ...siblings]) {
        if (isWhole(node)) runs.push([node], []);
        else runs.at(-1)?.push(node);
      }
      return runs.flatMap((run) => blockOf(run, ancestors));
    },
    whenTooLarge(node) {
      if (isBlock(node) && isCode(node.element)) node.element = copyOf(node.element, 'pre', node.element.attribs);
    },
  };
}

export const EDITOR_CODE = /* @__PURE__ */ editorCode((element) => isCode(element) || mayBeCode(element));

/** For output that keeps `white-space`. Its own paragraphs and spans would be taken for code when it is cleaned again. */
export const EDITOR_BLOCKS = /* @__PURE__ */ editorCode(
  (element) => (element.name === 'div' || isNamedBlock(element)) && isCode(element),
);
