// The parts of a page that the option `content` names.

import { compileSelector } from '../../filters/selectors/compile.js';
import { namesIn } from '../../html/name-sets.js';
import type { ElementRecord, Handler } from '../../model/events.js';
import { EventKind } from '../support/tape.js';
import { copyOf, htmlElement } from '../support/vocabulary.js';
import type { Page } from './page.js';
import type { Recording } from './recording.js';

/** These mean nothing without their parents. */
const ROWS_AND_ITEMS = /* @__PURE__ */ namesIn('thead tbody tfoot tr li dt dd');
const CELLS = /* @__PURE__ */ namesIn('td th');

/** The events from `start` to before `end`. */
export interface Part {
  readonly start: number;
  readonly end: number;
}

/** The outermost elements that match. */
export function partsMatching({ kinds, subjects, ends, length }: Recording, selector: string): Part[] {
  const matcher = compileSelector(selector).createMatcher();
  // A page is read as a fragment, which has neither.
  if (['html', 'body'].some((name) => matcher.open(htmlElement(name)))) return [{ start: 0, end: length }];
  const parts: Part[] = [];
  for (let index = 0; index < length; index++) {
    if (kinds[index] === EventKind.Close) matcher.close();
    else if (kinds[index] === EventKind.Open && matcher.open(subjects[index] as ElementRecord)) {
      parts.push({ start: index, end: (ends[index] as number) + 1 });
      index = (ends[index] as number) - 1;
    }
  }
  return parts;
}

/** Sends the parts whole, in the elements around them, which give them their language and may hide them. */
export function sendParts({ recording, declarations }: Page, parts: readonly Part[], next: Required<Handler>): void {
  const { subjects, ends, length } = recording;
  for (const base of declarations.bases) recording.send(next, base, (ends[base] as number) + 1);
  const closers = new Map<number, ElementRecord>();
  for (let index = 0, place = 0; index < length; index++) {
    const part = parts[place];
    const element = recording.elementAt(index);
    const end = ends[index] as number;
    if (index === part?.start) {
      // Two parts are not one line, and a cell by itself is no table.
      const isCell = CELLS.has(element?.name ?? '');
      const wrapper = htmlElement('div');
      const isWrapped = !ROWS_AND_ITEMS.has(element?.name ?? '');
      if (isWrapped) next.open(wrapper);
      recording.send(next, index + Number(isCell), part.end - Number(isCell));
      if (isWrapped) next.close(wrapper);
      index = part.end - 1;
      place++;
    } else if (element === undefined) {
      const closer = closers.get(index);
      if (closer !== undefined) next.close(closer);
    } else if (part !== undefined && part.start < end) {
      const isNeeded = element.name === 'pre' || ROWS_AND_ITEMS.has((subjects[part.start] as ElementRecord).name);
      const around = isNeeded ? element : copyOf(element, 'div', element.attribs);
      closers.set(end, around);
      next.open(around);
    } else {
      if (element.name === 'html' || element.name === 'body') recording.send(next, index, end + 1);
      index = end;
    }
  }
}
