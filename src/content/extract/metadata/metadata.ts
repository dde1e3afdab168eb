import { decodeHTMLStrict } from 'entities/decode';
import { copyString } from '../../../model/strings.js';
import { EventKind } from '../../clean/recorded-event.js';
import type { Box } from '../box.js';
import { lettersOf } from '../headline.js';
import { Hint, Role } from '../hints.js';
import type { Page } from '../page.js';
import { dateIn } from './dates.js';
import { ARTICLE_TYPES, FORUM_TYPES } from './declarations.js';
import type { Thing } from './json-ld.js';
import { plainValue } from './json-ld.js';

/** What a page says about itself. Each is plain text, which has to be escaped to go into HTML. */
export interface Metadata {
  /** Without the name of the site. */
  title: string | null;
  /** Several are parted by commas. */
  author: string | null;
  /** The day of publication, as `YYYY-MM-DD`. */
  published: string | null;
  /** A language tag, such as `en` or `pt-BR`. */
  language: string | null;
}

export const NO_METADATA: Readonly<Metadata> = { title: null, author: null, published: null, language: null };

const LONGEST_VALUE = 1000;
const LONGEST_NAME = 100;
const LONGEST_BYLINE = 160;
const MOST_EVENTS_IN_BYLINE = 80;
const MOST_CANDIDATES = 50;
/** How many blocks before and after the headline a byline may be. */
const BLOCKS_BEFORE = 4;
const BLOCKS_AFTER = 14;

const TITLE_SEPARATOR = / (?:[|–—·•»›/-]|::) |\s?[|｜]\s?/g;
const BY =
  /^(?:(?:(?:written|posted|published|words|story) )?by\b:?|(?:von|par|por|door) |(?:author|autor|auteur|автор|作者)\s?[:：])\s*/i;
const AFTER_NAME = /\s?[|•·/]|\s[–—-]\s|,? (?:on|in|(?:last )?updated|published|posted)\b|,? (?:\p{L}{3,9}\.? \d|\d)/iu;
const STARTS_WITH_DATE = /^(?:\d+[ ./-]|\p{L}{3,9}\.? \d\d?(?:[a-z]{2})?,? \d{4})/u;
const LABEL = /^(?:authors?$|about |by$|posted|published|updated|follow|share|view )/i;
const AUTHOR_META =
  'citation_author author article:author dc.creator dcterms.creator parsely-author sailthru.author byl';
const DATE_META =
  'article:published_time datepublished og:published_time citation_publication_date citation_date dc.date.issued dcterms.issued dc.date dcterms.date dcterms.created parsely-pub-date sailthru.date pubdate publishdate publish-date publish_date publication_date date';

/** JSON-LD often holds references, and attributes are often escaped twice. */
function tidied(written: unknown): string {
  const value = plainValue(written);
  return typeof value === 'string' ? collapsed(decodeHTMLStrict(value.slice(0, LONGEST_VALUE))) : '';
}

function collapsed(text: string): string {
  return text
    .slice(0, LONGEST_VALUE)
    .replace(/[\s\p{Cc}\u200b]+/gu, ' ')
    .trim();
}

function firstOf<Value>(values: readonly Value[], read: (value: Value) => string | null): string | null {
  for (const value of values.slice(0, MOST_CANDIDATES)) {
    const found = read(value);
    if (found) return found;
  }
  return null;
}

function withoutSiteName(title: string, siteName: string, hasOne: boolean): string {
  const separators = [...title.matchAll(TITLE_SEPARATOR)];
  const [first, last] = [separators[0], separators.at(-1)];
  if (first === undefined || last === undefined) return title;
  const site = lettersOf(siteName);
  if (site !== '' && lettersOf(title.slice(0, first.index)) === site) return title.slice(first.index + first[0].length);
  const end = lettersOf(title.slice(last.index));
  const isSite = site !== '' && end !== '' && (end.includes(site) || site.includes(end));
  return isSite || ((hasOne || last[0].includes('|')) && 2 * last.index >= title.length - last.index)
    ? title.slice(0, last.index)
    : title;
}

