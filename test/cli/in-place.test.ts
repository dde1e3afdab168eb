import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, linkSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { applyPatch } from 'diff';
import { expect, test } from 'vitest';
import { parseArguments } from '../../dist/cli/arguments.js';
import { changeFor } from '../../dist/cli/in-place/change.js';
import { unifiedDiff } from '../../dist/cli/in-place/unified-diff.js';
import { RUNS_SLOW_TESTS } from '../support/case-count.js';
import { folderWith, latin1, linesOf, run, start, success } from '../support/command.js';

/** Contents are strings of bytes. */
const folderOf = (files: Record<string, string>) =>
  folderWith(Object.fromEntries(Object.entries(files).map(([name, bytes]) => [name, latin1(bytes)])));
const filesIn = (folder: string) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'latin1')]));

const DOUBTFUL = [
  ['guessed.html', '<b>\xe4\xf3\xe1', '--encoding'],
  ['mislabelled.html', '<meta charset=iso-8859-1><b>caf\xc3\xa9', '--encoding utf-8'],
  ['undecodable.html', '<meta charset=utf-8><b>\xff', '--encoding'],
  ['feed.html', '<?xml version="1.0"?><rss><link>a</link>', '--xml'],
  ['icon.svg', '<svg><g>', '--xml'],
  ['soup.html', '<?xml version="1.0"?><html xmlns="http://www.w3.org/1999/xhtml"><br><b>', '--html or --xml'],
  ['code.js', 'a = "<b>"', '--html'],
  ['answer.html', '{\n"a":"<b>"}', '--html'],
  ['binary.html', '\x01\0\0\0\x02<b>abcdefgh', '--html'],
  ['deep.html', '<div>'.repeat(600), '--max-depth'],
  ['packed.html', gzipSync('<b>a').toString('latin1'), '--out-dir'],
];

test.each(['--write', '--out-dir=.'])('%s leaves a file that is in doubt, and names the flag', async (flag) => {
  const files = Object.fromEntries(DOUBTFUL);
  const folder = folderOf({ ...files, 'plain.html': '<b>a' });
  const { stderr, status } = await run([flag, ...Object.keys(files), 'plain.html'], folder);
  expect(linesOf(stderr).filter((line) => !line.includes('warning'))).toEqual(
    DOUBTFUL.map(([name, , advice]) => expect.stringMatching(`${name}: not replaced, .*\\(.*${advice}`)),
  );
  expect(filesIn(folder)).toEqual({ ...files, 'plain.html': '<b>a</b>' });
  expect(status).toBe(2);
});

const utf16 = (text: string) => Buffer.from(text, 'utf16le').toString('latin1');

test.each<[string, string[], string, string | null]>([
  ['a.html', [], '\xef\xbb\xbf<DIV id=a>\r\n<b>x</DIV>', '\xef\xbb\xbf<DIV id=a>\r\n<b>x</b></DIV>'],
  ['a.html', [], '<meta charset=koi8-r><b>\xc4\xd5\xc2', '<meta charset=koi8-r><b>\xc4\xd5\xc2</b>'],
  ['a.html', [], '<meta charset=shift_jis><b>\x95\x5c', '<meta charset=shift_jis><b>\x95\x5c</b>'],
  ['a.html', [], utf16('\uFEFF<b>木'), utf16('\uFEFF<b>木</b>')],
  ['a.html', [], '<meta charset=koi8-r><ul><li>\xc4<li>b</ul>', null],
  ['a.html', ['--encoding=windows-1251'], '<b>\xe4\xf3\xe1', '<b>\xe4\xf3\xe1</b>'],
  ['a.html', ['--encoding=utf-8'], '<meta charset=latin1><b>\xc3\xa9', '<meta charset=latin1><b>\xc3\xa9</b>'],
  ['a.html', ['--drop-comments'], '<p>a<!--b--></p>', '<p>a</p>'],
  ['a.html', ['--drop-comments'], '<p>a<p>b', null],
  ['a.html', [], '<p><b>a\r\n', '<p><b>a</b></p>\r\n'],
  ['a.html', [], '<tr><td><b>a</td></tr>\n', '<tr><td><b>a</b></td></tr>\n'],
  ['a.html', [], '<h2>a</h2><li>b</li>', null],
  ['a.html', [], '<div><td>a</td></div>', '<div><table><tr><td>a</td></tr></table></div>'],
  ['a.html', ['--synthesize-parents'], '<li>a</li>\n', '<ul><li>a</li></ul>\n'],
  ['a.txt', ['--html'], '<b>a', '<b>a</b>'],
  ['a.rss', ['--xml'], '<rss><link>a</link>', '<rss><link>a</link></rss>'],
  ['a.xml', ['--xml', '--encoding=koi8-r'], '<a>\xc4&copy;&hearts;', '<a>\xc4\xbf&#9829;</a>'],
  ['a.xhtml', [], '<p><script src="a"/><br></br><br/></p>', null],
  ['a.xhtml', [], '<p><script src="a"/>a<br>b<b>c</p>', '<p><script src="a"/>a<br></br>b<b>c</b></p>'],
])('mending %s with %j: %j', async (name, flags, bytes, mended) => {
  const path = join(folderOf({ [name]: bytes }), name);
  const change = await changeFor(path, parseArguments(['--write', ...flags, path]).settings);
  expect(change && Buffer.from(change.encode(change.after)).toString('latin1')).toBe(mended);
});

