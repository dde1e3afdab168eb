import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** Runs a script in a process of its own. Returns the JSON that it prints, or `{ failure }`. */
export function runIsolated(script, args, { flags, input, seconds }) {
  const path = fileURLToPath(new URL(script, import.meta.url));
  const { status, signal, error, stdout, stderr } = spawnSync(process.execPath, [...flags, path, ...args], {
    input,
    encoding: 'utf8',
    timeout: seconds * 1000,
  });
  if (status === 0) return JSON.parse(stdout);
  if (error?.code === 'ETIMEDOUT') return { failure: `not done after ${seconds} s` };
  const cause = /^(FATAL ERROR|\w*Error).*/m.exec(stderr ?? '')?.[0];
  return { failure: cause ?? error?.message ?? `ended with ${signal ?? `status ${status}`}` };
}

export function cpuSeconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

export function printVerdict(passed, shape, entry, details) {
  console.log(`  ${passed ? 'pass' : 'FAIL'}  ${shape.padEnd(28)} ${entry.padEnd(14)} ${details}`);
}
