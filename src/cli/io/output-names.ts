import { basename, extname, join } from 'node:path';
import { unescape as percentDecode } from 'node:querystring';
import { isAddress } from './address-source.js';
import { unpackedName } from './compression.js';
import { realPath } from './file-identity.js';
import { STANDARD_INPUT } from './input.js';

/** File systems allow 255, and a number and an extension may follow. */
const LONGEST_STEM_BYTES = 200;

export interface Target {
  input: string;
  /** The name that the input would get if it were alone. */
  wanted: string;
  name: string;
  replacesInput: boolean;
}

/**
 * A name in the folder for each input. No two lead to the same file, and none to that of another input.
 * `relativeNames` has the paths of the inputs that were found in folders.
 */
export function planTargets(
  inputs: readonly string[],
  folder: string,
  suffix: string,
  relativeNames: ReadonlyMap<string, string> = new Map(),
): Target[] {
  const plans = inputs.map((input) => ({
    input,
    wanted: unpackedName(relativeNames.get(input) ?? naturalName(input)) + suffix,
    file: input === STANDARD_INPUT || isAddress(input) ? null : realPath(input),
  }));
  const fileFor = (name: string): string => realPath(join(folder, name));
  const taken = new Set(plans.flatMap(({ file }) => (file === null ? [] : folded(file))));
  const wantedNames = new Set(plans.map(({ wanted }) => folded(wanted)));
  const lastNumbers = new Map<string, number>();

  function numbered(wanted: string): string {
    const extension = extname(wanted);
    for (let number = (lastNumbers.get(wanted) ?? 1) + 1; ; number++) {
      const name = `${wanted.slice(0, wanted.length - extension.length)}-${number}${extension}`;
      lastNumbers.set(wanted, number);
      if (!taken.has(folded(fileFor(name))) && !wantedNames.has(folded(name))) return name;
    }
  }

  return plans.map(({ input, wanted, file }) => {
    const replacesInput = suffix === '' && fileFor(wanted) === file;
    const name = replacesInput || !taken.has(folded(fileFor(wanted))) ? wanted : numbered(wanted);
    taken.add(folded(fileFor(name)));
    return { input, wanted, name, replacesInput };
  });
}

/** Some file systems take names that differ only in case or in normal form for one. */
function folded(name: string): string {
  return name.normalize().toLowerCase();
}

function naturalName(input: string): string {
  if (input === STANDARD_INPUT) return 'stdin.html';
  if (!isAddress(input) || !URL.canParse(input)) return basename(input);
  const { host, pathname, search } = new URL(input);
  const path = percentDecode(pathname.replace(/\.html?(?:\.gz|\.br)?$/i, '') + search);
  const stem = `${host}${path}`.replace(/[^\p{L}\p{M}\p{N}.-]+/gu, '_').replace(/^[_.-]+|[_.]$/g, '');
  const { read } = new TextEncoder().encodeInto(stem, new Uint8Array(LONGEST_STEM_BYTES));
  return `${stem.slice(0, read)}.html`;
}
