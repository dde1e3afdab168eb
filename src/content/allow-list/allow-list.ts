// The one filter that decides what is safe. All that passes is made anew, from names on a list.

import { ForwardingHandler } from '../../filters/forwarding-handler.js';
import { Hiding, hidingOf } from '../../html/hidden.js';
import { namesIn } from '../../html/name-sets.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import { displayOf } from '../../html/style.js';
import type { ElementRecord, Handler } from '../../model/events.js';
import { sendLines } from '../support/line-breaks.js';
import { ANONYMOUS_BLOCK, copyOf, holdsBlocks, htmlElement } from '../support/vocabulary.js';
import {
  allowedDeclarations,
  NO_DECLARATIONS,
  passedOn,
  repeatable,
  styleOf,
  withoutHiding,
} from './allowed-styles.js';
import { direct, directionIn, LEFT_TO_RIGHT, turnsAround, withOwnDirection } from './direction.js';
import { type ElementRule, Handling, UNKNOWN } from './element-rules.js';
import { embedOf } from './embeds.js';
import { KeptElements, PLAIN_ANONYMOUS_BLOCK } from './kept-elements.js';
import { stateLanguage, withOwnLanguage } from './language.js';
import { type Level, levelIn, Within } from './level.js';
import type { LinkTargets } from './link-targets.js';
import type { CleanPolicy } from './policy.js';
import { layoutOf, StyledLayout } from './styled-layout.js';
import { AddressResolver } from './urls.js';

const SPAN_ATTRIBUTES = /* @__PURE__ */ namesIn('lang');

function isBlock(rule: ElementRule | null): boolean {
  return rule !== null && (rule.isBlock || rule.handling === Handling.TablePart);
}

/** What showed its content despite these attributes may be gone from the output, and then they would hide it. */
function keepShown({ name, namespace, attribs }: ElementRecord): void {
  if (hidingOf(name, attribs, Hiding.None, namespace) === Hiding.None) return;
  for (const key of ['style', 'hidden', 'popover']) delete attribs[key];
}

/** A new anonymous block, which says what it has to of its language, style and direction. */
function anonymousBlockIn({ language, styles, direction }: Level): ElementRecord {
  const block = htmlElement(ANONYMOUS_BLOCK);
  if (language.wanted !== language.inherited) stateLanguage(block, language);
  if (styles.size > 0) block.attribs.style = styleOf(styles);
  direct(block, true, undefined, direction);
  return block;
}

export class AllowList extends ForwardingHandler {
  private readonly addresses: AddressResolver;
  private readonly keep: KeptElements;
  /** The latest picture that had white space in it. */
  private spacedPicture: Level | null = null;
  private blockWithLanguage = PLAIN_ANONYMOUS_BLOCK;
  private level = levelIn(null);

  constructor(
    next: Required<Handler>,
    private readonly policy: CleanPolicy,
    inputEncoding: () => string | null,
    targets: LinkTargets | null,
  ) {
    super(next);
    this.addresses = new AddressResolver(policy, inputEncoding);
    this.keep = new KeptElements(policy, this.addresses, targets, (text) => this.text(text));
  }

