import type { Attributes } from '../../html/attributes.js';
import { isAllSpace } from '../../html/characters.js';
import { encodingNamed, metaLabels } from '../../html/charset.js';
import { Is, Tag, type TagName } from '../../html/tags.js';
import { TextMode } from '../../html/text-mode.js';
import type { ChunkWriter, TokenSink } from '../../model/tokens.js';

/** Markup that could be read as ASCII is not UTF-16 or UTF-32, whatever it says. */
export function declaredEncoding(label: string | undefined): string | null {
  const encoding = label === undefined ? null : encodingNamed(label);
  if (encoding === 'x-user-defined') return 'windows-1252';
  return encoding?.startsWith('utf-') ? 'utf-8' : encoding;
}

/** Looks through the tokens at the start of a page for a `meta` that names an encoding, and for the head's end. */
export class MetaScanner implements TokenSink {
  encoding: string | null = null;
  isHeadOver = false;
  /** Whether `</head>` or `</html>` has come. A `meta` after it may still belong to the head. */
  hasHeadEnded = false;
  /** Whether a `meta` counts after the head is over. */
  countsBody = true;
  #isInRawText = false;
  readonly #tokenizer: ChunkWriter;
  readonly #skipsRawText: boolean;

  /** With `skipsRawText` off, a `meta` inside a script counts too, as in the standard's quick look at the bytes. */
  constructor(createTokenizer: (sink: TokenSink) => ChunkWriter, skipsRawText: boolean) {
    this.#skipsRawText = skipsRawText;
    this.#tokenizer = createTokenizer(this);
  }

  scan(text: string): void {
    this.#tokenizer.write(text);
  }

  startTag({ id, flags }: TagName, attribs: Attributes): TextMode {
    if (id === Tag.Meta && (this.countsBody || !this.isHeadOver)) {
      this.encoding ??= metaLabels(attribs).map(declaredEncoding).find(Boolean) ?? null;
    }
    if (!(flags & Is.HeadContent) && id !== Tag.Html && id !== Tag.Head && id !== Tag.Noscript) this.isHeadOver = true;
    this.#isInRawText =
      this.#skipsRawText && (id === Tag.Title || id === Tag.Textarea || (flags & Is.LiteralText) !== 0);
    if (!this.#isInRawText) return TextMode.Markup;
    return id === Tag.Script ? TextMode.Script : TextMode.RawText;
  }

  endTag({ id }: TagName): void {
    this.hasHeadEnded ||= id === Tag.Head || id === Tag.Html;
    this.#isInRawText = false;
  }

  text(data: string): void {
    if (!this.#isInRawText && !isAllSpace(data)) this.isHeadOver = true;
  }

  allowsCdata(): boolean {
    return false;
  }

  nul(): void {}
  comment(): void {}
  instruction(): void {}
  doctype(): void {}
  end(): void {}
}
