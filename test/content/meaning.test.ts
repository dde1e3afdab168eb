import { readFileSync } from 'node:fs';
import { clean, toText, truncate } from 'tagmend';
import { toMarkdown } from 'tagmend/markdown';
import { expect, test } from 'vitest';

const CALLS = { clean, toMarkdown, toText, truncate };
const CASES = JSON.parse(readFileSync(new URL('../../html-fixtures/meaning.json', import.meta.url), 'utf8'));

test.each(CASES)('meaning.json: $name', ({ call, input, options, output }) => {
  expect(CALLS[call](input, options)).toBe(output);
  if (call === 'clean') expect(clean(output, options)).toBe(output);
});
