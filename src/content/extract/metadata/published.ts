import type { Box } from '../box.js';
import { Hint } from '../hints.js';
import { ownAddresses } from './addresses.js';
import { dateIn, dateInPath, MODIFIED, PUBLISHED } from './dates.js';
import type { Sources } from './sources.js';
import { agreedIn, firstOf, tidied } from './values.js';

const PUBLISHED_META =
  'article:published_time datepublished og:published_time citation_publication_date citation_date dc.date.issued dcterms.issued dcterms.created parsely-pub-date sailthru.date';
/** Each system has a spelling of its own. */
const OTHER_PUBLISHED_META =
  /pub(?:lish|lished|lication)?[-_.]?(?:date|time|at)|date[-_.]?(?:pub|created|issued)|(?:release|creation|article|citation_online)[-_]?date/;
/** These often give the last change, or the day on which the page was served. */
const PLAIN_DATE_META = 'dc.date dcterms.date dc:date date';
const MODIFIED_META = 'article:modified_time datemodified og:updated_time dcterms.modified dc.date.modified';
const OTHER_MODIFIED_META = /(?:modifi|updated|lastmod|revis)/;

const DATE_LABEL = /^\W?(?:(?:date|datum|fecha|data|дата) ?:|stand\b)/i;
/** The dates of a forum's member and of an event. */
const OTHER_OCCASION = /\b(?:joined|registered|member since|registriert|dabei seit|deadline)\b/i;
/** A whole date has at least this many digits. */
const DATE_DIGITS = /(?:\d\D*){4}\d/;
const IN_UTC = /(?:Z|\+00:?00|GMT|UTC)$/;
/** A date that stands alone has so many words: a weekday and a month. */
const MOST_WORDS_IN_DATE = 2;
/** A leaf of a calendar has a block for each. */
const PARTS_OF_DATE = 3;
const LONGEST_LABEL = 20;
const BLOCKS_WITH_DATELINE = 5;
/** A place, if any, and a date that no sentence goes on from: "Bonn, 3. Mai 2024. ", "OSLO (May 3, 2024) –". */
const DATELINE =
  /^(?:\p{Lu}[^\d,(]{1,30}(?:, (?:\p{Lu}[\p{L}.]*, )?(?:den |le |\()?| \(| [–—-] )|\()?(\d\d?\. ?\d\d?\. ?\d{2,4}|(?:\d\d?\.? \p{L}+\.?|\p{Lu}\p{L}+\.? \d\d?,) \d{4})(?=\.(?!\d)|[:)]| [^\p{Ll}]|$)/u;
const IN_BYLINE = Hint.Date | Hint.Meta | Hint.Author;
const DAY = 24 * 60 * 60 * 1000;

type Read = (text: unknown) => string | null;

function isTime({ element }: Box): boolean {
  return element.name === 'time' || /^date(?:Published|Created)/.test(element.attribs.itemprop ?? '');
}

function isModification({ element: { attribs } }: Box): boolean {
  const names = `${attribs.itemprop} ${attribs.class}`;
  return MODIFIED.test(names) && !PUBLISHED.test(names);
}

function dateOfBox(sources: Sources, box: Box, read: Read): string | null {
  const { datetime, content, title } = box.element.attribs;
  const blocks = sources.page.blocks.slice(box.first, box.last);
  const text = box.blockCount > 1 ? blocks.map((block) => tidied(block.text)).join(' ') : sources.textOf(box);
  return read(datetime ?? content) ?? read(text) ?? read(title);
}

function standsAlone(field: string): boolean {
  return (field.match(/\p{L}{3,}/gu)?.length ?? 0) <= MOST_WORDS_IN_DATE;
}

/** The words of a line that follow a label, up to the other label. Empty if they cannot hold a date. */
function wordsAfter(line: string, label: RegExp, other: RegExp): string {
  const [, rest = ''] = line.split(label, 2);
  const [words = ''] = rest.split(other, 1);
  return DATE_DIGITS.test(words) ? words : '';
}

function dateNearStart(sources: Sources, read: Read): string | null {
  const lines = sources.nearbyLines.filter((line) => !OTHER_OCCASION.test(line));
  const times = sources.nearbyBoxes.filter(isTime);
  const dateOf = (box: Box): string | null => dateOfBox(sources, box, read);
  const labelled = lines.some((line) => MODIFIED.test(line))
    ? firstOf(lines, (line) => wordsAfter(line, PUBLISHED, MODIFIED))
    : null;
  if (labelled !== null) {
    const own = times.filter((box) => {
      const text = sources.textOf(box);
      return text !== '' && labelled.includes(text);
    });
    return firstOf(own, dateOf) ?? read(labelled);
  }
  // Many pages show only the day of their last change.
  times.sort((one, other) => Number(isModification(one)) - Number(isModification(other)));
  const marked = sources.nearbyBoxes.filter(
    (box) => box.hints & IN_BYLINE && box.blockCount <= PARTS_OF_DATE && !OTHER_OCCASION.test(sources.textOf(box)),
  );
  return firstOf(times, dateOf) ?? firstOf(lines, read) ?? firstOf(marked, dateOf);
}

/** A press release or a report starts with its place and day. */
function dateInDateline({ page, firstKept }: Sources, read: Read): string | null {
  const opening = page.blocks.slice(firstKept, firstKept + BLOCKS_WITH_DATELINE);
  return firstOf(opening, ({ text }) => read(DATELINE.exec(tidied(text))?.[1]));
}

/** A box of facts, anywhere on the page, may have "Published" in one block and the day in the next. */
function dateUnderLabel(sources: Sources, read: Read): string | null {
  const { blocks } = sources.page;
  const values = blocks.filter((block, index) => {
    const label = blocks[index - 1];
    if (label === undefined || label.size > LONGEST_LABEL || !PUBLISHED.test(label.text)) return false;
    return standsAlone(tidied(block.text)) && sources.isAboutPage(block.holder) && sources.isOwn(index);
  });
  return agreedIn(values, ({ text }) => read(text));
}

/** Away from the start, a date counts only if it is marked as one or stands alone, and if no other of its kind differs. */
function dateFurtherOn(sources: Sources, read: Read): string | null {
  const { laterLines, laterBoxes } = sources;
  const dateOf = (box: Box): string | null => dateOfBox(sources, box, read);
  const isOwnDay = (line: string): boolean =>
    DATE_DIGITS.test(line) &&
    !OTHER_OCCASION.test(line) &&
    (!MODIFIED.test(line) || PUBLISHED.test(line) || DATE_LABEL.test(line));
  const boxes = laterBoxes.filter(
    (box) =>
      (box.hints & Hint.Date || isTime(box)) &&
      box.blockCount <= PARTS_OF_DATE &&
      !isModification(box) &&
      !MODIFIED.test(tidied(sources.page.blocks[box.first]?.text)),
  );
  const isMarked = ({ element: { attribs } }: Box): boolean =>
    /publish|pubdate|entry-date|post.?date/i.test(`${attribs.itemprop} ${attribs.class}`);
  const lines = laterLines.filter(isOwnDay);
  return (
    agreedIn(boxes.filter(isMarked), dateOf) ??
    agreedIn(lines, (line) => read(DATE_LABEL.test(line) ? line : wordsAfter(line, PUBLISHED, MODIFIED))) ??
    agreedIn(
      boxes.filter((box) => box.allHints & IN_BYLINE),
      dateOf,
    ) ??
    agreedIn(
      lines.flatMap((line) => line.split(/[|·•]/)).filter((field) => standsAlone(field) && isOwnDay(field)),
      read,
    )
  );
}

function publishedOf(sources: Sources, read: Read): string | null {
  const { things, baseUrl = '' } = sources;
  const { declarations } = sources.page;
  const shown = dateNearStart(sources, read);
  const inPath = firstOf([...ownAddresses(sources).slice(0, 1), baseUrl], dateInPath);
  const declared = firstOf(
    [...things.map((thing) => thing.datePublished), ...declarations.all(PUBLISHED_META)],
    (value) => {
      const date = read(value);
      if (date === null || !IN_UTC.test(tidied(value))) return date;
      // Where the page was written, it may have been another day.
      return [inPath, shown].find((local) => local && Math.abs(Date.parse(local) - Date.parse(date)) <= DAY) ?? date;
    },
  );
  const lessSure = [
    ...things.map((thing) => thing.dateCreated ?? thing.uploadDate ?? thing.datePosted),
    ...declarations.matching(OTHER_PUBLISHED_META),
    ...declarations.all(PLAIN_DATE_META),
  ];
  return (
    declared ??
    shown ??
    inPath ??
    firstOf(lessSure, read) ??
    dateInDateline(sources, read) ??
    dateFurtherOn(sources, read) ??
    dateUnderLabel(sources, read)
  );
}

function modifiedOf(sources: Sources, read: Read): string | null {
  const { things, nearbyBoxes, nearbyLines } = sources;
  const { declarations } = sources.page;
  const labelled = (line: string): string | null => read(wordsAfter(line, MODIFIED, PUBLISHED));
  return (
    firstOf(
      [
        ...things.map((thing) => thing.dateModified),
        ...declarations.all(MODIFIED_META),
        ...declarations.matching(OTHER_MODIFIED_META),
      ],
      read,
    ) ??
    firstOf(
      nearbyBoxes.filter((box) => isTime(box) && isModification(box)),
      (box) => dateOfBox(sources, box, read),
    ) ??
    firstOf(nearbyLines, labelled) ??
    agreedIn(
      sources.laterLines.filter((line) => MODIFIED.test(line)),
      labelled,
    )
  );
}

export function datesOf(
  sources: Sources,
  language: string | null,
): { published: string | null; modified: string | null } {
  const read: Read = (value) => dateIn(tidied(value), language);
  const published = publishedOf(sources, read);
  const modified = modifiedOf(sources, read);
  // A draft is changed before it is published.
  return { published, modified: modified !== null && modified >= (published ?? '') ? modified : null };
}
