// A lazy loader writes one image up to three times: a blurred or empty stand-in, the image that its script fills in,
// and a copy in `noscript`. An image therefore waits a little, in case the next one shows the same.

import { ForwardingHandler } from '../../filters/forwarding-handler.js';
import type { Attributes } from '../../html/attributes.js';
import { isAllSpace, lengthOf } from '../../html/characters.js';
import { Hiding, hidingOf } from '../../html/hidden.js';
import { namesIn } from '../../html/name-sets.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import type { ElementRecord } from '../../model/events.js';
import { empty, emptyList } from '../../model/lists.js';
import type { Location } from '../../model/locations.js';
import { findAll, textIn } from '../support/held-tree.js';
import { isPixel, isPlaceholder, withLazyUrls } from '../support/lazy-images.js';
import { LONGEST_FALLBACK, MOST_TAGS_BETWEEN_COPIES } from '../support/limits.js';
import { heldMarkup } from '../support/parse-markup.js';
import { EventKind, Tape } from '../support/tape.js';
import { htmlElement } from '../support/vocabulary.js';

const BOUNDARIES = /* @__PURE__ */ namesIn('li td th figure p');
const IMAGE_FILE = /\.(?:jpe?g|png|webp|avif|svg)\b/i;

interface Image {
  /** Null once another has taken its place. */
  element: ElementRecord | null;
  readonly isFallback: boolean;
  /** Its place on the tape. */
  readonly index: number;
}

function isHidden(attribs: Attributes): boolean {
  return hidingOf('img', attribs) !== Hiding.None;
}

function showsNothing(attribs: Attributes): boolean {
  const { src, srcset } = withLazyUrls(attribs);
  return isPlaceholder(src) && isPlaceholder(srcset);
}

function isEmpty(attribs: Attributes): boolean {
  return (!attribs.src || attribs.src.startsWith('data:')) && showsNothing(attribs);
}

/** A stand-in that a style sheet lays under the image after it. */
function isBackdrop(attribs: Attributes): boolean {
  return !attribs.alt && attribs.class !== undefined && /placeholder/i.test(attribs.src ?? '') && showsNothing(attribs);
}

function isShown({ element }: Image): boolean {
  return element !== null && !showsNothing(element.attribs) && !isHidden(element.attribs);
}

function isLazy(attribs: Attributes): boolean {
  return showsNothing(attribs) || withLazyUrls(attribs) !== attribs || /lazy/i.test(attribs.class ?? '');
}

function fileOf(attribs: Attributes): string | undefined {
  return withLazyUrls(attribs).src?.replace(/^https?:|(?<=\.[a-z]{3,4})\?.*/gi, '');
}

function haveOneDescription(one: Attributes, other: Attributes): boolean {
  return Boolean(one.alt) && one.alt === other.alt;
}

/** Whether an image in `noscript` is a copy of its neighbour. */
function isCopy(fallback: Attributes, image: Attributes): boolean {
  return fileOf(fallback) === fileOf(image) || haveOneDescription(fallback, image);
}

/** Counters hide in `noscript` too, and not all of them give their size. */
function looksLikeContent({ src = '', srcset, alt, width }: Attributes): boolean {
  if (srcset !== undefined || Number(width) > 1) return true;
  return alt ? IMAGE_FILE.test(src) || /\.gif$/i.test(src) : IMAGE_FILE.test(src) && !src.includes('?');
}

export class ImageCopies extends ForwardingHandler {
  /** What has come since the first waiting image, but for the images. */
  readonly #tape = new Tape();
  readonly #images = emptyList<Image>();
  #tagsSinceImage = 0;
  #space = 0;
  #noscript: ElementRecord | null = null;
  #fallback = '';

