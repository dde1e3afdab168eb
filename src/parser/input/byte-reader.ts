import type { RepairCode } from '../../model/repairs/codes.js';
import type { EncodingChoice, Settings } from '../../model/settings.js';
import type { ChunkWriter, TokenSink } from '../../model/tokens.js';
import type { Tracker } from '../../model/tracking/tracker.js';
import { concatenate, createDecoder, type Decode } from './decoders.js';
import { writtenReplacements } from './detection.js';
import { type GuessTiming, Sniffer } from './sniffer.js';
import { Utf8Evidence } from './utf8-evidence.js';

/** After this many characters and stray bytes, a legacy label is judged without reading on. */
const EVIDENCE_FOR_LABEL = 64;

/** Turns bytes into text, and reports what is doubtful about that. */
export class ByteReader {
  readonly #sniffer: Sniffer;
  /** Empty until it is known. */
  encoding = '';
  #decode: Decode = createDecoder('utf-8');
  /** Runs beside a legacy decoder until it is clear whether the bytes are really UTF-8. */
  #utf8: Utf8Evidence | null = null;
  /** The bytes before this chunk that a character may have started in. Null once bad bytes have been reported. */
  #tail: Uint8Array | null = new Uint8Array(0);
  readonly #settings: Settings;
  readonly #tracker: Tracker | null;

  constructor(
    settings: Settings,
    tracker: Tracker | null,
    createTokenizer: (sink: TokenSink) => ChunkWriter,
    guessTiming: GuessTiming,
  ) {
    this.#settings = settings;
    this.#tracker = tracker;
    this.#sniffer = new Sniffer(settings, createTokenizer, guessTiming);
  }

  get hasUtf8Bom(): boolean {
    return this.encoding === 'utf-8' && this.#sniffer.choice?.reason === 'byte-order-mark';
  }

  /** Yields the text of at most `pieceLength` bytes at a time. */
  *read(chunk: Uint8Array, isLast: boolean, pieceLength: number): Generator<string> {
    const bytes = this.#sniffer.choice === null ? this.#sniffer.add(chunk, isLast) : chunk;
    if (this.encoding === '' && this.#sniffer.choice !== null) this.#adopt(this.#sniffer.choice);
    let start = 0;
    do {
      const piece = bytes.subarray(start, start + pieceLength);
      start += pieceLength;
      const isLastPiece = isLast && start >= bytes.length;
      // In partial input, a character that is cut short is left out.
      const text = this.#decode(piece, isLastPiece && !this.#settings.partial);
      this.#checkLabel(piece, isLastPiece);
      const bad = this.#firstUndecodable(piece, text);
      if (bad >= 0) {
        yield text.slice(0, bad);
        this.#report('undecodable-bytes');
      }
      yield text.slice(Math.max(bad, 0));
    } while (start < bytes.length);
  }

  #adopt(choice: EncodingChoice): void {
    const { encoding, reason } = choice;
    this.encoding = encoding;
    this.#decode = createDecoder(encoding);
    this.#settings.onEncoding?.({ encoding, reason });
    if (reason === 'default') this.#report('guessed-encoding');
    else if (this.#tracker?.onRepair && !encoding.startsWith('utf-')) this.#utf8 = new Utf8Evidence();
  }

  #checkLabel(bytes: Uint8Array, isLast: boolean): void {
    const utf8 = this.#utf8;
    if (utf8 === null) return;
    utf8.add(bytes);
    if (!isLast && utf8.amount < EVIDENCE_FOR_LABEL) return;
    this.#utf8 = null;
    if (utf8.isPlainlyUtf8) this.#report('mislabelled-encoding');
  }

  #firstUndecodable(bytes: Uint8Array, text: string): number {
    const tail = this.#tail;
    if (tail === null || !this.#tracker?.onRepair) return -1;
    this.#tail = concatenate([tail, bytes.subarray(-3)]).subarray(-3);
    let at = text.indexOf('\uFFFD');
    if (at < 0) return -1;
    const first = at;
    let written = writtenReplacements(this.encoding, concatenate([tail, bytes]), tail.length);
    for (; written > 0 && at >= 0; written--) at = text.indexOf('\uFFFD', at + 1);
    if (at < 0) return -1;
    this.#tail = null;
    return first;
  }

  #report(code: RepairCode): void {
    this.#tracker?.reportEncoding(code, this.encoding);
  }
}
