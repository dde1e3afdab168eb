// Word has the content of a text box in a comment, and after it an image of the box that a paste cannot bring along.

import { withAllMethods } from '../../../filters/chain.js';
import { ForwardingHandler } from '../../../filters/forwarding-handler.js';
import type { ElementRecord, Handler } from '../../../model/events.js';
import type { Location } from '../../../model/locations.js';
import { MOST_HELD } from '../../support/limits.js';
import { parseMarkup } from '../../support/parse-markup.js';
import type { StepContext } from '../rule.js';

const INLINE = /^(?:span|font|[abisu]|em|strong|su[bp]|br|img|o:p)$/;

/** What a box holds, without the table that Word puts around it for other programs. */
function contentOf(box: string): string {
  const parts = box.slice(box.indexOf('>') + 1).split(/<!\[if !(?:mso|RotText)\]>/);
  return parts
    .map((part, index) => (index === 0 ? part : part.slice(Math.max(0, part.indexOf('<![endif]>')))))
    .join('');
}

export class TextBoxes extends ForwardingHandler {
  /** They wait for the end of the paragraph that they are anchored in, so as not to cut a sentence. */
  #boxes = '';
  #isAfterBox = false;
  #image: ElementRecord | null = null;

  constructor(
    next: Required<Handler>,
    private readonly context: StepContext,
  ) {
    super(next);
  }

  override open(element: ElementRecord): void {
    const { name, attribs } = element;
    if (this.#isAfterBox && name === 'img') {
      this.#isAfterBox = false;
      if (attribs['v:shapes'] !== undefined && attribs.src?.startsWith('file:')) this.#image = element;
    }
    if (!INLINE.test(name)) this.#writeBoxes();
    if (element !== this.#image) this.next.open(element);
  }

  override close(element: ElementRecord): void {
    const isParagraph = /^(?:p|h[1-6])$/.test(element.name);
    if (!isParagraph && !INLINE.test(element.name)) this.#writeBoxes();
    if (this.#image === null) this.next.close(element);
    this.#image = null;
    if (!isParagraph) return;
    this.#isAfterBox = false;
    this.#writeBoxes();
  }

  override end(): void {
    this.#writeBoxes();
    this.next.end();
  }

  override comment(data: string, location?: Location): void {
    this.next.comment(data, location);
    if (!data.startsWith('[if gte vml 1]')) return;
    for (const box of data.split('<v:textbox').slice(1)) {
      const end = box.indexOf('</v:textbox>');
      if (end < 0) continue;
      this.#boxes += `<div>${contentOf(box.slice(0, end))}</div>`;
      this.#isAfterBox = true;
    }
    if (this.#boxes.length > MOST_HELD) this.#writeBoxes();
  }

  #writeBoxes(): void {
    const { next } = this;
    const boxes = this.#boxes;
    if (boxes === '') return;
    this.#boxes = '';
    parseMarkup(boxes, this.context.fork({ ...withAllMethods(next), end() {} }));
  }
}
