/** The callbacks that are given no parser. */
export interface Callbacks {
  /** The parser is about to start afresh. */
  onreset(): void;
  /** The input is over and every element is closed. */
  onend(): void;
  /** Input came after the end, or went past a limit. Bad markup is no error. */
  onerror(error: Error): void;
  /** An element starts. Its attributes follow, and then `onopentag`. */
  onopentagname(name: string): void;
  /** `quote` is the character around the value: `null` if there is none, and `undefined` if there is no value. */
  onattribute(name: string, value: string, quote?: string | undefined | null): void;
  /** An element has started. It `isImplied` if no start tag was written for it. */
  onopentag(name: string, attribs: Record<string, string>, isImplied: boolean): void;
  /** An element ends, a void one too. It `isImplied` if no end tag was written for it. */
  onclosetag(name: string, isImplied: boolean): void;
  /** A run of text, or a piece of a long one. */
  ontext(data: string): void;
  /** A comment, without its delimiters. */
  oncomment(data: string): void;
  /** Follows each `oncomment`. */
  oncommentend(): void;
  /** A CDATA section starts, with `xmlMode` or `recognizeCDATA`. Its content comes as text. */
  oncdatastart(): void;
  /** The section ends. */
  oncdataend(): void;
  /** A doctype, named `!doctype`, or with `xmlMode` an instruction, named `?target`. `data` starts with the name. */
  onprocessinginstruction(name: string, data: string): void;
}

/** The offsets of the first and the last character of what a callback is about. */
export interface Indices {
  startIndex: number;
  endIndex: number;
}
