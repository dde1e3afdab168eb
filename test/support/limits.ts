import * as tagmend from 'tagmend';
import { recordEvents } from './events.js';

export const numbered = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');

export const textOf = (events) => events.flatMap(([kind, data]) => (kind === 'text' ? data : [])).join('');

export function inChunks(input, length) {
  return Array.from({ length: Math.ceil(input.length / length) }, (_, at) => input.substr(at * length, length));
}

/** Streams the chunks. Throws if the events do not nest. */
export function stream(chunks, options = {}) {
  const reports = [];
  const onRepair = ({ code, name }) =>
    ['too-deep', 'hold-back-exceeded'].includes(code) && reports.push(`${code} ${name}`);
  const events = recordEvents(tagmend, chunks, { ...options, onRepair });
  const write = ([kind, data]) => ({ open: `<${data}>`, close: `</${data}>`, text: data, comment: `#${data}` })[kind];
  return { events, reports, html: events.map(write).join('') };
}

export function depthOf(events) {
  let depth = 0;
  let deepest = 0;
  for (const [kind] of events) {
    if (kind === 'open') deepest = Math.max(deepest, ++depth);
    if (kind === 'close') depth--;
  }
  return deepest;
}
