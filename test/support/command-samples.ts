import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { run } from './command.js';

/** A folder of small inputs for the current test file, and a way to run the command in it. */
export function sampleFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'tagmend-'));
  writeFileSync(join(folder, 'bold.html'), '<b>one');
  writeFileSync(join(folder, 'item.html'), '<li>two');
  writeFileSync(join(folder, 'tree'), '<i>oak');
  writeFileSync(join(folder, 'rules.json'), '{"item":{"parent":"list"}}');
  mkdirSync(join(folder, 'pages'));
  afterAll(() => rmSync(folder, { recursive: true }));

  return { folder, tagmend: (args: string[], input = '') => run(args, folder, input) };
}
