import { TextMode } from '../../html/text-mode.js';
import { lessThanIn } from '../../html/token-syntax.js';
import { RawTextScanner } from '../../parser/tokenizer/raw-text.js';

/** Keeps text from anywhere inside one element of raw text. What a tokenizer has read as such passes unchanged. */
export class RawTextInput {
  readonly #scanner: RawTextScanner | null;
  /** The end of the text so far, in which an end tag may have begun. */
  #tail = '';

  constructor(
    readonly name: string,
    readonly textMode: TextMode,
  ) {
    const isEscapedLater = textMode === TextMode.EscapableText || textMode === TextMode.PlainText;
    this.#scanner = isEscapedLater ? null : new RawTextScanner(name, textMode === TextMode.Script);
  }

  /** Returns the text, with each end tag of the element spelled so that it is none. */
  add(data: string): string {
    const scanner = this.#scanner;
    const tail = this.#tail;
    if (scanner === null) return data;
    const text = tail + data;
    let safe = '';
    let from = tail.length;
    for (let end = scanner.findEnd(text, 0); end >= 0; end = scanner.findEnd(text, end + 1)) {
      // Where the `<` has gone out already, all that can be done is to break the name.
      safe += end < tail.length ? '\\' : text.slice(from, end) + lessThanIn(this.name);
      from = Math.max(from, end + 1);
    }
    this.#tail = text.slice(scanner.resumeAt);
    return safe + text.slice(from);
  }

  /** What has to come before the element's end tag, for that to count. */
  get ending(): string {
    return this.#scanner?.hidesEndTag ? '\n-->' : '';
  }
}
