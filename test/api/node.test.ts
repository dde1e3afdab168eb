import { appendFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseEach } from 'tagmend';
import { follow, fromFiles } from 'tagmend/node';
import { expect, test } from 'vitest';
import { folderWith } from '../support/command.js';
import { collect } from '../support/streams.js';

async function following(options) {
  const path = join(folderWith({ log: '<log><e n="1"/>', other: '<log>' }), 'log');
  const records = parseEach(follow(path, options), { xml: true, match: 'e' });
  expect((await records.next()).value.attribs.n).toBe('1');
  return { path, records };
}

test('follow reads what is appended, until the root closes', async () => {
  const { path, records } = await following();
  setTimeout(() => appendFileSync(path, '<e n="2"/>'), 30);
  expect((await records.next()).value.attribs.n).toBe('2');
  setTimeout(() => appendFileSync(path, '</log>\n'), 30);
  expect((await records.next()).done).toBe(true);
});

test.each([
  ['truncated', (path) => writeFileSync(path, '<other>longer than before')],
  ['replaced', (path) => renameSync(join(path, '../other'), path)],
])('follow throws when the file is %s', async (change, act) => {
  const { path, records } = await following();
  act(path);
  await expect(records.next()).rejects.toMatchObject({ change });
});

test('follow ends when its signal aborts', async () => {
  const { records } = await following({ signal: AbortSignal.timeout(500) });
  await expect(records.next()).rejects.toMatchObject({ name: 'TimeoutError' });
});

test('files are parts named by their paths', async () => {
  const folder = folderWith({ a: '<x>', b: '</x>' });
  const paths = [join(folder, 'a'), join(folder, 'b')];
  const { sourceCodeLocation } = (await parseEach(fromFiles(paths), { positions: true }).next()).value;
  expect([sourceCodeLocation.source, sourceCodeLocation.endTag.source]).toEqual(paths);
});

test.each([
  [{}, '<html><p>a</p><script>"</html>"</script>', '<p>b</p></html>'],
  [{ xml: true }, '<feed><title/><p>a</p>', '<p>b</p></feed>'],
])('follow goes by the rules of the parse: %j', async (options, start, rest) => {
  const path = join(folderWith({ log: start }), 'log');
  setTimeout(() => appendFileSync(path, rest), 40);
  const records = await collect(parseEach(follow(path), { ...options, match: 'p' }));
  expect(records.map(({ firstChild }) => firstChild.data)).toEqual(['a', 'b']);
});
