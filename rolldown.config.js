// Joins what `tsc` has written into the builds for Node. "Build" in docs/architecture.md has the reasons.

import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'rolldown';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const ENTRIES = Object.fromEntries(
  Object.entries(exports)
    .filter(([, paths]) => paths.module)
    .map(([name, paths]) => [name === '.' ? 'index' : name.slice(2), paths.module]),
);

/** The main entry's functions from these folders are loaded at their first call. */
const LAZY = /from '\.\/(content|api\/records)\//;
const EAGER_PART = resolve('dist/index-eager.js');
const LAZY_PART = resolve('dist/index-lazy.js');

const SHARED_CHUNKS = [
  { name: 'parser', test: /dist[\\/](html|model|parser|filters|output|pipeline)[\\/]/, priority: 1 },
  { name: 'cleaner', test: /dist[\\/]content[\\/](clean|plain-text)[\\/]/ },
];

const isPackage = (id) => /^[\w@]/.test(id) && !/^[a-z]:[\\/]/i.test(id);

const twoParts = {
  name: 'two-parts',
  resolveId: (id) => (id === EAGER_PART || id === LAZY_PART ? id : null),
  load(id) {
    if (id !== EAGER_PART && id !== LAZY_PART) return null;
    const lines = readFileSync(ENTRIES.index, 'utf8').split('\n');
    return lines.filter((line) => LAZY.test(line) === (id === LAZY_PART)).join('\n');
  },
};

const externalPackages = {
  name: 'external-packages',
  resolveId(id) {
    if (/^@exodus\/bytes\/(encoding-browser|whatwg)\.js$/.test(id)) return resolve('dist/api/node/lazy-encodings.js');
    return isPackage(id) ? { id, external: true } : null;
  },
};

/** A name from another chunk is read through a getter at every use. This reads each once, so calls can be inlined. */
const constantImports = {
  name: 'constant-imports',
  renderChunk(code) {
    const use = /\b(require_\w+)\.([\w$]+)/g;
    const uses = [...new Set(code.match(use))];
    return code.replace(use, '$1$$$2').replace(/^const (require_\w+) = require\(.*$/gm, (line, chunk) => {
      const own = uses.filter((each) => each.startsWith(`${chunk}.`));
      return [line, ...own.map((each) => `const ${each.replace('.', () => '$')} = ${each};`)].join('\n');
    });
  },
};

/** The packages that loading a chunk loads. */
function packagesOf(chunks, fileName) {
  const found = new Set([fileName]);
  for (const name of found) for (const imported of chunks[name]?.imports ?? []) found.add(imported);
  return [...found].filter((name) => !(name in chunks) && !name.startsWith('node:'));
}

/** Writes the module that users import, in front of each entry's CommonJS. */
const moduleEntries = {
  name: 'module-entries',
  writeBundle({ dir }, chunks) {
    for (const name of Object.keys(ENTRIES)) {
      const lazyNames = name === 'index' ? chunks['index-lazy.cjs'].exports : [];
      const names = chunks[`${name}.cjs`].exports;
      const lines = [
        "import { createRequire } from 'node:module';",
        // `require` fails on a module that another `import()` has begun to load, unless this one waits for it too.
        ...packagesOf(chunks, `${name}.cjs`).map((each) => `import '${each}';`),
        'const require = createRequire(import.meta.url);',
        `const entry = require('./${name}.cjs');`,
        ...names.map((each) => `export ${each === 'default' ? 'default' : `const ${each} =`} entry.${each};`),
        ...(lazyNames.length > 0 ? ['let rest;'] : []),
        ...lazyNames.map(
          (each) =>
            `export function ${each}(...args) { return (rest ??= require('./index-lazy.cjs')).${each}(...args); }`,
        ),
      ];
      writeFileSync(`${dir}/${name}.js`, `${lines.join('\n')}\n`);
    }
    writeFileSync(`${dir}/cli.js`, readFileSync('dist/cli/start.js'), { mode: 0o755 });
  },
};

await build([
  {
    input: { ...ENTRIES, index: EAGER_PART, 'index-lazy': LAZY_PART, cli: './dist/cli/main.js' },
    platform: 'node',
    plugins: [twoParts, externalPackages, constantImports, moduleEntries],
    output: {
      dir: 'dist/joined',
      format: 'cjs',
      exports: 'named',
      strict: true,
      entryFileNames: '[name].cjs',
      chunkFileNames: 'chunk-[name].cjs',
      comments: false,
      codeSplitting: { groups: SHARED_CHUNKS },
    },
  },
]);
