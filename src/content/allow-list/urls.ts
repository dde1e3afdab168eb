import { percentEncodeAfterEncoding } from '@exodus/bytes/whatwg.js';
import type { Attributes } from '../../html/attributes.js';
import type { ElementRecord } from '../../model/events.js';
import { refusePromise } from '../../model/options/validators.js';
import { BASE_ALLOWANCE, LONGEST_BASE } from '../support/limits.js';
import { candidatesIn } from './srcset.js';

/** Gives the URL to use in place of `url`, or null to drop it. */
export type UrlHook = (url: string, place: { element: string; attribute: string }) => string | null;

export interface UrlPolicy {
  readonly baseUrl: string | undefined;
  readonly schemes: ReadonlySet<string>;
  readonly rewriteUrl: UrlHook | undefined;
  readonly anchors: boolean;
}

const SCHEME = /^([a-z][a-z\d+.-]*):/i;
/** SVG is left out: opened by itself, it runs script. */
const PLAIN_MEDIA = /^data:(?:image\/(?:avif|bmp|gif|jpeg|jpg|png|webp)|(?:audio|video)\/[\w.-]+)[;,]/i;
/** Most URLs are like this, and need nothing done. */
const PLAIN_HTTP = /^https?:\/\/[!-~]*$/;
const PLAIN_HTTP_OR_LOCAL = /^(?:https?:\/\/|[/#])[!-~]*$/;
const PREFIX = 'user-content-';

/** The prefix keeps a name from shadowing the globals and the targets of the page that shows the output. */
export function prefixed(name: string): string {
  return name.startsWith(PREFIX) ? name : PREFIX + name;
}

/** The URL as a browser reads it, which skips controls and spaces around it, and line ends and tabs in it. */
function trimmed(url: string): string {
  if (!/[^!-\uFFFF]/.test(url)) return url;
  let start = 0;
  let end = url.length;
  while (start < end && url.charCodeAt(start) <= 0x20) start++;
  while (start < end && url.charCodeAt(end - 1) <= 0x20) end--;
  return url.slice(start, end).replace(/[\t\n\r]/g, '');
}

/** A browser sends a query in the encoding of its page, and the cleaned page will be UTF-8. */
function withEncodedQuery(url: string, encoding: string | null): string {
  if (encoding === null || encoding.startsWith('utf-') || !/^(?:http|https|ftp|)$/i.test(SCHEME.exec(url)?.[1] ?? ''))
    return url;
  const [, path, query = '', fragment] = /^([^?#]*\?)([^#]*)(.*)$/s.exec(url) ?? [];
  if (!/[^\0-\x7F]/.test(query)) return url;
  try {
    return `${path}${percentEncodeAfterEncoding(encoding, query, ' "#\'<>')}${fragment}`;
  } catch {
    // A bundle for browsers has no encoders for Chinese, Japanese and Korean.
    return url;
  }
}

function resolved(url: string, base: string | undefined): string | null {
  try {
    return new URL(url, base).href;
  } catch {
    return null;
  }
}

/** Resolves and checks the URLs of one input. */
export class UrlResolver {
  #base: string | undefined;
  #hasOwnBase = false;
  #allowance = BASE_ALLOWANCE.input;
  readonly #allowsHttp: boolean;

  /** Without a target of that name, `#top` leads to the top of any page. */
  hasTopTarget = false;

  constructor(
    private readonly policy: UrlPolicy,
    private readonly inputEncoding: () => string | null,
  ) {
    this.#base = policy.baseUrl;
    this.#allowsHttp = policy.schemes.has('http') && policy.schemes.has('https');
  }

  /** The first `base` counts. It is repeated in every URL, so a huge one does not. */
  takeBase({ href }: Attributes): void {
    if (this.#hasOwnBase || href === undefined) return;
    this.#hasOwnBase = true;
    const base = resolved(withEncodedQuery(trimmed(href), this.inputEncoding()), this.#base);
    if (base !== null && base.length <= LONGEST_BASE && /^https?:/.test(base)) this.#base = base;
  }

  /** The URL against the base, if there is one. It has not been checked. */
  absolute(written: string, share = BASE_ALLOWANCE.url): string | null {
    const url = withEncodedQuery(trimmed(written), this.inputEncoding());
    const base = this.#base;
    if (base === undefined || /^https?:\/\//i.test(url) || (SCHEME.test(url) && !/^https?:/i.test(url))) return url;
    this.#allowance += share + url.length;
    const absolute = this.#allowance > 0 ? resolved(url, base) : null;
    this.#allowance -= Math.min(absolute?.length ?? 0, base.length + url.length);
    return absolute;
  }

  /** The name of the place in this page that a link leads to, or null if it leads elsewhere. */
  #placeInPage(written: string): string | null {
    const url = trimmed(written);
    const start = url.indexOf('#') + 1;
    // These are a script's routes, and passages of text.
    if (start === 0 || /^(?:[/!]|:~:)/.test(url.slice(start))) return null;
    if (start === 1) return url.slice(1);
    const { baseUrl } = this.policy;
    if (baseUrl === undefined) return null;
    const page = resolved(this.absolute(url.slice(0, start)) ?? '', undefined);
    return page === resolved('#', baseUrl) ? url.slice(start) : null;
  }

  /** Null if the URL is not to be kept. */
  one(written: string, element: ElementRecord, attribute: string, share?: number): string | null {
    const place = this.policy.anchors && attribute === 'href' ? this.#placeInPage(written) : null;
    if (place !== null)
      return place === '' || (place === 'top' && !this.hasTopTarget) ? `#${place}` : `#${prefixed(place)}`;
    const plain = this.#base === undefined ? PLAIN_HTTP_OR_LOCAL : PLAIN_HTTP;
    if (this.policy.rewriteUrl === undefined && this.#allowsHttp && plain.test(written)) return written;
    if (attribute !== 'href' && trimmed(written) === '') return null;
    const url = this.absolute(written, share);
    if (url === null || !this.#allows(url, element, attribute)) return null;
    if (this.policy.rewriteUrl === undefined) return url;
    const rewritten: unknown = this.policy.rewriteUrl(url, { element: element.name, attribute });
    if (rewritten === null) return null;
    refusePromise(rewritten, 'Option "rewriteUrl"');
    if (typeof rewritten !== 'string') throw new TypeError('Option "rewriteUrl" must return a string or null');
    return this.#allows(trimmed(rewritten), element, attribute) ? trimmed(rewritten) : null;
  }

  several(srcset: string, element: ElementRecord, attribute: string): string | null {
    const kept: string[] = [];
    for (const { url: written, size } of candidatesIn(srcset)) {
      const url = this.one(written, element, attribute, BASE_ALLOWANCE.candidate);
      if (url !== null) kept.push(`${url.replace(/[ \f]|^,|,$/g, encodeURIComponent)} ${size}`.trimEnd());
    }
    return kept.length > 0 ? kept.join(', ') : null;
  }

  #allows(url: string, { name }: ElementRecord, attribute: string): boolean {
    const scheme = url.startsWith('/') ? undefined : SCHEME.exec(url)?.[1]?.toLowerCase();
    if (scheme === undefined) return true;
    if (!this.policy.schemes.has(scheme)) return false;
    const isMedia =
      attribute === 'poster' || (attribute.startsWith('src') && /^(?:img|source|audio|video)$/.test(name));
    if (scheme === 'mailto' || scheme === 'tel') return !isMedia;
    return scheme !== 'data' || (isMedia && PLAIN_MEDIA.test(url));
  }
}
