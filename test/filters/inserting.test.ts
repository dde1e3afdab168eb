import { balance, createParser, parseFragment, renameElements, replay, serialize } from 'tagmend';
import { expect, test } from 'vitest';

const tree = parseFragment('<b>x</b>');
const inserting = (options) => (next) => ({ comment: () => replay(tree, next, options) });

test('replay inserts a tree into any output, which ends once', () => {
  const input = '<div><!---->a<!----></div>b';
  const output = '<div><b>x</b>a<b>x</b></div>b';
  const filters = [inserting()];
  expect(balance(input, { filters })).toBe(output);
  expect(balance(input, { filters, preserve: true })).toBe(output);
  expect(serialize(parseFragment(input, { filters, positions: true }))).toBe(output);
  expect(serialize(parseFragment(input), { filters })).toBe(output);
  let ends = 0;
  createParser({ end: () => ends++ }, { filters }).end(input);
  expect(ends).toBe(1);
});

test("replay's own filters see only the tree", () => {
  const filters = [inserting({ filters: [renameElements('b', 'i')] })];
  expect(balance('<b><!---->a</b>', { filters })).toBe('<b><i>x</i>a</b>');
});

test.each([true, false])("in a filter's end, the output ends after the trees (passed on: %s)", (passesEnd) => {
  const appending = (next) => ({
    end() {
      replay(tree, next);
      replay(tree, next);
      if (passesEnd) next.end();
    },
  });
  expect(serialize(parseFragment('a', { filters: [appending] }))).toBe('a<b>x</b><b>x</b>');
});

test('a token filter is told what to do instead', () => {
  expect(() => balance('<!---->', { tokenFilters: [inserting()] })).toThrow(/next\.write/);
});
