import { readdirSync, type Stats, statSync } from 'node:fs';
import { sep } from 'node:path';
import { describeFailure } from '../errors.js';
import type { FlagSettings } from '../flags/flag.js';
import { isNamedAsJsonLines } from '../kinds/crawls.js';
import { kindByName } from '../kinds/detection.js';
import { isAddress } from './address-source.js';
import { unpackedName } from './compression.js';
import { holdsPage } from './crawled-files.js';
import { realPath } from './file-identity.js';
import { STANDARD_INPUT } from './input.js';
import { reportFailure } from './messages.js';
import { decodePath, systemPath } from './paths.js';

/** The inputs with each folder replaced by the files below it, and the paths of those files within their folders. */
export function expandFolders(
  given: readonly string[],
  { outDir, options, readsLines }: FlagSettings,
  readsCrawls = false,
): { inputs: string[]; relativeNames: Map<string, string> } {
  const relativeNames = new Map<string, string>();
  const realOutDir = outDir === undefined ? null : realPath(outDir);
  const kinds = ['xhtml', options.xml ? 'xml' : 'html'];

  const isNamedAsInput = (name: string): boolean =>
    readsLines ? isNamedAsJsonLines(name) : kinds.includes(kindByName(name) ?? '');
  const isInput = (name: string, path: string): boolean =>
    isNamedAsInput(unpackedName(name))
      ? (statsOf(path)?.isFile() ?? true)
      : readsCrawls && !readsLines && statsOf(path)?.isFile() === true && holdsPage(path);

  function* filesBelow(root: string, below: string): Generator<string> {
    for (const entry of entriesOf(root + below)) {
      if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
      const relative = below + entry.name;
      const path = root + relative;
      // A link to a folder is no directory here, so there can be no loop.
      if (entry.isFolder) {
        if (realOutDir === null || realPath(path) !== realOutDir) yield* filesBelow(root, relative + sep);
      } else if (isInput(entry.name, path)) {
        if (!relativeNames.has(path)) relativeNames.set(path, relative);
        yield path;
      }
    }
  }

  const inputs = given.flatMap((input) => {
    if (input === STANDARD_INPUT || isAddress(input) || !statsOf(input)?.isDirectory()) return input;
    // Not `join`, which would take `link/..` for the folder that the link is in.
    const files = [...filesBelow(input === '.' ? '' : input.endsWith(sep) ? input : input + sep, '')];
    if (files.length === 0)
      reportFailure(`${input}: has no ${readsLines ? '.jsonl' : options.xml ? 'XML' : 'HTML'} files`);
    return files;
  });
  return { inputs, relativeNames };
}

function entriesOf(folder: string): { name: string; isFolder: boolean }[] {
  try {
    return readdirSync(systemPath(folder || '.'), { withFileTypes: true, encoding: 'buffer' })
      .map((entry) => ({ name: decodePath(entry.name), isFolder: entry.isDirectory() }))
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    reportFailure(`${folder || '.'}: ${describeFailure(error)}`);
    return [];
  }
}

function statsOf(path: string): Stats | null {
  try {
    return statSync(systemPath(path));
  } catch {
    // Reading it will fail too, and say why.
    return null;
  }
}
