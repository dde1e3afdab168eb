import { describe, validateHandler } from '../../model/options/validators.js';

export type Callback = (token: object) => unknown;

/** The methods of one object of handlers, bound to it. */
export type Callbacks = { readonly [Name in 'element' | 'comments' | 'text' | 'doctype' | 'end']?: Callback };

export function callbacksOf<Handlers>(handlers: Handlers, names: readonly (keyof Handlers & string)[]): Callbacks {
  validateHandler(handlers);
  const given = names.filter((name) => (handlers[name] ?? null) !== null);
  return Object.fromEntries(given.map((name) => [name, checkedFunction(handlers[name], name).bind(handlers)]));
}

export function checkedFunction(handler: unknown, name: string): Callback {
  if (typeof handler === 'function') return handler as Callback;
  throw new TypeError(`The handler for "${name}" must be a function, not ${describe(handler)}`);
}

export function callbacksNamed(all: readonly Callbacks[], name: keyof Callbacks): Callback[] {
  return all.flatMap((callbacks) => callbacks[name] ?? []);
}
