// Reads one `math` element: its TeX if it has any, and else its text.

import type { ElementRecord } from '../../model/events.js';
import { LARGEST_FORMULA } from '../support/limits.js';
import { MathText } from '../support/math-text.js';

const IS_TEX = /^(?:application\/x-)?(?:la)?tex$/i;
/** `alttext` is TeX from some converters, and a sentence from others. */
const LOOKS_LIKE_TEX = /[\\^_{=]|^\S+$/;
const MEDIAWIKI_WRAPPER = /^\{\\(?:display|text)style (.*)\}$/;
/** An empty group in front of one of these keeps a URL from becoming a link. */
const IN_BARE_URL = /(?<=www)\.|(?<=:)\/\/|(?<=[\w.+-])@(?=[\w-])/gi;
/** Other names for the signs that would end the formula, or what it stands in. */
const NAMES: Readonly<Record<string, string>> = {
  $: '\\$',
  '`': '\\lq ',
  '\\`': '\\grave ',
  '|': '\\vert ',
  '\\|': '\\Vert ',
  '[': '\\lbrack ',
  ']': '\\rbrack ',
};

export class Formula {
  readonly isDisplayed: boolean;
  readonly #math = new MathText();
  readonly #description: string;
  #annotation = '';
  #isInTex = false;

  constructor(math: ElementRecord) {
    this.isDisplayed = math.attribs.display === 'block';
    this.#description = math.attribs.alttext ?? '';
    this.#math.open(math);
  }

  get isOpen(): boolean {
    return this.#math.isOpen;
  }

  open(element: ElementRecord): void {
    const { name, attribs } = element;
    this.#isInTex = name === 'annotation' && this.#annotation === '' && IS_TEX.test(attribs.encoding ?? '');
    this.#math.open(element);
  }

  text(data: string): void {
    if (this.#isInTex && this.#annotation.length <= LARGEST_FORMULA) this.#annotation += data;
    this.#math.text(data);
  }

  close(): void {
    this.#isInTex = false;
    this.#math.close();
  }

  plainText(): string {
    return this.#math.lines.take();
  }

  /** On one line, and harmless to a parser that knows no formulas. Empty if there is none. */
  tex(isInCell: boolean, isInLink: boolean): string {
    const source = this.#annotation || (LOOKS_LIKE_TEX.test(this.#description) ? this.#description : '');
    if (source.length > LARGEST_FORMULA) return '';
    const line = source
      .replace(/\\.|%.*/g, (found) => (found.startsWith('%') ? '' : found))
      .replace(/\s+/g, ' ')
      .trim();
    return (MEDIAWIKI_WRAPPER.exec(line)?.[1] ?? line)
      .trim()
      .replace(/\\.?|[$`|[\]]/g, (found) => {
        if (found === '\\') return '';
        const isHarmless = found.endsWith('|') ? !isInCell : (found === '[' || found === ']') && !isInLink;
        return isHarmless ? found : (NAMES[found] ?? found);
      })
      .replaceAll('](', '] (')
      .replace(IN_BARE_URL, '{}$&')
      .replace(/ $/, '{}');
  }
}
