// A block's text as a reader sees it, where a style sheet sets its elements apart.

import { LONGEST_METADATA, MOST_EVENTS_IN_PHRASE } from '../../support/limits.js';
import type { Block } from '../block.js';
import type { Recording } from '../recording.js';
import { collapsed } from './values.js';

/** The parser leaves no such character in text. */
const BREAK = '\0';
/** The characters on both sides of an edge between two fields, such as a date and a time. */
const EDGE_OF_FIELD = /^(?:\d\d|[\p{Ll}\d]\p{Lu}|\p{Ll}\d)$/u;

/** The parts of a block between the edges of its elements, and its breaks. */
export function piecesOf({ text, start, end }: Block, recording: Recording): string[] {
  if (end - start > MOST_EVENTS_IN_PHRASE || text.length > LONGEST_METADATA) return [collapsed(text)];
  const pieces: string[] = [];
  let at = 0;
  for (let index = start; index < end; index++) {
    const piece = recording.textAt(index).slice(0, LONGEST_METADATA).trim();
    const found = piece === '' ? -1 : text.indexOf(piece, at);
    // What a script or a hidden element holds is not in the block.
    if (found >= 0 && text.slice(at, found).trim() === '') {
      pieces.push(text.slice(at, found + piece.length));
      at = found + piece.length;
    } else if (recording.elementAt(index)?.name === 'br') pieces.push(BREAK);
  }
  return at < text.trimEnd().length ? [text] : pieces;
}

export function linesOf(block: Block, recording: Recording): string[] {
  let text = '';
  for (const piece of piecesOf(block, recording))
    text += EDGE_OF_FIELD.test(text.slice(-1) + piece.slice(0, 1)) ? ` ${piece}` : piece;
  return text.split(BREAK).map(collapsed).filter(Boolean);
}
