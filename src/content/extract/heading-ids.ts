// Generators make an `id` of each heading's words. `related-work` or `cookies` then names a subject, and no part of the
// page.

import type { ElementRecord } from '../../model/events.js';
import { EventKind } from './recorded-event.js';
import type { Recording } from './recording.js';

const HEADING = /^h[1-6]$/;
/** Fewer may be written by hand, as for the comments. */
const LEAST_GENERATED = 3;
/** How many events after a section's start its heading may open, and how many of a heading's are read. */
const REACH = 4;
const MOST_EVENTS_IN_HEADING = 16;
const LONGEST_TEXT = 200;

/** Digits go too, since a generator adds them to a repeated id, and leaves out a section's number. */
function slugOf(text: string): string {
  return text
    .slice(0, LONGEST_TEXT)
    .toLowerCase()
    .replace(/\P{L}+/gu, '');
}

export class HeadingIds {
  /** By the kind of element. A generator puts all its ids on one kind, so one on another was written by hand. */
  private counts: Map<string, number> | undefined;

  constructor(private readonly recording: Recording) {}

  /** Whether the `id` of the element that opens here was made of its heading. */
  has(start: number): boolean {
    if (!this.spellsHeading(start)) return false;
    this.counts ??= this.countByKind();
    return (this.counts.get(this.kindAt(start)) as number) >= LEAST_GENERATED;
  }

  private countByKind(): Map<string, number> {
    const { kinds, length } = this.recording;
    const counts = new Map<string, number>();
    for (let index = 0; index < length; index++) {
      if (kinds[index] !== EventKind.Open || !this.spellsHeading(index)) continue;
      const kind = this.kindAt(index);
      counts.set(kind, (counts.get(kind) ?? 0) + 1);
    }
    return counts;
  }

  private kindAt(start: number): string {
    const { name } = this.recording.subjects[start] as ElementRecord;
    return HEADING.test(name) ? 'heading' : name;
  }

  private spellsHeading(start: number): boolean {
    const { id } = (this.recording.subjects[start] as ElementRecord).attribs;
    const heading = id === undefined ? -1 : this.headingAt(start);
    if (id === undefined || heading < 0) return false;
    const [written, words] = [slugOf(id), slugOf(this.textOf(heading))];
    // An id may have a prefix, and a heading may end in the text of its permalink.
    return (
      written !== '' && words !== '' && (written.endsWith(words) || (heading === start && words.startsWith(written)))
    );
  }

  /** The index of the heading that an element is or starts with, or -1. */
  private headingAt(start: number): number {
    const { kinds, subjects, ends } = this.recording;
    for (let index = start; index <= start + REACH && index < (ends[start] as number); index++)
      if (kinds[index] === EventKind.Open && HEADING.test((subjects[index] as ElementRecord).name)) return index;
    return -1;
  }

  private textOf(heading: number): string {
    const { kinds, subjects, ends } = this.recording;
    const end = Math.min(ends[heading] as number, heading + MOST_EVENTS_IN_HEADING);
    let text = '';
    for (let index = heading; index < end; index++) if (kinds[index] === EventKind.Text) text += subjects[index];
    return text;
  }
}
