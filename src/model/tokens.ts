import type { Attributes } from '../html/attributes.js';
import type { DoctypeToken } from '../html/doctype.js';
import type { TagName } from '../html/tags.js';
import type { TextMode } from '../html/text-mode.js';

/** What the tokenizer feeds. A run of text may come in several calls, cut anywhere. */
export interface TokenSink {
  startTag(tag: TagName, attribs: Attributes, selfClosing: boolean): TextMode;
  endTag(tag: TagName): void;
  /** Never empty, and without U+0000. */
  text(data: string): void;
  /** U+0000 in markup or CDATA, where its fate depends on the tree. */
  nul(): void;
  comment(data: string): void;
  instruction(target: string, data: string): void;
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
export interface ChunkWriter {
  write(chunk: string): void;
}

/** An output that would rather copy the input than spell it anew. It is told of a token before the balancer is. */
export interface VerbatimListener {
  /** The text that the indices from here on are into. */
  beginChunk(text: string): void;
  /** A run of text stands here as it is, and holds no `<` or `&`. */
  verbatimText(data: string, start: number, end: number): void;
  /**
   * A tag stands here in lower case, with single spaces, double quotes and no `&`. It reaches to `end`, not counting
   * the `>` or `/>` after its last name or value. An end tag has no `attribs`.
   */
  verbatimTag(tag: TagName, attribs: Attributes | null, start: number, end: number): void;
}
