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

const STAGES = ['input', 'tokenizer', 'balancer', 'filters', 'output'];
const SHARED = ['check', 'events', 'html', 'limits', 'locations', 'options', 'report', 'settings', 'tokens'];
const folderOf = (file) => file.split('/')[0];

function importsWhere(isWrong) {
  return [...IMPORTS].flatMap(([from, all]) => all.filter((to) => isWrong(from, to)).map((to) => `${from} → ${to}`));
}

test('there is no cycle', () => {
  const left = new Set(FILES);
  for (let before = 0; before !== left.size; ) {
    before = left.size;
    for (const file of left) if (!IMPORTS.get(file).some((other) => left.has(other))) left.delete(file);
  }
  expect(IMPORTS.get('parse')).toContain('pipeline/pipeline');
  expect([...left]).toEqual([]);
});

test('a stage imports only itself and what is shared', () => {
  const isWrong = (from, to) =>
    [...STAGES, ...SHARED].includes(folderOf(from)) && ![folderOf(from), ...SHARED].includes(folderOf(to));
  expect(importsWhere(isWrong)).toEqual([]);
});

test('the tokenizer and the balancer are used only through their fronts', () => {
  const isFront =
    /^(tokenizer\/(\w+\/)?(tokenizer|following|doctype|prolog)|balancer\/(\w+\/)?(balancer|tuned|records|document))$/;
  const isWrong = (from, to) =>
    ['tokenizer', 'balancer'].includes(folderOf(to)) &&
    ![folderOf(to), 'pipeline'].includes(folderOf(from)) &&
    !isFront.test(to);
  expect(importsWhere(isWrong)).toEqual([]);
});
