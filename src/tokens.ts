import type { Attributes, Doctype } from './events.js';
import type { TagName } from './html/tags.js';

/** How the tokenizer reads what follows a start tag. */
export const enum Content {
  Markup,
  /** Text with character references, up to the end tag: `title`, `textarea`. */
  EscapableText,
  /** Text as it stands, up to the end tag: `style`, `xmp`. */
  RawText,
  Script,
  /** Text as it stands, to the end of the input. */
  PlainText,
  /** Inside `<![CDATA[`. */
  Cdata,
}

export interface DoctypeToken extends Doctype {
  forceQuirks: boolean;
}

/** What the tokenizer feeds. A run of text may come in several calls, cut anywhere. */
export interface TokenSink {
  startTag(tag: TagName, attribs: Attributes, selfClosing: boolean): Content;
  endTag(tag: TagName): void;
  /** Never empty, and without U+0000. */
  text(data: string): void;
  /** U+0000 in markup or CDATA, where its fate depends on the tree. */
  nul(): void;
  comment(data: string): void;
  instruction(target: string, data: string): void;
  /** Whether every instruction is to come as a comment, as it did before HTML had them. */
  readonly wantsComments?: boolean;
  doctype(doctype: DoctypeToken): void;
  /** A template block. Comes only with the `opaque` setting. */
  opaque?(data: string): void;
  /** Whether text goes in as it comes. If not, and positions are kept, white space and words come apart. */
  takesTextWhole?(): boolean;
  /** Whether `<![CDATA[` starts a section here, rather than a comment. */
  allowsCdata(): boolean;
  end(): void;
}

/** What feeds a sink. */
export interface TokenSource {
  write(chunk: string): void;
}
