import { PLAIN_SYNTAX, type Settings } from '../model/settings.js';
import { ByteReader } from '../parser/input/byte-reader.js';
import { GuessTiming } from '../parser/input/sniffer.js';
import { Tokenizer } from '../parser/tokenizer/tokenizer.js';

/** The text that a parse with these settings would read from the bytes. */
export function decodeWhole(bytes: Uint8Array, settings: Settings): string {
  const reader = new ByteReader(settings, null, (sink) => new Tokenizer(sink, PLAIN_SYNTAX), GuessTiming.AfterScan);
  return Array.from(reader.read(bytes, true, bytes.length)).join('');
}
