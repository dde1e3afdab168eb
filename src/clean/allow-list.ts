// The one gate that decides what is safe. All that passes is made anew, from names on a list.

import type { Attributes, ElementRecord, Filter, Handler } from '../events.js';
import { addAttribute, attributeNames } from '../html/attributes.js';
import { isAllSpace } from '../html/characters.js';
import { BLOCKS, BOXES } from '../html/display.js';
import { HTML_NAMESPACE, MATHML_NAMESPACE } from '../html/namespaces.js';
import { awakened } from './lazy.js';
import type { CleanPolicy } from './policy.js';
import { Addresses } from './urls.js';
import {
  BOUNDARY,
  KEPT,
  KEPT_MATH,
  MATH_ATTRIBUTES,
  RENAMED,
  SRCSET_ATTRIBUTES,
  URL_ATTRIBUTES,
} from './vocabulary.js';

const NONE: ReadonlySet<string> = new Set(['dir', 'lang']);
const DEEPEST_MATH = 100;

const enum Within {
  Flow,
  Math,
  Picture,
  /** In audio or video, where no browser shows anything but the sources. */
  Player,
  /** In what is shown instead of a player. */
  Fallback,
}

interface Frame {
  /** Null if it is unwrapped. */
  kept: ElementRecord | null;
  within: Within;
  readonly isSpaced: boolean;
  readonly mathDepth: number;
  /** Of a table that only lays out the page, and of its parts. */
  readonly isLayout: boolean;
  readonly isRightToLeft: boolean;
  hasSource: boolean;
}

/** Editors put `dir="ltr"` on everything. */
function changesDirection(dir: string): boolean {
  return /^(?:rtl|auto)$/i.test(dir);
}

class AllowList implements Handler {
  private readonly addresses: Addresses;
  private readonly outer: Frame[] = [];
  private frame: Frame = {
    kept: null,
    within: Within.Flow,
    isSpaced: false,
    mathDepth: 0,
    isLayout: false,
    isRightToLeft: false,
    hasSource: false,
  };

  constructor(
    private readonly next: Required<Handler>,
    private readonly policy: CleanPolicy,
  ) {
    this.addresses = new Addresses(policy);
  }

  open(element: ElementRecord): void {
    const { name, namespace, attribs } = element;
    const parent = this.frame;
    if (name !== 'source' && name !== 'img') this.endPicture();
    const isHtml = namespace === HTML_NAMESPACE;
    const isLayout = name === 'table' ? attribs.role === 'presentation' || attribs.role === 'none' : parent.isLayout;
    const kept = isHtml
      ? this.keepHtml(element, isLayout)
      : namespace === MATHML_NAMESPACE
        ? this.keepMath(element)
        : null;
    const isSpaced =
      kept === null &&
      (isHtml ? BOXES.has(name) || BLOCKS.has(name) || name === 'br' : name === 'svg' || name === 'text');
    if (isSpaced) this.text(' ');
    if (kept !== null) this.next.open(kept);
    this.outer.push(parent);
    this.frame = {
      kept,
      within: this.inside(element, kept),
      isSpaced,
      mathDepth: parent.mathDepth + (kept?.namespace === MATHML_NAMESPACE ? 1 : 0),
      isLayout,
      isRightToLeft: parent.isRightToLeft || (kept?.name !== BOUNDARY && kept?.attribs.dir !== undefined),
      hasSource: kept?.attribs.src !== undefined,
    };
  }

  close(): void {
    const { kept, isSpaced } = this.frame;
    this.frame = this.outer.pop() ?? this.frame;
    if (kept !== null) this.next.close(kept);
    if (isSpaced) this.text(' ');
  }

  text(data: string): void {
    if (this.frame.within === Within.Picture && !isAllSpace(data)) this.endPicture();
    if (this.frame.within <= Within.Math) this.next.text(data);
  }

  opaque(data: string): void {
    this.text(data);
  }

  comment(): void {}
  instruction(): void {}
  doctype(): void {}
  mode(): void {}
  attributes(): void {}

  /** A picture holds only its sources and its image, and ends at anything else. */
  private endPicture(): void {
    const { frame } = this;
    if (frame.within !== Within.Picture) return;
    this.next.close(frame.kept as ElementRecord);
    frame.kept = null;
    frame.within = Within.Flow;
    frame.hasSource = false;
  }

