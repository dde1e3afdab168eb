// What the stack and the formatting list keep of an element.

import type { Attributes } from '../../html/attributes.js';
import { Is, Tag, type TagName } from '../../html/tags.js';
import type { ElementRecord } from '../../model/events.js';
import type { ElementLocation } from '../../model/locations.js';
import type { Barrier } from './hold-back.js';

export interface OpenElement {
  readonly tag: TagName;
  readonly id: Tag;
  readonly flags: number;
  record: ElementRecord;
  /** Its content and its close event go in front of this barrier. */
  insertionPoint: Barrier;
  isOpen: boolean;
  /** Grows towards the top of the stack, not always in steps of one. */
  order: number;
  below: OpenElement;
  above: OpenElement | null;
  sameBelow: OpenElement | null;
  sameAbove: OpenElement | null;
  /** The nearest of each kind, this element included. */
  boundary: OpenElement;
  special: OpenElement;
  itemBoundary: OpenElement;
  html: OpenElement;
  /** Whether the end tag of a formatting element below could reach this element. */
  isFormatted: boolean;
  entry: FormattingEntry | null;
  /** A barrier to release when this element closes. */
  barrier: Barrier | null;
  /** An ancestor that has left the stack, and closes when this element does. */
  detachedParent: OpenElement | null;
  ownsStrings: boolean;
  /** Only there when the input is being tracked. */
  location: ElementLocation | null;
}

export interface FormattingEntry {
  element: OpenElement;
  /** As written, for copies of the element. */
  readonly attribs: Attributes;
  readonly markers: number;
  previous: FormattingEntry | null;
  next: FormattingEntry | null;
  samePrevious: FormattingEntry | null;
  sameNext: FormattingEntry | null;
  /** Name and attributes as one string, worked out only when there are enough entries to compare. */
  signature: string;
  isNew: boolean;
}

/** A literal, because V8 makes an instance of a class this large by a slower route. Null is for the bottom. */
export function openElement(
  tag: TagName,
  record: ElementRecord,
  insertionPoint: Barrier,
  parent: OpenElement | null,
): OpenElement {
  const below = parent as OpenElement;
  const element: OpenElement = {
    tag,
    id: tag.id,
    flags: tag.flags,
    record,
    insertionPoint,
    isOpen: false,
    order: parent === null ? 0 : parent.order + 1,
    below,
    above: null,
    sameBelow: null,
    sameAbove: null,
    boundary: below,
    special: below,
    itemBoundary: below,
    html: below,
    isFormatted: false,
    entry: null,
    barrier: null,
    detachedParent: null,
    ownsStrings: false,
    location: null,
  };
  if (parent !== null) inherit(element, parent);
  else element.below = element.boundary = element.special = element.itemBoundary = element.html = element;
  return element;
}

/** Works out what an element knows about those below it. */
export function inherit(element: OpenElement, below: OpenElement): void {
  const { flags } = element;
  element.boundary = flags & Is.Boundary ? element : below.boundary;
  element.special = flags & Is.Special ? element : below.special;
  element.itemBoundary = (flags & (Is.Special | Is.ItemSeesThrough)) === Is.Special ? element : below.itemBoundary;
  element.html = flags & Is.Foreign && element.id !== Tag.Html ? below.html : element;
  element.isFormatted = !(flags & Is.Boundary) && (below.isFormatted || below.entry !== null);
}
