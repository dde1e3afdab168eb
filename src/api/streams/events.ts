import type { Attributes } from '../../html/attributes.js';
import type { Doctype, DocumentMode } from '../../html/doctype.js';
import type { ElementRecord, Handler } from '../../model/events.js';
import type { Location } from '../../model/locations.js';
import { type Options, resolveOptions } from '../../model/options/options.js';
import type { Source } from '../../parser/input/sources.js';
import { Pipeline } from '../../pipeline/pipeline.js';
import { pull, settingsFor } from '../../pipeline/pull.js';

/** One call of a `Handler` method, as an object: `type` is the method, and the other fields are its arguments. */
export type ParseEvent =
  | { type: 'open' | 'close'; element: ElementRecord }
  | { type: 'text' | 'opaque' | 'comment'; data: string; location?: Location }
  | { type: 'instruction'; target: string; data: string; location?: Location }
  | { type: 'doctype'; doctype: Doctype; location?: Location }
  | { type: 'mode'; mode: DocumentMode }
  | { type: 'attributes'; element: ElementRecord; added: Attributes };

/** Balanced events to pull with `for await`. The source is read only as they are taken, and leaving the loop cancels it. */
export function events(source: Source, options: Options = {}): AsyncGenerator<ParseEvent, void> {
  const settings = settingsFor(source, resolveOptions(options, { isStream: true, hasOwnHandler: true }));
  const queue: ParseEvent[] = [];
  const add = (event: ParseEvent, location?: Location): unknown =>
    queue.push(location === undefined ? event : Object.assign(event, { location }));
  const handler: Handler = {
    open: (element) => queue.push({ type: 'open', element }),
    close: (element) => queue.push({ type: 'close', element }),
    text: (data, location) => add({ type: 'text', data }, location),
    comment: (data, location) => add({ type: 'comment', data }, location),
    instruction: (target, data, location) => add({ type: 'instruction', target, data }, location),
    doctype: (doctype, location) => add({ type: 'doctype', doctype }, location),
    mode: (mode) => queue.push({ type: 'mode', mode }),
    attributes: (element, added) => queue.push({ type: 'attributes', element, added }),
  };
  // Without it, XML's unexpanded references stay in their text, where a caller who asked for no blocks looks.
  if (settings.opaque !== null) handler.opaque = (data, location) => add({ type: 'opaque', data }, location);
  return pull(source, new Pipeline(handler, settings), settings.signal, () => queue.splice(0));
}
