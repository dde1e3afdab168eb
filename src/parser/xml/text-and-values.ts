// Turns runs of XML into the text that they stand for.

import { FORBIDDEN, NAME_PART } from '../../html/xml.js';
import type { RepairCode } from '../../model/repairs/codes.js';
import { flattened } from '../../model/strings.js';
import type { InputBuffer } from '../tokenizer/input-buffer.js';
import { safeEndOfText } from '../tokenizer/unfinished.js';
import { type Entities, KEPT, LONGEST_ENTITY_NAME, REFERENCE } from './entities.js';

// What keeps each kind of run from being used as it stands.
export const IN_LITERAL = new RegExp(`\\r\\n?|[${FORBIDDEN}]`, 'gu');
export const IN_TEXT = new RegExp(`${REFERENCE}|\\r\\n?|\\]\\]>|[&<${FORBIDDEN}]`, 'gu');
const IN_VALUE = new RegExp(`${REFERENCE}|\\r\\n?|[&<\\t\\n${FORBIDDEN}]`, 'gu');
const BEGUN_REFERENCE = new RegExp(`^&(?:#\\d*|#[xX][\\da-fA-F]*|[${NAME_PART}]{0,${LONGEST_ENTITY_NAME}})$`, 'u');
const JOINTS_PER_PIECE = 4096;

/** Moves the end of a run back so that it cuts no CRLF, surrogate pair or, if `decodes`, reference or `]]>`. */
export function safeEndOfRun(text: string, start: number, limit: number, decodes: boolean): number {
  const end = safeEndOfText(text, start, limit, false);
  if (!decodes) return end;
  const run = text.slice(start, end);
  if (run.endsWith(']')) return end - (run.endsWith(']]') ? 2 : 1);
  const ampersand = run.lastIndexOf('&');
  return ampersand >= 0 && BEGUN_REFERENCE.test(run.slice(ampersand)) ? start + ampersand : end;
}

export interface ErrorListener {
  /** What stands from `start` to `end` is not as XML wants it, and was read as `meaning`. */
  error(code: RepairCode, start: number, end?: number, meaning?: string): void;
}

export class TextAndValueReader {
  listener: ErrorListener | null = null;
  /** The offset in the input of the buffer's text. */
  base = 0;
  readonly #input: InputBuffer;
  readonly #entities: Entities;

  constructor(input: InputBuffer, entities: Entities) {
    this.#input = input;
    this.#entities = entities;
  }

  literal(start: number, end: number): string {
    return this.#aroundBlocks(IN_LITERAL, start, end);
  }

  value(start: number, end: number): string {
    return this.#aroundBlocks(IN_VALUE, start, end);
  }

  /** What has been read, as text and kept references by turns. Null if it has no such reference. */
  partsOf(read: string): string[] | null {
    return this.#entities.mayKeepReferences && read.includes(KEPT) ? read.split(KEPT) : null;
  }

  /** Reads a run that holds no template block. */
  read(special: RegExp, start: number, end: number): string {
    const run = this.#input.text.slice(start, end);
    special.lastIndex = 0;
    let found = special.exec(run);
    if (found === null) return run;
    let whole = '';
    let piece = '';
    let from = 0;
    for (let joints = 1; found !== null; found = special.exec(run), joints++) {
      piece += run.slice(from, found.index) + this.#meaningOf(found[0], start + found.index, special === IN_VALUE);
      from = special.lastIndex = found.index + found[0].length;
      if (joints % JOINTS_PER_PIECE !== 0) continue;
      // Each joint costs memory until the string is joined.
      whole += flattened(piece);
      piece = '';
    }
    return whole + piece + run.slice(from);
  }

  #aroundBlocks(special: RegExp, start: number, end: number): string {
    return this.#input.aroundBlocks(start, end, (from, to) => this.read(special, from, to));
  }

  #meaningOf(written: string, index: number, isInValue: boolean): string {
    const first = written[0];
    if (first === '\r' || first === '\n' || first === '\t') return isInValue ? ' ' : '\n';
    let meaning = written;
    let error: RepairCode | null = 'unescaped-character';
    if (first === '&' && written.length > 1) {
      meaning = this.#entities.resolve(written, isInValue, this.base + index);
      error = this.#entities.error ?? (written.startsWith('&#X') ? 'undeclared-entity' : null);
    } else if (first !== '&' && first !== '<' && first !== ']') {
      meaning = '\uFFFD';
      error = 'invalid-xml-character';
    }
    if (error !== null) this.listener?.error(error, index, index + written.length, meaning.replaceAll(KEPT, ''));
    return meaning;
  }
}
