// A lazy loader writes one picture up to three times: a blurred or empty stand-in, the image that its script fills in,
// and a copy in `noscript`. An image therefore waits a little, in case the next one is the same picture.

import { ForwardingHandler } from '../../../filters/forwarding-handler.js';
import type { Attributes } from '../../../html/attributes.js';
import { isAllSpace, lengthOf } from '../../../html/characters.js';
import { namesIn } from '../../../html/name-sets.js';
import { HTML_NAMESPACE } from '../../../html/namespaces.js';
import type { ElementRecord, Handler } from '../../../model/events.js';
import { empty, emptyList } from '../../../model/lists.js';
import type { Location } from '../../../model/locations.js';
import { isPixel, isPlaceholder, withLazyAddresses } from '../../support/lazy-images.js';
import { copyOf, htmlElement } from '../../support/vocabulary.js';
import { attributesIn } from '../../support/written-attributes.js';
import type { CleaningStep } from '../walker.js';

const LONGEST_FALLBACK = 2 ** 14;
const MOST_EDGES = 16;
const LONGEST_SPACE = 2 ** 12;
const BOUNDARIES = /* @__PURE__ */ namesIn('li td th figure p');
const PICTURE_FILE = /\.(?:jpe?g|png|webp|avif|svg)\b/i;
const IMAGE_TAG = /<img\s(?:[^<>"]|"[^"]*")*/gi;
const WORDS = /(?:^|>)\s*[^\s<>]/;
const HIDDEN = /display\s*:\s*none|visibility\s*:\s*hidden/i;

const enum Kind {
  Open,
  Close,
  Text,
  Comment,
  Image,
}

interface Image {
  /** Null once another has taken its place. */
  element: ElementRecord | null;
  readonly isFallback: boolean;
}

function isHidden({ hidden, style = '' }: Attributes): boolean {
  return hidden !== undefined || HIDDEN.test(style);
}

function showsNothing(attribs: Attributes): boolean {
  const { src, srcset } = withLazyAddresses(attribs);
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
  return showsNothing(attribs) || withLazyAddresses(attribs) !== attribs || /lazy/i.test(attribs.class ?? '');
}

function fileOf(attribs: Attributes): string | undefined {
  return withLazyAddresses(attribs).src?.replace(/^https?:|(?<=\.[a-z]{3,4})\?.*/gi, '');
}

function haveOneDescription(one: Attributes, other: Attributes): boolean {
  return Boolean(one.alt) && one.alt === other.alt;
}

/** Whether an image in `noscript` is a copy of its neighbour. */
function isCopy(fallback: Attributes, image: Attributes): boolean {
  return fileOf(fallback) === fileOf(image) || haveOneDescription(fallback, image);
}

/** Counters hide in `noscript` too, and not all of them give their size. */
function looksLikePicture({ src = '', srcset, alt, width }: Attributes): boolean {
  if (srcset !== undefined || Number(width) > 1) return true;
  return alt ? PICTURE_FILE.test(src) || /\.gif$/i.test(src) : PICTURE_FILE.test(src) && !src.includes('?');
}

export class PictureCopies extends ForwardingHandler {
  private readonly kinds: Kind[] = [];
  private readonly subjects = emptyList<ElementRecord | Image | string>();
  /** The images among what waits. */
  private readonly images = emptyList<Image>();
  private edges = 0;
  private space = 0;
  private noscript: ElementRecord | null = null;
  private fallback = '';
  /** The image whose close event is to be left out. */
  private taken: ElementRecord | null = null;

  forwardTo(next: Required<Handler>): void {
    this.next = next;
  }

  override open(element: ElementRecord): void {
    const { name } = element;
    if (name === 'img' && element.namespace === HTML_NAMESPACE) {
      this.taken = element;
      if (this.noscript === null) this.takeImage(element);
      else this.takeFallback(element);
      return;
    }
    if (name === 'noscript' && this.noscript === null) this.noscript = element;
    // AMP's image is drawn by its script.
    if (name === 'amp-img' || name === 'amp-anim') this.takeImage(copyOf(element, 'img', element.attribs));
    if (this.images.length === 0) this.next.open(element);
    else this.wait(Kind.Open, element);
  }

  override close(element: ElementRecord): void {
    if (element === this.taken) return;
    if (this.images.length === 0) this.next.close(element);
    else this.wait(Kind.Close, element);
    if (element !== this.noscript) return;
    const markup = this.fallback.slice(0, LONGEST_FALLBACK);
    // With words, it is a notice or another version of the page, and its images are no use alone.
    const tags = this.images.length === 0 && WORDS.test(markup) ? [] : (markup.match(IMAGE_TAG) ?? []);
    this.noscript = null;
    this.fallback = '';
    for (const tag of tags) this.takeFallback(htmlElement('img', attributesIn(tag)));
  }

  override text(data: string, location?: Location): void {
    if (this.noscript !== null && this.fallback.length < LONGEST_FALLBACK) this.fallback += data;
    if (this.images.length > 0) {
      this.space += lengthOf(data);
      if (this.noscript === null ? isAllSpace(data) && this.space <= LONGEST_SPACE : this.space <= LONGEST_FALLBACK) {
        this.kinds.push(Kind.Text);
        this.subjects.push(data);
        return;
      }
      this.flush();
    }
    this.next.text(data, location);
  }

  override comment(data: string, location?: Location): void {
    if (this.images.length === 0) this.next.comment(data, location);
    else this.wait(Kind.Comment, data);
  }

  override opaque(data: string, location?: Location): void {
    this.flush();
    this.next.opaque(data, location);
  }

  override instruction(target: string, data: string, location?: Location): void {
    this.flush();
    this.next.instruction(target, data, location);
  }

  override end(): void {
    this.flush();
    this.next.end();
  }

  isIdle(): boolean {
    return this.images.length === 0 && this.noscript === null;
  }

  rewind(ancestors: ElementRecord[]): void {
    for (let index = this.kinds.length - 1; index >= 0; index--) {
      if (this.kinds[index] === Kind.Open) ancestors.pop();
      else if (this.kinds[index] === Kind.Close) ancestors.push(this.subjects[index] as ElementRecord);
    }
  }

  private takeImage(element: ElementRecord): void {
    const { attribs } = element;
    const last = this.images.at(-1);
    const before = last?.element?.attribs;
    if (last === undefined || before === undefined) this.add(element, false);
    else if (last.isFallback && (isCopy(before, attribs) || (isLazy(attribs) && before.alt === attribs.alt))) {
      // A picture's sources are around this one, so the address goes here.
      const better = showsNothing(attribs) || isHidden(attribs) ? (last.element as ElementRecord) : element;
      last.element = null;
      this.add(better, false);
    } else if (this.edges === 0 && isBackdrop(before) && !showsNothing(attribs) && !isHidden(attribs)) {
      last.element = null;
      this.add(element, false);
    } else if (haveOneDescription(before, attribs) && (showsNothing(attribs) || showsNothing(before))) {
      this.add(element, false);
    } else {
      this.flush();
      this.add(element, false);
    }
  }

  private takeFallback(element: ElementRecord): void {
    const { attribs } = element;
    if (isPixel(attribs) || isHidden(attribs) || showsNothing(attribs)) return;
    const last = this.images.at(-1);
    const before = last?.isFallback ? undefined : last?.element?.attribs;
    const standsIn = before !== undefined && (showsNothing(before) || (isLazy(before) && looksLikePicture(attribs)));
    if (last === undefined || before === undefined || !(standsIn || isCopy(attribs, before))) {
      this.flush();
      if (looksLikePicture(attribs)) this.add(element, true);
      return;
    }
    const hasAddress = withLazyAddresses(before) !== before && !isHidden(before);
    const kept = hasAddress ? last.element : element;
    for (const image of this.images) image.element = null;
    last.element = kept;
    this.flush();
  }

  private add(element: ElementRecord, isFallback: boolean): void {
    const image = { element, isFallback };
    if (this.images.length === MOST_EDGES) this.flush();
    this.images.push(image);
    this.kinds.push(Kind.Image);
    this.subjects.push(image);
    this.edges = 0;
  }

  private wait(kind: Kind, subject: ElementRecord | string): void {
    this.kinds.push(kind);
    this.subjects.push(subject);
    const isBoundary = typeof subject !== 'string' && BOUNDARIES.has(subject.name);
    if (++this.edges > MOST_EDGES || isBoundary) this.flush();
  }

  private flush(): void {
    const { kinds, subjects, images, next } = this;
    // Images wait together only if they have one description, which an empty one would leave behind as text.
    const hasPicture = images.length > 1 && images.some(isShown);
    for (let index = 0; index < kinds.length; index++) {
      const kind = kinds[index];
      const subject = subjects[index];
      if (kind === Kind.Text) next.text(subject as string);
      else if (kind === Kind.Open) next.open(subject as ElementRecord);
      else if (kind === Kind.Close) next.close(subject as ElementRecord);
      else if (kind === Kind.Comment) next.comment(subject as string);
      else {
        const { element } = subject as Image;
        if (element === null || (hasPicture && isEmpty(element.attribs))) continue;
        next.open(element);
        next.close(element);
      }
    }
    this.edges = this.space = 0;
    empty(kinds);
    empty(subjects);
    empty(images);
  }
}

export const PICTURE_COPIES: CleaningStep<unknown> = {
  sign: { elements: ['img', 'noscript', 'amp-img', 'amp-anim'] },
  isPermanent: true,
  create: (next) => new PictureCopies(next),
};
