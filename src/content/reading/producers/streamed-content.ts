// React's server sends the slow parts of a page last, hidden, each with a script that moves it into view.

import { ForwardingHandler } from '../../../filters/forwarding-handler.js';
import type { ElementRecord } from '../../../model/events.js';
import { copyOf } from '../../support/vocabulary.js';
import type { CleaningStep } from '../walker.js';

const SEGMENT_ID = /S:[\da-f]{1,8}$/;

export function isSegment({ attribs }: ElementRecord): boolean {
  return attribs.hidden !== undefined && SEGMENT_ID.test(attribs.id ?? '');
}

class StreamedContent extends ForwardingHandler {
  private readonly shown: { written: ElementRecord; copy: ElementRecord }[] = [];

  isIdle(): boolean {
    return this.shown.length === 0;
  }

  override open(written: ElementRecord): void {
    if (!isSegment(written) || (written.name !== 'div' && written.name !== 'table')) {
      this.next.open(written);
      return;
    }
    const { hidden: _hidden, id: _id, ...attribs } = written.attribs;
    const copy = copyOf(written, written.name, attribs);
    this.shown.push({ written, copy });
    this.next.open(copy);
  }

  override close(element: ElementRecord): void {
    this.next.close((this.shown.at(-1)?.written === element && this.shown.pop()?.copy) || element);
  }
}

export const STREAMED_CONTENT: CleaningStep<unknown> = {
  sign: { attributes: ['hidden'] },
  create: (next) => new StreamedContent(next),
};