  override open(element: ElementRecord): void {
    const { name, namespace } = element;
    const parent = this.level;
    if (parent.outer === null && (name === 'html' || name === 'body')) {
      this.openPage(element);
      return;
    }
    const rule = namespace === HTML_NAMESPACE ? (this.policy.elementRules.get(name) ?? UNKNOWN) : null;
    if (parent.within === Within.Picture && name !== 'source' && name !== 'img') this.endPicture();
    const isLayout = name === 'table' ? /^(?:presentation|none)$/.test(element.attribs.role ?? '') : parent.isLayout;
    const kept = rule === null ? this.keep.math(element, parent) : this.keep.html(element, rule, isLayout, parent);
    parent.inner ??= levelIn(parent);
    const level = parent.inner;
    level.kept = kept;
    level.within = this.inside(rule, kept);
    level.isSpaced = kept === null && (rule?.separatesWords ?? (name === 'svg' || name === 'text'));
    level.mathDepth = parent.mathDepth + (rule === null && kept !== null ? 1 : 0);
    level.isLayout = isLayout;
    level.direction = parent.direction;
    level.language = parent.language;
    level.styles = parent.styles;
    level.styledLayout = name === 'pre' ? StyledLayout.Verbatim : parent.styledLayout & StyledLayout.Inherited;
    level.isInAnonymousBlock = false;
    level.hasSource = rule?.handling === Handling.Player && kept?.attribs.src !== undefined;
    let isPlain = (parent.styledLayout & StyledLayout.Row) === 0 && parent.direction === LEFT_TO_RIGHT;
    // Quicker than asking for attributes that most elements lack.
    for (const key in element.attribs) {
      if (key === 'style' || key === 'dir') isPlain = false;
      else if (key === 'lang' && !this.policy.isForMarkdown)
        level.language = withOwnLanguage(element.attribs.lang as string, parent.language);
    }
    if (level.language.wanted !== level.language.inherited && level.kept !== null && isBlock(rule)) {
      if (level.kept !== PLAIN_ANONYMOUS_BLOCK) level.language = stateLanguage(level.kept, level.language);
      else if (isPlain && this.policy.styles === null) level.kept = this.sharedBlockIn(level.language.wanted);
      else level.kept = htmlElement(ANONYMOUS_BLOCK, { lang: level.language.wanted });
    }
    if (this.policy.styles !== null && rule !== null && parent.within !== Within.Math && parent.within < Within.Player)
      this.keepStyles(element, rule, level, this.policy.styles);
    if (this.policy.allowsAttribute !== null && !this.policy.keepHidden && level.kept !== null) keepShown(level.kept);
    if (!isPlain) {
      if (rule !== null && parent.within === Within.Flow) this.layOut(element, rule, level);
      this.direct(element, rule, level);
    }
    if (level.isSpaced) this.text(' ');
    if (level.kept !== null) this.next.open(level.kept);
    if (rule?.handling === Handling.Frame && parent.within === Within.Flow) this.linkTo(element, level);
    this.level = level;
  }

  override close(): void {
    const { kept, isSpaced, isInAnonymousBlock } = this.level;
    if (this.spacedPicture === this.level) this.spacedPicture = null;
    this.level = this.level.outer ?? this.level;
    if (kept !== null) this.next.close(kept);
    if (isInAnonymousBlock) this.next.close(PLAIN_ANONYMOUS_BLOCK);
    if (isSpaced) this.text(' ');
  }

  override text(data: string): void {
    if (this.level.within === Within.Picture) {
      this.textInPicture(data);
      return;
    }
    if (this.level.styledLayout & StyledLayout.Lines && this.level.within === Within.Flow) sendLines(data, this.next);
    else if (this.level.within <= Within.Math) this.next.text(data);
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
    if (this.level.isInAnonymousBlock) this.next.close(PLAIN_ANONYMOUS_BLOCK);
    this.next.end();
  }

  /** On a page with a language, every `div` becomes one of these. */
  private sharedBlockIn(lang: string): ElementRecord {
    if (this.blockWithLanguage.attribs.lang !== lang) this.blockWithLanguage = htmlElement(ANONYMOUS_BLOCK, { lang });
    return this.blockWithLanguage;
  }

  /** All that follows inherits from `html` and `body`, also in a fragment, where they are empty. */
  private openPage({ attribs: { lang, dir } }: ElementRecord): void {
    const root = this.level;
    if (lang !== undefined && !this.policy.isForMarkdown) root.language = withOwnLanguage(lang, root.language);
    root.direction = withOwnDirection(directionIn(dir), root.direction);
    // Bare text needs a paragraph to have a direction. That is not worth it for a language alone.
    if (root.direction.wanted !== 'ltr' || root.isInAnonymousBlock) {
      if (root.isInAnonymousBlock) this.next.close(PLAIN_ANONYMOUS_BLOCK);
      this.next.open(anonymousBlockIn(root));
      root.isInAnonymousBlock = true;
    }
    this.level = { ...levelIn(root), language: root.language, direction: root.direction };
  }

  /** An inline element that is not kept leaves a `span` for its style. */
  private keepStyles(element: ElementRecord, rule: ElementRule, level: Level, allowed: ReadonlySet<string>): void {
    const isInheriting = level.kept !== null && isBlock(rule);
    let styles = allowedDeclarations(element.attribs.style, allowed, isInheriting ? level.styles : NO_DECLARATIONS);
    if (!this.policy.keepHidden) styles = withoutHiding(element.name, styles);
    if (styles.size === 0 || (level.kept === null && rule.handling > Handling.Link)) return;
    if (level.kept === PLAIN_ANONYMOUS_BLOCK) level.kept = htmlElement(ANONYMOUS_BLOCK);
    if (level.kept?.name === ANONYMOUS_BLOCK) styles = repeatable(styles);
    level.kept ??= this.keep.copy(element, 'span', element.attribs, SPAN_ATTRIBUTES);
    if (isInheriting) level.styles = holdsBlocks(level.kept.name) ? NO_DECLARATIONS : passedOn(styles);
    if (styles.size > 0) level.kept.attribs.style = styleOf(styles);
  }

