// A rewriting from bytes to bytes in the same encoding, which waits for async handlers.

import { PLAIN_SYNTAX } from '../../model/settings.js';
import { concatenate } from '../../parser/input/decoders.js';
import { byteOrderMark } from '../../parser/input/detection.js';
import { GuessTiming, Sniffer } from '../../parser/input/sniffer.js';
import { Tokenizer } from '../../parser/tokenizer/tokenizer.js';
import { type ByteCodec, codecFor, isAscii, UNDECIDED_CODEC } from './codecs.js';
import type { Rewriting } from './rewriting.js';

const LONGEST_MARK = 4;

export class ByteRewriting {
  /** Once it is set, no handler is called and nothing is sent. */
  isStopped = false;
  #codec: ByteCodec = UNDECIDED_CODEC;
  /** Output with inserted characters beyond ASCII, while a `meta` in the head may still name the encoding. */
  #waiting = '';
  /** The input's first bytes. The sniffer drops a byte order mark. */
  #opening: Uint8Array = new Uint8Array(0);
  readonly #sniffer: Sniffer;
  readonly #rewriting: Rewriting;
  readonly #send: (bytes: Uint8Array) => void;

  constructor(rewriting: Rewriting, encoding: string | null, send: (bytes: Uint8Array) => void) {
    this.#rewriting = rewriting;
    this.#send = (bytes) => this.isStopped || send(bytes);
    this.#sniffer = new Sniffer(
      { ...rewriting.settings, encoding: encoding === null ? null : { encoding, reason: 'content-type' } },
      (sink) => new Tokenizer(sink, PLAIN_SYNTAX),
      GuessTiming.AfterScan,
    );
  }

  async write(chunk: Uint8Array, isLast: boolean): Promise<void> {
    const { finder, settings } = this.#rewriting;
    await this.#rewrite(this.#codec === UNDECIDED_CODEC ? await this.#sniff(chunk, isLast) : chunk, isLast);
    if (this.#waiting !== '' && (!finder.isInHead || this.#waiting.length > settings.limits.holdBack))
      await this.#rewrite(await this.#sniff(new Uint8Array(0), true), false);
    if (isLast && this.#codec.rest?.length) this.#send(this.#codec.rest);
  }

  /** Returns the bytes that can be read now. With `mustDecide`, that is all of them. */
  async #sniff(chunk: Uint8Array, mustDecide: boolean): Promise<Uint8Array> {
    if (this.#opening.length < LONGEST_MARK)
      this.#opening = concatenate([this.#opening, chunk.subarray(0, LONGEST_MARK)]);
    const bytes = this.#sniffer.add(chunk, mustDecide);
    const { choice } = this.#sniffer;
    if (choice === null) return bytes;
    // A browser takes no zero bytes for a sign of UTF-16.
    this.#codec = this.#rewriting.output.codec = await codecFor(
      choice.reason === 'zero-bytes' ? 'utf-8' : choice.encoding,
    );
    const mark = byteOrderMark(this.#opening, true);
    if (Array.isArray(mark)) this.#send(Uint8Array.from(mark[1]));
    this.#sendUnits(this.#codec.encode(this.#waiting));
    this.#waiting = '';
    return bytes;
  }

  async #rewrite(bytes: Uint8Array, isLast: boolean): Promise<void> {
    if (this.isStopped) return;
    for (const pending of this.#rewriting.rewrite(this.#codec.read(bytes), isLast)) {
      let isSettled = false;
      const settled = Promise.resolve(pending).then(() => {
        isSettled = true;
      });
      // What is ready goes out while a handler really waits, but not for each one that is merely async.
      await Promise.race([settled, Promise.resolve().then()]);
      if (!isSettled) this.#flush();
      await settled;
      if (this.isStopped) return;
    }
    this.#flush();
  }

  #flush(): void {
    const units = this.#rewriting.output.take();
    if (this.#codec === UNDECIDED_CODEC && (this.#waiting !== '' || !isAscii(units))) this.#waiting += units;
    else this.#sendUnits(units);
  }

  #sendUnits(units: string): void {
    if (units !== '') this.#send(this.#codec.write(units));
  }
}
