import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, linesOf, run, start, until } from '../support/command.js';

const texts = (stdout) => linesOf(stdout).map((line) => JSON.parse(line).text);

test('prints a line for each record, and warns of text between them', async () => {
  const { stdout, stderr } = await run(['split'], undefined, '<p id=a>1 &lt; 2</p>loose');
  expect(JSON.parse(stdout)).toEqual({
    name: 'p',
    attribs: { id: 'a' },
    text: '1 < 2',
    markup: '<p id="a">1 &lt; 2</p>',
  });
  expect(stderr).toContain('1:21: warning: Left out text');
});

test.each([
  [['--delimiter', '\\x1e'], 'a\x1eb'],
  [['--each', 'document'], '<html>a</html><html>b</html>'],
])('%j', async (flags, input) => {
  expect(texts((await run(['split', ...flags], undefined, input)).stdout)).toEqual(['a', 'b']);
});

test.each([
  '<!DOCTYPE a [<!ENTITY e "v">]><a>b</a>',
  '<!DOCTYPE a SYSTEM ""><a>b</a>',
  '<a><?p \u00A0b?><?p\u1680q c?></a>',
])('the record of %s is written whole', async (input) => {
  const { stdout } = await run(['split', '--xml', '--each', 'document'], undefined, input);
  expect(JSON.parse(stdout).markup).toBe(input);
});

test('--follow prints as the file grows, and ends with its root', async () => {
  const folder = folderWith({ log: '<ul><li>a</li>' });
  const { seen, result } = start(['split', '--follow', '--match', 'li', 'log'], folder);
  await until(() => seen.stdout !== '');
  appendFileSync(join(folder, 'log'), '<li>b</ul>');
  const { stdout, status } = await result;
  expect([texts(stdout), status]).toEqual([['a', 'b'], 0]);
});

test('--select takes a CSS selector, and names what it cannot take', async () => {
  const page = '<table class=prices><tr><td>a<tr><td>b</table><table><tr><td>c</table>';
  expect(texts((await run(['split', '--select', 'table.prices > tbody > tr'], undefined, page)).stdout)).toEqual([
    'a',
    'b',
  ]);
  expect(await run(['split', '--select', 'tr:last-child'], undefined, page)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('":last-child" depends on what comes after'),
  });
});
