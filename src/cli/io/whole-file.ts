// A file is written under a temporary name, and gets its own only when it is complete.

import { randomUUID } from 'node:crypto';
import { closeSync, fchmodSync, fsyncSync, openSync, renameSync, rmSync, statSync, writeFile } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { CommandError, describeFailure } from '../errors.js';

const unfinished = new Set<string>();

function removeUnfinished(): void {
  for (const path of unfinished) rmSync(path, { force: true });
  unfinished.clear();
}

export function cleanUpWhenInterrupted(): void {
  process.once('exit', removeUnfinished);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.once(signal, () => {
      removeUnfinished();
      // Dying of the signal, rather than exiting, is what makes a shell stop its loop.
      process.kill(process.pid, signal);
    });
  }
}

/** Writes all of the pieces or leaves the path as it was. `isOnlyCopy` waits for the disk before the old file goes. */
export async function writeWholeFile(path: string, pieces: AsyncIterable<string>, isOnlyCopy: boolean): Promise<void> {
  async function writing<Value>(step: () => Value | Promise<Value>): Promise<Value> {
    try {
      return await step();
    } catch (error) {
      throw new CommandError(`cannot write ${path}: ${describeFailure(error)}`);
    }
  }

  const temporary = join(dirname(path), `.tagmend-${randomUUID()}.tmp`);
  const old = await writing(() => statSync(path, { throwIfNoEntry: false }));
  // Opened synchronously, so that no signal is handled between making the file and noting it.
  const descriptor = await writing(() => openSync(temporary, 'wx'));
  unfinished.add(temporary);
  try {
    try {
      if (old?.isFile()) await writing(() => fchmodSync(descriptor, old.mode & 0o777));
      for await (const piece of pieces) await writing(() => promisify(writeFile)(descriptor, piece));
      if (isOnlyCopy) await writing(() => fsyncSync(descriptor));
    } finally {
      await writing(() => closeSync(descriptor));
    }
    await writing(() => renameSync(temporary, path));
  } finally {
    rmSync(temporary, { force: true });
    unfinished.delete(temporary);
  }
}
