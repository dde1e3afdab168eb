import { createReadStream } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe } from '../../model/options/validators.js';
import type { Part } from '../../parser/input/sources.js';

/** Where a file declares no encoding, the first block that is not ASCII decides. */
export const READ_SIZE = 2 ** 20;

export function pathOf(file: unknown): string {
  if (typeof file === 'string') return file;
  if (file instanceof URL) return fileURLToPath(file);
  throw new TypeError(`A file must be given as a path or a file URL, not ${describe(file)}`);
}

/** A file as a source of bytes. It is opened when it is first read, and closed when the reading ends. */
export function fromFile(file: string | URL): AsyncIterable<Uint8Array> {
  return chunksOfFile(pathOf(file));
}

/** A name that is not UTF-8 comes as bytes. Users' types must not need Node's `Buffer`. */
export function chunksOfFile(path: string | Uint8Array): AsyncIterable<Uint8Array> {
  return {
    async *[Symbol.asyncIterator]() {
      yield* createReadStream(path as string | Buffer, { highWaterMark: READ_SIZE });
    },
  };
}

/** Files as the parts of one source, each named by its path. One is open at a time. */
export function fromFiles(files: readonly (string | URL)[]): Part[] {
  if (!Array.isArray(files)) throw new TypeError(`The files must be an array, not ${describe(files)}`);
  return files.map(pathOf).map((name) => ({ name, input: fromFile(name) }));
}
