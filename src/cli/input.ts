import type { Source } from '../index.js';
import { addressSource, isAddress, withoutCredentials } from './address.js';
import { fileSource, standardInputSource } from './file-source.js';
import { markupOnly } from './formats.js';

export const STANDARD_INPUT = '-';

/** What messages call an input. */
export function inputName(input: string): string {
  return input === STANDARD_INPUT ? 'standard input' : withoutCredentials(input);
}

/** The source that an argument names: a file, an address or standard input. */
export async function openInput(input: string, timeout: number): Promise<Source> {
  if (isAddress(input)) return addressSource(input, timeout);
  return markupOnly(await (input === STANDARD_INPUT ? standardInputSource() : fileSource(input)));
}
