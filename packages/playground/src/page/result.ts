// Shows a view's result. What comes from the input is only ever text here, or a page in the sandboxed frame.

import type { Mark, Piece, Request, Result } from '../messages.js';
import { optionsFor } from '../options.js';
import { draw } from './drawing.js';
import { byId, create } from './elements.js';
import { showPlace } from './input.js';
import { play, stopPlaying } from './player.js';

const TAGS: Readonly<Record<Mark, 'ins' | 'del' | 'mark'>> = { inserted: 'ins', dropped: 'del', moved: 'mark' };

function nodeOf({ text, mark, place }: Piece): Node | string {
  if (mark === undefined) return text;
  const element = create(TAGS[mark], '', text);
  if (place !== undefined) {
    element.dataset.start = String(place.start);
    element.addEventListener('click', () => getSelection()?.isCollapsed && showPlace(place));
  }
  return element;
}

function showMetadata(metadata: Result['metadata']): void {
  const rows = Object.entries(metadata ?? {}).map(([name, value]) =>
    create('div', '', create('dt', '', name), create('dd', '', String(value ?? '–'))),
  );
  byId('metadata').replaceChildren(...rows);
  byId('metadata').hidden = metadata === undefined;
}

/** `outcome` is the result, or the message of an error. */
export function showResult({ view, choices }: Request, outcome: Result | string): void {
  const result = typeof outcome === 'string' ? null : outcome;
  const drawing = byId<HTMLInputElement>('as-source').checked ? undefined : result?.drawing;
  const nodes = document.createDocumentFragment();
  if (drawing === undefined) for (const piece of result?.pieces ?? []) nodes.append(nodeOf(piece));
  if (drawing === undefined && result?.isCut) nodes.append(create('span', 'note', ' … (there is more)'));
  byId('output').replaceChildren(nodes);
  byId('output').hidden = drawing !== undefined;
  byId('drawing').hidden = drawing === undefined;
  stopPlaying();
  if (view === 'live' && drawing !== undefined) play(drawing, optionsFor(view, choices));
  else draw(drawing ?? '');
  showMetadata(result?.metadata);
  byId('error').textContent = typeof outcome === 'string' ? outcome : '';
  byId('error').hidden = result !== null;
  byId('legend').hidden = view !== 'balanced';
  byId('source-choice').hidden = result?.drawing === undefined;
  byId('more').hidden = !result?.isCut;
}
