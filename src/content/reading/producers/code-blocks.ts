// Highlighters number their lines, lay them out in tables, and break them with style sheets. All that becomes one
// `pre` of plain lines, with the language on its `code`.

import { isAllSpace } from '../../../html/characters.js';
import { BLOCK_DISPLAYS, BLOCKS } from '../../../html/display.js';
import { displayOf, styleReader } from '../../../html/style.js';
import type { ElementRecord } from '../../../model/events.js';
import { classNames, hasClass } from '../../support/classes.js';
import { findAll, type HeldElement, type HeldNode, isElement, textIn, walk } from '../../support/held-tree.js';
import { NEAREST } from '../../support/limits.js';
import { copyOf, htmlElement } from '../../support/vocabulary.js';
import type { Ancestors, SubtreeRule } from '../rule.js';
import { isHidden } from '../unseen.js';
import { isCopyControl, trimRows, unmaskText, variantsIn } from './code-extras.js';
import { CodeHeader, codeAfterHeader } from './code-headers.js';
import { isWellKnownLanguage, languageOf } from './code-languages.js';

/** Blocks of code that are no `pre`. */
const LISTING = /* @__PURE__ */ classNames(`highlighttable codehilitetable lntable rouge-table hljs-ln syntaxhighlighter
  js-file-line-container crayon-table urvanov-syntax-highlighter-table CodeMirror cm-editor cm-content monaco-editor
  view-lines ace_editor xterm-rows`);
/** The listings that are no table. */
const WIDGET = /* @__PURE__ */ classNames(
  'syntaxhighlighter CodeMirror cm-editor cm-content monaco-editor view-lines ace_editor xterm-rows',
);
const AROUND_TABLE = /* @__PURE__ */ classNames('highlight chroma codehilite wp_syntax CodeRay blob-wrapper');
/** The part of a listing that holds its lines. */
const LINES = /* @__PURE__ */ classNames('CodeMirror-code cm-content view-lines ace_text-layer');
const LINE = /* @__PURE__ */ classNames(
  'line code-line token-line cm-line ec-line codeline line-content highlight-line giallo-l view-line ace_line',
);
const NUMBERED_LINES = /* @__PURE__ */ classNames('linenums lines');
/** VitePress has its numbers after the `pre`. */
const OUTER_GUTTER = /line-numbers-wrapper/;
const GUTTER =
  /* @__PURE__ */ classNames(`ln lnt linenos? linenodiv lineno-\\S+ line[-_]?[nN]um(?:ber)?s? line-numbers-rows
  pre-numbering LineNr  \\S+-line-number gutter gl rouge-gutter hljs-ln-numbers blob-num CodeMirror-(?:linenumber|gutter-wrapper) cm-gutters ace_gutter
  (?:crayon|urvanov-syntax-highlighter)-nums select-none`);
const UNSELECTABLE = /user-select\s*:\s*none/i;
const topOf = /* @__PURE__ */ styleReader('top');
const TABLE_PART = /^t(?:able|body|head|foot|[rdh])$/;

function isListing(element: ElementRecord, ancestors: Ancestors): boolean {
  const { name } = element;
  if (name !== 'table') return name === 'div' && hasClass(element, WIDGET);
  return hasClass(element, LISTING) || ancestors.slice(-2).some((outer) => hasClass(outer, AROUND_TABLE));
}

function isOuterGutter(element: ElementRecord): boolean {
  return element.attribs['aria-hidden'] === 'true' && hasClass(element, OUTER_GUTTER);
}

function isCaption(element: ElementRecord): boolean {
  return element.name === 'caption' || (element.name === 'th' && hasClass(element, /filename/));
}

function shownCaptionOf(listing: HeldElement): HeldElement | undefined {
  return findAll(listing, (element) => isCaption(element) || isHidden(element)).find(
    ({ element }) => !isHidden(element),
  );
}