  private linkTo(element: ElementRecord, level: Level): void {
    const { embeds } = this.policy;
    const embed = embeds === false ? null : embedOf(element.attribs, embeds, this.addresses);
    if (embed === null) return;
    const href = this.keep.checked(embed.address, copyOf(element, 'a', {}), 'href');
    if (href === null) return;
    const link = htmlElement('a', { href });
    const block = this.level.kept?.name === 'p' ? null : anonymousBlockIn(level);
    if (block !== null) this.next.open(block);
    this.next.open(link);
    this.next.text(embed.label);
    this.next.close(link);
    if (block !== null) this.next.close(block);
  }

  /** Puts markup in the place of a style that parts words or lines. One that is kept does its own work. */
  private layOut({ name, attribs: { style } }: ElementRecord, rule: ElementRule, level: Level): void {
    const keptStyle = level.kept?.attribs.style;
    if (style !== undefined && (keptStyle === undefined || this.policy.styles !== null))
      level.styledLayout = layoutOf(style, level.styledLayout);
    if (keptStyle !== undefined && level.kept?.name !== ANONYMOUS_BLOCK && displayOf(keptStyle) !== '')
      level.styledLayout &= StyledLayout.Inherited;
    const layout = level.styledLayout;
    // One that comes without a name is what `onlyElements` has left of a block.
    if (
      layout & StyledLayout.Code &&
      level.kept?.name === ANONYMOUS_BLOCK &&
      !level.isLayout &&
      name !== ANONYMOUS_BLOCK
    ) {
      level.kept = htmlElement('pre', { ...level.kept.attribs });
      level.styledLayout = StyledLayout.Verbatim;
    }
    if (rule.separatesWords || name === 'picture') return;
    // Links in boxes are buttons. Other boxes may be single letters.
    level.isSpaced ||=
      ((layout & StyledLayout.Box) !== 0 && name === 'a') || (this.level.styledLayout & StyledLayout.Row) !== 0;
    if (layout & StyledLayout.Block) {
      this.next.open(anonymousBlockIn(level));
      level.isInAnonymousBlock = true;
    }
  }

  private direct({ name, attribs }: ElementRecord, rule: ElementRule | null, level: Level): void {
    const own = directionIn(attribs.dir);
    if (own === undefined && level.direction === LEFT_TO_RIGHT) return;
    const isUnwrappedSpan = level.kept === null && name === 'span' && level.within === Within.Flow;
    if (level.kept === PLAIN_ANONYMOUS_BLOCK) level.kept = htmlElement(ANONYMOUS_BLOCK);
    else if (isUnwrappedSpan && turnsAround(own, level.direction)) level.kept = htmlElement('bdi');
    level.direction =
      level.kept === null
        ? withOwnDirection(own, level.direction)
        : direct(level.kept, isBlock(rule), own, level.direction);
  }

  /** White space counts only if words follow it, however the two are cut. */
  private textInPicture(data: string): void {
    const words = data.replace(/^[\t\n\f\r ]+/, '');
    if (words !== data) this.spacedPicture = this.level;
    if (words === '') return;
    this.endPicture();
    this.text(this.spacedPicture === this.level ? ` ${words}` : words);
  }

  /** A picture holds only its sources and its image, and ends at anything else. */
  private endPicture(): void {
    const { level } = this;
    if (level.within !== Within.Picture) return;
    this.next.close(level.kept as ElementRecord);
    level.kept = null;
    level.within = Within.Flow;
    level.hasSource = false;
  }

  private inside(rule: ElementRule | null, kept: ElementRecord | null): Within {
    const { within } = this.level;
    if (within >= Within.Player || rule?.handling === Handling.Frame) return Within.Fallback;
    if (rule?.handling === Handling.Player) return kept === null ? Within.Fallback : Within.Player;
    if (within === Within.Math || (rule === null && kept !== null)) return Within.Math;
    return rule?.handling === Handling.Picture && kept !== null ? Within.Picture : Within.Flow;
  }
}
