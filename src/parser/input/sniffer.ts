// Decides the encoding of bytes. ASCII reads the same in all the encodings that a page can declare, so until the first
// other byte there is nothing to decide, and the bytes go on at once.

import { Char } from '../../html/characters.js';
import { xmlDeclarationLabel } from '../../html/charset.js';
import type { EncodingChoice, Settings } from '../../model/settings.js';
import type { ChunkWriter, TokenSink } from '../../model/tokens.js';
import { asSingleBytes, concatenate } from './decoders.js';
import { byteOrderMark, firstNonAscii, hasControlBytes, wideEncoding } from './detection.js';
import { declaredEncoding, MetaScanner } from './meta-scanner.js';
import { Utf8Evidence } from './utf8-evidence.js';

/** A declaration counts anywhere in this many bytes, and after them in the head. */
const PRESCAN_LENGTH = 1024;
/** How far into a head that never ends the search goes. */
const LONGEST_HEAD = 2 ** 20;
/** After a stray byte, a stream waits for this many characters and stray bytes, or else for this many bytes. */
const ENOUGH_EVIDENCE = 32;
const LONGEST_WAIT = 2 ** 20;

/** How soon bytes that have declared nothing are guessed at, where waiting for more would hold up a record. */
export const enum GuessTiming {
  AfterScan,
  /** Once a tag has ended, except in the head of a page, where a `meta` may yet come. */
  AfterHead,
  /** Once a tag has ended. */
  AfterFirstTag,
}

export class Sniffer {
  choice: EncodingChoice | null = null;
  /** The first bytes of the input, up to `OPENING`. */
  #opening: Uint8Array = new Uint8Array(0);
  #waiting: Uint8Array[] = [];
  #waitingLength = 0;
  /** Whether it is settled that the input has no byte order mark, and is not UTF-16 or UTF-32. */
  #extendsAscii = false;
  #scanned = 0;
  /** Whether a tag has ended in the bytes that wait. Before that, they cannot have made an event. */
  #isEventDue = false;
  readonly #scanner: MetaScanner;
  readonly #utf8 = new Utf8Evidence();
  readonly #settings: Settings;
  readonly #createTokenizer: (sink: TokenSink) => ChunkWriter;
  readonly #guessTiming: GuessTiming;

  constructor(settings: Settings, createTokenizer: (sink: TokenSink) => ChunkWriter, guessTiming: GuessTiming) {
    this.#settings = settings;
    this.#createTokenizer = createTokenizer;
    this.#guessTiming = guessTiming;
    this.#scanner = new MetaScanner(createTokenizer, true);
  }

