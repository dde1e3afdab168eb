import { realpathSync } from 'node:fs';
import { basename, dirname, extname } from 'node:path';
import { unescape as percentDecode } from 'node:querystring';
import { isAddress } from './address-source.js';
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

/** A name in the folder for each input. No two get the same, and none gets that of another input in the folder. */
export function planTargets(inputs: readonly string[], folder: string, suffix: string): Target[] {
  const realFolder = realpathSync(folder);
  const plans = inputs.map((input) => ({
    input,
    wanted: naturalName(input) + suffix,
    occupied: namesInFolder(input, realFolder),
  }));
  const taken = new Set(plans.flatMap(({ occupied }) => occupied.map(folded)));
  const wantedNames = new Set(plans.map(({ wanted }) => folded(wanted)));
  const lastNumbers = new Map<string, number>();

  function numbered(wanted: string): string {
    const extension = extname(wanted);
    for (let number = (lastNumbers.get(wanted) ?? 1) + 1; ; number++) {
      const name = `${basename(wanted, extension)}-${number}${extension}`;
      lastNumbers.set(wanted, number);
      if (!taken.has(folded(name)) && !wantedNames.has(folded(name))) return name;
    }
  }

  const replaced = new Set<string>();
  return plans.map(({ input, wanted, occupied }) => {
    const replacesInput = occupied.includes(wanted) && !replaced.has(wanted);
    if (replacesInput) replaced.add(wanted);
    const name = replacesInput || !taken.has(folded(wanted)) ? wanted : numbered(wanted);
    taken.add(folded(name));
    return { input, wanted, name, replacesInput };
  });
}

/** Some file systems take names that differ only in case or in normal form for one. */
function folded(name: string): string {
  return name.normalize().toLowerCase();
}

/** The names in the folder that an input is read through: its own, and that of the file it links to. */
function namesInFolder(input: string, realFolder: string): string[] {
  if (input === STANDARD_INPUT || isAddress(input)) return [];
  try {
    const paths = [input, realpathSync(input)];
    return paths.filter((path) => realpathSync(dirname(path)) === realFolder).map((path) => basename(path));
  } catch {
    // Reading it will fail too, and say why.
    return [];
  }
}

function naturalName(input: string): string {
  if (input === STANDARD_INPUT) return 'stdin.html';
  if (!isAddress(input) || !URL.canParse(input)) return basename(input);
  const { host, pathname, search } = new URL(input);
  const path = percentDecode(pathname.replace(/\.html?$/i, '') + search);
  const stem = `${host}${path}`.replace(/[^\p{L}\p{M}\p{N}.-]+/gu, '_').replace(/^[_.-]+|[_.]$/g, '');
  const { read } = new TextEncoder().encodeInto(stem, new Uint8Array(LONGEST_STEM_BYTES));
  return `${stem.slice(0, read)}.html`;
}
