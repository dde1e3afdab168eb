/** How the tokenizer reads what follows a start tag. */
export const enum TextMode {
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
