import { balance, clean, cleaner } from 'tagmend';
import { expect, test } from 'vitest';

const FRAME = '<p>a</p><iframe src=https://www.example.org/b title=c></iframe>';
const LINKED = '<p>a</p><p><a href="https://www.example.org/b">c</a></p>';

test.each([
  [{ onlyElements: ['p'] }, '<h1>a</h1><p><b>b', '<p>a</p><p>b</p>'],
  [{ allowStyles: ['color'] }, '<p style="color:red;position:fixed">a', '<p style="color:red">a</p>'],
  [{ anchors: true }, '<p id=a><a href=#a>b', '<p id="user-content-a"><a href="#user-content-a">b</a></p>'],
  [{ anchors: false }, '<p id=a>b', '<p>b</p>'],
  [{ embeds: true }, FRAME, LINKED],
  [{ embeds: ['example.org'] }, FRAME, LINKED],
  [{ embeds: ['example.com'] }, FRAME, '<p>a</p>'],
  [{ embeds: false }, FRAME, '<p>a</p>'],
  [{ unwrapLayout: true }, '<table><tr><td>a<td>b</table>', '<p>a</p><p>b</p>'],
  [{ unwrapLayout: false }, '<table><tr><td>a</table>', '<table><tbody><tr><td>a</td></tr></tbody></table>'],
  [{ keepHidden: true }, '<p>a<p hidden>b', '<p>a</p><p>b</p>'],
  [{ keepHidden: false }, '<p>a<p hidden>b', '<p>a</p>'],
])('clean and cleaner with %j', (options, input, expected) => {
  expect(clean(input, options)).toBe(expected);
  expect(balance(input, { filters: [cleaner(options)] })).toBe(expected);
});
