import { expect, test } from 'vitest';
import { clean, toText } from '../../dist/index.js';
import { HIDDEN_CASES, shownIn } from '../support/hidden-cases.js';

test.each(HIDDEN_CASES)('%s', (input) => {
  expect(toText(input).split(/\s+/)).toEqual(shownIn(input));
  expect(toText(clean(input)).split(/\s+/)).toEqual(shownIn(input));
});

test('keepHidden keeps it all, and still no script', () => {
  const input = '<p hidden>a<p style=opacity:0>b<p style=font-size:0>c<script>d</script>';
  expect(clean(input, { keepHidden: true })).toBe('<p>a</p><p>b</p><p>c</p>');
  expect(toText(input, { keepHidden: true })).toBe('a\nb\nc');
});

test.each([
  ['<p style="opacity:0;transform:translateY(9px)">a', '<p>a</p>'],
  ['<img src=a style=opacity:0>', '<img src="a">'],
  ['<p style=font-size:0>x<img src=a><span class=b>c</span>', '<p><img src="a">c</p>'],
  ['<p style=visibility:hidden><img src=a>', ''],
])('pictures, and what a script or a style sheet will show: %j', (input, output) => expect(clean(input)).toBe(output));
