import { readdirSync, readFileSync } from 'node:fs';
import * as tagmend from 'tagmend';
import { describe, expect, test } from 'vitest';
import { browserOptions } from '../support/contexts.js';
import { readDat } from '../support/dat.js';
import { recordEvents } from '../support/events.js';
import { tagmendTree } from '../support/trees.js';

interface BalanceCase {
  name: string;
  input: string;
  options: tagmend.Options;
  output: string;
}

const CALLS = { balance: tagmend.balance, clean: tagmend.clean, toText: tagmend.toText };
const FOLDER = new URL('../../html-fixtures/', import.meta.url);
const read = (name: string) => readFileSync(new URL(name, FOLDER), 'utf8');

const messyInputs: BalanceCase[] = readdirSync(FOLDER)
  .filter((name) => name.endsWith('.html') && !name.endsWith('.expected.html'))
  .map((name) => ({ name, input: read(name), options: {}, output: read(name.replace(/html$/, 'expected.html')) }));

const fragments: BalanceCase[] = JSON.parse(read('fragments.json'));

function expectSameEventsByCharacter(input: string, options: tagmend.Options): void {
  // split cuts surrogate pairs too.
  expect(recordEvents(tagmend, input.split(''), options)).toEqual(recordEvents(tagmend, [input], options));
}

describe.each([
  ['messy inputs', messyInputs],
  ['fragments.json', fragments],
])('%s', (_, cases) => {
  test.each(cases)('$name', ({ input, options, output }) => {
    expect(tagmend.balance(input, options)).toBe(output);
    expectSameEventsByCharacter(input, options);
  });
});

describe('living-standard.dat', () => {
  test.each(readDat(read('living-standard.dat')))('$number: $input', (testCase) => {
    expect(tagmendTree(tagmend, testCase)).toBe(testCase.tree);
    expectSameEventsByCharacter(testCase.input, browserOptions(testCase));
  });
});

test.each(JSON.parse(read('snippets.json')))('snippets.json: $name', ({ call = 'balance', input, options, output }) => {
  expect(CALLS[call](input, options)).toBe(output);
});
