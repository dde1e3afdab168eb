// Waits for the end of a token, as `../unfinished.ts` does, where XML's tokens end in other places than HTML's.

import { Unfinished } from '../unfinished.js';
import { DoctypeScanner } from './prolog.js';

/** Up to this length it may not be clear what kind of token has begun. */
const ALWAYS_RETRIED = '<!DOCTYPE'.length;

export const DOCTYPE_START = /^<!doctype/i;
/** The declaration ends at the first `>`, so that a forgotten `?` costs nothing. */
export const DECLARATION_START = /^<\?xml[\s?>]/i;

export class UnfinishedXml {
  length: number;
  private readonly pieces: string[];
  private readonly mayEnd: (piece: string) => boolean;

  constructor(start: string) {
    this.length = start.length;
    this.pieces = [start];
    this.mayEnd = finderFor(start);
  }

  add(chunk: string, isLast: boolean): string | null {
    this.length += chunk.length;
    this.pieces.push(chunk);
    return isLast || this.mayEnd(chunk) ? this.pieces.join('') : null;
  }
}

function finderFor(start: string): (piece: string) => boolean {
  if (start.length <= ALWAYS_RETRIED) return () => true;
  if (DOCTYPE_START.test(start)) {
    const scanner = new DoctypeScanner();
    scanner.findEnd(start, 0);
    return (piece) => scanner.findEnd(piece, 0) !== null;
  }
  if (start.startsWith('<!--')) return closerFinder(start, '-->');
  if (start.startsWith('<?')) return closerFinder(start, DECLARATION_START.test(start) ? '>' : '?>');
  // All else ends as in HTML, once a tag's name starts with a letter.
  const asHtml = new Unfinished(start.replace(/^<\/?[^!]/, '<a'));
  return (piece) => asHtml.add(piece, false) !== null;
}

function closerFinder(start: string, closer: string): (piece: string) => boolean {
  let tail = start.slice(-closer.length);
  return (piece) => {
    const text = tail + piece;
    tail = text.slice(-closer.length);
    return text.includes(closer);
  };
}
