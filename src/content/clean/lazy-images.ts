// Lazy images keep their address where only a script looks, or in a `noscript` beside them.

import { decodeHTMLAttribute } from 'entities/decode';
import type { Attributes } from '../../html/attributes.js';
import { mergeAttributes } from '../../html/attributes.js';
import type { ElementRecord } from '../../model/events.js';
import { htmlElement } from './vocabulary.js';

const LAZY_SRC = ['data-src', 'data-lazy-src', 'data-original', 'data-lazy', 'data-original-src', 'data-lazyload'];
const LAZY_SRCSET = ['data-srcset', 'data-lazy-srcset'];
const LAZY_NAMES: ReadonlySet<string> = /* @__PURE__ */ new Set([...LAZY_SRC, ...LAZY_SRCSET]);
export const LONGEST_FALLBACK = 2 ** 13;

const IMAGE_ATTRIBUTE = /\s(src|srcset|sizes|alt|width|height)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*))/gi;

/** Whether an image has no address of its own to give. */
export function isPlaceholder(attribs: Attributes): boolean {
  if (attribs.src && !attribs.src.startsWith('data:')) return false;
  return ![...LAZY_NAMES, 'srcset'].some((name) => attribs[name]);
}

/** The first image in the text of a `noscript`. */
export function imageIn(markup: string): ElementRecord | null {
  const tag = /<img\s[^<>]*/i.exec(markup.slice(0, LONGEST_FALLBACK))?.[0];
  if (tag === undefined) return null;
  const attribs: Attributes = {};
  for (const [, name = '', ...values] of tag.matchAll(IMAGE_ATTRIBUTE)) {
    attribs[name.toLowerCase()] ??= decodeHTMLAttribute(values.join(''));
  }
  return htmlElement('img', attribs);
}

/** The attributes as they are once a lazy loader has done its work. */
export function withLazyAddresses(attribs: Attributes): Attributes {
  let isLazy = false;
  for (const key in attribs) isLazy ||= LAZY_NAMES.has(key);
  if (!isLazy) return attribs;
  const isAddress = (key: string): boolean =>
    /[./]/.test(attribs[key] ?? '') && !/^\s*(?:[[{]|data:|javascript:)/i.test(attribs[key] as string);
  const src = LAZY_SRC.find(isAddress);
  const srcset = LAZY_SRCSET.find(isAddress);
  if (src === undefined && srcset === undefined) return attribs;
  const address = attribs[src ?? 'src'];
  const loaded = mergeAttributes(address === undefined ? {} : { src: address }, attribs);
  if (srcset !== undefined) loaded.srcset = attribs[srcset] as string;
  else if (loaded.srcset?.startsWith('data:')) delete loaded.srcset;
  // That was the size of the placeholder.
  if (loaded.width === '1' && loaded.height === '1') for (const side of ['width', 'height']) delete loaded[side];
  return loaded;
}
