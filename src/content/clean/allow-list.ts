// The one filter that decides what is safe. All that passes is made anew, from names on a list.

import { ForwardingHandler } from '../../filters/forwarding-handler.js';
import type { Attributes } from '../../html/attributes.js';
import { Hiding, hidingOf } from '../../html/hidden.js';
import { namesIn } from '../../html/name-sets.js';
import { HTML_NAMESPACE, MATHML_NAMESPACE } from '../../html/namespaces.js';
import { displayOf, styleReader } from '../../html/style.js';
import type { ElementRecord, Handler } from '../../model/events.js';
import type { Declarations } from './allowed-styles.js';
import {
  allowedDeclarations,
  NO_DECLARATIONS,
  passedOn,
  repeatable,
  styleOf,
  withoutHiding,
} from './allowed-styles.js';
import { type Direction, direct, directionIn, LEFT_TO_RIGHT, turnsAround, withOwnDirection } from './direction.js';
import { type ElementRule, Handling, UNKNOWN } from './element-rules.js';
import { embedOf } from './embeds.js';
import type { Language } from './language.js';
import { stateLanguage, UNKNOWN_LANGUAGE, withOwnLanguage } from './language.js';
import { isPixel, withLazyAddresses } from './lazy-images.js';
import { sendLines } from './line-breaks.js';
import type { LinkTargets } from './link-targets.js';
import { prefixed } from './link-targets.js';
import type { CleanPolicy } from './policy.js';
import { layoutOf, StyledLayout } from './styled-layout.js';
import { AddressResolver } from './urls.js';
import {
  ANONYMOUS_BLOCK,
  copyOf,
  holdsBlocks,
  htmlElement,
  KEPT,
  KEPT_MATH,
  MATH_ATTRIBUTES,
  SRCSET_ATTRIBUTES,
  URL_ATTRIBUTES,
} from './vocabulary.js';