function holdsOnly(row: HeldNode, cell: HeldElement): boolean {
  return isElement(row) && row.children.includes(cell) && row.children.filter(isElement).length === 1;
}

export function isPre({ name }: ElementRecord): boolean {
  return name === 'pre';
}

function isBlank(node: HeldNode | undefined): boolean {
  return typeof node === 'string' && isAllSpace(node);
}

/** A cell that counts the lines of the `pre` in the cell beside it, and has no class to say so. */
function isBareGutter(cell: HeldElement, row: HeldElement): boolean {
  if (cell.element.name !== 'td' || row.children.find(isElement) !== cell || findAll(cell, isPre).length === 0)
    return false;
  const numbers = textIn(cell).trim().split(/\s+/).map(Number);
  return (
    row.children.filter(isElement).length === 2 &&
    numbers.every((number, index) => number === (numbers[0] as number) + index)
  );
}

function isGutter(node: HeldElement, parent: HeldElement): boolean {
  const { name, attribs } = node.element;
  // On these, such a class asks for numbers.
  if (name === 'code' || name === 'pre') return false;
  if (!hasClass(node.element, GUTTER) && !UNSELECTABLE.test(attribs.style ?? '')) return false;
  const text = textIn(node);
  // White space alone may be indentation.
  return /^[\s\d.:|]*$/.test(text) && (name === 'td' ? parent.children.length > 1 : /\d/.test(text));
}

/** The number that stands in a box of its own at the start of a line. One in the code itself has no block beside it. */
function numberBefore(line: HeldElement): HeldElement | null {
  const [first, second] = line.children.filter(
    (child) => typeof child === 'string' || (isElement(child) && child.element.name !== 'style'),
  );
  return isElement(first) && second !== undefined && (isBlock(first) || isBlock(second)) ? first : null;
}

function removeBareNumbers({ children }: HeldElement): void {
  const lines = children.filter(isElement).filter(({ element }) => element.name === 'div');
  const numbers = lines.map(numberBefore);
  if (lines.length < 2 || !numbers.every((number, index) => number !== null && textIn(number) === String(index + 1)))
    return;
  for (const [index, line] of lines.entries()) {
    line.children = line.children.filter((child) => child !== numbers[index]);
    if (textIn(line) === '') line.children = ['\n'];
  }
}

/** Takes out copy buttons, and any button that is beside the `code` or has no text. Each would leave a space. */
function removeButtons(block: HeldElement, code: HeldElement | undefined): void {
  const inCode = new Set(code === undefined ? [] : findAll(code, ({ name }) => name === 'button'));
  const isControl = (node: HeldElement): boolean => {
    if (isCopyControl(node)) return true;
    if (node.element.name !== 'button') return false;
    if (findAll(node, ({ name }) => name === 'code' || name === 'img').length > 0) return false;
    return (code !== undefined && !inCode.has(node)) || isAllSpace(textIn(node));
  };
  walk(block, (node) => {
    if (isElement(node)) node.children = node.children.filter((child) => !isElement(child) || !isControl(child));
  });
}

/** Takes out line numbers, and says whether there were any. */
function removeGutters(root: HeldElement): boolean {
  let hasRemoved = false;
  walk(root, (node) => {
    if (!isElement(node)) return;
    removeBareNumbers(node);
    const first = node.element.name === 'tr' ? node.children.find(isElement) : undefined;
    const gutter = first !== undefined && isBareGutter(first, node) ? first : null;
    const kept = node.children.filter((child) => !isElement(child) || (child !== gutter && !isGutter(child, node)));
    hasRemoved ||= kept.length < node.children.length;
    node.children = kept;
  });
  return hasRemoved;
}

function isBlock(node: HeldNode | undefined): boolean {
  return isElement(node) && (BLOCKS.has(node.element.name) || node.element.name === 'td');
}

