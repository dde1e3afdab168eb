// Monospaced paragraphs in a row become one `pre`, and those in Word's style for quotations one `blockquote`.

import { ForwardingHandler } from '../../../filters/forwarding-handler.js';
import { isAllSpace } from '../../../html/characters.js';
import type { ElementRecord } from '../../../model/events.js';
import { type HeldElement, type HeldNode, isElement, send } from '../../support/held-tree.js';
import { LONGEST_GAP, MOST_WAITING_TAGS } from '../../support/limits.js';
import { htmlElement } from '../../support/vocabulary.js';
import { isBlank } from './held-paragraphs.js';
import { codeIn, Font } from './monospaced-text.js';
import { isOnlineParagraph, withNamedStyle } from './ms-word-online.js';
import { namedStyleOf, type PastedStyles } from './pasted-styles.js';

/** Word on the web has these around each paragraph and each page. */
function isWrapper({ name, attribs }: ElementRecord): boolean {
  return name === 'div' && /OutlineElement|\bSCXW/.test(attribs.class ?? '');
}

export class ParagraphGroups extends ForwardingHandler {
  declare protected next: PastedStyles;
  /** The group that stays open for more paragraphs. */
  #group: 'code' | 'quote' | null = null;
  #blankLines = 0;
  /** Wrappers that have opened since the last line of code. */
  readonly #wrappers: ElementRecord[] = [];
  /** How many elements close with the group: its own, and the wrappers of its first line that have ended. */
  #depth = 0;
  /** The name of the element around the group. */
  #groupParentName = '';

  /** Paragraphs come only this way, unless they were too large to hold. */
  write(node: HeldNode): void {
    if (!isElement(node)) {
      send(node, this);
    } else if (node.element.name === 'p') {
      this.#writeParagraph(node);
    } else {
      this.open(node.element);
      for (const child of node.children) this.write(child);
      this.close(node.element);
    }
  }

  override open(element: ElementRecord): void {
    const isBreak = element.name === 'br';
    if (this.#group === 'code' && (isBreak || isWrapper(element)) && this.#wrappers.length < MOST_WAITING_TAGS) {
      this.#wrappers.push(element);
      if (isBreak) this.#blankLines++;
    } else {
      this.#endGroup();
      this.next.open(element);
    }
  }

  override close(element: ElementRecord): void {
    if (this.#wrappers.pop() !== undefined) return;
    this.#depth++;
    if (this.#group !== 'code' || !isWrapper(element)) this.#endGroup();
  }

  override text(data: string): void {
    if (this.#group !== null && isAllSpace(data)) return;
    this.#endGroup();
    this.next.text(data);
  }

  override end(): void {
    this.#endGroup();
    this.next.end();
  }

  #writeParagraph(paragraph: HeldElement): void {
    const { role } = paragraph.element.attribs;
    const followsCode = this.#group === 'code';
    const parentName = this.#group === null ? this.next.current.element.name : this.#groupParentName;
    const mayBeCode = role !== 'heading' && (followsCode || this.next.current.font !== Font.Code);
    const code = mayBeCode ? codeIn(paragraph, followsCode) : null;
    if (code === '' && followsCode && paragraph.children.every(isBlank)) {
      this.#blankLines++;
    } else if (code && (role !== 'presentation' || parentName !== 'li' || code.includes('\n'))) {
      if (!followsCode) this.#beginGroup('code', ['pre', 'code']);
      const breaks = Math.min(this.#blankLines, LONGEST_GAP) + 1;
      this.next.text(followsCode ? '\n'.repeat(breaks) + code : code.replace(/^\n+/, ''));
      this.#blankLines = 0;
    } else {
      const isOnline = isOnlineParagraph(paragraph.element);
      if (isOnline) paragraph.element = withNamedStyle(paragraph);
      const isQuote = namedStyleOf(paragraph.element)?.endsWith('Quote');
      if (!isQuote || followsCode) this.#endGroup();
      if (isQuote && this.next.current.element.name !== 'blockquote') this.#beginGroup('quote', ['blockquote']);
      this.next.writeParagraph(paragraph, isOnline);
    }
  }

  #beginGroup(group: 'code' | 'quote', names: readonly string[]): void {
    this.#endGroup();
    this.#groupParentName = this.next.current.element.name;
    for (const name of names) this.next.open(htmlElement(name));
    this.#group = group;
    this.#depth = names.length;
  }

  #endGroup(): void {
    for (; this.#depth > 0; this.#depth--) this.next.close();
    if (this.#group === 'code') for (const wrapper of this.#wrappers.splice(0)) this.next.open(wrapper);
    this.#group = null;
  }
}