  /** Takes a chunk, and returns the bytes that can be decoded now: only ASCII for as long as `choice` is null. */
  add(chunk: Uint8Array, isLast: boolean): Uint8Array {
    let bytes = chunk;
    if (!this.#extendsAscii) {
      bytes = this.#takeWaiting(chunk);
      const markLength = this.#chooseByStart(bytes, isLast);
      if (this.choice !== null) return bytes.subarray(markLength);
      if (!this.#extendsAscii) return this.#keepWaiting(bytes, 0);
    }

    this.#scan(bytes);
    this.choice = this.#declared(false);
    if (this.choice !== null) return this.#takeWaiting(bytes);
    const plain = this.#waitingLength === 0 && !isLast ? firstNonAscii(bytes) : 0;
    const rest = bytes.subarray(plain);
    if (rest.length === 0 && !isLast) return bytes;
    this.#utf8.add(rest);
    this.#isEventDue ||= rest.includes(Char.GreaterThan) || this.#waitingLength + rest.length > PRESCAN_LENGTH;
    if (!isLast && !this.#canGuess()) return this.#keepWaiting(bytes, plain);
    // Partial input may end inside its first character that is not ASCII.
    const isUtf8 = this.#utf8.isPlainlyUtf8 || (this.#settings.partial ? this.#utf8.isValid : this.#utf8.isAscii);
    this.choice =
      this.#declared(true) ??
      (isUtf8
        ? { encoding: 'utf-8', reason: 'valid-utf-8' }
        : { encoding: this.#settings.defaultEncoding, reason: 'default' });
    return this.#takeWaiting(bytes);
  }

  /** Sets `choice` or `extendsAscii`, unless more bytes are needed. Returns the length of the byte order mark. */
  #chooseByStart(bytes: Uint8Array, isLast: boolean): number {
    const mark = byteOrderMark(bytes, isLast);
    if (mark === 'unsure') return 0;
    if (mark !== null) {
      this.choice = { encoding: mark[0], reason: 'byte-order-mark' };
      return mark[1].length;
    }
    this.choice = this.#settings.encoding;
    if (this.choice !== null) return 0;
    const sample = bytes.subarray(0, PRESCAN_LENGTH);
    const wide = wideEncoding(sample);
    if (wide !== null) this.choice = { encoding: wide, reason: 'zero-bytes' };
    const showsTag = (): boolean =>
      this.#guessTiming === GuessTiming.AfterScan
        ? /<[ -~][^>]*>/.test(asSingleBytes(sample)) && !hasControlBytes(sample)
        : /<[^>]+>/.test(asSingleBytes(sample)) && !sample.includes(0);
    this.#extendsAscii = isLast || sample.length === PRESCAN_LENGTH || showsTag();
    return 0;
  }

  #isScanOver(): boolean {
    const scanner = this.#scanner;
    const scanned = this.#scanned;
    if (this.#settings.xml) return true;
    return scanner.encoding !== null || scanned >= (scanner.isHeadOver ? PRESCAN_LENGTH : LONGEST_HEAD);
  }

  /** Scans in steps that end at the same bytes however the input is cut, so that the result is the same too. */
  #scan(bytes: Uint8Array): void {
    if (this.#opening.length < PRESCAN_LENGTH) {
      this.#opening = concatenate([this.#opening, bytes.subarray(0, PRESCAN_LENGTH - this.#opening.length)]);
    }
    for (let index = 0; index < bytes.length && !this.#isScanOver(); ) {
      const step = bytes.subarray(index, index + PRESCAN_LENGTH - (this.#scanned % PRESCAN_LENGTH));
      this.#scanner.countsBody = this.#scanned < PRESCAN_LENGTH;
      this.#scanner.scan(asSingleBytes(step));
      this.#scanned += step.length;
      index += step.length;
    }
  }

  /** A `meta` element counts first. What else the opening says counts only when there is none to come. */
  #declared(isFinal: boolean): EncodingChoice | null {
    if (this.#settings.xml) return this.#xmlChoice();
    if (this.#scanner.encoding !== null) return { encoding: this.#scanner.encoding, reason: 'meta' };
    if (!isFinal) return null;
    const quickLook = new MetaScanner(this.#createTokenizer, false);
    quickLook.scan(asSingleBytes(this.#opening));
    if (quickLook.encoding !== null) return { encoding: quickLook.encoding, reason: 'meta' };
    return this.#xmlChoice();
  }

  #xmlChoice(): EncodingChoice | null {
    const encoding = this.#xmlEncoding();
    return encoding === null ? null : { encoding, reason: 'xml-declaration' };
  }

  #xmlEncoding(): string | null {
    return declaredEncoding(xmlDeclarationLabel(asSingleBytes(this.#opening).trimStart()));
  }

  /** Valid UTF-8 or an XML declaration is evidence enough not to keep a stream waiting for a `meta` that strayed into the body. */
  #canGuess(): boolean {
    if (!this.#isEventDue || (this.#utf8.isValid && !this.#utf8.isPlainlyUtf8 && !this.#utf8.isAscii)) return false;
    if (
      this.#guessTiming === GuessTiming.AfterFirstTag ||
      (this.#guessTiming === GuessTiming.AfterHead && !this.#isInHead())
    )
      return true;
    if (!this.#isScanOver() && !this.#scanner.isHeadOver) return false;
    if (this.#xmlEncoding() !== null) return true;
    return this.#hasEnoughEvidence() && (this.#isScanOver() || this.#utf8.isPlainlyUtf8);
  }

  /** A stray byte may be the first of a legacy text, or the only one in UTF-8. */
  #hasEnoughEvidence(): boolean {
    const utf8 = this.#utf8;
    const waitingLength = this.#waitingLength;
    const settings = this.#settings;
    if (utf8.isValid || utf8.amount >= ENOUGH_EVIDENCE) return true;
    return waitingLength >= Math.min(LONGEST_WAIT, settings.limits.holdBack);
  }

  #isInHead(): boolean {
    const scanner = this.#scanner;
    return !scanner.isHeadOver && !scanner.hasHeadEnded && /<(!doctype|html|head)/i.test(asSingleBytes(this.#opening));
  }

  /** Keeps a copy, since the caller may use its buffer again, and returns the bytes before `from`. */
  #keepWaiting(bytes: Uint8Array, from: number): Uint8Array {
    this.#waiting.push(concatenate([bytes.subarray(from)]));
    this.#waitingLength += bytes.length - from;
    return bytes.subarray(0, from);
  }

  #takeWaiting(chunk: Uint8Array): Uint8Array {
    const bytes = this.#waitingLength === 0 ? chunk : concatenate([...this.#waiting, chunk]);
    this.#waiting = [];
    this.#waitingLength = 0;
    return bytes;
  }
}
