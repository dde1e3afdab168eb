import { clean, toText } from 'tagmend';
import { expect, test } from 'vitest';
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
  ['<p style="opacity:0;transition:color 1s,opacity .3s cubic-bezier(0, 0, 1, 1)">a', '<p>a</p>'],
  [
    '<p style="opacity:0;transition-property:opacity">a<p style="opacity:0;transition-delay:50ms">b',
    '<p>a</p><p>b</p>',
  ],
  ['<p style="opacity:0;transition-duration:1s">a<p style="opacity:0;animation:in 1s none">b', '<p>a</p><p>b</p>'],
  ['<p class=framer-1u style=opacity:0;transform:none>a', '<p>a</p>'],
  ['<p style=-webkit-box-flex:1;width:0;overflow:hidden>a', '<p>a</p>'],
  ['<p class=flex-1 style=width:0;overflow:auto>a', '<p>a</p>'],
  ['<img src=a style=opacity:0>', '<img src="a">'],
  ['<p style=font-size:0>x<img src=a><span class=b>c</span>', '<p><img src="a">c</p>'],
  ['<p style=visibility:hidden><img src=a>', ''],
])('pictures, and what a script or a style sheet will show: %j', (input, output) => expect(clean(input)).toBe(output));

test.each([
  '<p style=font-size:0><span style=font-size:9px>a',
  '<p style=visibility:hidden><span style=visibility:visible>a',
  '<p style=opacity:0;transition:1s>a',
  '<p style=height:0;overflow:hidden;padding:9px>a',
  '<p hidden style=display:block>a',
])('what is allowed to stay of %j does not hide it', (input) => {
  const allowStyles = ['font-size', 'visibility', 'opacity', 'height', 'overflow'];
  for (const options of [{ allowStyles }, { allowAttributes: ['style'] }, { allowAttributes: ['hidden'] }])
    expect(toText(clean(input, options))).toBe('a');
});

test('noscript is content when scripting is off', () => {
  const input = '<img src=blank.gif><noscript><img src=a.jpg></noscript><noscript><h1>a</h1><img src=b.png></noscript>';
  expect(clean(input, { scripting: false })).toBe('<img src="a.jpg"><h1>a</h1><img src="b.png">');
});
