import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { expandFolders } from '../../dist/cli/io/folders.js';
import { folderWith, latin1, MAIN, run, success } from '../support/command.js';

test('a folder means the HTML files below it, and --out-dir keeps their paths', async () => {
  const folder = folderWith({
    'site/a.HTM': '<b>a',
    'site/trees/a.html.gz': gzipSync('<b>b'),
    'site/style.css': 'b{}',
    'site/.git/c.html': '',
    'site/node_modules/d.html': '',
    'site/out/old.html': '<b>old',
  });
  symlinkSync('..', join(folder, 'site/trees/loop.html'));
  expect(await run(['--out-dir', 'site/out', 'site'], folder)).toEqual(success(''));
  const out = join(folder, 'site/out');
  expect(readdirSync(out, { recursive: true }).sort()).toEqual(['a.HTM', 'old.html', 'trees', join('trees', 'a.html')]);
  const contents = ['a.HTM', 'old.html', 'trees/a.html'].map((name) => readFileSync(join(out, name), 'utf8'));
  expect(contents).toEqual(['<b>a</b>', '<b>old', '<b>b</b>']);
});

test('for Markdown it also means the pages that a crawler named after their addresses', async () => {
  const page = '<!-- saved --><html><p>Oak';
  const folder = folderWith({
    'crawl/about': '<!-- saved --><!DOCTYPE html><p>Oak',
    'crawl/topic.php@t=3': page,
    'crawl/v1.2': Buffer.from(`\uFEFF${page}`, 'utf16le'),
    'crawl/wiki.js': page,
    'crawl/news': gzipSync(page + ' '.repeat(9000), { level: 0 }),
    'crawl/shop.br': brotliCompressSync(page),
    'crawl/sitemap.gz': gzipSync('<?xml version="1.0"?><urlset/>'),
    'crawl/damaged.br': page,
    'crawl/feed': '<?xml version="1.0"?><rss></rss>',
    'crawl/index.html.orig': page,
    'crawl/news.bak.gz': gzipSync(page),
    'crawl/LICENSE': 'Free <html>',
    'crawl/source.php': '<?php echo "<html>";',
  });
  expect(await run(['markdown', '--out-dir', 'notes', 'crawl'], folder)).toEqual(success(''));
  expect(readdirSync(join(folder, 'notes')).sort()).toEqual([
    'about.md',
    'news.md',
    'shop.md',
    'topic.php@t=3.md',
    'v1.2.md',
    'wiki.js.md',
  ]);
  expect((await run(['crawl'], folder)).stderr).toContain('has no HTML files');
});

test('with --xml it means the XML files', () => {
  const folder = folderWith({ 'a.html': '', 'b.xhtml': '', 'c.svgz': '', 'd.xml': '' });
  const { inputs } = expandFolders([folder], { options: { xml: true } });
  expect(inputs.map((path) => relative(folder, path))).toEqual(['b.xhtml', 'c.svgz', 'd.xml']);
});

test.runIf(process.platform === 'linux')('a name that is not UTF-8 is read, and keeps its bytes', async () => {
  const folder = folderWith();
  const path = (name) => Buffer.concat([Buffer.from(`${folder}/`), latin1(name)]);
  mkdirSync(path('site/\xe4'), { recursive: true });
  writeFileSync(path('site/\xe4/caf\xe9.html'), '<b>a');
  writeFileSync(path('site/\xe4/caf\xe8.html'), '<b>b');
  writeFileSync(path('site/\xf0\x9f\x92\x80-\xff'), '<html>c');

  expect(await run(['text', '--out-dir', 'out', 'site'], folder)).toEqual(success(''));
  const results = ['\xe4/caf\xe9.html', '\xe4/caf\xe8.html', '\xf0\x9f\x92\x80-\xff'];
  expect(results.map((name) => readFileSync(path(`out/${name}.txt`), 'utf8'))).toEqual(['a', 'b', 'c']);

  const shell = ['-c', '"$0" "$1" extract site/*-*', process.execPath, MAIN];
  expect(JSON.parse(execFileSync('sh', shell, { cwd: folder, encoding: 'utf8' })).file).toBe('site/💀-\\xff');

  expect(await run(['--write', 'site'], folder)).toEqual(success(''));
  expect(readFileSync(path('site/\xe4/caf\xe9.html'), 'utf8')).toBe('<b>a</b>');
  expect(readdirSync(path('site/\xe4'))).toHaveLength(2);
});
