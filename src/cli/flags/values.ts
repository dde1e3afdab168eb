// Reading the values of flags.

import { encodingNamed } from '../../html/charset.js';
import { CommandError } from '../errors.js';

export function elementNames(flag: string, chain: string, example: string): string[] {
  const names = chain.split(/[\s,>]+/).filter((name) => name !== '');
  if (names.length === 0 || !names.every((name) => /^[a-z][^</]*$/i.test(name))) {
    throw new CommandError(`--${flag} takes element names, as in ${example}, not '${chain}'`);
  }
  return names;
}

export function knownEncoding(flag: string, label: string): string {
  if (encodingNamed(label) !== null) return label;
  throw new CommandError(
    `--${flag}: unknown encoding '${label}' (try a label such as utf-8, windows-1251 or shift_jis)`,
  );
}

export function limitValue(flag: string, value: string, least: number): number {
  if (/^(none|infinity)$/i.test(value)) return Number.POSITIVE_INFINITY;
  if (/^\d+$/.test(value) && Number(value) >= least) return Number(value);
  throw new CommandError(`--${flag} takes a whole number from ${least} up, or none, not '${value}'`);
}

export function oneOf<Choice extends string>(flag: string, value: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((candidate) => candidate === value);
  if (choice !== undefined) return choice;
  throw new CommandError(`--${flag} takes ${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}, not '${value}'`);
}
