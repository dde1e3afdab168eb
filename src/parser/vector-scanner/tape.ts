// The tape is a list of records, each of four 32-bit integers. Tokens follow each other without gaps, so a record says
// only where its token ends. A start tag is followed by one record for each attribute. Indices are those of the string.
// A second list has the replacements: the carriage returns and references in text and values. Both compilers read this file.

export const enum Size {
  /** How many code units are scanned at a time. */
  Window = 16384,
  /** How many names, references and short runs of white space can have a number. Each need be read only once. */
  Numbers = 8192,
}

export const enum Token {
  /** A `Kind`. */
  Kind,
  /** The index after it. */
  End,
  /** The number of a tag's name or of a run of white space, or 0. Above it, where a run's replacements start, or 0. */
  Number,
  /** A start tag's `Mark` flags. Above them, how many attributes follow. */
  Marks,
  Size,
}

export const enum Attribute {
  /** The number of its name, or 0. Above it, where its value's replacements start, or 0. */
  Number,
  NameStart,
  ValueStart,
  ValueEnd,
}

export const enum Replacement {
  Start,
  End,
  /** The number of a reference, or 0. */
  Number,
  Size,
}

export const enum Kind {
  Text,
  /** Only as `</name>`. */
  EndTag,
  StartTag,
  /** What follows `<script>` or `<style>`, unless the tree makes that markup. It may be empty. */
  RawText,
  Comment,
  /** Anything else, up to where the next token probably starts. */
  Other,
  /** The window ends here, or in the token that starts here. */
  End,
}

export const enum Mark {
  Ampersand = 1,
  CarriageReturn = 2,
  SelfClosing = 4,
  /** Some attribute has `=`. */
  Values = 8,
  /** Some value holds `<`. */
  LessThan = 16,
  /** Some attribute is not written as ` name="value"`. */
  Irregular = 32,
  /** How far what stands above the flags, or above a number, is shifted. */
  Shift = 13,
}
