import type { Location } from '../../model/locations.js';
import { Lines } from '../../model/tracking/lines.js';
import { Tracker } from '../../model/tracking/tracker.js';

class Offsets extends Lines {
  override add(text: string): void {
    this.length += text.length;
  }

  override locate(startOffset: number, endOffset: number): Location {
    return { startLine: 0, startCol: 0, startOffset, endLine: 0, endCol: 0, endOffset };
  }
}

/** For outputs that know only offsets. It counts no lines. */
export class OffsetTracker extends Tracker {
  override readonly lines: Lines = new Offsets();
}
