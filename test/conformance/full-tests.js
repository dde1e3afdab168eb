import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const VITEST = join(ROOT, 'node_modules/vitest/vitest.mjs');
/** These start a process for each case, so `npm test` leaves them out. */
const RELEASED_COMMAND = join(ROOT, 'test/release/command');

/** The test files that `npm test` leaves out, or runs with fewer cases or without starting the command, in full. */
export function* fullTests() {
  const files = readdirSync(join(ROOT, 'test'), { recursive: true })
    .map((path) => join(ROOT, 'test', path))
    .filter(
      (path) =>
        /\.test\.[jt]s$/.test(path) &&
        (path.startsWith(RELEASED_COMMAND) || /support\/(?:case-count|command)/.test(readFileSync(path, 'utf8'))),
    );
  const folder = mkdtempSync(join(tmpdir(), 'tagmend-'));
  try {
    const report = join(folder, 'report.json');
    const args = [VITEST, 'run', '--reporter=json', `--outputFile=${report}`, ...files];
    const env = { ...process.env, TAGMEND_FULL: '1' };
    const { status, stderr } = spawnSync(process.execPath, args, { cwd: ROOT, env, encoding: 'utf8' });
    for (const { name, message, assertionResults } of JSON.parse(readFileSync(report, 'utf8')).testResults) {
      if (message) yield { name, failure: message };
      for (const { fullName, failureMessages } of assertionResults)
        yield { name: fullName, failure: failureMessages[0] };
    }
    // A worker that dies fails no test.
    if (status !== 0) yield { name: 'vitest', failure: `exit status ${status}\n${stderr}` };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
