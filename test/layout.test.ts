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
  ['index'],
  ['api', 'content', 'adapters'],
  ['pipeline'],
  ['parser', 'filters', 'output'],
  ['model'],
  ['html'],
];
/** The same for the stages of the parser. */
const PARSER_ROWS = [['xml', 'rescue'], ['token-filters'], ['input', 'tokenizer', 'balancer']];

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

test('every folder has its row', () => {
  const foldersAt = (level, files) => new Set(files.map((file) => file.split('/')[level]));
  expect(foldersAt(0, FILES)).toEqual(new Set(ROWS.flat()));
  expect(
    foldersAt(
      1,
      FILES.filter((file) => file.startsWith('parser/')),
    ),
  ).toEqual(new Set(PARSER_ROWS.flat()));
});

test('a folder imports only from the rows below it', () => {
  expect(importsAgainst(ROWS, 0)).toEqual([]);
  expect(importsAgainst(PARSER_ROWS, 1, 'parser/')).toEqual([]);
});

test('only the command, tagmend/node and a Node stream import from Node', () => {
  const usesNode = (file) => readFileSync(new URL(`${file}.ts`, SOURCE), 'utf8').includes(" from 'node:");
  expect(
    FILES.filter(usesNode).filter((file) => !/^(cli\/|api\/node\/|adapters\/htmlparser2\/writable-stream)/.test(file)),
  ).toEqual([]);
});
