// Files that are given by mistake. Text can start with any letters, so each signature also takes in bytes that text
// does not have there, in UTF-16 and UTF-32 either.

import { CommandError } from '../errors.js';
import type { Bytes } from './file-source.js';

const UNPACK = ': unpack it first';

const hex = (text: string): string => Buffer.from(text, 'latin1').toString('hex');

/** Patterns over the first bytes in hexadecimal, where `..` is any byte. */
const SIGNATURES: readonly (readonly [pattern: string, kind: string, advice?: string])[] = [
  ['1f8b08', 'a gzip file', UNPACK],
  [`${hex('PK')}(0304|0506|0708)`, 'a zip archive (or a .docx, .xlsx or .epub file)', UNPACK],
  [`${hex('BZh')}3[1-9]314159265359`, 'a bzip2 file', UNPACK],
  [`fd${hex('7zXZ')}00`, 'an xz file', UNPACK],
  ['28b52ffd', 'a Zstandard file', UNPACK],
  [`${hex('7z')}bcaf271c`, 'a 7z archive', UNPACK],
  [`${hex('Rar!')}1a07`, 'a RAR archive', UNPACK],
  [`(..){256}00${hex('ustar')}(00|202000)`, 'a tar archive', UNPACK],
  [`${hex('PAR1')}15`, 'a Parquet file', ': write its rows as JSON Lines, and use --jsonl'],
  [`${hex('%PDF-')}3.2e3.(20)*(0a|0d|25)`, 'a PDF file'],
  ['d0cf11e0a1b11ae1', 'an Office file (.doc, .xls or .msg)'],
  [`89${hex('PNG')}0d0a`, 'a PNG image'],
  ['ffd8ff[c-f]', 'a JPEG image'],
  [`${hex('GIF8')}3[79]61(..){0,8}0[0-8]`, 'a GIF image'],
  [`${hex('RIFF')}(..){4}${hex('WEBPVP8')}`, 'a WebP image'],
  [`${hex('BM')}(..){12}(0c|28|34|38|40|6c|7c)000000`, 'a BMP image'],
  [`${hex('II*')}00|${hex('MM')}002a`, 'a TIFF image'],
  ['00000100(?!00)..00(..){3}00', 'an icon image'],
  [`000000..${hex('ftyp')}(${['avif', 'avis', 'heic', 'heix', 'mif1'].map(hex).join('|')})`, 'an AVIF or HEIC image'],
  [`000000..${hex('ftyp')}`, 'a video or audio file'],
  [`${hex('wOF')}(46|32)(0001|${hex('OTTO')})`, 'a font'],
  [`7f${hex('ELF')}0[12]`, 'a program'],
];

/** Enough for every signature but that of tar, which is not worth keeping a stream waiting for. */
const SHORTEST_SAMPLE = 18;
const LONGEST_SAMPLE = 512;

/** Throws if the bytes start as a kind of file that is not markup. */
function refuseOtherFormats(start: Uint8Array): void {
  const sample = Buffer.from(start.subarray(0, LONGEST_SAMPLE)).toString('hex');
  for (const [pattern, kind, advice = ''] of SIGNATURES) {
    if (new RegExp(`^(${pattern})`).test(sample)) throw new CommandError(`looks like ${kind}, not HTML${advice}`);
  }
}

/** The same bytes, unless they turn out not to be markup. */
export function markupOnly(bytes: Bytes): Bytes {
  if (!(bytes instanceof Uint8Array)) return markupChunks(bytes);
  refuseOtherFormats(bytes);
  return bytes;
}

export async function* markupChunks(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array, void> {
  let start: Buffer | null = Buffer.alloc(0);
  for await (const chunk of chunks) {
    if (start === null) {
      yield chunk;
      continue;
    }
    start = Buffer.concat([start, chunk]);
    // A tag or a line that has ended is due in the output, however short it is.
    if (start.length < SHORTEST_SAMPLE && !/<.*>|\n/s.test(start.toString('latin1'))) continue;
    refuseOtherFormats(start);
    yield start;
    start = null;
  }
  if (start === null) return;
  refuseOtherFormats(start);
  yield start;
}
