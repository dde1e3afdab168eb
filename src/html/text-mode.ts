import type { TagName } from './tags.js';
import { Is, Tag } from './tags.js';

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

/** How the content of this HTML element is read. */
export function textModeOf({ id, flags }: TagName, scripting: boolean): TextMode {
  if (id === Tag.Title || id === Tag.Textarea) return TextMode.EscapableText;
  if (id === Tag.Script) return TextMode.Script;
  if (id === Tag.Plaintext) return TextMode.PlainText;
  return flags & Is.LiteralText || (id === Tag.Noscript && scripting) ? TextMode.RawText : TextMode.Markup;
}
