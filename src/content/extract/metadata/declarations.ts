import { HTML_NAMESPACE } from '../../../html/namespaces.js';
import type { Recording } from '../recording.js';
import { LinkedData } from './json-ld.js';

export const ARTICLE_TYPES = /Article$|BlogPosting$|Report$/;
export const FORUM_TYPES = /DiscussionForumPosting|QAPage|SocialMediaPosting/;
/** A reader's review, comment or answer has an author and a date of its own. */
const REACTION = /\b(?:reviews?|comment|(?:accepted|suggested)Answer)\b/;

/** What a page says about itself, outside its text. */
export class Declarations {
  readonly linkedData = new LinkedData();
  /** The contents of `meta` elements, by their names in lower case. */
  readonly meta = new Map<string, string[]>();
  title: string | undefined;
  language: string | undefined;
  /** The indexes of the `base` elements. */
  readonly bases: number[] = [];
  /** Those of the `noscript` elements. */
  readonly noscripts: number[] = [];

  #hasForumMicrodata = false;

  constructor(recording: Recording) {
    const { ends, length } = recording;
    let endOfReaction = 0;
    for (let index = 0; index < length; index++) {
      const element = recording.elementAt(index);
      if (element === undefined) continue;
      const { name, namespace, attribs } = element;
      if (name === 'div' || name === 'article' || name === 'li' || name === 'section') {
        if (attribs.itemtype === undefined) continue;
        this.#hasForumMicrodata ||= (name === 'div' || name === 'article') && FORUM_TYPES.test(attribs.itemtype);
        if (REACTION.test(attribs.itemprop ?? '')) endOfReaction = Math.max(endOfReaction, ends[index] as number);
      } else if (name === 'meta') {
        const itemprop = index < endOfReaction ? undefined : attribs.itemprop;
        this.#addMeta(attribs.property ?? attribs.name ?? itemprop ?? attribs['http-equiv'], attribs.content);
      } else if (name === 'script' && /ld\+json/i.test(attribs.type ?? ''))
        this.linkedData.add(recording.textAt(index + 1));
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

  #addMeta(name: string | undefined, content: string | undefined): void {
    if (!name || !content) return;
    const key = name.toLowerCase();
    const known = this.meta.get(key);
    if (known === undefined) this.meta.set(key, [content]);
    else known.push(content);
  }
}
