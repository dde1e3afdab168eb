import { copyString } from '../../../model/strings.js';
import { type CleanRules, policyOf } from '../../allow-list/policy.js';
import { UrlResolver } from '../../allow-list/urls.js';
import type { Page } from '../page.js';
import { addressesOf } from './addresses.js';
import { authorOf } from './author.js';
import { languageOf } from './language.js';
import { datesOf } from './published.js';
import { type KeptRange, Sources } from './sources.js';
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
  /** The day of the last change, as `YYYY-MM-DD`. */
  modified: string | null;
  /** A language tag, such as `en` or `pt-BR`. */
  language: string | null;
  /** The page's own summary. */
  description: string | null;
  /** The URL of the picture that stands for the page. */
  image: string | null;
  siteName: string | null;
  /** The canonical URL. */
  url: string | null;
}

export const NO_METADATA: Readonly<Metadata> = {
  title: null,
  author: null,
  published: null,
  modified: null,
  language: null,
  description: null,
  image: null,
  siteName: null,
  url: null,
};

function descriptionOf({ page: { declarations }, things }: Sources): string | null {
  const candidates = [
    ...declarations.all('description og:description twitter:description dc.description dcterms.description'),
    ...things.map((thing) => thing.description),
  ];
  // Some systems copy the start of the article's markup.
  return firstOf(candidates, (value) =>
    tidied(tidied(value).replace(/<\/?(?:p|br|div|span|a|b|i|em|strong)\b[^<>]*>/g, ' ')),
  );
}

/** `rules` and `inputEncoding` are those that the content's URLs are read by. */
export function metadataOf(page: Page, kept: KeptRange, rules: CleanRules, inputEncoding: string | null): Metadata {
  const policy = policyOf({ baseUrl: rules.baseUrl, schemes: rules.schemes, rewriteUrl: rules.rewriteUrl });
  const sources = new Sources(page, kept, policy.baseUrl);
  const language = languageOf(sources);
  const metadata: Metadata = {
    ...NO_METADATA,
    title: titleOf(sources),
    author: authorOf(sources, language),
    ...datesOf(sources, language),
    language,
    description: descriptionOf(sources),
    siteName: sources.site.name || null,
    ...addressesOf(sources, new UrlResolver(policy, () => inputEncoding)),
  };
  // A slice would keep the whole page in memory.
  for (const key of Object.keys(metadata) as (keyof Metadata)[]) metadata[key] &&= copyString(metadata[key]);
  return metadata;
}
