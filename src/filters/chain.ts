import type { Filter, Handler } from '../model/events.js';
import { isPromise, isRecord, refusePromise } from '../model/options/validators.js';
import type { ParseInfo } from '../model/parse-info.js';
import { PARSE_INFO } from '../model/parse-info.js';

type Method = (...details: never[]) => unknown;

/** Makes a plain object with every method of one kind of handler. */
export type MethodsOf<Next> = (methodFor: (name: keyof Next & string) => Method) => Next;

/** The key under which a filter's `next` has a method that sends `end` only once the filter's own `end` is over. */
export const END_LATER: unique symbol = Symbol();

function ignore(): void {}

/** A handler whose methods all come from one function. */
export const eventMethods = ((methodFor) => ({
  open: methodFor('open'),
  close: methodFor('close'),
  text: methodFor('text'),
  opaque: methodFor('opaque'),
  comment: methodFor('comment'),
  instruction: methodFor('instruction'),
  doctype: methodFor('doctype'),
  mode: methodFor('mode'),
  attributes: methodFor('attributes'),
  end: methodFor('end'),
})) as MethodsOf<Required<Handler>>;

/** Puts filters in front of a handler, and returns the handler that feeds the first. */
export function chain(filters: readonly Filter[], output: Handler, parse?: ParseInfo): Handler {
  if (filters.length === 0) return output;
  const mayEndLate = parse?.settings.mayEndLate ?? true;
  return connect(filters, output, eventMethods, { [PARSE_INFO]: parse }, 'filters', mayEndLate);
}

/**
 * Connects filters of events or of tokens. Each gets a plain object, which it may spread, with the `extras` in it.
 * A method that returns a promise has to have passed something on by then. If `end` has not, it is passed on in the
 * filter's place, unless the output `mayEndLate`.
 */
export function connect<Next extends Record<keyof Next | 'end' | 'text', Method>, Extras>(
  filters: readonly ((next: Next & Extras) => Partial<Next>)[],
  output: Partial<Next>,
  methodsOf: MethodsOf<Next>,
  extras: Extras,
  option: string,
  mayEndLate: boolean,
): Next {
  let events = 0;
  let ends = 0;
  let owesEnd = false;
  /** A filter that is still at work has nowhere to send to. */
  let isOver = false;
  const endLater = (): boolean => (owesEnd = true);

  /** The output has no `next`, and what it returns is its own affair. */
  function checked(method: Method, handler: object, name: string, next?: Next, whose?: string): Method {
    if (name === 'end') {
      return () => {
        if (isOver) return;
        const count = ++ends;
        events++;
        const isLate = isPromise(method.call(handler)) && !mayEndLate;
        if (count < ends) return;
        if (isLate || owesEnd) next?.end();
        isOver ||= isLate;
      };
    }
    return (...details) => {
      if (isOver) return;
      const count = ++events;
      const result = method.apply(handler, details);
      if (result === undefined || count < events || !next) return;
      isOver = isPromise(result);
      refusePromise(result, `${whose}: "${name}"`);
    };
  }

  let first = methodsOf((name) => checked(methodOf(output, name), output, name));
  for (let index = filters.length - 1; index >= 0; index--) {
    const next = first as Next & { [END_LATER]: Method };
    const whose = `Option "${option}[${index}]"`;
    next[END_LATER] = endLater;
    const handler = (filters[index] as (typeof filters)[0])(Object.assign(next, extras));
    refusePromise(handler, whose);
    if (!isRecord(handler)) throw new TypeError(`${whose} must return a handler`);
    first = methodsOf((name) => (handler[name] ? checked(handler[name], handler, name, next, whose) : next[name]));
  }
  return first;
}

/** An output without `opaque` gets template blocks as text. */
function methodOf(output: Partial<Record<string, Method>>, name: string): Method {
  return output[name] ?? (name === 'opaque' ? methodOf(output, 'text') : ignore);
}

/** An output with every method present, and bound. */
export function withAllMethods(output: Handler): Required<Handler> {
  return eventMethods((name) => methodOf(output as Record<string, Method>, name).bind(output));
}
