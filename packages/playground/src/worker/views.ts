import { balance, clean, toText } from 'tagmend';
import { extract } from 'tagmend/extract';
import { toMarkdown } from 'tagmend/markdown';
import type { Piece, Request, Result } from '../messages.js';
import { optionsFor } from '../options.js';
import { drawingOf } from './drawing.js';
import { markedPieces } from './marks.js';
import { type Parse, parse } from './parse.js';
import { treePieces } from './tree.js';

/** One portion of each. The page lays out this much without a noticeable wait. */
const CHARACTERS = 30_000;
const REPAIRS = 200;

type Output = Pick<Result, 'text' | 'pieces' | 'drawing' | 'metadata'>;

function outputFor({ input, view, choices, portions }: Request, parsed: Parse): Output {
  const options = optionsFor(view, choices);
  const plain = (text: string): Output => ({ text, pieces: [{ text }] });
  const drawn = (html: string): Output => ({
    ...plain(html),
    drawing: drawingOf(html.slice(0, portions.result * CHARACTERS)),
  });
  switch (view) {
    case 'balanced': {
      const text = balance(input, options);
      return { text, pieces: markedPieces(input, text, parsed, options.preserve === true) };
    }
    case 'tree': {
      const pieces = treePieces(parsed.events);
      return { text: pieces.map(({ text }) => text).join(''), pieces };
    }
    case 'cleaned':
      return drawn(clean(input, options));
    case 'main': {
      const { html, ...metadata } = extract(input, options);
      return { ...drawn(html), metadata: { ...metadata } };
    }
    case 'markdown':
      return plain(toMarkdown(input, options));
    case 'text':
      return plain(toText(input, options));
  }
}

function firstPieces(all: readonly Piece[], length: number): Pick<Result, 'pieces' | 'isCut'> {
  const pieces: Piece[] = [];
  let room = length;
  for (const piece of all) {
    pieces.push({ ...piece, text: piece.text.slice(0, room) });
    room -= piece.text.length;
    if (room < 0) break;
  }
  return { pieces, isCut: room < 0 };
}

export function resultFor(request: Request): Result {
  const { input, view, choices, portions } = request;
  const { baseUrl: _, ...options } = optionsFor(view, choices);
  // The other views rescue by default.
  const parsed = parse(input, view === 'balanced' || view === 'tree' ? options : { ...options, rescue: true });
  const output = outputFor(request, parsed);
  const repairs = parsed.repairs.toSorted((one, other) => one.offset - other.offset);
  const notes = repairs.filter(({ level }) => level === 'note').length;
  return {
    ...output,
    ...firstPieces(output.pieces, portions.result * CHARACTERS),
    repairs: repairs.slice(0, portions.repairs * REPAIRS),
    counts: { error: repairs.length - notes, note: notes },
    isDocument: parsed.isDocument,
  };
}
