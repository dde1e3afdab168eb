// Collects the output, and sees to it that inserted content lands where it was asked for and stays there.

import { tagNamed } from '../../html/elements.js';
import { Is, Tag } from '../../html/tags.js';
import { referenceTo } from '../../output/encoders.js';
import { RawTextGuard } from '../../output/markup/raw-text-guard.js';
import { escapeText } from '../../output/markup/syntax.js';
import { TextBuffer } from '../../output/text-buffer.js';
import { type Codec, TEXT_CODEC } from './codecs.js';
import type { Content } from './edit.js';

/** Two texts that make the start of a tag, or the end tag of a `title` or `textarea`, where U+0000 joins them. */
const JOINED_MARKUP = /<\0[a-z!/?]|<\/[a-z]*\0[a-z\t\n\f />]/i;
const LONGEST_BEGUN = '</textarea'.length;
const FIRST_TAG = /^[\t\n\f\r ]*<([a-z][a-z\d]*)[\t\n\f\r />]/i;
const CLOSE_PARAGRAPH = [Tag.P, Tag.Block, Tag.Heading, Tag.Preformatted, Tag.Ul, Tag.Ol, Tag.Dl, Tag.Hr];

/** How a character that the encoding lacks is written where references are not read. */
const ESCAPES: Readonly<Record<string, (character: string) => string>> = {
  script: (character) => character.replace(/./gs, (unit) => `\\u${hexOf(unit).padStart(4, '0')}`),
  style: (character) => `\\${hexOf(character)} `,
};

function hexOf(character: string): string {
  return (character.codePointAt(0) as number).toString(16);
}

/** Whether the markup starts with a tag that implies all these end tags, as `<li>` does `</li>`. */
function implies(html: string, endTags: readonly string[]): boolean {
  const first = tagNamed(FIRST_TAG.exec(html)?.[1]?.toLowerCase() ?? '');
  const unclosed = endTags.map((endTag) => tagNamed(endTag.slice('</'.length, -1)));
  const outermost = unclosed.at(-1);
  if (!unclosed.every(({ flags }) => flags & (Is.ImpliedEnd | Is.TablePart))) return false;
  return outermost === first || (outermost?.id === Tag.P && CLOSE_PARAGRAPH.includes(first.id));
}

export class Output {
  codec: Codec = TEXT_CODEC;
  /** How many open elements have had their content removed. While there are any, nothing is written. */
  removals = 0;
  readonly #buffer = new TextBuffer();
  /** The end of the output. A stretch of the input starts with no part of a tag, unless it follows an edit. */
  #last = '';
  /** Whether something has been left out since the last of the input was written. */
  #isAtGap = false;
  /** The end tags that the input leaves out at this place, innermost first. Inserted content needs them. */
  #unclosed: string[] = [];
  #rawText: { readonly name: string; readonly guard: RawTextGuard; isEdited: boolean } | null = null;

  take(): string {
    return this.#buffer.take();
  }

  /** Writes a stretch of the input, or a token in place of one. */
  copy(source: string): void {
    if (this.removals > 0 || source === '') return;
    if (this.#unclosed.length > 0) this.#unclosed = [];
    if (this.#isAtGap) this.#writeAtEdit(source, true);
    else this.#write(source);
    this.#isAtGap = false;
  }

  /** Something of the input is left out here. */
  skip(): void {
    this.#isAtGap = true;
  }

  /** What is inserted from here on follows the input as it is, with nothing closed. */
  endInput(rest: string): void {
    this.#unclosed = [];
    this.#write(rest);
  }

  leaveUnclosed(endTags: readonly string[]): void {
    if (this.removals === 0) for (const endTag of endTags) this.#unclosed.push(endTag);
  }

  /** Writes the end tags that are left out here. */
  close(): void {
    if (this.removals > 0 || this.#unclosed.length === 0) return;
    this.#write(this.#unclosed.join(''));
    this.#unclosed = [];
  }

  insert({ data, isHtml }: Content): void {
    if (this.removals > 0 || data === '') return;
    if (isHtml && this.#unclosed.length > 0 && implies(data, this.#unclosed)) this.#unclosed = [];
    this.close();
    const rawText = this.#rawText;
    if (rawText === null) {
      // Workers and Bun leave no-break spaces as they are.
      const markup = isHtml ? data : escapeText(data).replaceAll('&nbsp;', '\u00A0');
      this.#writeAtEdit(this.codec.encode(markup), !isHtml);
      return;
    }
    rawText.isEdited = true;
    if (isHtml && data.toLowerCase().includes(`</${rawText.name}`)) {
      this.#buffer.add(rawText.guard.end() + this.codec.encode(data));
    } else this.#write(this.codec.encode(data, ESCAPES[rawText.name]));
  }

  /** Says whether the content of an HTML element of this name is raw text, which then lasts until `endRawText`. */
  beginRawText(name: string): boolean {
    if (this.#rawText !== null || this.removals > 0 || !(tagNamed(name).flags & Is.LiteralText)) return false;
    this.#rawText = { name, guard: new RawTextGuard(name, false, false), isEdited: false };
    return true;
  }

  endRawText(): void {
    const rawText = this.#rawText;
    if (rawText === null) return;
    this.#rawText = null;
    const rest = rawText.guard.end();
    // The guard ends a comment that would hide the end tag. In a script that is cut off, that may be the input's own.
    this.#write(rawText.isEdited ? rest : rest.replace(/\n-->$/, ''));
  }

  /** Keeps text from completing what the output ends in, as `b` would the `<` of `a <`. */
  #writeAtEdit(markup: string, mayStartWithText: boolean): void {
    const before = this.#last.slice(-LONGEST_BEGUN);
    const first = markup.charAt(0);
    const joins = mayStartWithText && this.#rawText === null && JOINED_MARKUP.test(`${before}\0${first}`);
    this.#write(joins ? referenceTo(first) + markup.slice(1) : markup);
    if (markup.length < LONGEST_BEGUN) this.#last = before + this.#last;
  }

  #write(markup: string): void {
    if (markup === '') return;
    this.#last = markup;
    this.#buffer.add(this.#rawText === null ? markup : this.#rawText.guard.add(markup));
  }
}
