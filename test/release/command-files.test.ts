import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { run } from './run-command.js';
import { folderWith } from './user.js';

// A whole page with no sign of a template, so that there is one way to mend it.
const page = (body) => `<!DOCTYPE html>\n<html><head><title>a</title></head><body>\n${body}\n</body></html>`;
const BROKEN = page('<DIV class=a><span>x</DIV>');
const MENDED = page('<DIV class=a><span>x</span></DIV>');
const read = (...names) => readFileSync(join(...names), 'utf8');

test('--write mends the pages of a folder in place', (context) => {
  const cwd = folderWith(context, { 'a.html': BROKEN, 'b.html': MENDED, 'c.txt': '<b>' });
  expect(run(['--write', '.'], '', cwd).status).toBe(0);
  expect(['a.html', 'b.html', 'c.txt'].map((name) => read(cwd, name))).toEqual([MENDED, MENDED, '<b>']);
});

test('--diff shows the change, makes none, and fails only if there is one', (context) => {
  const cwd = folderWith(context, { 'a.html': BROKEN, 'b.html': MENDED });
  const stdout = expect.stringContaining('\n-<DIV class=a><span>x</DIV>\n+<DIV class=a><span>x</span></DIV>\n');
  expect(run(['--diff', 'a.html'], '', cwd)).toMatchObject({ stdout, status: 1 });
  expect(read(cwd, 'a.html')).toBe(BROKEN);
  expect(run(['--diff', 'b.html'], '', cwd)).toMatchObject({ stdout: '', status: 0 });
});

test('gzip and brotli are unpacked, and after -- every argument is a file', (context) => {
  const cwd = folderWith(context, { tree: '<b>c' });
  writeFileSync(join(cwd, 'a.html.gz'), gzipSync('<b>a'));
  writeFileSync(join(cwd, 'b.html.br'), brotliCompressSync('<b>b'));
  const { stdout } = run(['--', 'tree', 'a.html.gz', 'b.html.br'], '', cwd);
  expect(stdout.trimEnd()).toBe('<b>c</b>\n<b>a</b>\n<b>b</b>');
});

test('a file is XHTML by its name, unless --html says otherwise', (context) => {
  const cwd = folderWith(context, { 'a.xhtml': '<div><b hidden=""/>a</div>' });
  expect(run(['text', 'a.xhtml'], '', cwd).stdout.trimEnd()).toBe('a');
  expect(run(['--html', 'a.xhtml'], '', cwd).stdout).toBe('<div><b hidden="">a</b></div>');
});

test.for([
  ['clean --jobs 2', 'a.html', '<p>oak</p>'],
  ['text --jobs 2', 'a.html.txt', 'oak'],
  ['markdown --jobs 2', 'a.html.md', 'oak'],
  ['extract --jobs 2', 'a.html.json', '"html":"<p>oak</p>"'],
  ['tree', 'a.html.txt', '"oak"'],
])('%s with --out-dir writes %s', ([args, name, content], context) => {
  const cwd = folderWith(context, { 'a.html': '<p>oak' });
  expect(run([...args.split(' '), '--out-dir', 'out', '.'], '', cwd).status).toBe(0);
  expect(read(cwd, 'out', name)).toContain(content);
});

test.for(['check', 'split'])('%s takes --out-dir', (command, context) => {
  const cwd = folderWith(context, { 'a.html': '<p>oak</p>' });
  expect(run([command, '--out-dir', 'out', 'a.html'], '', cwd)).toMatchObject({ stdout: '', status: 0 });
});
