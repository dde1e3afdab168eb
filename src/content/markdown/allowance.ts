// Markdown repeats what HTML says once: the signs of containers on each line, a link in each block, a span as empty
// cells. Repeats are paid for by content, so that the output stays in proportion to the input.

const AT_FIRST = 2 ** 16;
const FOR_EACH_CHARACTER = 8;
/** What a long stream has saved must not be spent on one huge string. */
const MOST_SAVED = 2 ** 24;

/** How many characters may still be repeated. */
export class Allowance {
  #left = AT_FIRST;

  earn(contentLength: number): void {
    this.#left = Math.min(this.#left + contentLength * FOR_EACH_CHARACTER, MOST_SAVED);
  }

  /** Returns false, and spends nothing, if too little is left. */
  spend(length: number): boolean {
    if (length > this.#left) return false;
    this.#left -= length;
    return true;
  }
}