const PLAIN_ANONYMOUS_BLOCK = /* @__PURE__ */ htmlElement(ANONYMOUS_BLOCK);
const SPAN_ATTRIBUTES = /* @__PURE__ */ namesIn('lang');
const CODE_LANGUAGE = /(?:^|\s)(language-[\w+#.-]{1,40})(?:\s|$)/;
const ANY_CODE_LANGUAGE = /(?:^|\s)(language-\S{1,40})(?:\s|$)/;
const alignmentOf = /* @__PURE__ */ styleReader('text-align');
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

/** What holds in an open element. The next one at its depth fills the same object anew. */
interface Frame {
  readonly outer: Frame | null;
  inner: Frame | null;
  /** Null if it is unwrapped. */
  kept: ElementRecord | null;
  within: Within;
  isSpaced: boolean;
  mathDepth: number;
  /** Of a table that only lays out the page, and of its parts. */
  isLayout: boolean;
  direction: Direction;
  language: Language;
  /** With `allowStyles`: what the wrappers that have gone leave to the blocks in them. */
  styles: Declarations;
  styledLayout: number;
  /** Of an inline element that its style makes a block: an anonymous block is open around it. */
  isInAnonymousBlock: boolean;
  hasSource: boolean;
}

function frameIn(outer: Frame | null): Frame {
  return {
    outer,
    inner: null,
    kept: null,
    within: Within.Flow,
    isSpaced: false,
    mathDepth: 0,
    isLayout: false,
    direction: LEFT_TO_RIGHT,
    language: UNKNOWN_LANGUAGE,
    styles: NO_DECLARATIONS,
    styledLayout: 0,
    isInAnonymousBlock: false,
    hasSource: false,
  };
}

function isBlock(rule: ElementRule | null): boolean {
  return rule !== null && (rule.isBlock || rule.handling === Handling.TablePart);
}

/** What showed its content despite these attributes may be gone from the output, and then they would hide it. */
function keepShown({ name, namespace, attribs }: ElementRecord): void {
  if (hidingOf(name, attribs, Hiding.None, namespace) === Hiding.None) return;
  for (const key of ['style', 'hidden', 'popover']) delete attribs[key];
}

/** A new anonymous block, which says what it has to of its language, style and direction. */
function anonymousBlockIn({ language, styles, direction }: Frame): ElementRecord {
  const block = htmlElement(ANONYMOUS_BLOCK);
  if (language.wanted !== language.inherited) stateLanguage(block, language);
  if (styles.size > 0) block.attribs.style = styleOf(styles);
  direct(block, true, undefined, direction);
  return block;
}

export class AllowList extends ForwardingHandler {
  private readonly addresses: AddressResolver;
  /** The latest picture that had white space in it. */
  private spacedPicture: Frame | null = null;
  private blockWithLanguage = PLAIN_ANONYMOUS_BLOCK;
  private frame = frameIn(null);

  constructor(
    next: Required<Handler>,
    private readonly policy: CleanPolicy,
    inputEncoding: () => string | null,
    private readonly targets: LinkTargets | null,
  ) {
    super(next);
    this.addresses = new AddressResolver(policy, inputEncoding);
  }

  override open(element: ElementRecord): void {
    const { name, namespace } = element;
    const parent = this.frame;
    if (parent.outer === null && (name === 'html' || name === 'body')) {
      this.openPage(element);
      return;
    }
    const rule = namespace === HTML_NAMESPACE ? (this.policy.elementRules.get(name) ?? UNKNOWN) : null;
    if (parent.within === Within.Picture && name !== 'source' && name !== 'img') this.endPicture();
    const isLayout = name === 'table' ? /^(?:presentation|none)$/.test(element.attribs.role ?? '') : parent.isLayout;
    const kept = rule === null ? this.keepMath(element) : this.keepHtml(element, rule, isLayout);
    parent.inner ??= frameIn(parent);
    const frame = parent.inner;
    frame.kept = kept;
    frame.within = this.inside(rule, kept);
    frame.isSpaced = kept === null && (rule?.separatesWords ?? (name === 'svg' || name === 'text'));
    frame.mathDepth = parent.mathDepth + (rule === null && kept !== null ? 1 : 0);
    frame.isLayout = isLayout;
    frame.direction = parent.direction;
    frame.language = parent.language;
    frame.styles = parent.styles;
    frame.styledLayout = name === 'pre' ? StyledLayout.Verbatim : parent.styledLayout & StyledLayout.Inherited;
    frame.isInAnonymousBlock = false;
    frame.hasSource = rule?.handling === Handling.Player && kept?.attribs.src !== undefined;
    let isPlain = (parent.styledLayout & StyledLayout.Row) === 0 && parent.direction === LEFT_TO_RIGHT;
    // Quicker than asking for attributes that most elements lack.
    for (const key in element.attribs) {
      if (key === 'style' || key === 'dir') isPlain = false;
      else if (key === 'lang' && !this.policy.isForMarkdown)
        frame.language = withOwnLanguage(element.attribs.lang as string, parent.language);
    }
    if (frame.language.wanted !== frame.language.inherited && frame.kept !== null && isBlock(rule)) {
      if (frame.kept !== PLAIN_ANONYMOUS_BLOCK) frame.language = stateLanguage(frame.kept, frame.language);
      else if (isPlain && this.policy.styles === null) frame.kept = this.sharedBlockIn(frame.language.wanted);
      else frame.kept = htmlElement(ANONYMOUS_BLOCK, { lang: frame.language.wanted });
    }
    if (this.policy.styles !== null && rule !== null && parent.within !== Within.Math && parent.within < Within.Player)
      this.keepStyles(element, rule, frame, this.policy.styles);
    if (this.policy.allowsAttribute !== null && !this.policy.keepHidden && frame.kept !== null) keepShown(frame.kept);
    if (!isPlain) {
      if (rule !== null && parent.within === Within.Flow) this.layOut(element, rule, frame);
      this.direct(element, rule, frame);
    }
    if (frame.isSpaced) this.text(' ');
    if (frame.kept !== null) this.next.open(frame.kept);
    if (rule?.handling === Handling.Frame && parent.within === Within.Flow) this.linkTo(element, frame);
    this.frame = frame;
  }

  override close(): void {
    const { kept, isSpaced, isInAnonymousBlock } = this.frame;
    if (this.spacedPicture === this.frame) this.spacedPicture = null;
    this.frame = this.frame.outer ?? this.frame;
    if (kept !== null) this.next.close(kept);
    if (isInAnonymousBlock) this.next.close(PLAIN_ANONYMOUS_BLOCK);
    if (isSpaced) this.text(' ');
  }

  override text(data: string): void {
    if (this.frame.within === Within.Picture) {
      this.textInPicture(data);
      return;
    }
    if (this.frame.styledLayout & StyledLayout.Lines && this.frame.within === Within.Flow) sendLines(data, this.next);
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

  override end(): void {
    if (this.frame.isInAnonymousBlock) this.next.close(PLAIN_ANONYMOUS_BLOCK);
    this.next.end();
  }

  /** On a page with a language, every `div` becomes one of these. */
  private sharedBlockIn(lang: string): ElementRecord {
    if (this.blockWithLanguage.attribs.lang !== lang) this.blockWithLanguage = htmlElement(ANONYMOUS_BLOCK, { lang });
    return this.blockWithLanguage;
  }

  /** All that follows inherits from `html` and `body`, also in a fragment, where they are empty. */
  private openPage({ attribs: { lang, dir } }: ElementRecord): void {
    const root = this.frame;
    if (lang !== undefined && !this.policy.isForMarkdown) root.language = withOwnLanguage(lang, root.language);
    root.direction = withOwnDirection(directionIn(dir), root.direction);
    // Bare text needs a paragraph to have a direction. That is not worth it for a language alone.
    if (root.direction.wanted !== 'ltr' || root.isInAnonymousBlock) {
      if (root.isInAnonymousBlock) this.next.close(PLAIN_ANONYMOUS_BLOCK);
      this.next.open(anonymousBlockIn(root));
      root.isInAnonymousBlock = true;
    }
    this.frame = { ...frameIn(root), language: root.language, direction: root.direction };
  }

  /** An inline element that is not kept leaves a `span` for its style. */
  private keepStyles(element: ElementRecord, rule: ElementRule, frame: Frame, allowed: ReadonlySet<string>): void {
    const isInheriting = frame.kept !== null && isBlock(rule);
    let styles = allowedDeclarations(element.attribs.style, allowed, isInheriting ? frame.styles : NO_DECLARATIONS);
    if (!this.policy.keepHidden) styles = withoutHiding(element.name, styles);
    if (styles.size === 0 || (frame.kept === null && rule.handling > Handling.Link)) return;
    if (frame.kept === PLAIN_ANONYMOUS_BLOCK) frame.kept = htmlElement(ANONYMOUS_BLOCK);
    if (frame.kept?.name === ANONYMOUS_BLOCK) styles = repeatable(styles);
    frame.kept ??= this.copy(element, 'span', element.attribs, SPAN_ATTRIBUTES);
    if (isInheriting) frame.styles = holdsBlocks(frame.kept.name) ? NO_DECLARATIONS : passedOn(styles);
    if (styles.size > 0) frame.kept.attribs.style = styleOf(styles);
  }

  private linkTo(element: ElementRecord, frame: Frame): void {
    const { embeds } = this.policy;
    const embed = embeds === false ? null : embedOf(element.attribs, embeds, this.addresses);
    if (embed === null) return;
    const href = this.checked(embed.address, copyOf(element, 'a', {}), 'href');
    if (href === null) return;
    const link = htmlElement('a', { href });
    const block = this.frame.kept?.name === 'p' ? null : anonymousBlockIn(frame);
    if (block !== null) this.next.open(block);
    this.next.open(link);
    this.next.text(embed.label);
    this.next.close(link);
    if (block !== null) this.next.close(block);
  }

  /** Puts markup in the place of a style that parts words or lines. One that is kept does its own work. */
  private layOut({ name, attribs: { style } }: ElementRecord, rule: ElementRule, frame: Frame): void {
    const keptStyle = frame.kept?.attribs.style;
    if (style !== undefined && (keptStyle === undefined || this.policy.styles !== null))
      frame.styledLayout = layoutOf(style, frame.styledLayout);
    if (keptStyle !== undefined && frame.kept?.name !== ANONYMOUS_BLOCK && displayOf(keptStyle) !== '')
      frame.styledLayout &= StyledLayout.Inherited;
    const layout = frame.styledLayout;
    // One that comes without a name is what `onlyElements` has left of a block.
    if (
      layout & StyledLayout.Code &&
      frame.kept?.name === ANONYMOUS_BLOCK &&
      !frame.isLayout &&
      name !== ANONYMOUS_BLOCK
    ) {
      frame.kept = htmlElement('pre', { ...frame.kept.attribs });
      frame.styledLayout = StyledLayout.Verbatim;
    }
    if (rule.separatesWords || name === 'picture') return;
    // Links in boxes are buttons. Other boxes may be single letters.
    frame.isSpaced ||=
      ((layout & StyledLayout.Box) !== 0 && name === 'a') || (this.frame.styledLayout & StyledLayout.Row) !== 0;
    if (layout & StyledLayout.Block) {
      this.next.open(anonymousBlockIn(frame));
      frame.isInAnonymousBlock = true;
    }
  }

  private direct({ name, attribs }: ElementRecord, rule: ElementRule | null, frame: Frame): void {
    const own = directionIn(attribs.dir);
    if (own === undefined && frame.direction === LEFT_TO_RIGHT) return;
    const isUnwrappedSpan = frame.kept === null && name === 'span' && frame.within === Within.Flow;
    if (frame.kept === PLAIN_ANONYMOUS_BLOCK) frame.kept = htmlElement(ANONYMOUS_BLOCK);
    else if (isUnwrappedSpan && turnsAround(own, frame.direction)) frame.kept = htmlElement('bdi');
    frame.direction =
      frame.kept === null
        ? withOwnDirection(own, frame.direction)
        : direct(frame.kept, isBlock(rule), own, frame.direction);
  }

  /** White space counts only if words follow it, however the two are cut. */
  private textInPicture(data: string): void {
    const words = data.replace(/^[\t\n\f\r ]+/, '');
    if (words !== data) this.spacedPicture = this.frame;
    if (words === '') return;
    this.endPicture();
    this.text(this.spacedPicture === this.frame ? ` ${words}` : words);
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

  private inside(rule: ElementRule | null, kept: ElementRecord | null): Within {
    const { within } = this.frame;
    if (within >= Within.Player || rule?.handling === Handling.Frame) return Within.Fallback;
    if (rule?.handling === Handling.Player) return kept === null ? Within.Fallback : Within.Player;
    if (within === Within.Math || (rule === null && kept !== null)) return Within.Math;
    return rule?.handling === Handling.Picture && kept !== null ? Within.Picture : Within.Flow;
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
    { name, attributes, isBlock, handling }: ElementRule,
    isLayout: boolean,
  ): ElementRecord | null {
    const { within } = this.frame;
    if (handling === Handling.Base) this.addresses.takeBase(element.attribs);
    if (handling === Handling.Source) return this.keepSource(element);
    if (within === Within.Math || within >= Within.Player) return null;
    if (attributes === null || (isLayout && handling === Handling.TablePart))
      return isBlock || handling === Handling.TablePart ? PLAIN_ANONYMOUS_BLOCK : null;
    if ((handling === Handling.Image || handling === Handling.Picture) && !this.policy.images) return null;
    const isMedia = handling === Handling.Image || handling === Handling.Player;
    const loaded = isMedia ? withLazyAddresses(element.attribs) : element.attribs;
    const kept = this.copy(element, name, loaded, attributes);
    if (this.policy.isForMarkdown && (name === 'th' || name === 'td'))
      kept.attribs.align = alignmentOf(loaded.style) || (loaded.align ?? '');
    // Without its script, a player needs the browser's own controls.
    if (handling === Handling.Player) kept.attribs.controls = '';
    if (handling === Handling.Link && kept.attribs.href === undefined && kept.attribs.id === undefined) return null;
    return handling === Handling.Image ? this.keepImage(kept, loaded) : kept;
  }

  /** An image without an address that may be kept leaves its description. */
  private keepImage(kept: ElementRecord, loaded: Attributes): ElementRecord | null {
    if (isPixel(loaded)) return null;
    if (kept.attribs.src !== undefined || kept.attribs.srcset !== undefined || this.frame.hasSource) return kept;
    if (loaded.alt) this.text(` ${loaded.alt}`);
    return null;
  }

  private keepSource(element: ElementRecord): ElementRecord | null {
    const { frame } = this;
    const isTrack = element.name === 'track';
    if (frame.within !== Within.Player && (isTrack || frame.within !== Within.Picture)) return null;
    const kept = this.copy(
      element,
      element.name,
      withLazyAddresses(element.attribs),
      KEPT.get(element.name) as ReadonlySet<string>,
    );
    if ((frame.within === Within.Picture ? kept.attribs.srcset : kept.attribs.src) === undefined) return null;
    frame.hasSource ||= !isTrack;
    return frame.hasSource ? kept : null;
  }

  private copy(element: ElementRecord, name: string, written: Attributes, allowed: ReadonlySet<string>): ElementRecord {
    const attribs: Attributes = {};
    for (const key in written) {
      const typed = written[key] as string;
      if ((key === 'class' || !allowed.has(key)) && !this.policy.allowsAttribute?.(name, key)) {
        const language =
          key === 'class' &&
          (name === 'code' || name === 'pre') &&
          (this.policy.isForMarkdown ? ANY_CODE_LANGUAGE : CODE_LANGUAGE).exec(typed);
        if (language) attribs.class = language[1] as string;
        continue;
      }
      const value = this.checked(typed, element, key);
      if (value !== null && key === 'href') attribs.href = value;
      else if (value !== null) attribs[key] = value;
    }
    return copyOf(element, name, attribs);
  }

  private checked(value: string, element: ElementRecord, key: string): string | null {
    if (key === 'href' && !this.policy.anchors) return this.addresses.one(value, element, key);
    if (key === 'dir' || (key === 'poster' && !this.policy.images) || (key === 'title' && value === '')) return null;
    if (key === 'style' && this.policy.styles !== null) return null;
    const place = key === 'href' ? this.addresses.placeInPage(value) : null;
    if (place !== null)
      return place === '' || (place === 'top' && !this.targets?.hasTop) ? `#${place}` : `#${prefixed(place)}`;
    if (URL_ATTRIBUTES.has(key)) return this.addresses.one(value, element, key);
    if (SRCSET_ATTRIBUTES.has(key)) return this.addresses.several(value, element, key);
    // A carriage return would not survive being parsed again.
    return value.includes('\r') ? value.replace(/\r\n?/g, '\n') : value;
  }
}
