// What a user's program would have at hand. The tests here depend on nothing else in the repository.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestContext } from 'vitest';

export async function all<Item>(items: AsyncIterable<Item>): Promise<Item[]> {
  const list: Item[] = [];
  for await (const item of items) list.push(item);
  return list;
}

export const latin1 = (text: string) => Buffer.from(text, 'latin1');

/** "Жук" in KOI8-R, which is not valid UTF-8. */
export const KOI8 = latin1('<p>\xf6\xd5\xcb</p>');

/** A folder with these files, which is removed after the test. */
export function folderWith({ onTestFinished }: Pick<TestContext, 'onTestFinished'>, files: Record<string, string>) {
  const folder = mkdtempSync(join(tmpdir(), 'tagmend-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}
