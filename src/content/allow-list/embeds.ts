// For `embeds`: a frame cannot be kept, but a link to what it shows can.

import type { Attributes } from '../../html/attributes.js';
import { styleReader } from '../../html/style.js';
import type { UrlResolver } from './urls.js';

const SOURCE_ATTRIBUTES = ['src', 'data-src', 'data-lazy-src'];
const TINY = /^\s*[0-2](?:px)?\s*$/;
const widthOf = /* @__PURE__ */ styleReader('width');
const heightOf = /* @__PURE__ */ styleReader('height');

/** Only `true` takes a URL that names no host. */
function isAllowed(url: string, hosts: true | readonly string[]): boolean {
  const base = 'https://relative.invalid/';
  if (!URL.canParse(url, base)) return false;
  const { protocol, hostname } = new URL(url, base);
  if (protocol !== 'https:' && protocol !== 'http:') return false;
  return hosts === true || hosts.some((host) => hostname === host || hostname.endsWith(`.${host}`));
}

/** The URL and the text of the link for a frame. Null if it is too small to see, or shows no allowed page. */
export function embedOf(
  attribs: Attributes,
  hosts: boolean | readonly string[],
  urls: UrlResolver,
): { url: string; label: string } | null {
  const { style, width = '', height = '' } = attribs;
  if (hosts === false || TINY.test(widthOf(style) || width) || TINY.test(heightOf(style) || height)) return null;
  for (const key of SOURCE_ATTRIBUTES) {
    const written = attribs[key]?.trim();
    const url = written ? urls.absolute(written) : null;
    if (url !== null && isAllowed(url, hosts))
      return { url, label: attribs.title?.trim() || attribs['aria-label']?.trim() || url };
  }
  return null;
}
