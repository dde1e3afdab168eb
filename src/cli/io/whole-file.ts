// A file is written under a temporary name, and gets its own only when it is complete.

import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fsync,
  fsyncSync,
  ftruncateSync,
  lstatSync,
  mkdirSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFile,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { CommandError, describeFailure } from '../errors.js';
import { realPath } from './file-identity.js';
import { systemPath } from './paths.js';

const COPY_SIZE = 2 ** 20;

const unfinished = new Set<string>();

function removeUnfinished(): void {
  for (const path of unfinished) rmSync(systemPath(path), { force: true });
  unfinished.clear();
}

/** Signals then wait for the event loop, so from here on the main thread has to leave all parsing to a `Thread`. */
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

export type Piece = string | Uint8Array;
type Pieces = AsyncIterable<Piece> | Iterable<Piece>;

/**
 * Writes all of the pieces or leaves the path as it was. A symbolic link is written through. `isOnlyCopy` says that
 * the file is the input: it then keeps its hard links and all its attributes, and the disk is waited for before the old
 * content goes.
 */
export async function writeWholeFile(path: string, pieces: Pieces, isOnlyCopy: boolean): Promise<void> {
  async function writing<Value>(step: () => Value | Promise<Value>): Promise<Value> {
    try {
      return await step();
    } catch (error) {
      throw new CommandError(`cannot write ${path}: ${describeFailure(error)}`);
    }
  }

  const { file, old } = await writing(() => destination(path, isOnlyCopy));
  const temporary = join(dirname(file), `.tagmend-${randomUUID()}.tmp`);
  // Opened synchronously, so that no signal is handled between making the file and noting it.
  const descriptor = await writing(() => openSync(systemPath(temporary), 'wx', old === undefined ? 0o666 : 0o600));
  unfinished.add(temporary);
  try {
    const canRename = !isOnlyCopy || old === undefined || (old.nlink === 1 && copyAttributes(file, temporary));
    try {
      for await (const piece of pieces) await writing(() => promisify(writeFile)(descriptor, piece));
      const bits = isOnlyCopy ? 0o7777 : 0o777;
      if (old !== undefined && canRename) await writing(() => fchmodSync(descriptor, old.mode & bits));
      if (isOnlyCopy) await writing(() => promisify(fsync)(descriptor));
    } finally {
      await writing(() => closeSync(descriptor));
    }
    await writing(() => (canRename ? renameSync(systemPath(temporary), systemPath(file)) : copyOver(temporary, file)));
  } finally {
    if (unfinished.delete(temporary)) rmSync(systemPath(temporary), { force: true });
  }
}

function destination(path: string, isOnlyCopy: boolean): { file: string; old?: Stats } {
  mkdirSync(systemPath(dirname(path)), { recursive: true });
  if (lstatSync(systemPath(path), { throwIfNoEntry: false }) === undefined) return { file: path };
  const old = statSync(systemPath(path), { throwIfNoEntry: false });
  if (old === undefined) throw new CommandError('is a link to a missing file');
  if (!old.isFile()) throw new CommandError(old.isDirectory() ? 'is a directory' : 'is not a regular file');
  if (isOnlyCopy) {
    // Renaming would succeed whatever the file's own permissions say.
    if ((old.mode & 0o222) === 0) throw new CommandError('is read-only');
    accessSync(systemPath(path), constants.W_OK);
  }
  return { file: realPath(path), old };
}

/** Gives a new file the owner, permissions, ACL and extended attributes of another. Node cannot read the last two. */
function copyAttributes(from: string, to: string): boolean {
  // Node can give a program only arguments in UTF-8.
  if (systemPath(from) !== from) return false;
  const flags = ['--attributes-only', '--preserve=all', '--preserve=mode,xattr', '--'];
  if (spawnSync('/bin/cp', [...flags, from, to], { stdio: 'ignore' }).status !== 0) return false;
  // It does not fail for an owner that it may not give.
  const [old, made] = [statSync(from), statSync(to)];
  return old.uid === made.uid && old.gid === made.gid;
}

/** Synchronous, so that no signal is handled halfway. If it fails there, the complete result is kept. */
function copyOver(temporary: string, file: string): void {
  const from = openSync(systemPath(temporary), 'r');
  const to = openSync(systemPath(file), 'r+');
  try {
    const buffer = Buffer.allocUnsafe(COPY_SIZE);
    for (let length = readSync(from, buffer); length > 0; length = readSync(from, buffer)) {
      writeFileSync(to, buffer.subarray(0, length));
    }
    ftruncateSync(to, statSync(systemPath(temporary)).size);
    fsyncSync(to);
  } catch (error) {
    unfinished.delete(temporary);
    throw new CommandError(`${describeFailure(error)} (the complete result is in ${temporary})`);
  } finally {
    closeSync(from);
    closeSync(to);
  }
}
