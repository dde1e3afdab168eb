import {
  balance,
  createParser,
  type ElementRecord,
  type Handler,
  type Location,
  type Options,
  type Repair,
} from 'tagmend';
import { doctypeLabel } from './labels.js';

export type ParsedEvent =
  | { type: 'open' | 'close'; element: ElementRecord }
  | { type: 'text' | 'other'; data: string; location: Location | undefined };

export interface Parse {
  events: ParsedEvent[];
  repairs: Repair[];
}

/** With `preserve`, text has pieces where a tag was dropped from it or it was moved. */
export function recorder(events: ParsedEvent[]): Handler {
  return {
    open: (element) => events.push({ type: 'open', element }),
    close: (element) => events.push({ type: 'close', element }),
    text(run, place) {
      for (const [data, location] of place?.pieces ?? [[run, place] as const])
        events.push({ type: 'text', data, location });
    },
    comment: (data, location) => events.push({ type: 'other', data: `<!--${data}-->`, location }),
    instruction: (target, data, location) => events.push({ type: 'other', data: `<?${target} ${data}?>`, location }),
    doctype: (doctype, location) => events.push({ type: 'other', data: doctypeLabel(doctype), location }),
  };
}

/** The events of an input as it was typed, and its repairs. */
export function parse(input: string, options: Options): Parse {
  const events: ParsedEvent[] = [];
  const repairs: Repair[] = [];
  const onRepair = (repair: Repair): void => void repairs.push(repair);
  balance(input, { ...options, preserve: true, positions: true, filters: [() => recorder(events)], onRepair });
  return { events, repairs };
}

export function isReadAsDocument(input: string, options: Options): boolean {
  let isDocument = options.xml === true;
  const mode = (): void => {
    isDocument = true;
  };
  const parser = createParser({ mode, open: () => parser.stop() }, options);
  parser.end(input);
  return isDocument;
}
