import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { expandFolders } from '../../dist/cli/io/folders.js';
import { folderWith, run, success } from '../support/command.js';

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

test('with --xml it means the XML files', () => {
  const folder = folderWith({ 'a.html': '', 'b.xhtml': '', 'c.svgz': '', 'd.xml': '' });
  const { inputs } = expandFolders([folder], { options: { xml: true } });
  expect(inputs.map((path) => relative(folder, path))).toEqual(['b.xhtml', 'c.svgz', 'd.xml']);
});
