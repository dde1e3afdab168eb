import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished, vi } from 'vitest';
import { RUNS_SLOW_TESTS } from './case-count.js';
import { runInProcess } from './command-in-process.js';

export const MAIN = fileURLToPath(new URL('../../dist/joined/cli.js', import.meta.url));

/** A folder with these files, for the current test. */
export function folderWith(files: Record<string, string | Uint8Array> = {}): string {
  const folder = mkdtempSync(join(tmpdir(), 'tagmend-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Starts the command, with standard input left open. `seen` is its output so far. */
export function start(args: string[], cwd?: string, nodeFlags: string[] = []) {
  const child = spawn(process.execPath, [...nodeFlags, MAIN, ...args], { cwd });
  onTestFinished(() => void child.kill('SIGKILL'));
  const seen = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (piece) => {
      seen[name] += piece;
    });
  }
  child.stdin.on('error', () => {});
  const result = once(child, 'close').then(([status, signal]) => ({ ...seen, status: status ?? signal }));
  return { child, seen, result };
}

/** Runs the command to its end. It gets a process of its own only when the slow tests run. */
export function run(args: string[], cwd?: string, input: string | Uint8Array = '') {
  if (!RUNS_SLOW_TESTS) return runInProcess(MAIN, args, cwd, input);
  const { child, result } = start(args, cwd);
  child.stdin.end(input);
  return result;
}

export const until = (check: () => unknown) => vi.waitUntil(check, { timeout: 20_000, interval: 10 });
export const latin1 = (text: string) => Buffer.from(text, 'latin1');
export const success = (stdout: string) => ({ stdout, stderr: '', status: 0 });
export const linesOf = (text: string) => text.split('\n').slice(0, -1);

/** Node's flags for a heap of 24 MB. New engines let the young generation outgrow that, and then give up on mere garbage. */
export const SMALL_HEAP = ['--max-old-space-size=24', '--max-semi-space-size=1'];
