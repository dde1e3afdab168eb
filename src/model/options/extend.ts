import { OPTION_CHECKS, type Options } from './options.js';
import { type Check, shape, wrongValue } from './validators.js';

/**
 * For a function that takes options of its own beside those of parsing, less the `refused` ones.
 * Makes a function that checks them all, and parts the two kinds.
 */
export function extendOptions<Own extends object>(
  checks: Readonly<Record<keyof Own, Check>>,
  refused: readonly (keyof Options)[],
): (options: Own & Options) => [Own, Options] {
  const refuse: Check = (value, name) => {
    throw wrongValue(name, 'left out for this function', value);
  };
  const checkAll = shape({ ...checks, ...OPTION_CHECKS, ...Object.fromEntries(refused.map((name) => [name, refuse])) });
  return (options) => {
    checkAll(options, '');
    const entries = Object.entries(options).filter(([, value]) => value !== undefined);
    const only = (isOwn: boolean): object => Object.fromEntries(entries.filter(([key]) => key in checks === isOwn));
    return [only(true) as Own, only(false)];
  };
}
