/** Repeatable choices, from a 32-bit xorshift generator. */
export class Random {
  constructor(seed) {
    // Neighbouring seeds must not start alike, and a state of zero never changes.
    this.state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  }

  below(limit) {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return Math.floor(((this.state >>> 0) / 2 ** 32) * limit);
  }

  oneIn(count) {
    return this.below(count) === 0;
  }

  pick(items) {
    return items[this.below(items.length)];
  }

  /** Cuts text into chunks, some of them empty. */
  split(text) {
    const longest = this.pick([2, 5, 20, text.length + 1]);
    const chunks = [];
    for (let start = 0; start < text.length; start += chunks.at(-1).length) {
      chunks.push(text.slice(start, start + this.below(longest + 1)));
    }
    return chunks;
  }
}
