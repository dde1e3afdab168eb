import { fstatSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { CommandError, describeSystemError } from './errors.js';

export const STANDARD_INPUT = '-';

export function inputName(file: string): string {
  return file === STANDARD_INPUT ? 'standard input' : file;
}

/** The text of a file or of standard input, read as UTF-8. */
export async function readInput(file: string): Promise<string> {
  try {
    const bytes = await (file === STANDARD_INPUT ? readStandardInput() : readFile(file));
    return bytes.toString('utf8');
  } catch (error) {
    throw new CommandError(`${inputName(file)}: ${describeSystemError(error as NodeJS.ErrnoException)}`);
  }
}

function readStandardInput(): Promise<Buffer> {
  // Node would present a redirected directory as an empty stream.
  if (fstatSync(0).isDirectory()) throw new Error('is a directory');
  return buffer(process.stdin);
}
