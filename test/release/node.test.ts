import { appendFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseEach, serialize } from 'tagmend';
import { FileChangedError, follow, fromFile, fromFiles } from 'tagmend/node';
import { expect, test } from 'vitest';
import { all, folderWith } from './user.js';

const fileWith = (context, content) => join(folderWith(context, { 'a.html': content }), 'a.html');

test('fromFile takes a path or a URL', async (context) => {
  const path = fileWith(context, '<p>a');
  for (const file of [path, pathToFileURL(path)]) {
    expect(serialize(await all(parseEach(fromFile(file))))).toBe('<p>a</p>');
  }
});

test('fromFiles names each part by its path', async (context) => {
  const paths = [fileWith(context, '<p>a</p>'), fileWith(context, '<p>b</p>')];
  const records = await all(parseEach(fromFiles([paths[0], pathToFileURL(paths[1])]), { positions: true }));
  expect(serialize(records)).toBe('<p>a</p><p>b</p>');
  expect(records.map((record) => record.sourceCodeLocation.source)).toEqual(paths);
});

test('follow reads until the outermost element closes', async (context) => {
  const path = fileWith(context, '<div><p>a</p>');
  const records = parseEach(follow(path), { match: 'p' });
  expect(serialize((await records.next()).value)).toBe('<p>a</p>');
  appendFileSync(path, '<p>b</p></div>');
  expect(serialize(await all(records))).toBe('<p>b</p>');
});

test('follow with keepOpen goes on until its signal aborts', async (context) => {
  const path = fileWith(context, '<p>a</p>');
  const controller = new AbortController();
  const records = parseEach(follow(path, { keepOpen: true, signal: controller.signal }));
  expect(serialize((await records.next()).value)).toBe('<p>a</p>');
  appendFileSync(path, '<p>b</p>');
  expect(serialize((await records.next()).value)).toBe('<p>b</p>');
  const reason = new Error('enough');
  controller.abort(reason);
  await expect(records.next()).rejects.toBe(reason);
});

test('FileChangedError', async (context) => {
  const path = fileWith(context, '<div><p>a</p>');
  const records = parseEach(follow(path), { match: 'p' });
  await records.next();
  truncateSync(path);
  const error = await records.next().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(FileChangedError);
  expect(error).toMatchObject({ name: 'FileChangedError', path, change: 'truncated' });
  expect(new FileChangedError('a', 'removed')).toMatchObject({ path: 'a', change: 'removed' });
});
