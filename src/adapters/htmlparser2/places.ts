import type { Location, TypedLocation } from '../../locations.js';
import { Lines } from '../../report/lines.js';
import { Tracker } from '../../report/tracker.js';

/** An attribute as it was written. */
export interface WrittenAttribute {
  readonly name: string;
  readonly quote: string | null | undefined;
  readonly start: number;
  readonly end: number;
}

/** The place of a start tag, which travels with its element however long that is held back. */
export type TagLocation = TypedLocation & { attributes?: readonly WrittenAttribute[] };

class Offsets extends Lines {
  override add(text: string): void {
    this.length += text.length;
  }

  override locate(startOffset: number, endOffset: number): Location {
    return { startLine: 0, startCol: 0, startOffset, endLine: 0, endCol: 0, endOffset };
  }
}

/** htmlparser2's handlers know only offsets, so lines need not be counted for them. */
export class OffsetTracker extends Tracker {
  override readonly lines: Lines = new Offsets();
}