function isInlineLine(node: HeldNode | undefined): node is HeldElement {
  if (!isElement(node) || (node.element.name !== 'span' && node.element.name !== 'code')) return false;
  const { element } = node;
  return (
    hasClass(element, LINE) ||
    element.attribs['data-line'] !== undefined ||
    BLOCK_DISPLAYS.has(displayOf(element.attribs.style))
  );
}

/** Writes the line feeds that a style sheet stood for. */
function breakLines(root: HeldElement): void {
  walk(root, (node) => {
    if (!isElement(node)) return;
    const children = node.children.filter((child) => typeof child !== 'function');
    if (node.element.name === 'div' && hasClass(node.element, LINE) && textIn(node) === '') node.children.push('\n');
    else if (children.some(isInlineLine)) {
      node.children = children.flatMap((child, index) =>
        isInlineLine(child) && isInlineLine(children[index + 1]) && !textIn(child).endsWith('\n')
          ? [child, '\n']
          : [child],
      );
    }
  });
}

/** Editors indent with no-break spaces, and fill empty lines with spaces of no width. Neither is in the code. */
export function withPlainSpaces(node: HeldNode): void {
  if (!isElement(node)) return;
  node.children = node.children.map((child) =>
    typeof child === 'string' ? child.replaceAll('\u00A0', ' ').replaceAll('\u200B', '') : child,
  );
}

/** Makes the rows, cells and inner `pre` of a listing plain blocks, which in `pre` only end lines. */
function flatten(root: HeldElement): void {
  walk(root, (node) => {
    if (!isElement(node)) return;
    const { element } = node;
    if (node.children.some(isBlock)) node.children = node.children.filter((child) => !isBlank(child));
    withPlainSpaces(node);
    if (element.name === 'code') node.element = copyOf(element, 'span', element.attribs);
    if (!TABLE_PART.test(element.name) && !isPre(element)) return;
    node.element = copyOf(element, 'div', element.attribs);
    const isLine = element.name === 'tr' || isPre(element);
    if (isLine && textIn(node).replaceAll('\u200B', '') === '') node.children = ['\n'];
  });
}

/** Monaco uses the elements of its lines again, and puts each in its place with `top`. */
function linesIn({ children }: HeldElement): HeldNode[] {
  const lines = children
    .filter(isElement)
    .map((line) => ({ line, top: Number.parseFloat(topOf(line.element.attribs.style)) }));
  if (lines.length === 0 || lines.some(({ top }) => Number.isNaN(top))) return children;
  return lines.sort((one, other) => one.top - other.top).map(({ line }) => line);
}

/** Makes the items of a list of lines plain blocks. */
function unnumber(list: HeldElement): void {
  list.element = copyOf(list.element, 'div', list.element.attribs);
  list.children = list.children.filter((child) => !isBlank(child));
  for (const line of list.children) {
    if (!isElement(line) || line.element.name !== 'li') continue;
    line.element = copyOf(line.element, 'div', line.element.attribs);
    if (textIn(line) === '') line.children = ['\n'];
  }
}

export function setLanguage(pre: HeldElement, language: string | null): void {
  if (language === null) return;
  pre.element = withoutLanguage(pre.element);
  if (findAll(pre, (element) => element.name === 'code' && hasClass(element, /(?:^|\s)language-/)).length > 0) return;
  const content = pre.children.filter((child) => typeof child !== 'function' && textIn(child).trim() !== '');
  const [only] = content;
  if (content.length === 1 && isElement(only) && only.element.name === 'code') {
    const { attribs } = only.element;
    only.element = copyOf(only.element, 'code', {
      ...attribs,
      class: `${attribs.class ?? ''} language-${language}`.trim(),
    });
  } else pre.children = [{ element: htmlElement('code', { class: `language-${language}` }), children: pre.children }];
}

/** The attributes of a `pre`, less the language, which its `code` now has. */
function withoutLanguage(pre: ElementRecord): ElementRecord {
  const attribs = { ...pre.attribs };
  if (isWellKnownLanguage(attribs.lang)) delete attribs.lang;
  if (attribs.class !== undefined) attribs.class = attribs.class.replace(/(?:^|\s)language-\S+/g, '').trim();
  if (attribs.class === '') delete attribs.class;
  return copyOf(pre, 'pre', attribs);
}

