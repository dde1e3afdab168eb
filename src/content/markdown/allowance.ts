// Markdown repeats what HTML says once: the signs of containers on each line, a link in each block, a span as empty
// cells. Repeats are paid for by content, so that the output stays in proportion to the input.

import { REPEAT_ALLOWANCE } from '../support/limits.js';

/** How many characters may still be repeated. */
export class Allowance {
  #left = REPEAT_ALLOWANCE.atFirst;

  earn(contentLength: number): void {
    this.#left = Math.min(this.#left + contentLength * REPEAT_ALLOWANCE.character, REPEAT_ALLOWANCE.most);
  }

  /** Returns false, and spends nothing, if too little is left. */
  spend(length: number): boolean {
    if (length > this.#left) return false;
    this.#left -= length;
    return true;
  }
}
