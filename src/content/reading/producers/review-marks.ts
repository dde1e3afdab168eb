// Comments and tracked changes are about a document and no part of it. The text is taken as if all were accepted.

import { ForwardingHandler } from '../../../filters/forwarding-handler.js';
import type { ElementRecord } from '../../../model/events.js';
import type { Location } from '../../../model/locations.js';
import type { CleaningStep } from '../walker.js';

const DROPPED_CLASSES = /mso(?:comanchor|comoff|comtxt|Del)\b|TrackChangeTextDeletion/;
const DROPPED_STYLES = /mso-(?:element|special-character)\s*:\s*comment/;
/** LibreOffice has a cell's comment in an element after this. */
const COMMENT_INDICATOR = 'comment-indicator';

class ReviewMarks extends ForwardingHandler {
  /** How many elements are open in the one that is being dropped, itself included. */
  private depth = 0;
  /** For each open element, whether it was passed on. */
  private readonly isWritten: boolean[] = [];
  private previousClass: string | undefined;

  override open(element: ElementRecord): void {
    const { name, attribs } = element;
    const isDropped =
      DROPPED_CLASSES.test(attribs.class ?? '') ||
      DROPPED_STYLES.test(attribs.style ?? '') ||
      (name === 'comment' && this.previousClass === COMMENT_INDICATOR);
    if (this.depth > 0 || isDropped) {
      this.depth++;
      return;
    }
    const isInsertion = (name === 'ins' ? this.previousClass : name === 'span' && attribs.class) === 'msoIns';
    this.previousClass = attribs.class;
    this.isWritten.push(!isInsertion);
    if (!isInsertion) this.next.open(element);
  }

  override close(element: ElementRecord): void {
    if (this.depth > 0) this.depth--;
    else if (this.isWritten.pop() ?? true) this.next.close(element);
  }

  override text(data: string, location?: Location): void {
    if (this.depth === 0) this.next.text(data, location);
  }

  override comment(data: string, location?: Location): void {
    if (this.depth === 0) this.next.comment(data, location);
  }
}

export const REVIEW_MARKS: CleaningStep<unknown> = {
  sign: { classes: /mso(?:com|Del|Ins)|TrackChangeText|^comment-indicator$/, styles: DROPPED_STYLES },
  create: (next) => new ReviewMarks(next),
};
