import { parseFragment } from 'tagmend';
import { describe, expect, test } from 'vitest';
import { RUNS_SLOW_TESTS } from '../support/case-count.js';

describe('long runs', () => {
  test.runIf(RUNS_SLOW_TESTS)('are decoded alike wherever they are cut', () => {
    const run = `${'a\r\n&amp;\r&#x41;&notit&copy='.repeat(50_000)}&#${'0'.repeat(40_000)}65;`;
    const [paragraph] = parseFragment(`<p title="${run}">${run}`).children;
    expect(paragraph.children[0].data).toBe(`${'a\n&\nA¬it©='.repeat(50_000)}A`);
    expect(paragraph.attribs.title).toBe(`${'a\n&\nA&notit&copy='.repeat(50_000)}A`);
  });

  test.runIf(RUNS_SLOW_TESTS).each(['', '<table><td>'])(
    'are one node however many pieces they have, after %j',
    (start) => {
      let [node] = parseFragment(start + 'ab\0'.repeat(100_000)).children;
      while (node.children) [node] = node.children;
      expect(node.data).toBe('ab'.repeat(100_000));
    },
  );
});
