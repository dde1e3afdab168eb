// What an element's style means in a paste: a title, code within a line, or the spaces with which Word pads a line.

import { ForwardingHandler } from '../../../filters/forwarding-handler.js';
import type { ElementRecord } from '../../../model/events.js';
import { type HeldElement, send } from '../../support/held-tree.js';
import { MOST_WAITING_TAGS } from '../../support/limits.js';
import { Tape, type TapeReceiver } from '../../support/tape.js';
import { copyOf, htmlElement } from '../../support/vocabulary.js';
import { Font, fontIn } from './monospaced-text.js';
import { withPlainEnds } from './ms-word-online.js';

const EMPHASIZED =
  /(?<![\w-])font-(?:weight\s*:\s*(?:bold|[6-9])|style\s*:\s*italic)|underline|line-through|align\s*:\s*su/i;

interface Styled {
  readonly element: ElementRecord;
  readonly font: Font;
  readonly isPadding: boolean;
  /** Whether it is in `pre` or `code`, where padding stays. */
  readonly isInCode: boolean;
}

export function namedStyleOf({ name, attribs }: ElementRecord): string | undefined {
  return name === 'p'
    ? /Mso(Title|Heading[7-9]|(?:Intense)?Quote)(?:CxSp|\b)/.exec(attribs.class ?? '')?.[1]
    : undefined;
}

function plainElement(element: ElementRecord, parent: ElementRecord): ElementRecord {
  // Such a table only puts a drawing in its place.
  if (element.name === 'table' && /mso-ignore:\s*vglayout/.test(parent.attribs.style ?? ''))
    return copyOf(element, 'table', { ...element.attribs, role: 'presentation' });
  const style = namedStyleOf(element);
  if (style === undefined) return element;
  const { class: _, ...attribs } = element.attribs;
  return copyOf(element, style === 'Title' ? 'h1' : style.startsWith('Heading') ? 'h6' : 'p', attribs);
}

export class PastedStyles extends ForwardingHandler {
  current: Styled = { element: htmlElement(''), font: Font.Proportional, isPadding: false, isInCode: false };
  readonly #outer: Styled[] = [];
  /** One for a whole run of monospaced text, though that may be cut into many spans. */
  #code: ElementRecord | null = null;
  /** The spans that have opened and closed since `code` did. */
  readonly #waiting = new Tape();
  /** In a paragraph of Word on the web, the text since the last tag that was written. Otherwise null. */
  #onlineRun: string | null = null;

  writeParagraph(paragraph: HeldElement, isOnline: boolean): void {
    this.#onlineRun = isOnline ? '' : null;
    send(paragraph, this);
    this.#onlineRun = null;
  }

  override open(element: ElementRecord): void {
    const outer = this.current;
    this.#outer.push(outer);
    this.current = {
      element: plainElement(element, outer.element),
      font: fontIn(element, outer.font),
      isPadding: outer.isPadding || /mso-(?:spacerun|tab-count)/.test(element.attribs.style ?? ''),
      isInCode: outer.isInCode || element.name === 'pre' || element.name === 'code',
    };
    this.#outputFor(element).open(this.current.element);
  }

  override close(): void {
    const { element } = this.current;
    this.current = this.#outer.pop() as Styled;
    this.#outputFor(element).close(element);
  }

  override text(data: string): void {
    const { font, isPadding, isInCode } = this.current;
    if (font !== Font.Monospaced) {
      this.#endCode();
    } else if (this.#code === null) {
      this.#code = htmlElement('code');
      this.next.open(this.#code);
    }
    const text = isPadding && !isInCode && this.#code === null ? data.replaceAll('\u00A0', ' ') : data;
    if (this.#onlineRun === null) this.next.text(text);
    else this.#onlineRun += text;
  }

  override comment(data: string): void {
    this.#endOnlineRun();
    this.next.comment(data);
  }

  override opaque(data: string): void {
    this.#endOnlineRun();
    this.next.opaque(data);
  }

  override end(): void {
    this.#endCode();
    this.next.end();
  }

  #outputFor({ name, attribs }: ElementRecord): TapeReceiver {
    const isInRun =
      this.#code !== null && (name === 'span' || name === 'font') && !EMPHASIZED.test(attribs.style ?? '');
    if (isInRun && this.#waiting.length < MOST_WAITING_TAGS) return this.#waiting;
    this.#endCode();
    return this.next;
  }

  #endOnlineRun(): void {
    if (!this.#onlineRun) return;
    this.next.text(withPlainEnds(this.#onlineRun));
    this.#onlineRun = '';
  }

  #endCode(): void {
    this.#endOnlineRun();
    if (this.#code === null) return;
    this.next.close(this.#code);
    this.#code = null;
    this.#waiting.flush(this.next);
  }
}