function nameIn(text: string): string | null {
  if (/^(?:https?:|www\.|\d\d?:\d\d)/i.test(text) || STARTS_WITH_DATE.test(text)) return null;
  const [start = ''] = text.replace(BY, '').split(AFTER_NAME, 1);
  const name = start.replace(/[,:;]$/, '').trim();
  return name.length <= LONGEST_NAME && /^[\p{L}\p{N}@].*\p{L}|^\p{L}./u.test(name) && !LABEL.test(name) ? name : null;
}

/** The name in a line such as "By Ann Lee" or "Posted on 3 May by Ann Lee". */
function nameInByline(text: string): string | null {
  const byline = BY.test(text) ? text.replace(BY, '') : /(?:\d,?|[|•·]) ?by:? (.*)/i.exec(text)?.[1];
  const name = byline !== undefined && /^\P{Ll}/u.test(byline) ? nameIn(byline) : null;
  return name !== null && !/[.:?!]$|(?:^| )\p{Ll}+ \p{Ll}+ \p{Ll}/u.test(name) ? name : null;
}

function languageTagIn(text: string): string | null {
  const [, language, rest = ''] = /^([a-z]{2,3})((?:[-_][a-z\d]{2,8}){0,4})(?:$|,)/i.exec(text) ?? [];
  if (language === undefined) return null;
  return language.toLowerCase() + rest.replaceAll('_', '-').replace(/-[a-z]{2}$/, (region) => region.toUpperCase());
}

class MetadataReader {
  /** What JSON-LD says about the page, the most specific first. */
  private readonly things: Thing[];
  private readonly aside: (box: Box) => Box;
  /** The boxes near the headline or the start of the content that may be a byline. */
  private readonly lines: Box[];

  constructor(
    private readonly page: Page,
    private readonly firstKept: number,
  ) {
    const { linkedData } = page.declarations;
    this.things = [ARTICLE_TYPES, FORUM_TYPES, /^(?:Question|Recipe|Review|HowTo)$/, /Page$/].flatMap((type) =>
      linkedData.ofType(type),
    );
    this.aside = page.nearestWith(
      Hint.Comments | Hint.Related,
      Role.Nav | Role.Aside,
      (box) => !box.holds(this.anchor) && !box.holds(firstKept),
    );
    this.lines = page.boxes.filter((box) => this.isNearStart(box.first) && this.mayBeByline(box));
  }

  private mayBeByline(box: Box): boolean {
    return this.page.size.in(box) <= 2 * LONGEST_BYLINE && this.aside(box) === this.page.root;
  }

  private get anchor(): number {
    return this.page.headline.index < 0 ? this.firstKept : this.page.headline.index;
  }

