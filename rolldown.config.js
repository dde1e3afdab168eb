// Compiles the source, and joins the modules into the build for Node. "Build" in docs/architecture.md has the reasons.

import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'rolldown';
import { removeUnreachedDeclarations } from './build/declarations.js';
import { completeManifest, ENTRIES, JOINED } from './build/entries.js';
import { entryFiles } from './build/entry-files.js';
import { lateLoading } from './build/late-loading.js';
import { licences } from './build/licences.js';
import { sharedPackages } from './build/shared-packages.js';
import { compileTypeScript } from './build/typescript.js';
import { compileVectorScanner } from './build/vector-scanner.js';

const MAIN_ENTRY = './dist/index.js';

/** What a parse of a string does not need. It is loaded at the first call of one of its functions. */
const LOADED_LATE = {
  entry: MAIN_ENTRY,
  modules: ['api/records', 'api/stages', 'trees', 'content'],
  packages: ['@exodus/bytes/encoding-browser.js', '@exodus/bytes/whatwg.js'],
};

/** Users meet the classes of these packages, so they must be those of the installed versions. */
const SHARED_PACKAGES = ['domhandler', 'htmlparser2-original', 'parse5-original'];

/** These can be required as they are installed. Every other package is built in. */
const COMMONJS_PACKAGES = ['cheerio', 'diff'];

/**
 * Chunks give each other their names through getters, which makes `extract` a sixth slower. V8 takes the properties of
 * a prototype for constants. So no module may assign to an exported variable after it has loaded.
 */
const CONSTANT_EXPORTS = 'module.exports = Object.create({ ...exports });';

rmSync('dist', { recursive: true, force: true });
await Promise.all([compileTypeScript(), compileVectorScanner()]);
completeManifest();
removeUnreachedDeclarations();

await build({
  input: { ...Object.fromEntries(ENTRIES.map(({ name, module }) => [name, module])), cli: './dist/cli/main.js' },
  platform: 'node',
  resolve: { alias: { './fastest-reader.js': './fastest-reader.node.js' } },
  external: [...COMMONJS_PACKAGES, /^\.\/late-.*\.cjs$/],
  makeAbsoluteExternalsRelative: false,
  plugins: [lateLoading(LOADED_LATE), sharedPackages(SHARED_PACKAGES), entryFiles(SHARED_PACKAGES), licences],
  // This package installs its multi-byte decoders in a module that only passes names on.
  treeshake: { moduleSideEffects: [{ test: /@exodus/, sideEffects: true }] },
  preserveEntrySignatures: 'strict',
  output: {
    dir: JOINED,
    format: 'cjs',
    exports: 'named',
    strict: true,
    entryFileNames: '[name].cjs',
    chunkFileNames: 'chunk-[name].cjs',
    comments: false,
    // Source in ASCII is read sooner.
    charset: 'ascii',
    footer: ({ isEntry, isDynamicEntry }) => (isEntry || isDynamicEntry ? '' : CONSTANT_EXPORTS),
    // All that the main entry loads at once is one file.
    codeSplitting: { groups: [{ name: 'parser', test: (id) => id === resolve(MAIN_ENTRY) }] },
  },
});

writeFileSync(`${JOINED}/cli.js`, readFileSync('dist/cli/start.js'), { mode: 0o755 });
