// Generators make an `id` of each heading's words. `related-work` or `cookies` then names a subject, and no part of the
// page.

import { MOST_EVENTS_IN_PHRASE } from '../support/limits.js';
import { lettersOf } from './headline.js';
import type { Recording } from './recording.js';
import { countEach } from './totals.js';

const HEADING = /^h[1-6]$/;
/** Fewer may be written by hand, as for the comments. */
const LEAST_GENERATED = 3;
/** How many events after a section's start its heading may open. */
const REACH = 4;

/** Digits go too, since a generator adds them to a repeated id, and leaves out a section's number. */
function slugOf(text: string): string {
  return lettersOf(text).replace(/\p{N}+/gu, '');
}

/** If the `id` of the element that opens here spells its heading, the kind of that element. */
function kindSpellingHeading(recording: Recording, start: number): string | null {
  const { ends } = recording;
  const element = recording.elementAt(start);
  if (element?.attribs.id === undefined) return null;
  for (let index = start; index <= start + REACH && index < (ends[start] as number); index++) {
    if (!HEADING.test(recording.elementAt(index)?.name ?? '')) continue;
    const end = Math.min(ends[index] as number, index + MOST_EVENTS_IN_PHRASE);
    const [id, words] = [slugOf(element.attribs.id), slugOf(recording.textBetween(index, end))];
    // An id may have a prefix, and a heading may end in the text of its permalink.
    if (id === '' || words === '' || !(id.endsWith(words) || (index === start && words.startsWith(id)))) break;
    return index === start ? 'heading' : element.name;
  }
  return null;
}

/** Makes a test of whether the `id` of the element that opens at an index was made of its heading. */
export function headingIdsOf(recording: Recording): (start: number) => boolean {
  // A generator puts all its ids on one kind of element, so one on another was written by hand.
  let counts: Map<string, number> | undefined;
  return (start) => {
    const kind = kindSpellingHeading(recording, start);
    if (kind === null) return false;
    counts ??= countEach(recording.kinds.flatMap((_, index) => kindSpellingHeading(recording, index) ?? []));
    return (counts.get(kind) as number) >= LEAST_GENERATED;
  };
}
