// Starting Node and loading the command takes a hundred times as long as most runs of it.

import { createRequire } from 'node:module';
import { Readable, Writable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { vi } from 'vitest';

/** Those that the command listens for. */
const EVENTS = ['exit', 'SIGINT', 'SIGTERM', 'SIGHUP'];

function capture(name: 'stdout' | 'stderr') {
  const pieces: Buffer[] = [];
  const write = (piece, _, done) => {
    pieces.push(piece);
    done();
  };
  const spy = vi.spyOn(process, name, 'get').mockReturnValue(new Writable({ write }));
  return { spy, text: () => Buffer.concat(pieces).toString() };
}

async function runAlone(script: string, args: string[], cwd: string | undefined, input: string | Uint8Array) {
  const { start } = createRequire(script)('./cli.cjs');
  const { argv, exitCode } = process;
  const folder = process.cwd();
  const listeners = EVENTS.flatMap((event) => process.listeners(event));
  process.chdir(cwd ?? folder);
  process.argv = [process.execPath, script, ...args];
  process.exitCode = 0;
  const bytes = Readable.from([Buffer.from(input)], { objectMode: false });
  const stdin = vi.spyOn(process, 'stdin', 'get').mockReturnValue(bytes);
  const [stdout, stderr] = [capture('stdout'), capture('stderr')];
  try {
    await start(pathToFileURL(script));
    return { stdout: stdout.text(), stderr: stderr.text(), status: process.exitCode };
  } finally {
    for (const spy of [stdin, stdout.spy, stderr.spy]) spy.mockRestore();
    for (const event of EVENTS)
      for (const added of process.listeners(event).filter((each) => !listeners.includes(each)))
        process.off(event, added);
    Object.assign(process, { argv, exitCode });
    process.chdir(folder);
  }
}

let lastRun: Promise<unknown> = Promise.resolve();

/** Lends the command this process's arguments, folder and standard streams. So runs take turns. */
export function runInProcess(...request: Parameters<typeof runAlone>) {
  const result = lastRun.then(() => runAlone(...request));
  lastRun = result.catch(() => {});
  return result;
}
