// Text that a style sheet moves out of sight, for screen readers only.

import type { ElementRecord } from '../../../model/events.js';
import { isHidden } from '../../reading/unseen.js';
import { classNames, hasClass } from '../../support/classes.js';
import { MOST_EVENTS_IN_PHRASE } from '../../support/limits.js';
import { EventKind } from '../../support/tape.js';
import { isBlank } from '../block.js';
import type { Box } from '../box.js';
import { Hint, Role } from '../hints.js';
import type { Page } from '../page.js';
import type { Recording } from '../recording.js';

const FOR_SCREEN_READERS = /* @__PURE__ */ classNames(
  'sr-only visually-?hidden screen-reader-text (?:\\S+-)?offscreen',
);

export function isForScreenReaders({ isBlock, hints, allRoles, element }: Box): boolean {
  return !isBlock && (hints & Hint.Hidden) !== 0 && !(allRoles & Role.Code) && hasClass(element, FOR_SCREEN_READERS);
}

/** Without white space and punctuation. */
function wordsIn(recording: Recording, start: number): string {
  return recording.textBetween(start, recording.ends[start] as number).replace(/[\s.,]+/g, '');
}

/** A copy can stand in for what is shown only if it is sure to stay itself. */
function isReadOut(element: ElementRecord): boolean {
  const stays = element.name === 'span' && element.attribs['aria-hidden'] !== 'true' && !isHidden(element);
  return stays && hasClass(element, FOR_SCREEN_READERS);
}

/** The text for screen readers that is the next element in this direction, or else nothing. */
function spokenBeside(recording: Recording, edge: number, step: 1 | -1): string {
  const { kinds, subjects, ends } = recording;
  const isSpace = kinds[edge + step] === EventKind.Text && isBlank(recording.textAt(edge + step));
  const tag = edge + (isSpace ? 2 : 1) * step;
  if (kinds[tag] !== (step === 1 ? EventKind.Open : EventKind.Close)) return '';
  // Such an element holds one piece of text.
  const start = step === 1 ? tag : tag - 2;
  const isSpoken = ends[start] === start + 2 && isReadOut(subjects[tag] as ElementRecord);
  return isSpoken ? wordsIn(recording, start) : '';
}

/**
 * Whether a box is hidden from screen readers because its neighbour tells them the same, as shops do with prices. That
 * one is the better copy: what is shown may have raised cents and no decimal point.
 */
export function hasSpokenCopy({ recording }: Page, { isBlock, roles, images, start, end }: Box): boolean {
  if (!(roles & Role.AriaHidden) || isBlock || images > 0 || end - start > MOST_EVENTS_IN_PHRASE) return false;
  const shown = wordsIn(recording, start);
  const spoken = [spokenBeside(recording, start, -1), spokenBeside(recording, end, 1)];
  return shown !== '' && spoken.some((text) => text.includes(shown));
}
