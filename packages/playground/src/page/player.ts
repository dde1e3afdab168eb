// Plays the input into the frame through `streamInto`.

import { type LiveOptions, streamInto } from 'tagmend/live';
import { DRAWING_FILTERS, frameDocument } from './drawing.js';
import { byId } from './elements.js';

const SHORTEST_PIECE = 3;
const PAUSE_MS = 50;
/** A long input gets longer pieces, so that it plays for no more than 20 seconds. */
const MOST_PIECES = 400;
const LONGEST_SHOWN = 100;

const button = byId('play');
const progress = byId<HTMLProgressElement>('progress');
let timer = 0;
let writer: WritableStreamDefaultWriter<string> | null = null;

export function stopPlaying(): void {
  clearTimeout(timer);
  writer = null;
  byId('player').hidden = true;
}

function offer(label: string, action: () => void): void {
  button.textContent = label;
  button.onclick = action;
}

export function play(html: string, options: LiveOptions): void {
  const { body } = frameDocument();
  const pieceLength = Math.max(SHORTEST_PIECE, Math.ceil(html.length / MOST_PIECES));
  const own = streamInto(body, { ...options, position: 'replace', filters: DRAWING_FILTERS }).getWriter();
  const replay = (): void => play(html, options);
  let written = 0;

  function pause(): void {
    clearTimeout(timer);
    offer('Go on', step);
  }

  function step(): void {
    const piece = html.slice(written, written + pieceLength);
    written += piece.length;
    progress.value = html === '' ? 1 : written / html.length;
    byId('written').textContent = html.slice(Math.max(0, written - LONGEST_SHOWN), written).replace(/\s/g, ' ');
    if (piece === '') {
      own.close().then(() => writer === own && offer('Play again', replay), fail);
      return;
    }
    own.write(piece).catch(fail);
    offer('Pause', pause);
    timer = setTimeout(step, PAUSE_MS);
  }

  function fail(error: Error): void {
    if (writer !== own) return;
    stopPlaying();
    byId('error').textContent = error.message;
    byId('error').hidden = false;
  }

  writer = own;
  byId('player').hidden = false;
  step();
}
