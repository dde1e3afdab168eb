// A card sets its name, price and labels side by side, and only a style sheet keeps them apart.

import type { ElementRecord } from '../../../model/events.js';
import { classNames, hasClass } from '../../support/classes.js';
import { EventKind } from '../../support/tape.js';
import { Ending } from '../block.js';
import type { Box } from '../box.js';
import { Role } from '../hints.js';
import type { Page } from '../page.js';
import type { Recording } from '../recording.js';
import { isForScreenReaders } from './screen-readers.js';

/** How many tags may stand between an element's edge and its text. */
const MOST_TAGS_BEFORE_TEXT = 6;
const FIELD = /^(?:a|span|time|small|label|data)$/;
/** The utility classes of Tailwind and Bootstrap. */
const ROW_CLASS = /* @__PURE__ */ classNames('(?:d-)?(?:inline-)?(?:flex|grid)');
/** The end of one field and the start of the next. The rest of a word that has been cut starts in lower case. */
const FIELDS_MEET = /(?:[\p{Lu}\p{Ll}]{3}\|[\p{Lu}\d\p{Sc}]|\d\|[\p{Lu}\p{Sc}])$/u;
const PRICES_MEET = /^\d\|\p{Sc}\d/u;
/** As `FIELDS_MEET`, for words of any length. `Mon|day` and `12|.` are completed by the text for screen readers. */
const PHRASE_STARTS = /^(?:[\p{Lu}\p{Ll}.:)]\|[\p{Lu}\p{Sc}]|\d\|[\p{Lu}\p{Sc}]|[\p{Lu}\p{Ll}]\|\d)/u;
const PHRASE_ENDS = /[\p{Lu}\p{Ll}][\p{Ll}:.]\|[\p{Lu}\p{Ll}\d\p{Sc}]/u;
const WORDS_MEET = /^[\p{Lu}\p{Ll}\d]{2}\|[\p{Lu}\p{Ll}\d#@]{2}$/u;

function nearestText({ kinds, subjects }: Recording, from: number, step: 1 | -1): string {
  for (let index = from; index !== from + step * MOST_TAGS_BEFORE_TEXT; index += step)
    if (kinds[index] === EventKind.Text) return subjects[index] as string;
  return '';
}

/** Word processors number their classes, and cut words anywhere. */
function kindOf({ attribs }: ElementRecord): string | undefined {
  return attribs.class?.replace(/\d+/g, '');
}

/** Whether the text on either side of a tag would join. The pattern reads the last `length` characters before it. */
function joinsAt(recording: Recording, tag: number, length: number, pattern: RegExp): boolean {
  const [before, after] = [nearestText(recording, tag - 1, -1), nearestText(recording, tag + 1, 1)];
  return pattern.test(`${before.slice(-length)}|${after.charAt(0)}`);
}

/** Whether a box has words for screen readers that would join those before it. Pages put no space around them. */
export function joinsTextBefore({ recording }: Page, box: Box): boolean {
  return isForScreenReaders(box) && joinsAt(recording, box.start, 1, PHRASE_STARTS);
}

export function joinsTextAfter({ recording }: Page, box: Box): boolean {
  return isForScreenReaders(box) && joinsAt(recording, box.end, 2, PHRASE_ENDS);
}

/** Editors cut one link into several, but then all have the same URL. */
function areTwoLinks({ attribs: one }: ElementRecord, { attribs: other }: ElementRecord): boolean {
  return one.href !== undefined && other.href !== undefined && one.href !== other.href;
}

/** Whether an inline element is a field of its own, whose text would join that of its sibling before it. */
export function joinsField({ recording, blocks }: Page, { element, parent, start, first, allRoles }: Box): boolean {
  if (recording.kinds[start - 1] !== EventKind.Close || allRoles & Role.Code) return false;
  const sibling = recording.subjects[start - 1] as ElementRecord;
  if (!FIELD.test(element.name) || !FIELD.test(sibling.name)) return false;
  const [before, after] = [nearestText(recording, start - 2, -1), nearestText(recording, start + 1, 1)];
  const isInSentence = blocks[first]?.ending === Ending.Stop;
  if (!isInSentence && areTwoLinks(element, sibling) && WORDS_MEET.test(`${before.slice(-2)}|${after.slice(0, 2)}`))
    return true;
  if (PRICES_MEET.test(`${before.slice(-1)}|${after.slice(0, 2)}`)) return true;
  if (!FIELDS_MEET.test(`${before.slice(-3)}|${after.charAt(0)}`)) return false;
  if (parent !== null && hasClass(parent.element, ROW_CLASS)) return true;
  const [own, other] = [kindOf(element), kindOf(sibling)];
  return !isInSentence && own !== undefined && other !== undefined && own !== other;
}
