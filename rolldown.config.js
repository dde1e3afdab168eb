// Joins what `tsc` has written into the two builds for Node. "Build" in docs/architecture.md has the reasons.

import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'rolldown';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const ENTRIES = Object.fromEntries(
  Object.entries(manifest.exports)
    .filter(([, paths]) => paths.module)
    .map(([name, paths]) => [name === '.' ? 'index' : name.slice(2).replace('/', '-'), paths.module]),
);

/** A line of the main entry whose functions are loaded at their first call. */
const LAZY_EXPORT =
  /^export \{ (.*) \} from '\.\/((?=content\/|api\/(?:records|stages|trees)|filters\/selectors).*?([\w-]+)\.js)';$/gm;
const INDEX = readFileSync(ENTRIES.index, 'utf8');
const EAGER_PART = resolve('dist/index-eager.js');
const LAZY_PARTS = Array.from(INDEX.matchAll(LAZY_EXPORT), ([, names, path, part]) => ({
  name: `lazy-${part}`,
  path: `./dist/${path}`,
  functions: names.split(', '),
}));

const inDist = (...paths) => new RegExp(`dist/(${paths.join('|')})`.replaceAll('/', '[\\\\/]'));

/** What a plain parse of a string does not need. The parser's chunk loads each of these at its first use. */
const OPTIONAL_CHUNKS = [
  {
    name: 'content-support',
    test: inDist(
      'parser/rescue/',
      'filters/contain/(?!containing)',
      'html/(hidden|style)',
      'output/(markup/syntax|text-buffer)',
    ),
  },
  { name: 'selectors', test: inDist('filters/selectors/(?!selector\\.js)') },
  {
    name: 'options',
    test: inDist(
      'parser/(xml/|input/(?!sources)|tokenizer/(errors/|token-tracker|template-blocks))',
      'model/(repairs/codes|tracking/lines)',
      'pipeline/token-handlers/',
      'output/markup/',
    ),
  },
];
const CHUNKS = [
  { name: 'parser', test: inDist('(html|model|parser|filters(?!/selectors)|output|pipeline)/') },
  { name: 'cleaner', test: inDist('content/(cleaner|tidier|allow-list|reading|support)/') },
];

const OUTPUT = {
  format: 'cjs',
  exports: 'named',
  strict: true,
  entryFileNames: '[name].cjs',
  chunkFileNames: 'chunk-[name].cjs',
  comments: false,
  // Source in ASCII is read sooner.
  charset: 'ascii',
};

/** `entities` loads sooner this way, and shares nothing with users. */
const BUILT_IN = /^entities\/decode$/;
const isPackage = (id) => /^[\w@]/.test(id) && !/^[a-z]:[\\/]/i.test(id);

const withoutLazyExports = {
  name: 'without-lazy-exports',
  resolveId: (id) => (id === EAGER_PART ? id : null),
  load: (id) => (id === EAGER_PART ? INDEX.replace(LAZY_EXPORT, '') : null),
};

const LAZY_ENCODINGS = resolve('dist/api/node/lazy-encodings.js');
const DECODERS = /^@exodus\/bytes\/(encoding-browser|whatwg)\.js$/;
const needsStandIn = (id, importer) => DECODERS.test(id) && importer !== LAZY_ENCODINGS;

const lazyEncodings = {
  name: 'lazy-encodings',
  resolveId: (id, importer) => (needsStandIn(id, importer) ? LAZY_ENCODINGS : null),
};

/** In the parser's chunk, moves the `require` of an optional chunk to where it is used. */
const optionalChunks = {
  name: 'optional-chunks',
  renderChunk(code, { name }) {
    if (name !== 'parser') return null;
    return OPTIONAL_CHUNKS.reduce((changed, chunk) => {
      const variable = `require_${chunk.name.replace('-', '_')}`;
      const call = `require("./chunk-${chunk.name}.cjs")`;
      return changed
        .replace(`const ${variable} = ${call};`, `let ${variable};`)
        .replace(new RegExp(`\\b${variable}\\.`, 'g'), `(${variable} ??= ${call}).`);
    }, code);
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
  return [...found].filter((name) => !(name in chunks) && !name.startsWith('node:') && !DECODERS.test(name));
}

function lazyFunctions({ name, functions }, index) {
  const part = `(part${index} ??= require('./${name}.cjs'))`;
  return [
    `let part${index};`,
    ...functions.map((each) => `export const ${each} = (...args) => ${part}.${each}(...args);`),
  ];
}

/** Writes the module that users import, in front of each entry's CommonJS. */
const moduleEntries = {
  name: 'module-entries',
  writeBundle({ dir }, chunks) {
    for (const name of Object.keys(ENTRIES)) {
      const lines = [
        "import { createRequire } from 'node:module';",
        // `require` fails on a module that another `import()` has begun to load, unless this one waits for it too.
        ...packagesOf(chunks, `${name}.cjs`).map((each) => `import '${each}';`),
        'const require = createRequire(import.meta.url);',
        `const entry = require('./${name}.cjs');`,
        ...this.getModuleInfo(chunks[`${name}.cjs`].facadeModuleId).exports.map(
          (each) => `export ${each === 'default' ? 'default' : `const ${each} =`} entry.${each};`,
        ),
        ...(name === 'index' ? LAZY_PARTS.flatMap(lazyFunctions) : []),
      ];
      writeFileSync(`${dir}/${name}.js`, `${lines.join('\n')}\n`);
    }
    writeFileSync(`${dir}/cli.js`, readFileSync('dist/cli/start.js'), { mode: 0o755 });
  },
};

/** Puts the licences of the packages that are part of a build beside it. */
const licences = {
  name: 'licences',
  writeBundle({ dir }, chunks) {
    const modules = Object.values(chunks).flatMap(({ moduleIds = [] }) => moduleIds);
    const folders = modules.flatMap((id) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(id) ?? []);
    const texts = [...new Set(folders)].sort().map((folder) => {
      const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
      const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
      return `${name} ${version} (${license})\n\n${file ? readFileSync(`${folder}/${file}`, 'utf8') : ''}`;
    });
    writeFileSync(`${dir}/LICENSES.txt`, texts.join('\n---\n\n'));
  },
};

await build([
  {
    input: {
      ...ENTRIES,
      index: EAGER_PART,
      ...Object.fromEntries(LAZY_PARTS.map(({ name, path }) => [name, path])),
      cli: './dist/cli/main.js',
    },
    platform: 'node',
    external: (id, importer) => isPackage(id) && !BUILT_IN.test(id) && !needsStandIn(id, importer),
    plugins: [withoutLazyExports, lazyEncodings, optionalChunks, constantImports, moduleEntries, licences],
    // Optional chunks need this. The modules that users import still have only their own names.
    preserveEntrySignatures: 'allow-extension',
    output: {
      ...OUTPUT,
      dir: 'dist/joined',
      codeSplitting: {
        groups: [...OPTIONAL_CHUNKS.map((chunk) => ({ ...chunk, includeDependenciesRecursively: false })), ...CHUNKS],
      },
    },
  },
  {
    input: ENTRIES,
    platform: 'node',
    // The dependencies are ES modules, so all of them are built in.
    external: Object.keys(manifest.peerDependencies),
    plugins: [constantImports, licences],
    output: { ...OUTPUT, dir: 'dist/commonjs', codeSplitting: { groups: CHUNKS } },
  },
]);
