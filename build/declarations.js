import { execFileSync } from 'node:child_process';
import { readdirSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { ENTRIES } from './entries.js';
import { TSC } from './typescript.js';

/** Asks `tsc` which declarations the entries reach, and removes the others from `dist/`. */
export function removeUnreachedDeclarations() {
  const flags = ['--ignoreConfig', '--listFilesOnly', '--noLib', '--module', 'nodenext'];
  const command = [TSC, ...flags, ...ENTRIES.map(({ types }) => types)];
  const listed = execFileSync(process.execPath, command, { encoding: 'utf8' });
  const reached = new Set(listed.split(/\r?\n/).map((path) => resolve(path)));
  for (const name of readdirSync('dist', { recursive: true })) {
    const path = resolve('dist', name);
    if (path.endsWith('.d.ts') && !reached.has(path)) rmSync(path);
  }
}