  title(): string | null {
    const { declarations, headline, blocks } = this.page;
    const shown = collapsed(blocks[headline.index]?.text ?? '').replace(/ ?[¶#§]$/, '');
    const siteName = tidied(declarations.all('og:site_name application-name')[0]);
    const isSiteName = lettersOf(shown) === lettersOf(siteName);
    const block = blocks[headline.index];
    const headsContent =
      block?.box.element.name === 'h1' &&
      block.linkSize === 0 &&
      headline.agreement >= 0 &&
      this.page.prose.between(this.firstKept, headline.index) < 300 &&
      this.firstKept - headline.index < 30;
    if (!isSiteName && (headline.agreement > 0.5 || headsContent)) return shown;
    const declared =
      firstOf(this.things, (thing) => tidied(thing.headline)) ??
      firstOf(declarations.all('og:title twitter:title dc.title citation_title'), tidied);
    const title = declared ?? collapsed(declarations.title ?? '');
    const bare = withoutSiteName(title, siteName, declared === null);
    return bare || shown || null;
  }

  author(): string | null {
    const { declarations, blocks } = this.page;
    const joined = (names: string[]): string =>
      [...new Set(names.slice(0, MOST_CANDIDATES).flatMap((name) => nameIn(tidied(name)) ?? []))].join(', ');
    const named = this.lines.filter((box) => box.hints & Hint.Author || box.namesAuthor).slice(0, MOST_CANDIDATES);
    // The innermost has the name alone.
    const innermost = named.filter((box, index) => (named[index + 1]?.start ?? Infinity) > this.endOf(box));
    const nameOf = (box: Box): string | null => nameIn(this.textOf(box));
    const declared =
      firstOf(this.things, (thing) => joined(declarations.linkedData.namesIn(thing.author))) ??
      firstOf(AUTHOR_META.split(' '), (name) => joined(declarations.all(name)));
    const isSite = declarations
      .all('og:site_name')
      .slice(0, 1)
      .some((site) => lettersOf(site) === lettersOf(declared ?? ''));
    if (declared !== null && !isSite) return declared;
    return (
      firstOf(
        innermost.filter((box) => box.namesAuthor),
        nameOf,
      ) ??
      firstOf(this.nearbyLines(blocks), nameInByline) ??
      firstOf(innermost, nameOf) ??
      declared ??
      firstOf(named, nameOf) ??
      firstOf(
        this.page.boxes.filter(
          (box) => box.first >= this.firstKept && box.hints & Hint.Author && this.mayBeByline(box) && box.namesAuthor,
        ),
        nameOf,
      )
    );
  }

  published(): string | null {
    const { declarations, blocks } = this.page;
    const read = (value: unknown): string | null => dateIn(tidied(value));
    const times = this.lines.filter(
      ({ element }) => element.name === 'time' || element.attribs.itemprop === 'datePublished',
    );
    return (
      firstOf(this.things, (thing) => read(thing.datePublished ?? thing.dateCreated)) ??
      firstOf(declarations.all(DATE_META), read) ??
      firstOf(
        times,
        (box) => read(box.element.attribs.datetime ?? box.element.attribs.content) ?? dateIn(this.textOf(box)),
      ) ??
      firstOf(this.nearbyLines(blocks), dateIn)
    );
  }

  language(): string | null {
    const { declarations, boxes } = this.page;
    const candidates = [
      declarations.language,
      ...declarations.all('content-language og:locale dc.language language'),
      ...this.things.map((thing) => thing.inLanguage),
      boxes.findLast((box) => box.holds(this.firstKept) && box.isBlock && box.element.attribs.lang)?.element.attribs
        .lang,
    ];
    return firstOf(candidates, (value) => languageTagIn(tidied(value)));
  }

  private isNearStart(block: number): boolean {
    const { anchor, firstKept } = this;
    const isNearHeadline = block >= anchor - BLOCKS_BEFORE && block <= anchor + BLOCKS_AFTER;
    return block >= 0 && (isNearHeadline || (block >= firstKept - BLOCKS_BEFORE && block <= firstKept + 2));
  }

  private nearbyLines(blocks: Page['blocks']): string[] {
    return blocks
      .filter(
        ({ size, prose, stops }, index) =>
          this.isNearStart(index) &&
          index !== this.page.headline.index &&
          size < LONGEST_BYLINE &&
          (prose < 80 || stops === 0),
      )
      .map(({ text }) => collapsed(text));
  }

  private endOf(box: Box): number {
    return this.page.recording.ends[box.start] ?? 0;
  }

  private textOf(box: Box): string {
    const { recording, blocks } = this.page;
    const block = blocks[box.first];
    if (block === undefined) return '';
    if (box.isBlock)
      return collapsed(
        blocks.slice(box.first, box.last).find(({ text }) => nameIn(collapsed(text)))?.text ?? block.text,
      );
    let text = '';
    const end = Math.min(this.endOf(box), block.end, box.start + MOST_EVENTS_IN_BYLINE);
    for (let index = box.start; index < end; index++)
      if (recording.kinds[index] === EventKind.Text) text += recording.subjects[index];
    // What a script or a hidden element holds is not in the block.
    return collapsed(block.text).includes(collapsed(text)) ? collapsed(text) : '';
  }
}

/** `firstKept` is the block that the main content starts with. */
export function metadataOf(page: Page, firstKept: number): Metadata {
  const reader = new MetadataReader(page, firstKept);
  // A slice would keep the whole page in memory.
  const copied = (value: string | null): string | null => (value === null ? null : copyString(value));
  return {
    title: copied(reader.title()),
    author: copied(reader.author()),
    published: reader.published(),
    language: copied(reader.language()),
  };
}