  override open(element: ElementRecord): void {
    const { name } = element;
    if (name === 'img' && element.namespace === HTML_NAMESPACE) {
      if (this.#noscript === null) this.#takeImage(element);
      else this.#takeFallback(element);
      return;
    }
    if (name === 'noscript' && this.#noscript === null) this.#noscript = element;
    // AMP's image is drawn by its script.
    if (name === 'amp-img' || name === 'amp-anim') this.#takeImage(htmlElement('img', element.attribs));
    if (this.#images.length === 0) this.next.open(element);
    else this.#wait(EventKind.Open, element);
  }

  override close(element: ElementRecord): void {
    if (element.name === 'img' && element.namespace === HTML_NAMESPACE) return;
    if (this.#images.length === 0) this.next.close(element);
    else this.#wait(EventKind.Close, element);
    if (element.name !== 'noscript' || this.#noscript === null) return;
    const markup = this.#fallback.slice(0, LONGEST_FALLBACK);
    this.#noscript = null;
    this.#fallback = '';
    if (!/<img/i.test(markup)) return;
    const content = heldMarkup(markup);
    // With words, it is a notice or another version of the page, and its images are no use alone.
    if (this.#images.length === 0 && /\S/.test(textIn(content))) return;
    for (const image of findAll(content, ({ name }) => name === 'img')) this.#takeFallback(image.element);
  }

  override text(data: string, location?: Location): void {
    if (this.#noscript !== null && this.#fallback.length < LONGEST_FALLBACK) this.#fallback += data;
    if (this.#images.length > 0) {
      this.#space += lengthOf(data);
      if ((this.#noscript !== null || isAllSpace(data)) && this.#space <= LONGEST_FALLBACK) {
        this.#tape.text(data);
        return;
      }
      this.#flush();
    }
    this.next.text(data, location);
  }

  override comment(data: string, location?: Location): void {
    if (this.#images.length === 0) this.next.comment(data, location);
    else this.#wait(EventKind.Comment, data);
  }

  override opaque(data: string, location?: Location): void {
    this.#flush();
    this.next.opaque(data, location);
  }

  override instruction(target: string, data: string, location?: Location): void {
    this.#flush();
    this.next.instruction(target, data, location);
  }

  override end(): void {
    this.#flush();
    this.next.end();
  }

  #takeImage(element: ElementRecord): void {
    const { attribs } = element;
    const last = this.#images.at(-1);
    const before = last?.element?.attribs;
    if (last === undefined || before === undefined) this.#add(element, false);
    else if (last.isFallback && (isCopy(before, attribs) || (isLazy(attribs) && before.alt === attribs.alt))) {
      // A picture's sources are around this one, so the URL goes here.
      const better = showsNothing(attribs) || isHidden(attribs) ? (last.element as ElementRecord) : element;
      last.element = null;
      this.#add(better, false);
    } else if (this.#tagsSinceImage === 0 && isBackdrop(before) && !showsNothing(attribs) && !isHidden(attribs)) {
      last.element = null;
      this.#add(element, false);
    } else if (haveOneDescription(before, attribs) && (showsNothing(attribs) || showsNothing(before))) {
      this.#add(element, false);
    } else {
      this.#flush();
      this.#add(element, false);
    }
  }

  #takeFallback(element: ElementRecord): void {
    const { attribs } = element;
    if (isPixel(attribs) || isHidden(attribs) || showsNothing(attribs)) return;
    const last = this.#images.at(-1);
    const before = last?.isFallback ? undefined : last?.element?.attribs;
    const standsIn = before !== undefined && (showsNothing(before) || (isLazy(before) && looksLikeContent(attribs)));
    if (last === undefined || before === undefined || !(standsIn || isCopy(attribs, before))) {
      this.#flush();
      if (looksLikeContent(attribs)) this.#add(element, true);
      return;
    }
    const hasUrl = withLazyUrls(before) !== before && !isHidden(before);
    const kept = hasUrl ? last.element : element;
    for (const image of this.#images) image.element = null;
    last.element = kept;
    this.#flush();
  }

  #add(element: ElementRecord, isFallback: boolean): void {
    if (this.#images.length === MOST_TAGS_BETWEEN_COPIES) this.#flush();
    this.#images.push({ element, isFallback, index: this.#tape.length });
    this.#tagsSinceImage = 0;
  }

  #wait(kind: EventKind, subject: ElementRecord | string): void {
    this.#tape.add(kind, subject);
    const isBoundary = typeof subject !== 'string' && BOUNDARIES.has(subject.name);
    if (++this.#tagsSinceImage > MOST_TAGS_BETWEEN_COPIES || isBoundary) this.#flush();
  }

  #flush(): void {
    const { next } = this;
    const tape = this.#tape;
    const images = this.#images;
    // Images wait together only if they have one description, which an empty one would leave behind as text.
    const hasShownImage = images.length > 1 && images.some(isShown);
    let sent = 0;
    for (const { element, index } of images) {
      tape.send(next, sent, index);
      sent = index;
      if (element === null || (hasShownImage && isEmpty(element.attribs))) continue;
      next.open(element);
      next.close(element);
    }
    tape.send(next, sent);
    tape.length = this.#tagsSinceImage = this.#space = 0;
    empty(images);
  }
}
