import { PLAIN_SYNTAX, type Settings } from '../model/settings.js';
import type { Tracker } from '../model/tracking/tracker.js';
import { ByteReader } from '../parser/input/byte-reader.js';
import { GuessTiming } from '../parser/input/sniffer.js';
import { Tokenizer } from '../parser/tokenizer/tokenizer.js';

/** The text that a parse with these settings would read from the bytes. A `tracker` hears of doubts about it. */
export function decodeWhole(bytes: Uint8Array, settings: Settings, tracker: Tracker | null = null): string {
  const reader = new ByteReader(settings, tracker, (sink) => new Tokenizer(sink, PLAIN_SYNTAX), GuessTiming.AfterScan);
  let text = '';
  for (const piece of reader.read(bytes, true, bytes.length)) {
    tracker?.lines.add(piece);
    text += piece;
  }
  return text;
}
