import { balance, createParser } from 'tagmend';
import { describe, expect, test } from 'vitest';
import { inChunks, stream } from '../support/limits.js';

describe('limits.holdBack', () => {
  // What delays nothing else may always take 64 Ki characters.
  const long = 'x'.repeat(70_000);
  const space = ' '.repeat(70_000);
  const HEAD = '<html><head></head>';

  test.each([
    ['a table', '<table><tr><td>a</td>b<td>c', '<table><tbody><tr><td>a</td>b<td>c</td></tr></tbody></table>', 'table'],
    ['rows without a table', `<template><tr>${long}<td>a`, `<template><tr>${long}<td>a</td></tr></template>`, 'tr'],
    ['a block in formatting', '<b><p>a</b>c', '<b><p>a</p></b><p><b></b>c</p>', 'b'],
    ['an implied body', '<html><div><frameset>a', `${HEAD}<body><div>a</div></body></html>`, 'frameset'],
    [
      'the head',
      `<head></head>${space}<meta>a`,
      `<html><head>${space}<meta></meta></head><body>a</body></html>`,
      'head',
    ],
    ['comments after the body', `<body></body><!--${long}-->a`, `${HEAD}<body>#${long}a</body></html>`, 'body'],
    [
      'a select',
      '<select><selectedcontent></selectedcontent><option>a</select>',
      '<select><selectedcontent></selectedcontent><option>a</option></select>',
      'select',
    ],
  ])('%s is let go, and the repair reported', (_, input, expected, name) => {
    for (const chunks of [[input], inChunks(input, 7)]) {
      const { html, reports } = stream(chunks, { limits: { holdBack: 0 } });
      expect(html).toBe(expected);
      expect(reports).toEqual([`hold-back-exceeded ${name}`]);
    }
    expect(stream([input]).html).not.toBe(expected);
    expect(stream([input]).reports).toEqual([]);
    expect(balance(input, { limits: { holdBack: 0 } })).toBe(balance(input));
  });

  test.each([
    ['a form closed under its children', '<form><div></form>a</div>b'],
    ['a second body tag', '<body>a<body id=b>'],
    ['a table that needs no repair', '<table><tr><td>a</table>'],
  ])('%s does not depend on it', (_, input) => {
    expect(stream([input], { limits: { holdBack: 0 } })).toEqual(stream([input]));
  });

  test('a link taken off the stack still closes after its children', () => {
    const { html } = stream(['<a><table><a>b</table>c'], { limits: { holdBack: 0 } });
    expect(html).toBe('<a><table><a>b</a></table></a><a>c</a>');
  });

  test('a table does not open inside the stray content in front of it', () => {
    expect(stream(['<table> <div>a'], { limits: { holdBack: 23 } }).html).toBe('<div>a</div><table> </table>');
  });

  test.each([
    ['a table', '<table><td>', 'text<br>'],
    ['a block in formatting', '<font><div>', '<p>text'],
    ['stray content after rows', '<template><tr>', '<hr>'],
    ['comments after the body', '<body></body>', '<!--c-->'],
  ])('%s goes out before the end', (_, start, repeated) => {
    let count = 0;
    const parser = createParser({ open: () => count++, comment: () => count++ }, { limits: { holdBack: 1000 } });
    parser.write(start + repeated.repeat(10_000));
    expect(count).toBeGreaterThanOrEqual(10_000);
  });
});
