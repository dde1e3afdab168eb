// The one gate that decides what is safe. All that passes is made anew, from names on a list.

import { Step } from '../../filters/forwarding-handler.js';
import { isAllSpace } from '../../html/characters.js';
import { HTML_NAMESPACE, MATHML_NAMESPACE } from '../../html/namespaces.js';
import type { Attributes, ElementRecord, Handler } from '../../model/events.js';
import { type Direction, direct, directionIn, LEFT_TO_RIGHT, turnsAround } from './direction.js';
import { Care, type Row, UNKNOWN } from './element-rules.js';
import { awakened } from './lazy-images.js';
import type { CleanPolicy } from './policy.js';
import { Layout, layoutOf } from './styled-layout.js';
import { Addresses } from './urls.js';
import {
  BOUNDARY,
  copyOf,
  htmlElement,
  KEPT,
  KEPT_MATH,
  MATH_ATTRIBUTES,
  SRCSET_ATTRIBUTES,
  URL_ATTRIBUTES,
} from './vocabulary.js';

const PLAIN_BOUNDARY = /* @__PURE__ */ htmlElement(BOUNDARY);
const PIXEL = /^[01](?:px)?$/;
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
  readonly outer: Frame | null;
  /** Null if it is unwrapped. */
  kept: ElementRecord | null;
  within: Within;
  isSpaced: boolean;
  readonly mathDepth: number;
  /** Of a table that only lays out the page, and of its parts. */
  readonly isLayout: boolean;
  direction: Direction;
  styledLayout: number;
  /** Of an inline element that its style makes a block: a boundary is open around it. */
  isBounded: boolean;
  hasSource: boolean;
}

export class AllowList extends Step {
  private readonly addresses: Addresses;
  private frame: Frame = {
    outer: null,
    kept: null,
    within: Within.Flow,
    isSpaced: false,
    mathDepth: 0,
    isLayout: false,
    direction: LEFT_TO_RIGHT,
    styledLayout: 0,
    isBounded: false,
    hasSource: false,
  };

  constructor(
    next: Required<Handler>,
    private readonly policy: CleanPolicy,
  ) {
    super(next);
    this.addresses = new Addresses(policy);
  }

  override open(element: ElementRecord): void {
    const { name, namespace } = element;
    const parent = this.frame;
    const row = namespace === HTML_NAMESPACE ? (this.policy.rows.get(name) ?? UNKNOWN) : null;
    if (parent.within === Within.Picture && name !== 'source' && name !== 'img') this.endPicture();
    const isLayout = name === 'table' ? /^(?:presentation|none)$/.test(element.attribs.role ?? '') : parent.isLayout;
    const kept = row === null ? this.keepMath(element) : this.keepHtml(element, row, isLayout);
    const frame: Frame = {
      outer: parent,
      kept,
      within: this.inside(row, kept),
      isSpaced: kept === null && (row?.parts ?? (name === 'svg' || name === 'text')),
      mathDepth: parent.mathDepth + (row === null && kept !== null ? 1 : 0),
      isLayout,
      direction: parent.direction,
      styledLayout: name === 'pre' ? Layout.Verbatim : parent.styledLayout & Layout.Inherited,
      isBounded: false,
      hasSource: row?.care === Care.Player && kept?.attribs.src !== undefined,
    };
    let isPlain = (parent.styledLayout & Layout.Row) === 0 && parent.direction === LEFT_TO_RIGHT;
    // Quicker than asking for two attributes that most elements lack.
    for (const key in element.attribs) if (key === 'style' || key === 'dir') isPlain = false;
    if (!isPlain) {
      if (row !== null && parent.within === Within.Flow) this.layOut(element, row, frame);
      this.direct(element, row, frame);
    }
    if (frame.isSpaced) this.text(' ');
    if (frame.kept !== null) this.next.open(frame.kept);
    this.frame = frame;
  }

  override close(): void {
    const { kept, isSpaced, isBounded } = this.frame;
    this.frame = this.frame.outer ?? this.frame;
    if (kept !== null) this.next.close(kept);
    if (isBounded) this.next.close(PLAIN_BOUNDARY);
    if (isSpaced) this.text(' ');
  }

  override text(data: string): void {
    if (this.frame.within === Within.Picture && !isAllSpace(data)) this.endPicture();
    if (this.frame.styledLayout & Layout.Lines && this.frame.within === Within.Flow) this.lines(data);
    else if (this.frame.within <= Within.Math) this.next.text(data);
  }

  override opaque(data: string): void {
    this.text(data);
  }

  override comment(): void {}
  override instruction(): void {}
  override doctype(): void {}
  override mode(): void {}
  override attributes(): void {}

  /** Puts markup in the place of a style that parts words or lines. One that is kept does its own work. */
  private layOut({ name, attribs: { style } }: ElementRecord, row: Row, frame: Frame): void {
    if (style !== undefined && frame.kept?.attribs.style === undefined)
      frame.styledLayout = layoutOf(style, frame.styledLayout);
    const layout = frame.styledLayout;
    if (layout & Layout.Code && frame.kept === PLAIN_BOUNDARY && !frame.isLayout) {
      frame.kept = htmlElement('pre');
      frame.styledLayout = Layout.Verbatim;
    }
    if (row.parts || name === 'picture') return;
    // Links in boxes are buttons. Other boxes may be single letters.
    frame.isSpaced ||= ((layout & Layout.Box) !== 0 && name === 'a') || (this.frame.styledLayout & Layout.Row) !== 0;
    if (layout & Layout.Block) {
      const boundary = htmlElement(BOUNDARY);
      direct(boundary, true, undefined, frame.direction);
      this.next.open(boundary);
      frame.isBounded = true;
    }
  }

