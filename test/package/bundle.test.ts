import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { createContext, runInContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { expect, test, vi } from 'vitest';
import { bundle } from '../support/bundle.js';
import { RUNS_SLOW_TESTS } from '../support/case-count.js';

const MOST_GZIPPED_BYTES = 87_000;

const modulesOf = async (names, entry = 'tagmend') => (await bundle(`export { ${names} } from '${entry}'`)).modules;

test('a bare import bundles to nothing', async () => {
  expect((await bundle("import 'tagmend'")).code).toBe('');
});

const ENTRIES = Object.entries(JSON.parse(readFileSync('package.json', 'utf8')).exports).filter(
  ([, paths]) => paths.module,
);

test.each(ENTRIES)('%s has the same names for Node as for bundlers', async (subpath, paths) => {
  const name = `tagmend${subpath.slice(1)}`;
  const [imported, apart] = await Promise.all([import(name), import(resolve(paths.module))]);
  expect(Object.keys(imported).sort()).toEqual(Object.keys(apart).sort());
  const required = createRequire(import.meta.url)(name);
  for (const key of Object.keys(apart)) expect(required[key], key).toBe(imported[key]);
});

test("each entry's types are also where TypeScript's old resolution looks", () => {
  const { typesVersions } = JSON.parse(readFileSync('package.json', 'utf8'));
  const found = ENTRIES.map(([name]) => typesVersions['*'][name.slice(2) || 'index']?.[0]);
  expect(found).toEqual(ENTRIES.map(([, paths]) => paths.types.default));
});

test("Node's entries share their classes", async () => {
  const [main, core] = await Promise.all([import('tagmend'), import('tagmend/core')]);
  expect(() => core.balance('<a b>', { limits: { attributes: 0 } })).toThrow(main.LimitError);
});

// For browsers esbuild refuses Node's built-ins, and in a classic script top-level await.
test.runIf(RUNS_SLOW_TESTS).each(['tagmend', 'tagmend/core', 'tagmend/dom', 'tagmend/live'])(
  '%s loads without Node, and leaves the globals alone',
  async (entry) => {
    const { code } = await bundle(`import * as all from '${entry}'; report(Object.keys(all))`, {
      format: 'iife',
      ignoreAnnotations: true,
    });
    const report = vi.fn();
    const realm = createContext({ report, TextDecoder, TextEncoder });
    const globals = () =>
      runInContext(
        `Object.getOwnPropertyNames(globalThis).sort().map((name) =>
        [name, ...[globalThis[name], globalThis[name]?.prototype].map((each) => Object.getOwnPropertyNames(each ?? {}))].join())`,
        realm,
      );
    const before = globals();
    runInContext(code, realm);
    expect(globals()).toEqual(before);
    expect(report.mock.calls[0][0]).not.toHaveLength(0);
  },
);

test.runIf(RUNS_SLOW_TESTS).each([
  ['parseFragment, balance', /^dist\/(content|api\/(records|streams|node)|adapters|cli)\/|parse5|htmlparser2/],
  ['balance', /domhandler|dom-builder/],
  ['parseFragment', /writer/],
  ['createParser', /^dist\/output\/|domhandler/],
  ['sanitize', /^dist\/(content\/(clean|text)|api\/records)\//],
  ['clean', /^dist\/(content\/(sanitize|text)|api\/records)\//],
  ['dropComments, removeElements, sanitizer, LimitError', /^dist\/(parser|output)\/|node_modules/],
])('%s pulls in nothing unrelated', async (names, unrelated) => {
  const modules = await modulesOf(names);
  expect(modules).not.toHaveLength(0);
  expect(modules.filter((path) => unrelated.test(path))).toEqual([]);
});

test.runIf(RUNS_SLOW_TESTS)('the main entry has nothing of Markdown', async () => {
  const { modules } = await bundle("export * from 'tagmend'");
  expect(modules.filter((path) => path.includes('content/markdown'))).toEqual([]);
});

test.runIf(RUNS_SLOW_TESTS)('extract alone has nothing of Markdown', async () => {
  const modules = await modulesOf('extract', 'tagmend/extract');
  expect(modules.filter((path) => path.includes('markdown'))).toEqual([]);
});

test.runIf(RUNS_SLOW_TESTS)('tagmend/dom pulls in no other output', async () => {
  const modules = await modulesOf('parseInto', 'tagmend/dom');
  expect(modules.filter((path) => /^dist\/output\/|domhandler/.test(path))).toEqual([]);
});

const sizeOf = async (names, entry) => gzipSync((await bundle(`export { ${names} } from '${entry}'`)).code).length;

test("from tagmend/core, parseFragment and balance are within a tenth of parse5's pair", async () => {
  const peer = await sizeOf('parseFragment, serialize', 'parse5');
  expect(await sizeOf('parseFragment, balance', 'tagmend/core')).toBeLessThanOrEqual(peer * 1.1);
});

test('streamInto is under 55 kB with its sanitizer', async () => {
  expect(await sizeOf('streamInto', 'tagmend/live')).toBeLessThan(55_000);
});

test('with every option, they stay within their size', async () => {
  expect(await sizeOf('parseFragment, balance', 'tagmend')).toBeLessThanOrEqual(MOST_GZIPPED_BYTES);
});
