// A card sets its name, price and labels side by side, and only a style sheet keeps them apart.

import type { ElementRecord } from '../../../model/events.js';
import { EventKind } from '../../clean/recorded-event.js';
import { hasClass } from '../../clean/steps/held-tree.js';
import type { Box } from '../box.js';
import { Role } from '../hints.js';
import type { Recording } from '../recording.js';

/** How many tags may stand between an element's edge and its text. */
const REACH = 6;
const FIELD = /^(?:a|span|time|small|label|data)$/;
/** The utility classes of Tailwind and Bootstrap. */
const ROW_CLASS = /(?:^|\s)(?:d-)?(?:inline-)?(?:flex|grid)(?:\s|$)/;
/** One letter may be a large initial. */
const ENDS_WORD = /[\p{L}\p{N}]{2}$|\d$/u;
/** The rest of a word that has been cut in two starts in lower case. */
const STARTS_WORD = /^[\p{Lu}\p{N}\p{Sc}]/u;

function nearestText({ kinds, subjects }: Recording, from: number, step: 1 | -1): string {
  for (let index = from; index !== from + step * REACH; index += step)
    if (kinds[index] === EventKind.Text) return subjects[index] as string;
  return '';
}

/** Whether an inline element is a field of its own, whose text would join that of its sibling before it. */
export function joinsField(recording: Recording, { element, parent, start, allRoles }: Box): boolean {
  if (recording.kinds[start - 1] !== EventKind.Close || allRoles & Role.Code) return false;
  const sibling = recording.subjects[start - 1] as ElementRecord;
  if (!FIELD.test(element.name) || !FIELD.test(sibling.name)) return false;
  const [own, other] = [element.attribs.class, sibling.attribs.class];
  return (
    ENDS_WORD.test(nearestText(recording, start - 2, -1).slice(-4)) &&
    STARTS_WORD.test(nearestText(recording, start + 1, 1)) &&
    ((own !== undefined && other !== undefined && own !== other) ||
      (parent !== null && hasClass(parent.element, ROW_CLASS)))
  );
}
