// The entries are listed in `exports` of package.json. A new one needs only its module: "./a": "./dist/a/index.js".

import { readFileSync, writeFileSync } from 'node:fs';

export const JOINED = 'dist/joined';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

/** `module` is the file that `tsc` writes, `types` its declarations, and `name` that of its files in the joined build. */
export const ENTRIES = Object.entries(manifest.exports)
  .filter(([subpath]) => subpath !== './package.json')
  .map(([subpath, paths]) => {
    const module = paths.module ?? paths;
    const name = subpath.slice(2).replaceAll('/', '-') || 'index';
    return { subpath, name, module, types: module.replace(/\.js$/, '.d.ts') };
  });

/** Tracers such as `@vercel/nft` know `node` but not always `module-sync`. Bundlers take `module` before either. */
function conditionsOf({ name, module, types }) {
  const joined = `./${JOINED}/${name}`;
  return {
    types: { require: `${joined}.d.cts`, default: types },
    module,
    require: `${joined}.cjs`,
    node: `${joined}.js`,
    default: module,
  };
}

/** Writes out each entry's conditions in package.json, and its types for TypeScript's old resolution. */
export function completeManifest() {
  const completed = structuredClone(manifest);
  completed.typesVersions = { '*': {} };
  for (const entry of ENTRIES) {
    completed.exports[entry.subpath] = conditionsOf(entry);
    completed.typesVersions['*'][entry.subpath.slice(2) || 'index'] = [entry.types];
  }
  if (JSON.stringify(completed) === JSON.stringify(manifest)) return;
  writeFileSync('package.json', `${JSON.stringify(completed, null, 2)}\n`);
}
