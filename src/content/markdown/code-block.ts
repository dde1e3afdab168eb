// Gathers the text of a `pre`, since its fence has to be longer than any in it.

import { LONGEST_GRAPHEME, MOST_HELD } from '../support/limits.js';
import { graphemeBoundary } from './graphemes.js';

/** With a `|`, markdown-it would take the fence for the header of a table. */
const LANGUAGE = /(?:^|\s)language-([^\s`\\&|<]{1,40})(?:\s|$)/;
/** To cmark-gfm, such a line closes any fence, however long. Four spaces in front of it prevent that. */
const BEFORE_LONGEST_FENCE = /(?<=^|\n)(?=[ \t]{0,3}`{255})/g;

function fenced(written: string, language: string): string {
  let code = written.includes('\r') ? written.replace(/\r\n?/g, '\n') : written;
  let length = 3;
  if (code.includes('```')) for (const [run] of code.matchAll(/`{3,}/g)) length = Math.max(length, run.length + 1);
  if (length > 255) code = code.replace(BEFORE_LONGEST_FENCE, '    ');
  const fence = '`'.repeat(length);
  return `${fence}${language}\n${code}${code === '' || code.endsWith('\n') ? '' : '\n'}${fence}`;
}

export class CodeBlock {
  /** Whether it is written even if it is blank. */
  isKept = false;
  #language = '';
  #code = '';
  #isAtLineStart = true;

  constructor(private readonly write: (lines: string) => void) {}

  takeLanguage(classes: string | undefined): void {
    if (classes !== undefined) this.#language ||= LANGUAGE.exec(classes)?.[1] ?? '';
  }

  add(text: string): void {
    if (text === '') return;
    this.#code += text;
    this.#isAtLineStart = text.endsWith('\n');
    // A longer block is written as several, each of which ends with a line if it can.
    while (this.#code.length > MOST_HELD) {
      const end =
        this.#code.lastIndexOf('\n', MOST_HELD - 1) + 1 ||
        graphemeBoundary(this.#code, MOST_HELD - 2 * LONGEST_GRAPHEME);
      this.write(fenced(this.#code.slice(0, end), this.#language));
      this.#code = this.#code.slice(end);
    }
  }

  endLine(): void {
    if (!this.#isAtLineStart) this.add('\n');
  }

  end(): void {
    if (this.isKept || this.#code.trim() !== '') this.write(fenced(this.#code, this.#language));
  }
}
