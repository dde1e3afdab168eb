// Lazy images keep their URL where only a script looks.

import { type Attributes, mergeAttributes } from '../../html/attributes.js';
import { styleReader } from '../../html/style.js';

/** Loaders put these in the place of `src` whatever that is. The best comes first. */
const LAZY_SRC = [
  'data-src',
  'data-lazy-src',
  'data-original',
  'data-lazy',
  'data-original-src',
  'data-lazyload',
  'data-actualsrc',
  'data-echo',
  'nitro-lazy-src',
];
const LAZY_SRCSET = ['data-srcset', 'data-lazy-srcset', 'data-original-set', 'nitro-lazy-srcset'];
/** These count only where `src` shows nothing. */
const LIKELY_SRC =
  /.src$|^data-(?:src-.*|(?:img|image|lazy|original)?-?url|image|img|original-.*|orig-file)$|^(?:file|zoomfile)$/;
const LIKELY_SRCSET = /.srcset$/;
const MAY_BE_LAZY = /^data-|.src|file$/;
const PLACEHOLDER_FILE =
  /(?:(?:^|\/)(?:blank|transparent|trans|pixel|empty|gr[ae]y|clear|loading|loader|spinner|dummy)|(?:^|[/_.-])(?:spacer|placeholder|lazy|lazyload|1x1|1px)(?:[_.-][\w-]{0,20})?)\.(?:gif|png|svg)(?:$|\?)/i;
/** Frameworks bind `src` to expressions such as `item.image`. */
const FILE = /\/|\.(?:jpe?g|png|gif|webp|avif|svg)\b/i;
const NO_URL = /^\s*(?:[[{]|(?!https?:)[a-z][a-z\d+.-]*:)|\{\{|\$\{/i;
const PIXEL = /^[01](?:px)?$/;

const widthOf = /* @__PURE__ */ styleReader('width');
const heightOf = /* @__PURE__ */ styleReader('height');

/** Whether a URL is missing, or is of the kind that stands in until the image has loaded. */
export function isPlaceholder(src: string | undefined): boolean {
  return !src || src === '#' || src.startsWith('data:') || src === 'about:blank' || PLACEHOLDER_FILE.test(src);
}

export function isPixel({ width = '', height = '', style }: Attributes): boolean {
  if (width !== '' && PIXEL.test(width) && PIXEL.test(height)) return true;
  // Stretched by its limits, it fills its box whatever its size.
  if (style === undefined || /min-(?:width|height)\s*:\s*100%/i.test(style)) return false;
  return PIXEL.test(widthOf(style) || width) && PIXEL.test(heightOf(style) || height);
}

/** Some shops leave the width for the loader to fill in, from a list. */
function withWidth(url: string, { 'data-widths': widths = '' }: Attributes): string {
  return url.replace(/\{width\}|%7Bwidth%7D/i, () => widths.match(/\d+/g)?.at(-1) ?? '1024');
}

/** The attributes as they are once a lazy loader has done its work. The same object, if it has none to do. */
export function withLazyUrls(attribs: Attributes): Attributes {
  const keys: string[] = [];
  for (const key in attribs) {
    const value = attribs[key] as string;
    if (key === 'src' || key === 'alt' || key === 'width' || key === 'height' || key === 'class') continue;
    if (MAY_BE_LAZY.test(key) && /[./]/.test(value) && !NO_URL.test(value)) keys.push(key);
  }
  if (keys.length === 0) return attribs;
  const showsNothing = isPlaceholder(attribs.src) && isPlaceholder(attribs.srcset);
  const best = (known: readonly string[], likely: RegExp): string | undefined =>
    known.find((key) => keys.includes(key)) ??
    (showsNothing
      ? keys.find(
          (key) =>
            likely.test(key) &&
            !/:|bind/.test(key) &&
            FILE.test(attribs[key] as string) &&
            !isPlaceholder(attribs[key]),
        )
      : undefined);
  const src = best(LAZY_SRC, LIKELY_SRC);
  const srcset = best(LAZY_SRCSET, LIKELY_SRCSET);
  if (src === undefined && srcset === undefined) return attribs;
  const url = attribs[src ?? 'src'];
  const loaded = mergeAttributes(url === undefined ? {} : { src: withWidth(url, attribs) }, attribs);
  if (srcset !== undefined) loaded.srcset = attribs[srcset] as string;
  else if (loaded.srcset !== undefined && isPlaceholder(loaded.srcset)) delete loaded.srcset;
  // One pixel was the size of the placeholder.
  if (isPixel(loaded)) for (const key of ['width', 'height', 'style']) delete loaded[key];
  return loaded;
}