  private direct({ name, attribs }: ElementRecord, row: Row | null, frame: Frame): void {
    const own = directionIn(attribs.dir);
    if (own === undefined && frame.direction === LEFT_TO_RIGHT) return;
    const isUnwrappedSpan = frame.kept === null && name === 'span' && frame.within === Within.Flow;
    if (frame.kept === PLAIN_BOUNDARY) frame.kept = htmlElement(BOUNDARY);
    else if (isUnwrappedSpan && turnsAround(own, frame.direction)) frame.kept = htmlElement('bdi');
    const isBlock = row !== null && (row.isBlock || row.care === Care.TablePart);
    if (frame.kept !== null) frame.direction = direct(frame.kept, isBlock, own, frame.direction);
  }

  private lines(data: string): void {
    for (const [index, line] of data.split('\n').entries()) {
      if (index > 0) {
        const lineBreak = htmlElement('br');
        this.next.open(lineBreak);
        this.next.close(lineBreak);
      }
      if (line !== '') this.next.text(line);
    }
  }

  /** A picture holds only its sources and its image, and ends at anything else. */
  private endPicture(): void {
    const { frame } = this;
    if (frame.within !== Within.Picture) return;
    this.next.close(frame.kept as ElementRecord);
    frame.kept = null;
    frame.within = Within.Flow;
    frame.hasSource = false;
  }

  private inside(row: Row | null, kept: ElementRecord | null): Within {
    const { within } = this.frame;
    if (within >= Within.Player) return Within.Fallback;
    if (row?.care === Care.Player) return kept === null ? Within.Fallback : Within.Player;
    if (within === Within.Math || (row === null && kept !== null)) return Within.Math;
    return row?.care === Care.Picture && kept !== null ? Within.Picture : Within.Flow;
  }

  private keepMath(element: ElementRecord): ElementRecord | null {
    const { name, namespace, attribs } = element;
    const { within, mathDepth } = this.frame;
    const fits = within === Within.Math ? mathDepth < DEEPEST_MATH : within === Within.Flow && name === 'math';
    return fits && namespace === MATHML_NAMESPACE && KEPT_MATH.has(name)
      ? this.copy(element, name, attribs, MATH_ATTRIBUTES)
      : null;
  }

  private keepHtml(
    element: ElementRecord,
    { name, attributes, isBlock, care }: Row,
    isLayout: boolean,
  ): ElementRecord | null {
    const { within } = this.frame;
    if (care === Care.Base) this.addresses.takeBase(element.attribs);
    if (care === Care.Source) return this.keepSource(element);
    if (within === Within.Math || within >= Within.Player) return null;
    if (attributes === null || (isLayout && care === Care.TablePart))
      return isBlock || care === Care.TablePart ? PLAIN_BOUNDARY : null;
    if ((care === Care.Image || care === Care.Picture) && !this.policy.images) return null;
    const isMedia = care === Care.Image || care === Care.Player;
    const kept = this.copy(element, name, isMedia ? awakened(element.attribs) : element.attribs, attributes);
    // Without its script, a player needs the browser's own controls.
    if (care === Care.Player) kept.attribs.controls = '';
    if (care === Care.Link && kept.attribs.href === undefined && kept.attribs.id === undefined) return null;
    return care === Care.Image && !this.showsImage(kept.attribs) ? null : kept;
  }

  private showsImage({ src, srcset, width = '', height = '' }: Attributes): boolean {
    const isTrackingPixel = PIXEL.test(width) && PIXEL.test(height);
    return !isTrackingPixel && (src !== undefined || srcset !== undefined || this.frame.hasSource);
  }

  private keepSource(element: ElementRecord): ElementRecord | null {
    const { frame } = this;
    const isTrack = element.name === 'track';
    if (frame.within !== Within.Player && (isTrack || frame.within !== Within.Picture)) return null;
    const kept = this.copy(
      element,
      element.name,
      awakened(element.attribs),
      KEPT.get(element.name) as ReadonlySet<string>,
    );
    if ((frame.within === Within.Picture ? kept.attribs.srcset : kept.attribs.src) === undefined) return null;
    frame.hasSource ||= !isTrack;
    return frame.hasSource ? kept : null;
  }

  private copy(element: ElementRecord, name: string, written: Attributes, allowed: ReadonlySet<string>): ElementRecord {
    const attribs: Attributes = {};
    for (const key in written) {
      if (!allowed.has(key) && !this.policy.allowsAttribute?.(name, key)) continue;
      const value = this.checked(written[key] as string, element, key);
      if (value !== null && key === 'href') attribs.href = value;
      else if (value !== null) attribs[key] = value;
    }
    return copyOf(element, name, attribs);
  }

  private checked(value: string, element: ElementRecord, key: string): string | null {
    if (key === 'dir' || (key === 'poster' && !this.policy.images) || (key === 'title' && value === '')) return null;
    if (URL_ATTRIBUTES.has(key)) return this.addresses.one(value, element, key);
    if (SRCSET_ATTRIBUTES.has(key)) return this.addresses.several(value, element, key);
    // A carriage return would not survive being parsed again.
    return value.includes('\r') ? value.replace(/\r\n?/g, '\n') : value;
  }
}
