// Reads a whole tag at once. If the text ends first, nothing is kept and the tag is read again when it is complete.
// https://html.spec.whatwg.org/multipage/parsing.html#tag-name-state

import type { Attributes } from '../../html/attributes.js';
import { addAttribute } from '../../html/attributes.js';
import { Char, isSpace, skipSpace } from '../../html/characters.js';
import { NO_TAG } from '../../html/elements.js';
import type { TagName } from '../../html/tags.js';
import { LimitError, type Limits } from '../../model/limits.js';
import type { InputBuffer } from './input-buffer.js';
import { endsTagName, type InternedName } from './names.js';

export const enum Read {
  /** Returned in place of an index: the text ended before the token did. */
  Unfinished = -1,
}

export interface AttributeListener {
  /** `end` is after the closing quote, if there is one. A value that is left out is empty, at the end of the name. */
  attribute(name: InternedName, value: string, start: number, valueStart: number, valueEnd: number, end: number): void;
}

const ATTRIBUTES_PER_NODE = 4;

export class TagReader {
  tag: TagName = NO_TAG;
  selfClosing = false;
  /** How many attributes it has. */
  count = 0;
  /** Is told where each attribute is, a repeated one too. Only there when the input is being tracked. */
  listener: AttributeListener | null = null;
  #surplusAttributes = 0;
  readonly #limits: Limits;
  readonly #isStream: boolean;

  constructor(
    protected readonly input: InputBuffer,
    limits: Limits,
    isStream: boolean,
  ) {
    this.#limits = limits;
    this.#isStream = isStream;
  }

  /** Reads the name that starts at `start` into `tag`, and returns the index after it. */
  readName(start: number): number {
    const name = this.nameAt(start, this.input.keepsText ? Char.LessThan : Char.Space);
    if (name === null) return Read.Unfinished;
    this.tag = name.tag;
    return start + name.written.length;
  }

  /**
   * Reads the rest of the tag into `attribs` and `selfClosing`, and returns the index after its `>`. `counted`
   * and `seenBits` are of the attributes that `attribs` has already. A tag that goes past `stop` is unfinished.
   */
  readAttributes(start: number, attribs: Attributes, counted = 0, seenBits = 0, stop = this.input.text.length): number {
    const { text } = this.input;
    let count = counted;
    let seen = seenBits;
    let hasSpecialKey = false;
    let slash = -2;
    let index = start;

    while (index < stop) {
      let code = text.charCodeAt(index);
      if (endsTagName(code)) {
        if (code === Char.GreaterThan) return this.endAt(index, count, slash === index - 1);
        if (code === Char.Slash) slash = index;
        index++;
        continue;
      }

      const name = this.nameAt(index, Char.Equals);
      if (name === null) return Read.Unfinished;
      const nameStart = index;
      index += name.written.length;
      code = text.charCodeAt(index);

      if (code !== Char.Equals) {
        index = skipSpace(text, index);
        if (index >= stop) return Read.Unfinished;
        code = text.charCodeAt(index);
      }

      let value = '';
      if (code === Char.Equals) {
        do {
          if (++index >= stop) return Read.Unfinished;
          code = text.charCodeAt(index);
        } while (isSpace(code));
        if (code === Char.DoubleQuote || code === Char.SingleQuote) {
          const end = text.indexOf(code === Char.DoubleQuote ? '"' : "'", index + 1);
          if (end < 0 || end > stop) return Read.Unfinished;
          value = this.valueAt(index + 1, end);
          this.listener?.attribute(name, value, nameStart, index + 1, end, end + 1);
          index = end + 1;
        } else {
          const end = this.endOfUnquotedValue(index);
          if (end > stop) return Read.Unfinished;
          value = this.valueAt(index, end);
          this.listener?.attribute(name, value, nameStart, index, end, end);
          index = end;
        }
      } else if (this.listener !== null) {
        const end = nameStart + name.written.length;
        this.listener.attribute(name, value, nameStart, end, end, end);
      }

      if (seen & name.bit && Object.hasOwn(attribs, name.name)) continue;
      if (++count > this.#limits.attributes) throw new LimitError('attributes', this.#limits.attributes);
      seen |= name.bit;
      hasSpecialKey ||= name.isSpecialKey;
      if (hasSpecialKey) addAttribute(attribs, name.name, value);
      else attribs[name.name] = value;
    }
    return Read.Unfinished;
  }

  /** The tag's `>` is at `index`. Returns the index after it. */
  endAt(index: number, count: number, selfClosing: boolean): number {
    this.count = count;
    this.selfClosing = selfClosing;
    if (count > ATTRIBUTES_PER_NODE && !this.#isStream) this.#countSurplus(count);
    return index + 1;
  }

  protected nameAt(start: number, alsoEnds: number): InternedName | null {
    return this.input.nameAt(start, alsoEnds);
  }

  protected valueAt(start: number, end: number): string {
    return this.input.attributeValue(start, end);
  }

  protected endOfUnquotedValue(start: number): number {
    const { text } = this.input;
    const { length } = text;
    let index = start;
    while (index < length) {
      const code = text.charCodeAt(index);
      if (code === Char.GreaterThan || isSpace(code)) break;
      index++;
    }
    return index;
  }

  /** A few attributes are part of a node's cost. Tags that have many could fill the heap with few nodes. */
  #countSurplus(count: number): void {
    this.#surplusAttributes += count;
    if (this.#surplusAttributes > this.#limits.nodes * ATTRIBUTES_PER_NODE)
      throw new LimitError('nodes', this.#limits.nodes);
  }
}