  private inside({ name, namespace }: ElementRecord, kept: ElementRecord | null): Within {
    const { within } = this.frame;
    if (within >= Within.Player) return Within.Fallback;
    if (namespace === HTML_NAMESPACE && (name === 'video' || name === 'audio'))
      return kept === null ? Within.Fallback : Within.Player;
    if (within === Within.Math || kept?.namespace === MATHML_NAMESPACE) return Within.Math;
    return kept?.name === 'picture' ? Within.Picture : Within.Flow;
  }

  private keepMath(element: ElementRecord): ElementRecord | null {
    const { within, mathDepth } = this.frame;
    const fits = within === Within.Math ? mathDepth < DEEPEST_MATH : within === Within.Flow && element.name === 'math';
    return fits && KEPT_MATH.has(element.name) ? this.copy(element, element.name, MATH_ATTRIBUTES) : null;
  }

  private keepHtml(element: ElementRecord, isLayout: boolean): ElementRecord | null {
    const { within } = this.frame;
    const { policy } = this;
    if (element.name === 'base') this.addresses.takeBase(element.attribs);
    if (element.name === 'source' || element.name === 'track') return this.keepSource(element);
    if (within === Within.Math || within >= Within.Player) return null;
    const name = policy.elements.has(element.name) ? element.name : (RENAMED.get(element.name) ?? element.name);
    const allowed = KEPT.get(name) ?? (policy.elements.has(name) ? NONE : undefined);
    if (allowed === undefined) return BLOCKS.has(name) ? this.boundary(element) : null;
    if (isLayout && /^(?:t(?:able|head|body|foot|[rdh])|caption)$/.test(name)) return this.boundary(element);
    if (name === 'img' || name === 'picture') return policy.images ? this.keepImage(element, allowed) : null;
    const kept = this.copy(element, name, allowed);
    // Without its script, a player needs the browser's own controls.
    if (name === 'video' || name === 'audio') kept.attribs.controls = '';
    return name === 'a' && kept.attribs.href === undefined && kept.attribs.id === undefined ? null : kept;
  }

  private keepImage(element: ElementRecord, allowed: ReadonlySet<string>): ElementRecord | null {
    const kept = this.copy(element, element.name, allowed);
    if (element.name === 'picture') return kept;
    const { src, srcset, width = '', height = '' } = kept.attribs;
    const isPixel = /^[01](?:px)?$/.test(width) && /^[01](?:px)?$/.test(height);
    return !isPixel && (src !== undefined || srcset !== undefined || this.frame.hasSource) ? kept : null;
  }

  private keepSource(element: ElementRecord): ElementRecord | null {
    const { frame } = this;
    const isTrack = element.name === 'track';
    if (frame.within !== Within.Player && (isTrack || frame.within !== Within.Picture)) return null;
    const kept = this.copy(element, element.name, KEPT.get(element.name) as ReadonlySet<string>);
    if ((frame.within === Within.Picture ? kept.attribs.srcset : kept.attribs.src) === undefined) return null;
    frame.hasSource ||= !isTrack;
    return frame.hasSource ? kept : null;
  }

  private boundary(element: ElementRecord): ElementRecord {
    const { dir } = element.attribs;
    return {
      name: BOUNDARY,
      namespace: HTML_NAMESPACE,
      attribs: dir !== undefined && changesDirection(dir) ? { dir } : {},
      synthesized: true,
    };
  }

  private copy(element: ElementRecord, name: string, allowed: ReadonlySet<string>): ElementRecord {
    const { policy } = this;
    const written =
      name === 'img' || name === 'source' || name === 'video' || name === 'audio'
        ? awakened(element.attribs)
        : element.attribs;
    const attribs: Attributes = {};
    for (const key of attributeNames(written)) {
      if (!allowed.has(key) && !policy.allowsAttribute(name, key)) continue;
      const value = this.checked(written[key] as string, element, key);
      if (value !== null) addAttribute(attribs, key, value);
    }
    const { namespace, synthesized, location } = element;
    return location === undefined
      ? { name, namespace, attribs, synthesized }
      : { name, namespace, attribs, synthesized, location };
  }

  private checked(value: string, element: ElementRecord, key: string): string | null {
    if (key === 'poster' && !this.policy.images) return null;
    if (URL_ATTRIBUTES.has(key)) return this.addresses.one(value, element, key);
    if (SRCSET_ATTRIBUTES.has(key)) return this.addresses.several(value, element, key);
    if (key === 'dir' && element.name !== 'bdo' && !this.frame.isRightToLeft && !changesDirection(value)) return null;
    // A carriage return would not survive being parsed again.
    return value.includes('\r') ? value.replace(/\r\n?/g, '\n') : value;
  }
}

export function allowList(policy: CleanPolicy): Filter {
  return (next) => new AllowList(next, policy);
}
