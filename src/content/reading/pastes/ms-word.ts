// Word's named styles, and the spaces with which it pads a line.

import { ForwardingHandler } from '../../../filters/forwarding-handler.js';
import { isAllSpace } from '../../../html/characters.js';
import type { ElementRecord } from '../../../model/events.js';
import type { Location } from '../../../model/locations.js';
import { copyOf, htmlElement } from '../../support/vocabulary.js';

const NAMED_STYLE = /Mso(Title|Heading[7-9]|(?:Intense)?Quote)(?:CxSp|\b)/;
const PADDING = /mso-(?:spacerun|tab-count)/;

const enum Spaces {
  Written,
  Padding,
  InCode,
}

interface Frame {
  readonly element: ElementRecord;
  readonly spaces: Spaces;
  /** The quotation that it is a paragraph of. */
  readonly quote: ElementRecord | null;
}

export class WordStyles extends ForwardingHandler {
  private readonly path: Frame[] = [];
  /** One whose paragraph has ended, which stays open in case another follows. */
  private endedQuote: ElementRecord | null = null;

  override open(written: ElementRecord): void {
    const { name, attribs } = written;
    const [, style] = (name === 'p' && NAMED_STYLE.exec(attribs.class ?? '')) || [];
    let element = written;
    let quote: ElementRecord | null = null;
    if (style?.endsWith('Quote') && this.path.at(-1)?.element.name !== 'blockquote') {
      quote = this.endedQuote ?? htmlElement('blockquote');
      if (quote !== this.endedQuote) this.next.open(quote);
      this.endedQuote = null;
    }
    this.closeQuote();
    if (style !== undefined) {
      const { class: _, ...others } = attribs;
      element = copyOf(written, style === 'Title' ? 'h1' : style.startsWith('Heading') ? 'h6' : 'p', others);
    } else if (name === 'table' && /mso-ignore:\s*vglayout/.test(this.path.at(-1)?.element.attribs.style ?? '')) {
      // This one only puts a drawing in its place.
      element = copyOf(written, name, { ...attribs, role: 'presentation' });
    }
    this.path.push({ element, spaces: this.spacesIn(written), quote });
    this.next.open(element);
  }

  override close(element: ElementRecord): void {
    this.closeQuote();
    const frame = this.path.pop();
    this.next.close(frame?.element ?? element);
    this.endedQuote = frame?.quote ?? null;
  }

  override text(data: string, location?: Location): void {
    if (this.endedQuote !== null && isAllSpace(data)) return;
    this.closeQuote();
    this.next.text(this.path.at(-1)?.spaces === Spaces.Padding ? data.replaceAll('\u00A0', ' ') : data, location);
  }

  override end(): void {
    this.closeQuote();
    this.next.end();
  }

  private spacesIn({ name, attribs }: ElementRecord): Spaces {
    const outer = this.path.at(-1)?.spaces ?? Spaces.Written;
    if (outer === Spaces.InCode || name === 'pre' || name === 'code') return Spaces.InCode;
    return PADDING.test(attribs.style ?? '') ? Spaces.Padding : outer;
  }

  private closeQuote(): void {
    if (this.endedQuote !== null) this.next.close(this.endedQuote);
    this.endedQuote = null;
  }
}
