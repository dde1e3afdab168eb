import type { Attributes } from '../html/attributes.js';
import type { Doctype, DoctypeToken } from '../html/doctype.js';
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
  /**
   * The next start tag is to be the text that `send` sends, unless a filter of the user's knows the tag. Says whether
   * there are any filters. If not, `send` is not called.
   */
  offerAsText?(send: () => void): boolean;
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

/** Receives tags as they were written, with no balancing. */
export interface TokenHandler {
  /** In HTML, names are in lower case. `selfClosing` says that the tag ends in `/>`. */
  startTag?(name: string, attribs: Attributes, selfClosing: boolean): void;
  endTag?(name: string): void;
  /** A run of text, or a piece of a long one, with character references decoded and line ends normalized. */
  text?(data: string): void;
  /** A template block, by the `opaque` option. A tokenizer's handler without this method gets it as text. */
  opaque?(data: string): void;
  /** A comment, without its delimiters. */
  comment?(data: string): void;
  /** A processing instruction: `<?target data?>`. */
  instruction?(target: string, data: string): void;
  /** `forceQuirks` is there if the doctype is so malformed that it selects quirks mode. */
  doctype?(doctype: Doctype & { forceQuirks?: boolean }): void;
  /** The input is over. */
  end?(): void;
}

/**
 * A step between the tokenizer and the balancer. It gets the next handler, with every method present, and returns its
 * own. Tokens for which it returns no method pass through. `write` reads more markup at the current point.
 */
export type TokenFilter = (next: Required<TokenHandler> & { write(markup: string): void }) => TokenHandler;
