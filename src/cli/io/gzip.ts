// Node's `Gunzip` takes any bytes after a member for the next one, and then fails and drops its last output. Browsers
// and `gzip` ignore such bytes. So only the deflate data goes to Node, and the frame around it is read here (RFC 1952).

import { READ_SIZE } from '../../api/node/files.js';
import { CommandError } from '../errors.js';
import type { Bytes } from './file-source.js';

export const GZIP_SIGNATURE = [0x1f, 0x8b, 0x08];

const FIXED_HEADER_LENGTH = 10;
const TRAILER_LENGTH = 8;
/** The extra field has 64 KiB at most, and a name and a comment are short. */
const LONGEST_HEADER = 2 ** 17;
const FLAG = { headerCheck: 2, extra: 4, name: 8, comment: 16 };
/** NUL and white space. */
const PADDING = [0x00, 0x09, 0x0a, 0x0d, 0x20];

const damaged = (reason: string): CommandError => new CommandError(`the gzip data is damaged: ${reason}`);

/** Whether the bytes agree with the signature, as far as they go. */
export function mayBeGzip(start: Uint8Array): boolean {
  return start.subarray(0, GZIP_SIGNATURE.length).every((byte, index) => byte === GZIP_SIGNATURE[index]);
}

/** Where a member's deflate data starts. That is past the end if the header is incomplete. */
export function gzipHeaderLength(start: Uint8Array): number {
  const flags = start[3] ?? 0;
  let length = FIXED_HEADER_LENGTH;
  if (flags & FLAG.extra) length += 2 + (start[length] ?? 0) + 256 * (start[length + 1] ?? 0);
  for (const text of [FLAG.name, FLAG.comment]) {
    if (flags & text) length = start.indexOf(0, length) + 1 || Number.POSITIVE_INFINITY;
  }
  return flags & FLAG.headerCheck ? length + 2 : length;
}

/** The content of all members. `onRest` hears if more than padding follows the last. */
export async function* gunzip(packed: Bytes, onRest?: () => void): AsyncGenerator<Uint8Array, void> {
  const { crc32, createInflateRaw } = await import('node:zlib');
  const chunks = packed instanceof Uint8Array ? [packed].values() : packed[Symbol.asyncIterator]();
  let unread: Uint8Array = new Uint8Array(0);

  /** False if the input ends first. */
  async function fill(length: number): Promise<boolean> {
    while (unread.length < length) {
      const { done, value } = await chunks.next();
      if (done) return false;
      unread = unread.length === 0 ? value : Buffer.concat([unread, value]);
    }
    return true;
  }

  async function need(length: number): Promise<void> {
    if (!(await fill(length))) throw new CommandError('the gzip data is cut short');
  }

  async function* member(chunkSize?: number): AsyncGenerator<Uint8Array, void> {
    while (mayBeGzip(unread) && gzipHeaderLength(unread) > unread.length) {
      if (unread.length > LONGEST_HEADER) throw damaged('its header does not end');
      await need(unread.length + 1);
    }
    if (!mayBeGzip(unread)) throw damaged('incorrect header check');
    unread = unread.subarray(gzipHeaderLength(unread));

    // It ends by itself at the first byte that is not its own.
    const inflater = createInflateRaw({ chunkSize });
    let offered = 0;
    let last = unread;
    async function feed(): Promise<void> {
      while (inflater.bytesWritten === offered && !inflater.destroyed) {
        if (!(await fill(1))) return void inflater.end();
        [last, unread] = [unread, new Uint8Array(0)];
        offered += last.length;
        await new Promise((resolve) => inflater.write(last, resolve));
      }
    }
    feed().catch((error: Error) => inflater.destroy(error));
    let check = 0;
    let size = 0;
    for await (const chunk of inflater as AsyncIterable<Buffer>) {
      check = crc32(chunk, check);
      size += chunk.length;
      yield chunk;
    }
    unread = last.subarray(last.length - (offered - inflater.bytesWritten));

    await need(TRAILER_LENGTH);
    const trailer = Buffer.from(unread.subarray(0, TRAILER_LENGTH));
    if (trailer.readUInt32LE(0) !== check) throw damaged('incorrect data check');
    if (trailer.readUInt32LE(4) !== size % 2 ** 32) throw damaged('incorrect length check');
    unread = unread.subarray(TRAILER_LENGTH);
  }

  async function hasNextMember(): Promise<boolean> {
    while (await fill(1)) {
      const end = unread.findIndex((byte) => !PADDING.includes(byte));
      unread = unread.subarray(end < 0 ? unread.length : end);
      if (end < 0) continue;
      await fill(GZIP_SIGNATURE.length);
      if (mayBeGzip(unread)) return true;
      onRest?.();
      break;
    }
    return false;
  }

  try {
    yield* member(READ_SIZE);
    // There may be one for each record, and a large buffer for each would be slow.
    while (await hasNextMember()) yield* member();
  } finally {
    // Not waited for, as a read may be pending.
    Promise.resolve(chunks.return?.()).catch(() => {});
  }
}
