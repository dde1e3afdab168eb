import { BalanceStream, clean, cleaner } from 'tagmend';
import { describe, expect, test } from 'vitest';

/** A case without an output has to stay as it is. Each is also cleaned a second time, and as a stream. */
export function cases(title, options, rows) {
  describe(title, () => {
    test.each(rows.map(([input, output = input, more = {}]) => [input, output, more]))(
      '%j',
      async (input, output, more) => {
        const all = { ...options, ...more };
        expect(clean(input, all)).toBe(output);
        expect(clean(output, all)).toBe(output);
        const stream = new BalanceStream({
          as: 'fragment',
          scripting: true,
          keepText: true,
          context: all.context,
          filters: [cleaner(all)],
        });
        let streamed = '';
        for await (const piece of ReadableStream.from([...input]).pipeThrough(stream)) streamed += piece;
        expect(streamed).toBe(output);
      },
    );
  });
}

export const span = (style, text) => `<span style="font-size:11pt;${style};vertical-align:baseline;">${text}</span>`;
