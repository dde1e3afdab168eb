import { type Document, replay } from 'tagmend';
import type { Piece } from '../messages.js';
import { startTagLabel } from './labels.js';
import { type ParsedEvent, recorder } from './parse.js';

const DEEPEST_INDENT = 40;

/** A line for each node. */
export function treePieces(root: Document): Piece[] {
  const events: ParsedEvent[] = [];
  replay(root, recorder(events));
  const pieces: Piece[] = [];
  let depth = 0;
  let text = '';
  const indent = (): string =>
    '  '.repeat(Math.min(depth, DEEPEST_INDENT)) + (depth > DEEPEST_INDENT ? `[${depth}] ` : '');
  const endText = (): void => {
    if (text !== '') pieces.push({ text: `${indent()}${JSON.stringify(text)}\n` });
    text = '';
  };
  for (const event of events) {
    if (event.type === 'text') {
      text += event.data;
      continue;
    }
    endText();
    if (event.type === 'close') depth--;
    else if ('data' in event) pieces.push({ text: `${indent()}${event.data.replaceAll('\n', '\\n')}\n` });
    else {
      const label = startTagLabel(event.element);
      const node: Piece = event.element.synthesized
        ? { text: `${label} (synthesized)`, mark: 'inserted' }
        : { text: label };
      pieces.push({ text: indent() }, node, { text: '\n' });
      depth++;
    }
  }
  endText();
  return pieces;
}
