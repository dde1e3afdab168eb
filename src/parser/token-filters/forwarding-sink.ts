import type { Attributes } from '../../html/attributes.js';
import type { DoctypeToken } from '../../html/doctype.js';
import type { TagName } from '../../html/tags.js';
import type { TextMode } from '../../html/text-mode.js';
import type { TokenSink } from '../../model/tokens.js';

/** Passes every token on. A token filter extends it, and overrides what it changes. */
export class ForwardingSink implements TokenSink {
  constructor(protected readonly next: TokenSink) {}

  startTag(tag: TagName, attribs: Attributes, selfClosing: boolean): TextMode {
    return this.next.startTag(tag, attribs, selfClosing);
  }

  endTag(tag: TagName): void {
    this.next.endTag(tag);
  }

  text(data: string): void {
    this.next.text(data);
  }

  nul(): void {
    this.next.nul();
  }

  comment(data: string): void {
    this.next.comment(data);
  }

  instruction(target: string, data: string): void {
    this.next.instruction(target, data);
  }

  doctype(doctype: DoctypeToken): void {
    this.next.doctype(doctype);
  }

  opaque(data: string): void {
    this.next.opaque?.(data);
  }

  takesTextWhole(): boolean {
    return this.next.takesTextWhole?.() ?? true;
  }

  allowsCdata(): boolean {
    return this.next.allowsCdata();
  }

  end(): void {
    this.next.end();
  }
}
