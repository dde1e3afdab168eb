import type { Box } from '../box.js';
import { dateIn } from './dates.js';
import type { Sources } from './sources.js';
import { firstOf, tidied } from './values.js';

const DATE_META =
  'article:published_time datepublished og:published_time citation_publication_date citation_date dc.date.issued dcterms.issued dc.date dcterms.date dcterms.created parsely-pub-date sailthru.date pubdate publishdate publish-date publish_date publication_date date';
const PUBLISHED = /published|posted|veröffentlicht|publié|publicado|pubblicato|опубликовано|公開|发布|입력/i;
const MODIFIED = /updated|modified|aktualisiert|mis à jour|actualizado|atualizado|aggiornato|обновлено|更新|수정/i;

function isTime({ element }: Box): boolean {
  return element.name === 'time' || element.attribs.itemprop === 'datePublished';
}

function isModification({ element: { attribs } }: Box): boolean {
  const names = `${attribs.itemprop} ${attribs.class}`;
  return MODIFIED.test(names) && !PUBLISHED.test(names);
}

/** The part of a line that is not about a later change. */
function withoutModification(line: string): string {
  return line
    .slice(Math.max(0, line.search(PUBLISHED)))
    .split(MODIFIED, 1)
    .join();
}

export function publishedOf(sources: Sources, language: string | null): string | null {
  const { page, things, nearbyLines } = sources;
  const read = (value: unknown): string | null => dateIn(tidied(value), language);
  const dateOf = (box: Box): string | null =>
    read(box.element.attribs.datetime ?? box.element.attribs.content) ?? dateIn(sources.textOf(box), language);
  const times = sources.nearbyBoxes.filter(isTime);
  const published =
    firstOf(things, (thing) => read(thing.datePublished ?? thing.dateCreated)) ??
    firstOf(page.declarations.all(DATE_META), read) ??
    firstOf(
      times.filter((box) => !isModification(box)),
      dateOf,
    ) ??
    firstOf(nearbyLines, (line) => dateIn(withoutModification(line), language));
  // Many pages show only the day of their last change.
  if (published !== null || nearbyLines.some((line) => PUBLISHED.test(line) && MODIFIED.test(line))) return published;
  return firstOf(times, dateOf) ?? firstOf(nearbyLines, (line) => dateIn(line, language));
}
