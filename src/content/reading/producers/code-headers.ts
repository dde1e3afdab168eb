// Chats and manuals put a header above a block of code, inside its `pre` or in a wrapper around it. The header names the
// language or the file, and has buttons.

import { isAllSpace } from '../../../html/characters.js';
import { hasClass } from '../../support/classes.js';
import { type HeldElement, type HeldNode, isElement, textIn, walk } from '../../support/held-tree.js';
import { MOST_HEADER_TEXTS } from '../../support/limits.js';
import { htmlElement } from '../../support/vocabulary.js';
import { isHidden } from '../unseen.js';
import { isCopyControl } from './code-extras.js';
import { languageLabelled } from './code-languages.js';

const HEADER_CLASS = /header|title|toolbar|caption|file-?name/i;
const LABEL_CLASS = /lang|label/i;
const BLOCK = /^(?:div|header|figcaption)$/;
const CONTROL = /^(?:button|select|svg)$/;
/** Icon fonts use characters for private use. */
const WORDS = /[^\s\p{Co}]/u;
/** A heading, a paragraph, a link or a picture is content, whatever it says. */
const HEADER_PART = /^(?:div|span|header|figcaption|bdi|b|strong|small|i|[a-z]+-.*)$/;

function isControl(node: HeldElement): boolean {
  const { name, attribs } = node.element;
  return attribs.role !== 'tab' && (CONTROL.test(name) || attribs.role === 'button' || isCopyControl(node));
}

/** For a `pre` whose code has no element around it: if a class shows a header, what follows that gets one. */
export function codeAfterHeader(pre: HeldElement): HeldElement | undefined {
  const index = pre.children.findIndex(isElement);
  const first = pre.children[index];
  if (!isElement(first) || !BLOCK.test(first.element.name) || !hasClass(first.element, HEADER_CLASS)) return undefined;
  const code = { element: htmlElement('span'), children: pre.children.splice(index + 1) };
  pre.children.push(code);
  return code;
}

/** All that stands in front of `code` in `root`. */
export class CodeHeader {
  /** What its label says: '' for plain text, and null if it has no label. */
  readonly language: string | null;
  /** The elements around the code, each with the number of its children that come before that. */
  readonly #path: [parent: HeldElement, count: number][] = [];
  readonly #parts: HeldNode[];
  readonly #texts: string[] = [];
  readonly #controls: HeldElement[] = [];
  #hasClass = false;
  #hasContent = false;

  /** `known` is the language that the code is otherwise said to have. */
  constructor(root: HeldElement, code: HeldElement, known: string | null) {
    this.#findPath(root, code);
    this.#parts = this.#path.flatMap(([{ children }, count]) => children.slice(0, count));
    for (const part of this.#parts) walk(part, (node) => this.#read(node));
    this.language = this.#languageOf(known);
  }

  /** Whether it shows nothing but a label and controls. */
  get isBare(): boolean {
    return !this.#hasContent && this.#texts.length <= (this.language === null ? 0 : 1);
  }

  /** In a `pre`, what is in the code's own line, or has no sign of a header, is code. */
  get isApartFromCode(): boolean {
    const isInBlocks = this.#parts.every((part) =>
      isElement(part)
        ? BLOCK.test(part.element.name) ||
          isControl(part) ||
          (this.language !== null && hasClass(part.element, LABEL_CLASS))
        : isAllSpace(textIn(part)),
    );
    const isMarked = this.language !== null || this.#hasClass || this.#controls.length > 0;
    const isShort = this.#texts.length <= MOST_HEADER_TEXTS && !this.#texts.some((text) => text.includes('\n'));
    return isInBlocks && isMarked && isShort && !this.#path.some(([{ element }]) => isHidden(element));
  }

  /** Takes it away, and returns what is left to show of it, such as the name of a file. */
  remove(): HeldNode[] {
    for (const [{ children }, count] of this.#path) children.splice(0, count);
    if (this.isBare) return [];
    const rest: HeldElement = { element: htmlElement('div'), children: this.#parts };
    for (const control of this.#controls) control.children = [];
    const label = this.language === null ? null : this.#texts[0];
    walk(rest, (node) => {
      if (isElement(node))
        node.children = node.children.filter((child) => typeof child !== 'string' || child.trim() !== label);
    });
    return [rest];
  }

  #languageOf(known: string | null): string | null {
    const [text] = this.#texts;
    if (text !== undefined) return languageLabelled(text, known);
    // The label may be the control that chooses the language: a button in Notion, and a list of all in Quill.
    const chooser = this.#controls.find((control) => textIn(control).trim() !== '');
    if (chooser === undefined) return null;
    return chooser.element.name === 'select' ? '' : languageLabelled(textIn(chooser).trim(), known);
  }

  #findPath(root: HeldElement, code: HeldElement): void {
    const parents = new Map<HeldNode, HeldElement>();
    walk(root, (node) => {
      if (parents.has(code) || !isElement(node)) return false;
      for (const child of node.children) if (isElement(child)) parents.set(child, node);
      return true;
    });
    for (let child = code, parent = parents.get(code); parent; child = parent, parent = parents.get(parent))
      this.#path.unshift([parent, parent.children.indexOf(child)]);
  }

  #read(node: HeldNode): boolean {
    if (typeof node === 'string' && WORDS.test(node)) this.#texts.push(node.trim());
    if (!isElement(node) || node.element.name === 'style' || isHidden(node.element)) return false;
    if (isControl(node)) {
      this.#controls.push(node);
      return false;
    }
    this.#hasClass ||= hasClass(node.element, HEADER_CLASS);
    this.#hasContent ||= !HEADER_PART.test(node.element.name);
    return true;
  }
}
