import { chmodSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { planTargets } from '../../dist/cli/io/output-names.js';
import { RUNS_SLOW_TESTS } from '../support/case-count.js';
import { folderWith, latin1, linesOf, run, start, success, until } from '../support/command.js';

function filesIn(...parts: string[]) {
  const folder = join(...parts);
  return Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'latin1')]));
}

test('goes on past bad files, and keeps what they would have replaced', async () => {
  const late = `${'<p>oak'.repeat(30_000)}<a b c>`;
  const folder = folderWith({ 'late.html': late, 'good.html': '<b>x', 'empty.html': '', 'out/late.html': 'old' });
  const args = ['--out-dir', 'out', '--max-attributes', '1', 'missing', 'late.html', 'good.html', 'empty.html', '-'];
  const { stdout, stderr, status } = await run(args, folder, '<i>y');
  expect(linesOf(stderr)).toEqual([
    expect.stringMatching('missing: no such'),
    expect.stringMatching('late.html: A tag'),
  ]);
  expect({ stdout, status }).toEqual({ stdout: '', status: 2 });
  expect(filesIn(folder, 'out')).toEqual({
    'late.html': 'old',
    'good.html': '<b>x</b>',
    'empty.html': '',
    'stdin.html': '<i>y</i>',
  });
});

test('makes the folder, and gives a tree a name of its own', async () => {
  const folder = folderWith({ 'a.html': 'x' });
  expect(await run(['tree', '--out-dir', 'b/c', 'a.html'], folder)).toEqual(success(''));
  expect(filesIn(folder, 'b/c')).toEqual({ 'a.html.txt': '"x"\n' });
});

test('numbers inputs of one name, and never writes over another input', async () => {
  const folder = folderWith({ 'a/x.html': '<b>a', 'a/x-2.html': '<b>2', 'b/x.html': '<b>b' });
  const { stderr, status } = await run(['--out-dir', 'b', 'a/x.html', 'a/x-2.html', 'b/x.html'], folder);
  expect(filesIn(folder, 'b')).toEqual({ 'x.html': '<b>b</b>', 'x-2.html': '<b>2</b>', 'x-3.html': '<b>a</b>' });
  expect(linesOf(stderr)).toEqual([expect.stringMatching(/a.x.html: warning: written to b.x-3.html/)]);
  expect(status).toBe(0);
});

test('nor over a file that an input links to', () => {
  const folder = folderWith({ 'a/x.html': '', 'out/x.html': '' });
  symlinkSync(join(folder, 'out/x.html'), join(folder, 'link.html'));
  const targets = planTargets([join(folder, 'a/x.html'), join(folder, 'link.html')], join(folder, 'out'), '');
  expect(targets.map(({ name }) => name)).toEqual(['x-2.html', 'link.html']);
});

test('mends in place, keeping permissions, unless bytes would be lost', async () => {
  const broken = '<meta charset=utf-8>\xff';
  const folder = folderWith({ 'a.html': '<b>a', 'b.html': latin1(broken) });
  chmodSync(join(folder, 'a.html'), 0o600);
  const { stderr, status } = await run(['--out-dir', '.', 'a.html', 'b.html'], folder);
  expect(filesIn(folder)).toEqual({ 'a.html': '<b>a</b>', 'b.html': broken });
  expect(statSync(join(folder, 'a.html')).mode & 0o777).toBe(0o600);
  expect({ stderr, status }).toEqual({ stderr: expect.stringContaining('b.html: not replaced'), status: 2 });
});

test.each([
  ['https://example.com', 'example.com.html'],
  ['https://example.com/trees/oak?page=2#top', 'example.com_trees_oak_page_2.html'],
  ['http://ann:secret@example.com:8080/%E6%9C%A8.htm', 'example.com_8080_木.html'],
  ['https://example.com/..%2F..%2Fa%00%', 'example.com_.._.._a.html'],
  [`https://example.com/${'木'.repeat(300)}`, `example.com_${'木'.repeat(62)}.html`],
])('names the file for %s', (address, name) => {
  expect(planTargets([address], folderWith(), '')[0].name).toBe(name);
});

test.runIf(RUNS_SLOW_TESTS).each(['SIGINT', 'SIGTERM'])('%s leaves only whole files', async (signal) => {
  const folder = folderWith({ 'a.html': '<b>a', 'out/stdin.html': 'old' });
  const { child, result } = start(['--out-dir', 'out', 'a.html', '-'], folder);
  child.stdin.write('<p>one<p>');
  const names = () => readdirSync(join(folder, 'out'));
  await until(() => names().includes('a.html') && names().length === 3);
  child.kill(signal);
  expect((await result).status).toBe(signal);
  expect(filesIn(folder, 'out')).toEqual({ 'a.html': '<b>a</b>', 'stdin.html': 'old' });
});

test('shows progress on a terminal, and erases it for a message', async () => {
  const terminal = ['--import', 'data:text/javascript,process.stderr.isTTY=true'];
  const { stderr } = await start(['--out-dir', 'out', 'missing', 'a'], folderWith({ a: 'x' }), terminal).result;
  expect(stderr).toContain('[2/2] a');
  expect(linesOf(stderr).map((line) => line.split('\r\x1b[K').at(-1))).toEqual([
    'tagmend: missing: no such file or directory',
    'tagmend: 1 of 2 written to out',
  ]);
});
