import type { ElementRecord } from './events.js';
import { LimitError } from './limits.js';

/** The default then allows 72 million characters, which still fit in a string if each is escaped as six. */
const CHARACTERS_PER_NODE = 24;
/** A low `limits.nodes` must not refuse an ordinary page for its scripts and pictures. */
const LEAST_CHARACTERS = 2 ** 24;
/** What an attribute counts beside its name and value. */
const ATTRIBUTE_SIZE = 16;

/** How many characters `limits.nodes` allows in a page or a record that is held whole. */
export function mostCharacters(mostNodes: number): number {
  return Math.max(mostNodes * CHARACTERS_PER_NODE, LEAST_CHARACTERS);
}

/** The error of `limits.nodes`. `amount` is what was passed, with its unit. */
export function tooLarge(subject: string, amount: string, mostNodes: number): LimitError {
  return new LimitError('nodes', mostNodes, `The ${subject} is too large to keep in memory, at more than ${amount}`);
}

/** Counts the characters of a page or a record, since a few nodes can hold any number of them. */
export class MemoryBudget {
  #left: number;
  readonly #subject: string;
  readonly #mostNodes: number;

  constructor(subject: string, mostNodes: number) {
    this.#left = mostCharacters(mostNodes);
    this.#subject = subject;
    this.#mostNodes = mostNodes;
  }

  add(characters: number): void {
    this.#left -= characters;
    if (this.#left < 0) throw tooLarge(this.#subject, `${mostCharacters(this.#mostNodes)} characters`, this.#mostNodes);
  }
}

export function sizeOfElement({ name, attribs }: ElementRecord): number {
  let size = name.length;
  // A filter may have left anything in a value.
  for (const key in attribs) size += ATTRIBUTE_SIZE + key.length + String(attribs[key]).length;
  return size;
}
