import { Pipeline } from '../../pipeline/pipeline.js';

/** A pipeline that reads one document after another. */
export class RestartingPipeline extends Pipeline {
  #isRestarting = false;

  /** For a handler: ends the parse after the current token, and begins another with the rest of the text. */
  restartAfterToken(): void {
    this.#isRestarting = true;
    this.tokenizer.stop();
  }

  /** After the end of the input: takes another, in an encoding of its own. Places go on counting after `skipped`. */
  restart(skipped: string): void {
    this.tracker?.lines.add(skipped);
    this.beginPart();
    this.renew();
  }

  protected override tokenize(text: string, isLast: boolean): void {
    super.tokenize(text, isLast);
    while (this.#isRestarting && !this.isStopped) {
      const { unread } = this.tokenizer;
      this.#isRestarting = false;
      this.sink.end();
      this.createStages();
      super.tokenize(unread, isLast);
    }
  }
}
