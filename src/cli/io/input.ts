import { fstatSync, statSync } from 'node:fs';
import type { Source } from '../../index.js';
import { CommandError } from '../errors.js';
import { addressSource, isAddress, withoutCredentials } from './address-source.js';
import { markupOnly } from './file-signatures.js';
import { fileSource, standardInputSource } from './file-source.js';

export const STANDARD_INPUT = '-';

/** What messages call an input. */
export function inputName(input: string): string {
  return input === STANDARD_INPUT ? 'standard input' : withoutCredentials(input);
}

/** A stream that read what it had just written would never end. */
export function refuseOwnOutput(input: string): void {
  const output = fstatSync(1, { bigint: true });
  if (!output.isFile() || isAddress(input)) return;
  const { dev, ino } = input === STANDARD_INPUT ? fstatSync(0, { bigint: true }) : statSync(input, { bigint: true });
  if (dev === output.dev && ino === output.ino) {
    throw new CommandError('is also the output (to mend a file in place, use --out-dir)');
  }
}

/** The source that an argument names: a file, an address or standard input. */
export async function openInput(input: string, timeout: number): Promise<Source> {
  if (isAddress(input)) return addressSource(input, timeout);
  return markupOnly(await (input === STANDARD_INPUT ? standardInputSource() : fileSource(input)));
}
