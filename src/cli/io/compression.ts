import { pipeline } from 'node:stream';
import { READ_SIZE } from '../../api/node/files.js';
import { CommandError } from '../errors.js';
import type { Bytes } from './file-source.js';
import { GZIP_SIGNATURE, gunzip, gzipHeaderLength, mayBeGzip } from './gzip.js';
import { peek } from './peek.js';

export type Compression = 'gzip' | 'deflate' | 'brotli';

const BROTLI_NAME = /\.br$/i;
/** Brotli can make gigabytes of a few bytes. */
const MOST_UNPACKED_FROM_START = 2 ** 23;

/** The name that a file has once it is unpacked. */
export function unpackedName(name: string): string {
  return name.replace(/(?<=[^/\\])\.(?:gz|br)$|(?<=\.svg)z$/i, '');
}

/** As much as can be unpacked of a file's first bytes. Throws if they are damaged. */
export function unpackedStart(start: Uint8Array, name: string): Uint8Array {
  const isGzip = start.length >= GZIP_SIGNATURE.length && mayBeGzip(start);
  if (!isGzip && !BROTLI_NAME.test(name)) return start;
  const { brotliDecompressSync, constants, inflateRawSync } = process.getBuiltinModule('node:zlib');
  const maxOutputLength = MOST_UNPACKED_FROM_START;
  return isGzip
    ? inflateRawSync(start.subarray(gzipHeaderLength(start)), { finishFlush: constants.Z_SYNC_FLUSH, maxOutputLength })
    : brotliDecompressSync(start, { finishFlush: constants.BROTLI_OPERATION_FLUSH, maxOutputLength });
}

/** The content of a stored file. gzip is known by its first bytes. Brotli has no signature, so the name must tell. */
export async function unpackFile(
  packed: Bytes,
  name: string,
  onRest: () => void,
): Promise<{ bytes: Bytes; isCompressed: boolean }> {
  if (BROTLI_NAME.test(name)) return { bytes: decompress(packed, 'brotli'), isCompressed: true };
  const { start, bytes } = await peek(packed, (start) => start.length >= GZIP_SIGNATURE.length || !mayBeGzip(start));
  const isCompressed = mayBeGzip(start) && (start.length > 1 || /\.gz$/i.test(name));
  return { bytes: isCompressed ? decompress(bytes, 'gzip', onRest) : bytes, isCompressed };
}

/** Fails if the data is damaged or stops before its own end mark. `onRest` hears of data after the end of gzip's. */
export async function* decompress(
  packed: Bytes,
  compression: Compression,
  onRest?: () => void,
): AsyncGenerator<Uint8Array, void> {
  try {
    yield* compression === 'gzip' ? gunzip(packed, onRest) : await unpackerOf(packed, compression);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'Z_BUF_ERROR') throw new CommandError(`the ${compression} data is cut short`);
    if (!/^(?:Z_|ERR__ERROR_)/.test(code ?? '')) throw error;
    throw new CommandError(`the ${compression} data is damaged: ${message.toLowerCase()}`);
  }
}

async function unpackerOf(packed: Bytes, compression: 'deflate' | 'brotli'): Promise<AsyncIterable<Uint8Array>> {
  const zlib = await import('node:zlib');
  const { start, bytes } = await peek(packed, () => true);
  // Many servers send "deflate" without the zlib header that it should have.
  const inflate = ((start[0] ?? 0) & 0x0f) === 8 ? zlib.createInflate : zlib.createInflateRaw;
  const unpacker = (compression === 'brotli' ? zlib.createBrotliDecompress : inflate)({ chunkSize: READ_SIZE });
  // An error of either stream comes out when the unpacker is read.
  return pipeline(bytes instanceof Uint8Array ? [bytes] : bytes, unpacker, () => {});
}
