import { createParser } from 'tagmend';
import { describe, expect, test } from 'vitest';

function recorder(options?, onOpen = (_name, _parser) => {}) {
  const seen = [];
  const parser = createParser(
    {
      open({ name }) {
        seen.push(`<${name}>`);
        onOpen(name, parser);
      },
      close: ({ name }) => seen.push(`</${name}>`),
      text: (data) => seen.push(data),
      end: () => seen.push('end'),
    },
    options,
  );
  return { parser, seen };
}

describe('createParser', () => {
  test('delivers events as soon as they are settled', () => {
    const { parser, seen } = recorder();
    parser.write('<p>a</p><table><tr><td>b');
    expect(seen.splice(0)).toEqual(['<p>', 'a', '</p>']);
    parser.write('</table');
    expect(seen).toEqual([]);
    parser.write('>');
    expect(seen.join('')).toBe('<table><tbody><tr><td>b</td></tr></tbody></table>');
  });

  test('a run of text is one event, however it came', () => {
    const { parser, seen } = recorder();
    for (const chunk of ['a&a', 'mp;\r', '\nb</i>', 'c\uD83D', '\uDE00']) parser.write(chunk);
    parser.end();
    expect(seen).toEqual(['a&\nbc😀', 'end']);
  });

  test.each(['<p>', '<script>', '<style>', '<svg><![CDATA[', '<table>', '<textarea>'])(
    'long text in %s comes in pieces, with no pair split',
    (start) => {
      const text = `a${'😀'.repeat(100_000)}`;
      const { parser, seen } = recorder();
      for (const chunk of (start + text).match(/.{1,9999}/gs)) parser.write(chunk);
      const early = seen.filter((event) => event.includes('😀')).length;
      parser.end();
      const pieces = seen.filter((event) => event.includes('😀'));
      expect(early).toBe(3);
      expect(pieces.map(({ length }) => length)).toEqual([65_535, 65_536, 65_536, 3394]);
      expect(pieces.join('')).toBe(text);
    },
  );

  test('stop, from the handler, closes what is open and ignores the rest', () => {
    const { parser, seen } = recorder({}, (name, self) => name === 'td' && self.stop());
    parser.write('<div><table><td>a<td>b</table>c');
    parser.end('<p>d');
    expect(seen.join('')).toBe('<div><table><tbody><tr><td></td></tr></tbody></table></div>end');
  });

  test('stop, between chunks, ends once', () => {
    const { parser, seen } = recorder();
    parser.write('<div><br>');
    parser.stop();
    parser.stop();
    parser.end();
    expect(seen.join('')).toBe('<div><br></br></div>end');
  });

  test('takes no input after the end, and only text or bytes', () => {
    const { parser } = recorder();
    expect(() => parser.write(7)).toThrow('must be a string or a Uint8Array, not 7');
    parser.end();
    expect(() => parser.write('a')).toThrow('has ended');
  });
});
