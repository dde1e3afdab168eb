import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { toText } from 'tagmend';
import { expect, test } from 'vitest';
import { caseCount } from '../support/case-count.js';

const cases = JSON.parse(readFileSync(new URL('../../html-fixtures/clean.json', import.meta.url), 'utf8'));

test.each(cases.filter(({ call }) => call === 'toText'))('$name', ({ input, options, output }) => {
  expect(toText(input, options)).toBe(output);
});

test.each([
  ['<!doctype html><title>T</title><body hidden> a \n <b> b</b>c ', 'a bc'],
  ['a<pre>\n  b\n\n c\n</pre>d', 'a\n  b\n\n c\nd'],
  ['<br>a<br><br>b<br><div>c</div><br>d<br>', 'a\n\nb\nc\n\nd'],
  ['x<table><tr><td><td><p>a</p><td><td><p>b<br><tr><th>c<td></table>y', 'x\n\ta\t\tb\nc\ny'],
  ['a<button>b</button>c<img>d<input type=hidden>e', 'a b c de'],
  ['a<p hidden>x</p><i style="display: none">x</i><template>x</template><noscript>x</noscript>', 'a'],
  ['a<iframe>x</iframe>b<video>x</video><dialog>x</dialog>', 'a b'],
  ['<svg><title>x</title><text>a</text><text>b</text></svg>', 'a b'],
  ['<select><option>a<option>b</select><span style=display:block>c</span>d', 'a\nb\nc\nd'],
])('%j', (input, text) => expect(toText(input)).toBe(text));

test('bytes and options', () => {
  expect(toText(Buffer.from('<p>caf\xe9', 'latin1'))).toBe('café');
  expect(toText('<noscript><p>a</noscript>', { scripting: false })).toBe('a');
  expect(toText(' a  b', { context: 'pre' })).toBe(' a  b');
  expect(() => toText('', { xml: true })).toThrow(/"xml"/);
});

test('no word is lost or joined, however text is cut', () => {
  const parting = fc.constantFrom(...' |\n |<p>|<br>|<td>|<tr><td>|<li>|<pre>|<img>|<b> |</table> '.split('|'));
  const inCharacters = (next) => ({ text: (data) => data.split('').map((each) => next.text(each)) });
  fc.assert(
    fc.property(fc.array(parting, { maxLength: 30 }), (parts) => {
      const input = parts.map((part, index) => `${part}w${index}`).join('');
      const text = toText(input);
      expect((text.match(/\S+/g) ?? []).sort()).toEqual(parts.map((_, index) => `w${index}`).sort());
      expect(toText(input, { filters: [inCharacters] })).toBe(text);
    }),
    { seed: 5, numRuns: caseCount(500) },
  );
});

test('a KaTeX formula is read once', () => {
  expect(toText('<math><mi>a</mi></math><span class=katex-html>a</span>')).toBe('a');
});
