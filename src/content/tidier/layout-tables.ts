// For `unwrapLayout`: finds the tables that only lay out, and gives them the role for which the allow-list unwraps them.
// All that speaks for data survives the cleaning, so a table that stays once stays again.

import type { Attributes } from '../../html/attributes.js';
import type { Handler } from '../../model/events.js';
import type { CleanPolicy } from '../allow-list/policy.js';
import { isPixel } from '../support/lazy-images.js';
import { endOfPadding } from '../support/padding.js';
import { Holds, type SurveyedCell, SurveyedTables, type TableSurvey } from '../support/table-survey.js';
import { copyOf } from '../support/vocabulary.js';

/** Sized or spaced by attributes, and without the lines of a grid. */
function isSetUpForLayout(attribs: Attributes): boolean {
  const { border = '0', cellpadding, cellspacing, width, align, class: classes = '' } = attribs;
  return border === '0' && !classes.includes('Grid') && (cellpadding ?? cellspacing ?? width ?? align) !== undefined;
}

function isLayout({ element, rows, hasCaption }: TableSurvey, { listedElements }: CleanPolicy): boolean {
  const keeps = (name: string): boolean => listedElements?.has(name) ?? true;
  const isPlain = ({ holds }: SurveyedCell): boolean => !(holds & Holds.PagePart);
  const cells = rows.flat();
  // Some mail frameworks make their columns of `th`.
  const hasHeader = keeps('th') && cells.some((cell) => cell.name === 'th' && isPlain(cell));
  if ((hasCaption && keeps('caption')) || (hasHeader && cells.some(({ name }) => name === 'td'))) return false;
  const wideRows = rows.filter((row) => row.length > 1);
  if (rows.length < 2 || wideRows.length === 0) return true;
  return wideRows.filter((row) => row.every(isPlain)).length * 2 < rows.length && isSetUpForLayout(element.attribs);
}

/** Spacers and ornaments have no description. */
function isDescribedImage(attribs: Attributes): boolean {
  const { alt = '' } = attribs;
  return endOfPadding(alt) < alt.length && !isPixel(attribs);
}

export function markLayoutTables(next: Required<Handler>, policy: CleanPolicy): Required<Handler> {
  return new SurveyedTables(next, {
    pageParts: /^(?:table|h[1-6]|form|nav|header|footer|main|article|aside)$/,
    isContent: ({ attribs }) => policy.images && isDescribedImage(attribs),
    recordFor(table) {
      const { element } = table;
      return isLayout(table, policy) ? copyOf(element, 'table', { ...element.attribs, role: 'presentation' }) : element;
    },
  });
}