test('--write keeps links and permissions, and the time of a file that needs no repair', async () => {
  const folder = folderOf({ 'site/good.html': '<p>a<p>b', 'site/hard.html': '<b>a</i></i></i>', target: '<b>b' });
  const at = (name: string) => join(folder, name);
  symlinkSync('../target', at('site/soft.html'));
  linkSync(at('site/hard.html'), at('twin'));
  chmodSync(at('target'), 0o640);
  utimesSync(at('site/good.html'), 1, 1);
  expect(await run(['--write', 'site'], folder)).toEqual(success(''));
  expect(filesIn(at('site'))).toEqual({ 'good.html': '<p>a<p>b', 'hard.html': '<b>a</b>', 'soft.html': '<b>b</b>' });
  expect(readFileSync(at('twin'), 'utf8')).toBe('<b>a</b>');
  expect(lstatSync(at('site/soft.html')).isSymbolicLink()).toBe(true);
  expect(statSync(at('target')).mode & 0o777).toBe(0o640);
  expect(statSync(at('site/good.html')).mtimeMs).toBe(1000);
});

const hasAttributeTools = ['setfacl', 'setfattr'].every((tool) => spawnSync(tool, ['--version']).status === 0);

test.runIf(hasAttributeTools).each(['--write', '--out-dir=.'])(
  '%s keeps ACLs and extended attributes',
  async (flag) => {
    const cwd = folderOf({ 'a.html': '<b>a\n', 'bare.html': '<b>a\n' });
    execFileSync('setfacl', ['-m', 'u:12345:rw,g::r', 'a.html'], { cwd });
    execFileSync('setfattr', ['-n', 'user.origin', '-v', 'oak', 'a.html'], { cwd });
    execFileSync('setfacl', ['-d', '-m', 'u:54321:rw', '.'], { cwd });
    const attributes = () => execFileSync('getfattr', ['-d', '-m', '-', 'a.html', 'bare.html'], { cwd }).toString();
    const before = attributes();
    expect(before).toMatch(/posix_acl_access.*user\.origin/s);
    expect(await run([flag, '.'], cwd)).toEqual(success(''));
    expect(filesIn(cwd)).toEqual({ 'a.html': '<b>a</b>\n', 'bare.html': '<b>a</b>\n' });
    expect(attributes()).toBe(before);
  },
);

test('--out-dir converts a file with several names once, and leaves a read-only one', async () => {
  const folder = folderOf({ 'a.html': '<b>\xe4', 'locked.html': '<b>' });
  symlinkSync('a.html', join(folder, 'b.html'));
  linkSync(join(folder, 'a.html'), join(folder, 'c.html'));
  chmodSync(join(folder, 'locked.html'), 0o444);
  const { stderr } = await run(['--encoding=windows-1251', '--out-dir=.', '.'], folder);
  expect(stderr).toBe('tagmend: locked.html: cannot write locked.html: is read-only\n');
  const mended = '<b>\xd0\xb4</b>';
  expect(filesIn(folder)).toEqual({ 'a.html': mended, 'b.html': mended, 'c.html': mended, 'locked.html': '<b>' });
  expect(lstatSync(join(folder, 'b.html')).isSymbolicLink()).toBe(true);
});

test('--diff changes nothing, exits with 1, and escapes for a terminal', async () => {
  const files = { 'a.html': '\x1b\n<b>a</i></b>\n', 'good.html': '<p>a' };
  const folder = folderOf(files);
  const terminal = ['--import', 'data:text/javascript,process.stdout.isTTY=true'];
  const [shown, none] = await Promise.all([
    start(['--diff', '.'], folder, terminal).result,
    run(['--diff', 'good.html'], folder),
  ]);
  const stdout = '--- a.html\n+++ a.html\n@@ -1,2 +1,2 @@\n \\x1b\n-<b>a</i></b>\n+<b>a</b>\n';
  expect(shown).toEqual({ stdout, stderr: '', status: 1 });
  expect(none).toEqual(success(''));
  expect(filesIn(folder)).toEqual(files);
});

test.runIf(RUNS_SLOW_TESTS)('a diff with too many changes to search through still applies', () => {
  const [before, after] = ['a\n'.repeat(2100), `${'b\n'.repeat(2100)}c`];
  const { header, hunks } = unifiedDiff('a.html', before, after);
  expect(applyPatch(before, header + hunks)).toBe(after);
});

test('a name with a space ends in a tab, as patch needs', () => {
  expect(unifiedDiff('a b.html', 'a', 'b').header).toBe('--- a b.html\t\n+++ a b.html\t\n');
});

test.each([
  ['a.xhtml', '--scripting', '<p><b>a</p>', 'it is XHTML'],
  ['a.html', '--encoding=utf-8', '<b>\xe4\xf3\xe1', 'its undecodable bytes would be lost'],
  ['a.html', '--encoding=shift_jis', '<b>\xed\x40', 'writing it as shift_jis would change other bytes'],
])('%s is not mended with %s', async (name, flag, bytes, reason) => {
  const path = join(folderOf({ [name]: bytes }), name);
  await expect(changeFor(path, parseArguments(['--write', flag, path]).settings)).rejects.toThrow(reason);
});

test('--write leaves a footer that ends the page of another file', async () => {
  const folder = folderOf({ 'footer.html': '</div></body></html>\n', 'page.html': 'a<html>b</i></html>' });
  const { stderr, status } = await run(['--write', '.'], folder);
  expect([stderr, status]).toEqual([expect.stringMatching(/footer.html: not replaced, .*--html/), 2]);
  expect(filesIn(folder)).toEqual({ 'footer.html': '</div></body></html>\n', 'page.html': 'a<html>b</html>' });
});
