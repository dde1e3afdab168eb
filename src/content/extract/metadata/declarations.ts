import { HTML_NAMESPACE } from '../../../html/namespaces.js';
import { delimitersDrawnBy } from '../../support/tex-scripts.js';
import type { Recording } from '../recording.js';
import { LinkedData } from './json-ld.js';

export const ARTICLE_TYPES = /Article$|BlogPosting$|Report$/;
export const FORUM_TYPES = /DiscussionForumPosting|QAPage|SocialMediaPosting/;
/** A reader's review, comment or answer has an author and a date of its own. */
const REACTION = /\b(?:reviews?|comment|(?:accepted|suggested)Answer)\b/;
const OWN_LINKS = /^(?:canonical|image_src)$/i;

/** What a page says about itself, outside its text. */
export class Declarations {
  readonly linkedData = new LinkedData();
  /** The contents of `meta` elements, by their names in lower case. A `link` is under `link:` and its relation. */
  readonly meta = new Map<string, string[]>();
  title: string | undefined;
  language: string | undefined;
  /** The indexes of the `base` elements. */
  readonly bases: number[] = [];
  /** Those of the `noscript` elements. */
  readonly noscripts: number[] = [];
  /** Those of the scripts that draw the TeX in the text. */
  readonly texScripts: number[] = [];

  #hasForumMicrodata = false;

  constructor(recording: Recording) {
    const { ends, length } = recording;
    let endOfReaction = 0;
    let endOfAuthor = 0;
    for (let index = 0; index < length; index++) {
      const element = recording.elementAt(index);
      if (element === undefined) continue;
      const { name, namespace, attribs } = element;
      if (attribs.itemprop === 'author' && index >= endOfReaction) endOfAuthor ||= ends[index] as number;
      if (name === 'div' || name === 'article' || name === 'li' || name === 'section') {
        if (attribs.itemtype === undefined) continue;
        this.#hasForumMicrodata ||= (name === 'div' || name === 'article') && FORUM_TYPES.test(attribs.itemtype);
        if (REACTION.test(attribs.itemprop ?? '')) endOfReaction = Math.max(endOfReaction, ends[index] as number);
      } else if (name === 'meta') {
        const itemprop = index < endOfReaction ? undefined : attribs.itemprop;
        if (itemprop === 'name' && index < endOfAuthor) this.#addMeta('itemprop:author', attribs.content);
        for (const key of new Set([attribs.property, attribs.name, itemprop, attribs['http-equiv']]))
          this.#addMeta(key, attribs.content);
      } else if (name === 'link') {
        if (OWN_LINKS.test(attribs.rel ?? '')) this.#addMeta(`link:${attribs.rel}`, attribs.href);
      } else if (name === 'script' && /ld\+json/i.test(attribs.type ?? ''))
        this.linkedData.add(recording.textAt(index + 1));
      else if (name === 'script' && delimitersDrawnBy(element, recording.textAt(index + 1)))
        this.texScripts.push(index);
      else if (name === 'title' && namespace === HTML_NAMESPACE) this.title ??= recording.textAt(index + 1);
      else if (name === 'html' || name === 'body') this.language ||= attribs.lang;
      else if (name === 'base') this.bases.push(index);
      else if (name === 'noscript') this.noscripts.push(index);
      else if (name === 'template') index = ends[index] as number;
    }
  }

  get isProduct(): boolean {
    return this.linkedData.ofType(/^Product/).length > 0 || (this.all('og:type')[0]?.includes('product') ?? false);
  }

  get isForum(): boolean {
    return this.#hasForumMicrodata || this.linkedData.ofType(FORUM_TYPES).length > 0;
  }

  /** The contents of the `meta` elements with these names, in the order of the names. */
  all(names: string): string[] {
    return names.split(' ').flatMap((name) => this.meta.get(name) ?? []);
  }

  /** The same for names that match a pattern. */
  matching(pattern: RegExp): string[] {
    return [...this.meta].flatMap(([name, contents]) => (pattern.test(name) ? contents : []));
  }

  #addMeta(name: string | undefined, content: string | undefined): void {
    if (!name || !content) return;
    const key = name.toLowerCase();
    const known = this.meta.get(key);
    if (known === undefined) this.meta.set(key, [content]);
    else known.push(content);
  }
}
