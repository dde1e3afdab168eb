import { createReadStream, fstatSync, type Stats } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { fromFile, READ_SIZE } from '../../api/node/files.js';

/** Bytes that are all there, or that come in chunks. */
export type Bytes = Uint8Array | AsyncIterable<Uint8Array>;

/** A file up to this size is read at once, so that all of it has a say about its encoding. */
export const LARGEST_WHOLE = 8 * 2 ** 20;

export async function fileSource(path: string): Promise<Bytes> {
  return fitsInMemory(await stat(path)) ? readFile(path) : fromFile(path);
}

export async function standardInputSource(): Promise<Bytes> {
  const stats = fstatSync(0);
  // `process.stdin` would present a redirected directory as an empty stream, where reading it fails.
  if (!stats.isFile() && !stats.isDirectory()) return process.stdin;
  const stream = createReadStream('', { fd: 0, highWaterMark: READ_SIZE, autoClose: false });
  return fitsInMemory(stats) ? buffer(stream) : stream;
}

function fitsInMemory(stats: Stats): boolean {
  return stats.isFile() && stats.size <= LARGEST_WHOLE;
}
