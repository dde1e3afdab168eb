// For `embeds`: a frame cannot be kept, but a link to what it shows can.

import type { Attributes } from '../../html/attributes.js';
import { styleReader } from '../../html/style.js';
import type { AddressResolver } from './urls.js';

const ADDRESS_ATTRIBUTES = ['src', 'data-src', 'data-lazy-src'];
const TINY = /^\s*[0-2](?:px)?\s*$/;
const widthOf = /* @__PURE__ */ styleReader('width');
const heightOf = /* @__PURE__ */ styleReader('height');

/** Only `true` takes an address that names no host. */
function isAllowed(address: string, hosts: true | readonly string[]): boolean {
  const base = 'https://relative.invalid/';
  if (!URL.canParse(address, base)) return false;
  const { protocol, hostname } = new URL(address, base);
  if (protocol !== 'https:' && protocol !== 'http:') return false;
  return hosts === true || hosts.some((host) => hostname === host || hostname.endsWith(`.${host}`));
}

/** The address and the text of the link for a frame. Null if it is too small to see, or shows no allowed page. */
export function embedOf(
  attribs: Attributes,
  hosts: true | readonly string[],
  addresses: AddressResolver,
): { address: string; label: string } | null {
  const { style, width = '', height = '' } = attribs;
  if (TINY.test(widthOf(style) || width) || TINY.test(heightOf(style) || height)) return null;
  for (const key of ADDRESS_ATTRIBUTES) {
    const written = attribs[key]?.trim();
    const address = written ? addresses.absolute(written) : null;
    if (address !== null && isAllowed(address, hosts))
      return { address, label: attribs.title?.trim() || attribs['aria-label']?.trim() || address };
  }
  return null;
}
