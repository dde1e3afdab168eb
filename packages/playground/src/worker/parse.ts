import { balance, type ElementRecord, type Filter, type Location, type Options, type Repair } from 'tagmend';
import { doctypeLabel } from './labels.js';

export type ParsedEvent =
  | { type: 'open' | 'close'; element: ElementRecord }
  | { type: 'text' | 'other'; data: string; location: Location | undefined };

export interface Parse {
  events: ParsedEvent[];
  repairs: Repair[];
  isDocument: boolean;
}

/** The events and repairs of an input. With `preserve`, text has pieces where a tag was dropped from it or it was moved. */
export function parse(input: string, options: Options): Parse {
  const parsed: Parse = { events: [], repairs: [], isDocument: options.xml === true };
  const { events, repairs } = parsed;
  const record: Filter = () => ({
    open: (element) => events.push({ type: 'open', element }),
    close: (element) => events.push({ type: 'close', element }),
    text(run, place) {
      for (const [data, location] of place?.pieces ?? [[run, place] as const])
        events.push({ type: 'text', data, location });
    },
    opaque: (data, location) => events.push({ type: 'text', data, location }),
    comment: (data, location) => events.push({ type: 'other', data: `<!--${data}-->`, location }),
    instruction: (target, data, location) => events.push({ type: 'other', data: `<?${target} ${data}?>`, location }),
    doctype: (doctype, location) => events.push({ type: 'other', data: doctypeLabel(doctype), location }),
    mode() {
      parsed.isDocument = true;
    },
  });
  const onRepair = (repair: Repair): void => void repairs.push(repair);
  balance(input, { ...options, preserve: true, positions: true, filters: [record], onRepair });
  return parsed;
}
