import { createReadStream, fstatSync, type Stats } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { chunksOfFile, READ_SIZE } from '../../api/node/files.js';
import { systemPath } from './paths.js';

/** Bytes that are all there, or that come in chunks. */
export type Bytes = Uint8Array | AsyncIterable<Uint8Array>;

/** A file up to this size is read at once, so that all of it has a say about its encoding. */
export const LARGEST_WHOLE = 8 * 2 ** 20;

export async function fileSource(path: string): Promise<Bytes> {
  const file = systemPath(path);
  return fitsInMemory(await stat(file)) ? readFile(file) : chunksOfFile(file);
}

/** Whether it is a redirected file or directory. `process.stdin` would present a directory as an empty stream. */
export function isStandardInputStored(): boolean {
  const stats = fstatSync(0);
  return stats.isFile() || stats.isDirectory();
}

export async function standardInputSource(): Promise<Bytes> {
  if (!isStandardInputStored()) return process.stdin;
  const stream = createReadStream('', { fd: 0, highWaterMark: READ_SIZE, autoClose: false });
  return fitsInMemory(fstatSync(0)) ? buffer(stream) : stream;
}

function fitsInMemory(stats: Stats): boolean {
  return stats.isFile() && stats.size <= LARGEST_WHOLE;
}
