import { balance, containing } from 'tagmend';
import { describe, expect, test } from 'vitest';

describe('contain', () => {
  test.each([
    ['a<plaintext><b>', 'div', 'a<br>&lt;b&gt;'],
    ['<div>a</div><hr><h1>b</h1><br>c', 'p', 'a<br>b<br>c'],
    ['<td>a<td>b<tr><td>c', 'p', 'a b<br>c'],
    ['<button><div>a</div></button>', 'p', '<button><div>a</div></button>'],
    ['<table><td><a>a</table><a>b', 'a', '<table><tbody><tr><td><a>a</a></td></tr></tbody></table>b'],
    ['<dt>a<dd>b</dd>c', 'dl dd', '<dl><dt>a</dt><dd>b</dd></dl>c'],
    ['a<td>b</td><p>c', 'table tbody tr', '<td>a</td><td>b</td><td><p>c</p></td>'],
    ['<g/><p>a</p><p>b', 'svg', '<g></g>\na\nb'],
    ['<h2>a</h2>', 'h1', 'a'],
    ['a</style>b', 'style', 'a\\3C /style>b'],
    ['<script><!--<script>', 'div', '<script><!--<script>\n--></script>'],
  ])('%s in %s', (input, context, output) => {
    expect(balance(input, { context: context.split(' '), contain: true })).toBe(output);
    expect(balance(input, { context: context.split(' '), filters: [containing(context.split(' '))] })).toBe(output);
  });

  test('reports an element at its own place, also one that was held back', () => {
    const repairs = [];
    balance('<table>\n<a>a</a></table>', { context: 'a', contain: true, onRepair: (repair) => repairs.push(repair) });
    expect(repairs.at(-1)).toMatchObject({ code: 'unwrapped-element', name: 'a', line: 2, column: 1 });
  });

  test.each([{ as: 'document' }, { context: 'head' }, { xml: true }])('makes no sense with %j', (options) => {
    expect(() => balance('', { ...options, contain: true })).toThrow(TypeError);
  });
});
