import { BalanceStream, balance } from 'tagmend';
import { describe, expect, test } from 'vitest';

/** Checks the output for the input whole, and a character at a time. */
export async function expectOutput(input, options, output) {
  expect(balance(input, options)).toBe(output);
  let streamed = '';
  for await (const piece of ReadableStream.from(input.split('')).pipeThrough(new BalanceStream(options)))
    streamed += piece;
  expect(streamed).toBe(output);
}

/** A case without an output has to stay as it is. */
export function cases(title, options, rows) {
  describe(title, () => {
    test.each(rows.map(([input, output = input, more = {}]) => [input, output, more]))('%j', (input, output, more) =>
      expectOutput(input, { ...options, ...more }, output),
    );
  });
}
