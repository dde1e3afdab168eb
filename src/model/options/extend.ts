import { OPTION_VALIDATORS, type Options } from './options.js';
import { keysToRead, shape, type Validator, wrongValue } from './validators.js';

const PARSING_KEYS = /* @__PURE__ */ Object.keys(OPTION_VALIDATORS) as (keyof Options)[];

function picked<From extends object>(options: From, keys: readonly (keyof From)[]): From {
  const found = {} as From;
  for (const key of keysToRead(options, keys as readonly string[]) as (keyof From)[])
    if (options[key] !== undefined) found[key] = options[key];
  return found;
}

/** For an option that a function does not take. */
export const refuse: Validator = (value, name) => {
  throw wrongValue(name, 'left out for this function', value);
};

/**
 * For a function that takes options of its own beside those of parsing, less the `refused` ones.
 * Makes a function that checks them all, and parts the two kinds.
 */
export function extendOptions<Own extends object>(
  validators: Readonly<Record<keyof Own, Validator>>,
  refused: readonly (keyof Options)[],
): (options: Own & Options) => [Own, Options] {
  const all: Record<string, Validator> = {
    ...validators,
    ...OPTION_VALIDATORS,
    ...Object.fromEntries(refused.map((name) => [name, refuse])),
  };
  const refusedKeys = Object.keys(all).filter((name) => all[name] === refuse) as (keyof Own)[];
  // A refused option is not unknown, but must not be offered among the known ones.
  for (const name of refusedKeys) Object.defineProperty(all, name, { enumerable: false });
  const validateTaken = shape(all);
  const ownKeys = Object.keys(validators) as (keyof Own)[];
  return (options) => {
    validateTaken(options, '');
    for (const [name, value] of Object.entries(picked<Own>(options, refusedKeys))) refuse(value, name);
    return [picked<Own>(options, ownKeys), picked<Options>(options, PARSING_KEYS)];
  };
}