/** Returns what is to stand in front of the block: a header's title, or a listing's caption. */
function makePlain(block: HeldElement, wasNumbered: boolean, ancestors: Ancestors): HeldNode[] {
  const [innerPre] = findAll(block, (element) => element !== block.element && isPre(element));
  const [code] = findAll(block, ({ name }) => name === 'code');
  const parts = findAll(block, (element) => hasClass(element, LINES));
  const [lines] = parts;
  const inner = [code, innerPre, lines].flatMap((node) => node?.element ?? []);
  const known = languageOf([...inner, block.element, ...ancestors.slice(-NEAREST).reverse()]);
  const body = code ?? lines ?? innerPre ?? (isPre(block.element) ? codeAfterHeader(block) : undefined);
  const header = body === undefined || body === block.children[0] ? null : new CodeHeader(block, body, known);
  const hasHeader = isPre(block.element) && header?.isApartFromCode;
  const before = hasHeader ? header.remove() : [];
  removeButtons(block, code);
  // Draft.js has a `pre` for each line, in one for all.
  if (!isPre(block.element) || hasClass(block.element, /DraftStyleDefault-pre/)) {
    const caption = shownCaptionOf(block);
    if (caption !== undefined) {
      before.push({ element: htmlElement('div'), children: caption.children.splice(0) });
      caption.element = htmlElement('span');
      for (const body of findAll(block, ({ name }) => name === 'tbody'))
        body.children = body.children.filter((row) => !holdsOnly(row, caption));
    }
    if (lines !== undefined) block.children = parts.flatMap(linesIn);
    const { element } = block;
    flatten(block);
    block.element = copyOf(element, 'pre', element.attribs);
    block.children = [{ element: htmlElement('code'), children: block.children }];
  } else if (wasNumbered) {
    for (const table of findAll(block, ({ name }) => name === 'table')) flatten(table);
  }
  for (const list of findAll(block, (element) => element.name === 'ol' && hasClass(element, NUMBERED_LINES)))
    unnumber(list);
  breakLines(block);
  setLanguage(block, known ?? ((hasHeader && header.language) || null));
  return before;
}

export function plainCode(root: HeldElement, ancestors: Ancestors): HeldNode[] {
  unmaskText(root);
  trimRows(root);
  const wasNumbered = removeGutters(root);
  // Teams and older editors write markup for every line feed and space, also in a `pre`.
  if (findAll(root, ({ name, attribs }) => name === 'br' || 'itemid' in attribs).length > 0)
    walk(root, withPlainSpaces);
  const isBlockOfCode = isPre(root.element) || wasNumbered || hasClass(root.element, LISTING);
  const captions = (isBlockOfCode ? [root] : findAll(root, isPre)).flatMap((pre) =>
    makePlain(pre, wasNumbered, ancestors),
  );
  // A `pre` inside another is a block of its own once cleaned.
  walk(root, (node) => {
    if (isElement(node) && isPre(node.element)) setLanguage(node, languageOf([node.element]));
  });
  return [...captions, root];
}

export const CODE_BLOCKS: SubtreeRule = {
  producer: 'code-blocks',
  trigger: {
    elements: ['pre', 'table'],
    attributes: {
      class:
        /syntaxhighlighter|CodeMirror|cm-(?:editor|content)|monaco-editor|view-lines|ace_editor|xterm-rows|line-numbers-wrapper/,
    },
    matches: (element, ancestors) => isPre(element) || isListing(element, ancestors) || isOuterGutter(element),
  },
  isOutermostOnly: true,
  subtree(root, ancestors) {
    if (isOuterGutter(root.element) && /^[\s\d]*$/.test(textIn(root))) return [];
    return variantsIn(root).flatMap((variant) => plainCode(variant, ancestors));
  },
};
