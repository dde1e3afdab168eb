import { balance, clean, type Options, parseDocument, parseFragment, type Repair, sanitizer, toText } from 'tagmend';
import { extract } from 'tagmend/extract';
import { toMarkdown } from 'tagmend/markdown';
import type { Piece, Request, Result } from '../messages.js';
import { type CallOptions, optionsFor } from '../options.js';
import { causeOf } from './causes.js';
import { markedPieces } from './marks.js';
import { isReadAsDocument, parse } from './parse.js';
import { treePieces } from './tree.js';

/** One portion of each. The page lays out this much without a noticeable wait. */
const CHARACTERS = 30_000;
const REPAIRS = 200;

type Output = Pick<Result, 'text' | 'pieces' | 'drawing' | 'metadata' | 'isRedeclared'>;
type ReportingOptions = CallOptions & Pick<Options, 'onRepair'>;

/** What is copied is no longer in a file's encoding. Given bytes, `balance` has the result declare UTF-8. */
function balanced({ input, isFile }: Request, options: ReportingOptions): Output {
  const { onRepair: _, ...quiet } = options;
  const asTyped = balance(input, options);
  const text = isFile ? balance(new TextEncoder().encode(input), { ...quiet, encoding: 'utf-8' }) : asTyped;
  const pieces = markedPieces(input, text, parse(input, quiet), options.preserve === true);
  return { text, pieces, isRedeclared: text !== asTyped };
}

function outputFor(request: Request, options: ReportingOptions, isDocument: boolean): Output {
  const { input, view, portions } = request;
  const plain = (text: string): Output => ({ text, pieces: [{ text }] });
  const drawn = (html: string, drawing = html): Output => ({
    ...plain(html),
    drawing: drawing.slice(0, portions.result * CHARACTERS),
  });
  switch (view) {
    case 'balanced':
      return balanced(request, options);
    case 'tree': {
      const pieces = treePieces((isDocument ? parseDocument : parseFragment)(input, { ...options, positions: true }));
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
    case 'live': {
      // `streamInto` makes no reports, so these are the input's own, as a page or as a snippet.
      const { onRepair: _, ...quiet } = options;
      balance(input, options);
      return drawn(balance(input, { ...quiet, as: 'fragment', filters: [sanitizer()] }), input);
    }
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
  const options = optionsFor(view, choices);
  const { baseUrl: _, ...parsing } = options;
  // The other views read a page as a fragment.
  const isDocument = ['balanced', 'tree', 'text'].includes(view) && isReadAsDocument(input, parsing);
  const repairs: Repair[] = [];
  const onRepair = (repair: Repair): void => void repairs.push(repair);
  const output = outputFor(request, { ...options, onRepair }, isDocument);
  const notes = repairs.filter(({ level }) => level === 'note').length;
  const { pieces, isCut } = firstPieces(output.pieces, portions.result * CHARACTERS);
  return {
    ...output,
    pieces,
    isCut: isCut || (view === 'live' && output.drawing !== input),
    repairs: repairs
      .sort((one, other) => one.offset - other.offset)
      .slice(0, portions.repairs * REPAIRS)
      .map((repair) => ({ ...repair, place: causeOf(repair, input, options.xml === true) })),
    counts: { error: repairs.length - notes, note: notes },
    isDocument,
  };
}
