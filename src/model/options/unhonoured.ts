// A stand-in for another library gets objects that hold the options of several, so it cannot refuse all that is unknown.

import type { Settings } from '../settings.js';
import { OPTION_VALIDATORS, type Options } from './options.js';

/** Those that change the result of parsing a string. */
const SHAPE_THE_RESULT = [
  'as',
  'context',
  'synthesizeParents',
  'scripting',
  'keepText',
  'partial',
  'filters',
  'xml',
  'rescue',
  'cdata',
  'tokenFilters',
  'selfClosing',
  'names',
  'ignoreOutsideContent',
  'elements',
  'opaque',
  'contain',
  'onRepair',
];

/** Any other value is some other library's. */
function isOurs(name: keyof Options, value: unknown): boolean {
  if (typeof value === 'function' && /filters$/i.test(name)) return true;
  try {
    OPTION_VALIDATORS[name](value, name);
    return true;
  } catch {
    return false;
  }
}

/** Throws for an option of the main entry that asks for something else than `settings` do, unless it is `honoured`. */
export function refuseUnhonoured(
  options: object,
  settings: Settings,
  entry: string,
  honoured: readonly string[] = [],
): void {
  for (const key in options) {
    if (!SHAPE_THE_RESULT.includes(key) || honoured.includes(key)) continue;
    const name = key as keyof Options & keyof Settings;
    const value: unknown = (options as Options)[name];
    const isOff = value === false || value === 'lower' || (Array.isArray(value) && value.length === 0);
    if (value === settings[name] || (isOff && settings[name] !== true) || !isOurs(name, value)) continue;
    throw new TypeError(`Option "${name}" is for the main entry, and ${entry} cannot honour it`);
  }
}
