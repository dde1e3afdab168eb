import { copyString } from '../../../model/strings.js';
import type { Page } from '../page.js';
import { authorOf } from './author.js';
import { publishedOf } from './published.js';
import { Sources } from './sources.js';
import { titleOf } from './title.js';
import { firstOf, tidied } from './values.js';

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

function languageTagIn(text: string): string | null {
  const [, language, rest = ''] = /^([a-z]{2,3})((?:[-_][a-z\d]{2,8}){0,4})(?:$|,)/i.exec(text) ?? [];
  if (language === undefined) return null;
  return language.toLowerCase() + rest.replaceAll('_', '-').replace(/-[a-z]{2}$/, (region) => region.toUpperCase());
}

function languageOf({ page: { declarations, boxes }, things, firstKept }: Sources): string | null {
  const candidates = [
    declarations.language,
    ...declarations.all('content-language og:locale dc.language language'),
    ...things.map((thing) => thing.inLanguage),
    boxes.findLast((box) => box.holds(firstKept) && box.isBlock && box.element.attribs.lang)?.element.attribs.lang,
  ];
  return firstOf(candidates, (value) => languageTagIn(tidied(value)));
}

/** `firstKept` is the block that the main content starts with. */
export function metadataOf(page: Page, firstKept: number): Metadata {
  const sources = new Sources(page, firstKept);
  // A slice would keep the whole page in memory.
  const copied = (value: string | null): string | null => (value === null ? null : copyString(value));
  const language = languageOf(sources);
  return {
    title: copied(titleOf(sources)),
    author: copied(authorOf(sources)),
    published: publishedOf(sources, language),
    language: copied(language),
  };
}
