// Vitest fails a run that leaves an unhandled rejection behind.
import { setImmediate } from 'node:timers/promises';
import * as tagmend from 'tagmend';
import { afterEach, expect, test } from 'vitest';
import { collect } from '../support/streams.js';

const { balance, clean, createParser, parseEach, parseFragment, serialize } = tagmend;
const PAGE = '<!doctype html><body><p>a{{b}}<!--c--><?d e?></p><body id=f>';
const opaque = [['{{', '}}']];
const LEAVES = ['text', 'opaque', 'comment', 'instruction', 'doctype'];
const METHODS = [
  ...['open', 'close', 'mode', 'attributes', ...LEAVES].map((name) => ['filters', name]),
  ...['startTag', 'endTag', ...LEAVES].map((name) => ['tokenFilters', name]),
];
const late = (name) => (next) => ({ [name]: (...details) => Promise.resolve().then(() => next[name](...details)) });
const rejecting = () => Promise.reject(new Error('late'));

afterEach(() => setImmediate());

test.each(METHODS)('in %s, %s has to pass its event on before it returns a promise', (option, name) => {
  const run = (filter) => balance(PAGE, { opaque, [option]: [() => ({}), filter] });
  expect(() => run(late(name))).toThrow(TypeError);
  expect(() => run(() => ({ [name]: rejecting }))).toThrow(`"${option}[1]": "${name}" must not return a promise`);
  expect(run((next) => ({ [name]: async (...details) => next[name](...details) }))).toBe(balance(PAGE, { opaque }));
});

test.each(['filters', 'tokenFilters'])('in %s, an end that comes late loses nothing', async (option) => {
  const options = { [option]: [late('end')] };
  const tree = parseFragment('<b>a', options);
  expect([serialize(tree), balance('<b>a', options), clean('<p>a', options)]).toEqual([
    '<b>a</b>',
    '<b>a</b>',
    '<p>a</p>',
  ]);
  expect(await collect(parseEach('<p>a', { ...options, each: 'document' }))).toHaveLength(1);
  expect(serialize(tree)).toBe('<b>a</b>');
});

test('a handler may be async, and its end may come late', async () => {
  const seen = [];
  const handler = { text: async (data) => seen.push(data), end: async () => seen.push('end') };
  const passing = (next) => ({ text: (data) => next.text(data) });
  createParser(handler, { filters: [passing, late('end')] }).end('a');
  expect(seen).toEqual(['a']);
  await setImmediate();
  expect(seen).toEqual(['a', 'end']);
});

test.each([
  ['a filter', { filters: [rejecting] }],
  ['a token filter', { tokenFilters: [rejecting] }],
  ['removeElements', { filters: [tagmend.removeElements(rejecting)] }],
  ['unwrapElements', { filters: [tagmend.unwrapElements(rejecting)] }],
  ['renameElements', { filters: [tagmend.renameElements(rejecting, 'b')] }],
  ['editAttributes', { filters: [tagmend.editAttributes(rejecting)] }],
  ['rewriteUrl', { rewriteUrl: rejecting }],
])('the promise of %s is not taken for a value', (_, options) => {
  expect(() => clean('<a href=/a>b</a>', options)).toThrow(/must not return a promise/);
});

test("nor is that of parseEach's match", async () => {
  await expect(collect(parseEach('<p>', { match: rejecting }))).rejects.toThrow(/parseEach must not return a promise/);
});
