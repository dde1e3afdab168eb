import { parseEach } from 'tagmend';
import { extract } from 'tagmend/extract';
import { describe, expect, test } from 'vitest';
import { RUNS_SLOW_TESTS } from '../support/case-count.js';

const MEBI = 'a'.repeat(2 ** 20);
const limits = { nodes: 1000 };
const tooLarge = (subject: string) => ({
  name: 'LimitError',
  limit: 'nodes',
  message: `The ${subject} is too large to keep in memory, at more than ${2 ** 24} characters (to allow it, raise limits.nodes)`,
});

async function countRecords(source: string, options: object) {
  let count = 0;
  for await (const _ of parseEach(source, options)) count++;
  return count;
}

describe.runIf(RUNS_SLOW_TESTS).each([
  ['text', MEBI],
  ['comments', `<!--${MEBI}-->`],
  ['attributes', `<br title="${MEBI}">`],
])('limits.nodes bounds the characters of %s', (_, part) => {
  const input = `<p>${part.repeat(17)}`;

  test('in a page', () => {
    for (const page of [input, Buffer.from(input)])
      expect(() => extract(page, { limits })).toThrow(expect.objectContaining(tooLarge('page')));
  });

  test.each(['element', 'document'])('in each %s', async (each) => {
    await expect(countRecords(input, { each, limits })).rejects.toMatchObject(tooLarge('record'));
  });
});

test.runIf(RUNS_SLOW_TESTS)('the count starts again with each record, and a higher limit allows more', async () => {
  expect(await countRecords(`<p>${MEBI}`.repeat(17), { limits })).toBe(17);
  expect(await countRecords(`<p>${MEBI.repeat(17)}`, { limits: { nodes: 2 ** 20 } })).toBe(1);
});
