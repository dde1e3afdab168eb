// The rules for imports in docs/architecture.md.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

const SOURCE = new URL('../src/', import.meta.url);
const FILES = readdirSync(SOURCE, { recursive: true })
  .filter((path) => path.endsWith('.ts'))
  .map((path) => path.replaceAll('\\', '/').slice(0, -'.ts'.length));

/** Imports of types count too. */
const IMPORTS = new Map(
  FILES.map((file) => {
    const found = readFileSync(new URL(`${file}.ts`, SOURCE), 'utf8').matchAll(/ from '(\.[^']*)\.js';/g);
    return [file, Array.from(found, ([, path]) => posix.join(posix.dirname(file), path))];
  }),
);

/** A folder imports only from the rows below it. */
const ROWS = [
  ['cli'],
  ['index', 'live'],
  ['api', 'content', 'adapters'],
  ['trees'],
  ['pipeline'],
  ['parser', 'filters', 'output'],
  ['model'],
  ['html'],
];
/** The same for the stages of the parser. */
const PARSER_ROWS = [['xml', 'rescue'], ['token-filters'], ['input', 'tokenizer', 'balancer'], ['vector-scanner']];

/** And for what a reader sees. */
const CONTENT_ROWS = [
  ['extract'],
  ['clean', 'text', 'markdown', 'sanitize'],
  ['cleaner'],
  ['tidier'],
  ['allow-list', 'reading'],
  ['support'],
];

/** The imports from one folder to another that do not go down a row. `level` is that of the folders in the path. */
function importsAgainst(rows, level, within = '') {
  const folderOf = (file) => file.split('/')[level];
  const rowOf = (file) => rows.findIndex((row) => row.includes(folderOf(file)));
  const isInside = (file) => file.startsWith(within);
  return importsWhere(
    (from, to) => isInside(from) && isInside(to) && folderOf(from) !== folderOf(to) && rowOf(to) <= rowOf(from),
  );
}

function importsWhere(isWrong) {
  return [...IMPORTS].flatMap(([from, all]) => all.filter((to) => isWrong(from, to)).map((to) => `${from} → ${to}`));
}

test('there is no cycle', () => {
  const left = new Set(FILES);
  for (let before = 0; before !== left.size; ) {
    before = left.size;
    for (const file of left) if (!IMPORTS.get(file).some((other) => left.has(other))) left.delete(file);
  }
  expect(IMPORTS.get('api/parse')).toContain('pipeline/pipeline');
  expect([...left]).toEqual([]);
});

test.each([
  ['', ROWS],
  ['parser/', PARSER_ROWS],
  ['content/', CONTENT_ROWS],
])('every folder in src/%s has its row', (within, rows) => {
  const folders = FILES.filter((file) => file.startsWith(within)).map(
    (file) => file.slice(within.length).split('/')[0],
  );
  expect(new Set(folders)).toEqual(new Set(rows.flat()));
});

test('a folder imports only from the rows below it', () => {
  expect(importsAgainst(ROWS, 0)).toEqual([]);
  expect(importsAgainst(PARSER_ROWS, 1, 'parser/')).toEqual([]);
  expect(importsAgainst(CONTENT_ROWS, 1, 'content/')).toEqual([]);
});

test('of what users call, only extractMarkdown builds on another', () => {
  const isCalled = (file) => CONTENT_ROWS[1].some((folder) => file.startsWith(`content/${folder}/`));
  expect(importsWhere((from, to) => from.startsWith('content/extract/') && isCalled(to))).toEqual([
    'content/extract/extract-markdown → content/markdown/to-markdown',
  ]);
});

test('tests import an entry by the name of the package, and any other module from dist', () => {
  const { exports } = JSON.parse(readFileSync(new URL('../package.json', SOURCE), 'utf8'));
  const entries = Object.values(exports).map((paths) => paths.module);
  const isWrong = (path) => path.startsWith('./src/') || path.startsWith('./dist/joined/') || entries.includes(path);
  const imports = readdirSync(new URL('../test', SOURCE), { recursive: true })
    .filter((file) => /^\w.*\.[jt]s$/.test(file))
    .flatMap((file) => {
      const text = readFileSync(new URL(`../test/${file}`, SOURCE), 'utf8');
      return Array.from(text.matchAll(/(?:from |import\()'(?:\.\.\/)+([^']*)'/g), ([, path]) => [file, `./${path}`]);
    });
  expect(imports.filter(([, path]) => path.startsWith('./dist/'))).not.toHaveLength(0);
  expect(imports.filter(([, path]) => isWrong(path))).toEqual([]);
});

test('only the command, tagmend/node and a Node stream import from Node', () => {
  const usesNode = (file) => readFileSync(new URL(`${file}.ts`, SOURCE), 'utf8').includes(" from 'node:");
  expect(
    FILES.filter(usesNode).filter((file) => !/^(cli\/|api\/node\/|adapters\/htmlparser2\/writable-stream)/.test(file)),
  ).toEqual([]);
});

// V8 reads one through its runtime, at twenty times the cost of a private method.
test('no class has a private getter', () => {
  expect(FILES.filter((file) => readFileSync(new URL(`${file}.ts`, SOURCE), 'utf8').includes(' get #'))).toEqual([]);
});
