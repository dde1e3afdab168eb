import { OPTION_VALIDATORS, type Options } from './options.js';
import { shape, type Validator, wrongValue } from './validators.js';

/**
 * For a function that takes options of its own beside those of parsing, less the `refused` ones.
 * Makes a function that checks them all, and parts the two kinds.
 */
export function extendOptions<Own extends object>(
  validators: Readonly<Record<keyof Own, Validator>>,
  refused: readonly (keyof Options)[],
): (options: Own & Options) => [Own, Options] {
  const refuse: Validator = (value, name) => {
    throw wrongValue(name, 'left out for this function', value);
  };
  const validateAll = shape({
    ...validators,
    ...OPTION_VALIDATORS,
    ...Object.fromEntries(refused.map((name) => [name, refuse])),
  });
  return (options) => {
    validateAll(options, '');
    const entries = Object.entries(options).filter(([, value]) => value !== undefined);
    const only = (isOwn: boolean): object => Object.fromEntries(entries.filter(([key]) => key in validators === isOwn));
    return [only(true) as Own, only(false)];
  };
}
