// Reads one `math` element: its TeX if it has any, and else its text.

import type { ElementRecord } from '../../model/events.js';
import { LARGEST_FORMULA } from '../support/limits.js';
import { MathText } from '../support/math-text.js';

const IS_TEX = /^(?:application\/x-)?(?:la)?tex$/i;
/** `alttext` is TeX from some converters, and a sentence from others. */
const LOOKS_LIKE_TEX = /[\\^_{=]|^\S+$/;
const MEDIAWIKI_WRAPPER = /^\{\\(?:display|text)style (.*)\}$/;
const ONLY_GROUPS = /^(?:mrow|mstyle|mpadded)$/;

export class Formula {
  readonly isDisplayed: boolean;
  readonly #math = new MathText();
  readonly #description: string;
  #annotation = '';
  #isInTex = false;
  #depth = 0;
  /** The depth of the content of the first `semantics`. 0 before that, and -1 after it. */
  #semanticsDepth = 0;
  /** Whether the formula has parts outside that element, which its annotation does not cover. */
  #hasOtherParts = false;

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
    const depth = this.#depth++;
    if (name === 'annotation') {
      const isForAll = depth === 0 || (depth === this.#semanticsDepth && !this.#hasOtherParts);
      this.#isInTex = isForAll && this.#annotation === '' && IS_TEX.test(attribs.encoding ?? '');
    } else if (name === 'semantics' && this.#semanticsDepth === 0) {
      this.#semanticsDepth = this.#depth;
    } else if (this.#semanticsDepth <= 0 && !ONLY_GROUPS.test(name)) {
      this.#hasOtherParts = true;
      if (this.#semanticsDepth < 0) this.#annotation = '';
    }
    this.#math.open(element);
  }

  text(data: string): void {
    if (this.#isInTex && this.#annotation.length <= LARGEST_FORMULA) this.#annotation += data;
    this.#math.text(data);
  }

  close(): void {
    if (this.#depth-- === this.#semanticsDepth) this.#semanticsDepth = -1;
    this.#isInTex = false;
    this.#math.close();
  }

  plainText(): string {
    return this.#math.lines.take();
  }

  /** On one line. Empty if there is none. */
  tex(): string {
    const source = this.#annotation || (LOOKS_LIKE_TEX.test(this.#description) ? this.#description : '');
    if (source.length > LARGEST_FORMULA) return '';
    const line = source
      .replace(/\\.|%.*/g, (found) => (found.startsWith('%') ? '' : found))
      .replace(/\s+/g, ' ')
      .trim();
    return (MEDIAWIKI_WRAPPER.exec(line)?.[1] ?? line).trim();
  }
}
