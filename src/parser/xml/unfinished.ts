// Finds the end of an unfinished token, where XML's tokens end in other places than HTML's.

import { type EndFinder, htmlEndFinder } from '../tokenizer/unfinished.js';
import { DoctypeScanner } from './prolog.js';

/** Up to this length it may not be clear what kind of token has begun. */
const ALWAYS_RETRIED = '<!DOCTYPE'.length;

export const DOCTYPE_START = /^<!doctype/i;
/** The declaration ends at the first `>`, so that a forgotten `?` costs nothing. */
export const DECLARATION_START = /^<\?xml[\s?>]/i;

export function xmlEndFinder(start: string): EndFinder {
  if (start.length <= ALWAYS_RETRIED) return () => true;
  if (DOCTYPE_START.test(start)) {
    const scanner = new DoctypeScanner();
    scanner.findEnd(start, 0);
    return (piece) => scanner.findEnd(piece, 0) !== null;
  }
  if (start.startsWith('<!--')) return closerFinder(start, '-->');
  if (start.startsWith('<?')) return closerFinder(start, DECLARATION_START.test(start) ? '>' : '?>');
  // All else ends as in HTML, once a tag's name starts with a letter.
  return htmlEndFinder(start.replace(/^<\/?[^!]/, '<a'));
}

function closerFinder(start: string, closer: string): EndFinder {
  let tail = start.slice(-closer.length);
  return (piece) => {
    const text = tail + piece;
    tail = text.slice(-closer.length);
    return text.includes(closer);
  };
}
