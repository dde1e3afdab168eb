import type { Box } from '../box.js';
import { dateIn } from './dates.js';
import type { Sources } from './sources.js';
import { firstOf, tidied } from './values.js';

const DATE_META =
  'article:published_time datepublished og:published_time citation_publication_date citation_date dc.date.issued dcterms.issued dc.date dcterms.date dcterms.created parsely-pub-date sailthru.date pubdate publishdate publish-date publish_date publication_date date';
const PUBLISHED = /published|posted|veröffentlicht|publié|publicado|pubblicato|опубликовано|公開|发布|입력/i;
const MODIFIED = /updated|modified|aktualisiert|mis à jour|actualizado|atualizado|aggiornato|обновлено|更新|수정/i;
/** A whole date has at least this many digits. */
const DATE_DIGITS = /(?:\d\D*){4}\d/;

function isTime({ element }: Box): boolean {
  return element.name === 'time' || element.attribs.itemprop === 'datePublished';
}

function isModification({ element: { attribs } }: Box): boolean {
  const names = `${attribs.itemprop} ${attribs.class}`;
  return MODIFIED.test(names) && !PUBLISHED.test(names);
}

/** Where the lines tell the day of publication from that of a change: the words that give the first. */
function labelledDate(lines: readonly string[]): string | null {
  if (!lines.some((line) => MODIFIED.test(line))) return null;
  return firstOf(lines, (line) => {
    const [, rest = ''] = line.split(PUBLISHED, 2);
    const [words = ''] = rest.split(MODIFIED, 1);
    return DATE_DIGITS.test(words) ? words : null;
  });
}

function shownDate(sources: Sources, language: string | null): string | null {
  const labelled = labelledDate(sources.nearbyLines);
  const read = (text: string): string | null => dateIn(text, language);
  const dateOf = (box: Box): string | null =>
    read(tidied(box.element.attribs.datetime ?? box.element.attribs.content)) ?? read(sources.textOf(box));
  const times = sources.nearbyBoxes.filter(isTime);
  if (labelled !== null) {
    const own = times.filter((box) => {
      const text = sources.textOf(box);
      return text !== '' && labelled.includes(text);
    });
    return firstOf(own, dateOf) ?? read(labelled);
  }
  // Many pages show only the day of their last change.
  times.sort((one, other) => Number(isModification(one)) - Number(isModification(other)));
  return firstOf(times, dateOf) ?? firstOf(sources.nearbyLines, read);
}

export function publishedOf(sources: Sources, language: string | null): string | null {
  const read = (value: unknown): string | null => dateIn(tidied(value), language);
  return (
    firstOf(sources.things, (thing) => read(thing.datePublished ?? thing.dateCreated)) ??
    firstOf(sources.page.declarations.all(DATE_META), read) ??
    shownDate(sources, language)
  );
}
