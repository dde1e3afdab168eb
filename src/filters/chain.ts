import type { Filter, Handler } from '../model/events.js';
import type { ParseInfo } from '../model/parse-info.js';
import { PARSE_INFO } from '../model/parse-info.js';

function ignore(): void {}

const NOWHERE: Required<Handler> = {
  open: ignore,
  close: ignore,
  text: ignore,
  opaque: ignore,
  comment: ignore,
  instruction: ignore,
  doctype: ignore,
  mode: ignore,
  attributes: ignore,
  end: ignore,
};

/** Puts filters in front of a handler, and returns the handler that feeds the first. */
export function chain(filters: readonly Filter[], output: Handler, parse?: ParseInfo): Handler {
  if (filters.length === 0) return output;
  return filters.reduceRight<Required<Handler>>((next, filter, index) => {
    const handler = filter(parse === undefined ? next : Object.assign(next, { [PARSE_INFO]: parse }));
    if (typeof handler !== 'object' || handler === null) {
      throw new TypeError(`Option "filters[${index}]" must return a handler`);
    }
    return complete(handler, next);
  }, withAllMethods(output));
}

/** A plain object of bound methods, so that a filter may spread it. */
function complete(handler: Handler, fallback: Required<Handler>): Required<Handler> {
  return {
    open: handler.open?.bind(handler) ?? fallback.open,
    close: handler.close?.bind(handler) ?? fallback.close,
    text: handler.text?.bind(handler) ?? fallback.text,
    opaque: handler.opaque?.bind(handler) ?? fallback.opaque,
    comment: handler.comment?.bind(handler) ?? fallback.comment,
    instruction: handler.instruction?.bind(handler) ?? fallback.instruction,
    doctype: handler.doctype?.bind(handler) ?? fallback.doctype,
    mode: handler.mode?.bind(handler) ?? fallback.mode,
    attributes: handler.attributes?.bind(handler) ?? fallback.attributes,
    end: handler.end?.bind(handler) ?? fallback.end,
  };
}

/** An output with every method present. */
export function withAllMethods(output: Handler): Required<Handler> {
  return complete(output, { ...NOWHERE, opaque: output.text?.bind(output) ?? ignore });
}
