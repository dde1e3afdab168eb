// The parts of one paragraph, heading or cell, between being gathered and being written.

export const enum Kind {
  /** Not escaped yet. */
  Text,
  /** Without its backticks. */
  Code,
  /** TeX, with its dollar signs. */
  Formula,
  /** Finished Markdown, such as an image. */
  Markup,
  /** To a footnote. */
  Reference,
  Break,
  LinkStart,
  LinkEnd,
  /** The delimiters of emphasis and of struck text. Those that are left out have no text. */
  Opener,
  Closer,
}

export interface Piece {
  kind: Kind;
  text: string;
  /** Whether it is the start of a link, or comes between that and the end. */
  readonly isInLink: boolean;
  /** The other delimiter of a pair. */
  partner: Piece | null;
}

export function pieceOf(kind: Kind, text: string, isInLink: boolean): Piece {
  return { kind, text, isInLink, partner: null };
}

/** Where inline content stands, which decides what it must not look like. */
export const enum Place {
  Paragraph,
  Heading,
  Cell,
}
