import { Char, decodeHTML, decodeHTMLAttribute, indexOrEnd } from '../../html/characters.js';
import { flattened } from '../../model/strings.js';
import { type InternedName, readName } from './names.js';
import { safeEndOfText } from './unfinished.js';

const LONG_RUN = 2 ** 20;
const PIECE_LENGTH = 2 ** 14;

/**
 * The text being tokenized. Three characters keep a run from being used as it stands: `&`, CR and U+0000. The place
 * of the next of each is remembered, so most runs cost one comparison and one slice. Runs must be asked for in order.
 */
export class InputBuffer {
  text = '';
  /** A run that ends at or before this index holds none of the three. */
  plainUntil = -1;
  /** Rewrites the references in a run before they are decoded or spelled. */
  mendReferences: ((run: string) => string) | null = null;
  /** Off where few runs are asked for, as beside the vector scanner. */
  searchesAhead = true;
  /** Each is the index of the next such character, or that at which the search for one stopped. */
  #ampersand = -1;
  #carriageReturn = -1;
  #nul = -1;

  /** With `keepsText`, text is decoded as a value is: `&region=` stays. */
  constructor(readonly keepsText: boolean) {}

  reset(text: string): void {
    this.text = text;
    this.plainUntil = this.#ampersand = this.#carriageReturn = this.#nul = -1;
  }

  /** Lets the runs from `start` on be asked for again. None beyond `end` has been. */
  rewind(start: number, end: number): void {
    const passed = this.text.slice(start, end);
    if (passed.includes('&')) this.#ampersand = this.plainUntil = -1;
    if (passed.includes('\r')) this.#carriageReturn = this.plainUntil = -1;
    if (passed.includes('\0')) this.#nul = this.plainUntil = -1;
  }

  /** The run with line ends normalized and U+0000 replaced. */
  literal(start: number, end: number): string {
    return end - start > LONG_RUN ? this.#inPieces(start, end, (piece) => piece) : this.#normalized(start, end);
  }

  /** Like `literal`, with character references decoded. */
  decoded(start: number, end: number): string {
    const decode = this.keepsText ? decodeHTMLAttribute : decodeHTML;
    if (end - start > LONG_RUN) return this.#inPieces(start, end, (piece) => decode(this.mended(piece)));
    const run = this.#normalized(start, end);
    return this.#ampersand < end ? decode(this.mended(run)) : run;
  }

  attributeValue(start: number, end: number): string {
    if (end - start > LONG_RUN) return this.#inPieces(start, end, (piece) => decodeHTMLAttribute(this.mended(piece)));
    const run = this.#normalized(start, end);
    return this.#ampersand < end ? decodeHTMLAttribute(this.mended(run)) : run;
  }

  mended(run: string): string {
    return this.mendReferences === null ? run : this.mendReferences(run);
  }

  /** The run exactly as it is in the input. */
  raw(start: number, end: number): string {
    return this.text.slice(start, end);
  }

  /** `alsoEnds` is one more character that ends it. Null if the text ends first. */
  nameAt(start: number, alsoEnds: number): InternedName | null {
    return readName(this.text, start, alsoEnds);
  }

  /** The run with its template blocks as they were typed, and the rest as `read` gives it. */
  aroundBlocks(start: number, end: number, read: (from: number, to: number) => string): string {
    return read(start, end);
  }

  /** The index of the first template block at or after `start`, or the text's length. */
  nextBlock(_start: number): number {
    return this.text.length;
  }

  /** `end`, moved on if that would cut a template block. */
  outsideBlock(end: number): number {
    return end;
  }

  endOfBlock(start: number): number {
    return start;
  }

  /** The index of the first U+0000 in the run, or its end. */
  nextNul(start: number, end: number): number {
    return this.isPlain(start, end) ? end : Math.min(this.#nul, end);
  }

  /** Whether the run can be used as it stands. */
  isPlain(start: number, end: number): boolean {
    if (end > this.plainUntil) this.#advance(start, end);
    return end <= this.plainUntil;
  }

  #normalized(start: number, end: number): string {
    if (this.isPlain(start, end)) return this.text.slice(start, end);
    const run = this.#carriageReturn < end ? withLineFeeds(this.text, start, end) : this.text.slice(start, end);
    return this.#nul < end ? run.replaceAll('\0', '\uFFFD') : run;
  }

  /** Each replacement costs 64 bytes until its string is joined up, which in a long run could fill the heap. */
  #inPieces(start: number, end: number, decode: (piece: string) => string): string {
    if (this.isPlain(start, end)) return this.text.slice(start, end);
    const pieces: string[] = [];
    for (let from = start, to = start; from < end; from = to) {
      for (let length = PIECE_LENGTH; to === from; length *= 2) {
        to = from + length < end ? safeEndOfText(this.text, from, from + length, true) : end;
      }
      pieces.push(flattened(decode(this.#normalized(from, to))));
    }
    return pieces.join('');
  }

  #advance(start: number, end: number): void {
    const text = this.searchesAhead ? this.text : this.text.slice(0, end);
    if (this.#ampersand < end) this.#ampersand = indexOrEnd(text, '&', Math.max(start, this.#ampersand));
    if (this.#carriageReturn < end)
      this.#carriageReturn = indexOrEnd(text, '\r', Math.max(start, this.#carriageReturn));
    if (this.#nul < end) this.#nul = indexOrEnd(text, '\0', Math.max(start, this.#nul));
    this.plainUntil = Math.min(this.#ampersand, this.#carriageReturn, this.#nul);
  }
}

/** The run with its line ends normalized. Joining is quicker than `replace`. */
export function withLineFeeds(text: string, start: number, end: number): string {
  const searched = text.slice(0, end);
  let run = '';
  let from = start;
  for (let at = searched.indexOf('\r', from); at >= 0; at = searched.indexOf('\r', from)) {
    run += text.slice(from, at);
    from = at + 1;
    if (from === end || text.charCodeAt(from) !== Char.LineFeed) run += '\n';
  }
  return run + text.slice(from, end);
}
