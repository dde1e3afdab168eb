import { pipeline } from 'node:stream';
import { READ_SIZE } from '../../api/node/files.js';
import { CommandError } from '../errors.js';
import type { Bytes } from './file-source.js';
import { peek } from './peek.js';

export type Compression = 'gzip' | 'deflate' | 'brotli';

const GZIP_SIGNATURE = [0x1f, 0x8b, 0x08];
const BROTLI_NAME = /\.br$/i;
/** Brotli can make gigabytes of a few bytes. */
const MOST_UNPACKED_FROM_START = 2 ** 23;

/** The name that a file has once it is unpacked. */
export function unpackedName(name: string): string {
  return name.replace(/(?<=[^/\\])\.(?:gz|br)$|(?<=\.svg)z$/i, '');
}

/** As much as can be unpacked of a file's first bytes. Throws if they are damaged. */
export function unpackedStart(start: Uint8Array, name: string): Uint8Array {
  const isGzip = GZIP_SIGNATURE.every((byte, index) => byte === start[index]);
  if (!isGzip && !BROTLI_NAME.test(name)) return start;
  const { brotliDecompressSync, constants, gunzipSync } = process.getBuiltinModule('node:zlib');
  const maxOutputLength = MOST_UNPACKED_FROM_START;
  return isGzip
    ? gunzipSync(start, { finishFlush: constants.Z_SYNC_FLUSH, maxOutputLength })
    : brotliDecompressSync(start, { finishFlush: constants.BROTLI_OPERATION_FLUSH, maxOutputLength });
}

/** The content of a stored file. gzip is known by its first bytes. Brotli has no signature, so the name must tell. */
export async function unpackFile(packed: Bytes, name: string): Promise<{ bytes: Bytes; isCompressed: boolean }> {
  if (BROTLI_NAME.test(name)) return { bytes: decompress(packed, 'brotli'), isCompressed: true };
  const mayBeGzip = (start: Uint8Array): boolean =>
    start.subarray(0, GZIP_SIGNATURE.length).every((byte, index) => byte === GZIP_SIGNATURE[index]);
  const { start, bytes } = await peek(packed, (start) => start.length >= GZIP_SIGNATURE.length || !mayBeGzip(start));
  const isCompressed = mayBeGzip(start) && (start.length > 1 || /\.gz$/i.test(name));
  return { bytes: isCompressed ? decompress(bytes, 'gzip') : bytes, isCompressed };
}

/** Fails if the data is damaged or stops before its own end mark. */
export async function* decompress(packed: Bytes, compression: Compression): AsyncGenerator<Uint8Array, void> {
  const zlib = await import('node:zlib');
  const { start, bytes } = await peek(packed, () => true);
  // Many servers send "deflate" without the zlib header that it should have.
  const inflate = ((start[0] ?? 0) & 0x0f) === 8 ? zlib.createInflate : zlib.createInflateRaw;
  const create = { gzip: zlib.createGunzip, deflate: inflate, brotli: zlib.createBrotliDecompress }[compression];
  const unpacker = create({ chunkSize: READ_SIZE });
  // An error of either stream comes out of the loop below.
  pipeline(bytes instanceof Uint8Array ? [bytes] : bytes, unpacker, () => {});
  try {
    yield* unpacker;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'Z_BUF_ERROR') throw new CommandError(`the ${compression} data is cut short`);
    if (!/^(?:Z_|ERR__ERROR_)/.test(code ?? '')) throw error;
    throw new CommandError(`the ${compression} data is damaged: ${message.toLowerCase()}`);
  }
}
