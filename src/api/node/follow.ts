import { type FSWatcher, watch } from 'node:fs';
import { type FileHandle, open, stat } from 'node:fs/promises';
import { aBoolean, aSignal, shape } from '../../model/options/validators.js';
import type { Settings } from '../../model/settings.js';
import { READ_WITH } from '../../parser/input/sources.js';
import { pathOf, READ_SIZE } from './files.js';
import { RootWatcher } from './root-watcher.js';

/** What `follow` takes. */
export interface FollowOptions {
  /** Ends the reading, with the signal's reason as the error. */
  signal?: AbortSignal;
  /** Go on after the outermost element has closed, for a file of records that has no root. Default: `false`. */
  keepOpen?: boolean;
}

/** A file that was being followed is no longer the one that had been read so far. */
export class FileChangedError extends Error {
  override readonly name = 'FileChangedError';

  constructor(
    /** The file's path. */
    readonly path: string,
    /** What happened to it. A file that was written anew in place counts as truncated. */
    readonly change: 'truncated' | 'replaced' | 'removed',
  ) {
    super(`${path} was ${change} while it was being followed`);
  }
}

/** In milliseconds. Some file systems give no notice of changes. */
const LONGEST_WAIT = 250;
/** So many bytes are read again each time, to notice a file that was emptied and has grown back. */
const OVERLAP = 256;

const validateOptions = shape({
  signal: aSignal,
  keepOpen: aBoolean,
});

/** A growing file as a source of bytes, from its start until its outermost element closes or the signal aborts. */
export function follow(file: string | URL, options: FollowOptions = {}): AsyncIterable<Uint8Array> {
  validateOptions(options, '');
  const path = pathOf(file);
  return Object.assign(following(path, options, null), {
    [READ_WITH]: (parse: Settings) => following(path, options, parse),
  });
}

function following(path: string, options: FollowOptions, parse: Settings | null): AsyncIterable<Uint8Array> {
  return {
    [Symbol.asyncIterator]() {
      const waiter = new ChangeWaiter();
      const chunks = read(path, options, parse, waiter);
      return {
        next: () => chunks.next(),
        return() {
          // A generator would first wait for the file to grow.
          waiter.cancel();
          return chunks.return();
        },
      };
    },
  };
}

async function* read(
  path: string,
  options: FollowOptions,
  parse: Settings | null,
  waiter: ChangeWaiter,
): AsyncGenerator<Uint8Array, void> {
  const { signal, keepOpen } = options;
  signal?.throwIfAborted();
  const handle = await open(path);
  const watcher = watchIfPossible(path, waiter.notify);
  signal?.addEventListener('abort', waiter.notify);
  try {
    const root = keepOpen ? null : new RootWatcher(parse);
    const tail = new Tail(path, handle);
    while (!waiter.isCancelled) {
      signal?.throwIfAborted();
      // Asked first, so that all that was written before the change is still read.
      const change = await changeAt(path, handle);
      const chunk = await tail.read();
      if (chunk.length > 0) {
        root?.write(chunk);
        yield chunk;
      }
      if (!tail.isAtEnd) continue;
      if (root?.hasClosed) return;
      if (change !== null) throw new FileChangedError(path, change);
      await waiter.wait();
    }
  } finally {
    signal?.removeEventListener('abort', waiter.notify);
    watcher?.close();
    await handle.close();
  }
}

function watchIfPossible(path: string, onChange: () => void): FSWatcher | null {
  try {
    return watch(path, onChange).on('error', () => {});
  } catch {
    return null;
  }
}

async function changeAt(path: string, handle: FileHandle): Promise<'replaced' | 'removed' | null> {
  try {
    const [named, opened] = await Promise.all([stat(path, { bigint: true }), handle.stat({ bigint: true })]);
    return named.ino === opened.ino && named.dev === opened.dev ? null : 'replaced';
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return 'removed';
    throw error;
  }
}

/** Reads what a file has gained since the last time. */
class Tail {
  isAtEnd = false;
  private position = 0;
  private last = Buffer.alloc(0);
  private readonly buffer = Buffer.alloc(OVERLAP + READ_SIZE);

  constructor(
    private readonly path: string,
    private readonly handle: FileHandle,
  ) {}

  async read(): Promise<Uint8Array> {
    const { buffer, last } = this;
    const { bytesRead } = await this.handle.read(buffer, 0, buffer.length, this.position - last.length);
    const bytes = buffer.subarray(0, bytesRead);
    if (!last.equals(bytes.subarray(0, last.length))) throw new FileChangedError(this.path, 'truncated');
    this.position += bytesRead - last.length;
    this.last = Buffer.from(bytes.subarray(-OVERLAP));
    this.isAtEnd = bytesRead === last.length;
    return Buffer.from(bytes.subarray(last.length));
  }
}

/** A wait that ends early when it is rung, also if that was before it began. */
class ChangeWaiter {
  isCancelled = false;
  private isNotified = false;
  private wake: (() => void) | null = null;

  readonly notify = (): void => {
    this.isNotified = true;
    this.wake?.();
  };

  cancel(): void {
    this.isCancelled = true;
    this.notify();
  }

  async wait(): Promise<void> {
    if (!this.isNotified) {
      const timer = setTimeout(this.notify, LONGEST_WAIT);
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
      clearTimeout(timer);
    }
    this.isNotified = false;
  }
}
