// Makes up for what the allow-list has taken away: the language, direction, styles and layout that wrappers gave to their
// content. It adds only anonymous blocks, `pre`, `span`, `bdi`, `bdo` and `br`, a language tag, a direction and allowed declarations.

import { Flow, flowOf } from '../../html/flow.js';
import { Hiding, hidingOf } from '../../html/hidden.js';
import { displayOf, styleReader, valuesLike } from '../../html/style.js';
import type { ElementRecord, Handler } from '../../model/events.js';
import { type AllowedReceiver, PLAIN_BLOCK, type Written } from '../allow-list/allow-list.js';
import { type Declarations, NO_DECLARATIONS, styleOf, withoutHiding } from '../allow-list/allowed-styles.js';
import { type ElementEntry, Handling } from '../allow-list/element-entries.js';
import type { CleanPolicy } from '../allow-list/policy.js';
import { sendLines } from '../support/line-breaks.js';
import { layoutOf, STARTS_APART, STARTS_WORD, StyledLayout, TextCounter } from '../support/styled-layout.js';
import { ANONYMOUS_BLOCK, holdsBlocks, htmlElement } from '../support/vocabulary.js';
import { LANGUAGE_TAG, passedOn, repeatable } from './inherited.js';

/** What holds in an open element. The next one at its depth fills the same object anew. */
class Wrapper {
  inner: Wrapper | null = null;
  /** Null if it is unwrapped. */
  kept: ElementRecord | null = null;
  isSpaced = false;
  /** Whether an anonymous block is open around it, as for an inline element that its style makes a block. */
  isInBlock = false;
  /** For a block that is a box in a line, how many `br` had come before it. Otherwise infinite. */
  breaksBefore = Infinity;
  /** How much text had come before it. */
  lengthBefore = 0;
  isInLayoutTable = false;
  layout = 0;
  /** As the input has them. */
  lang = '';
  dir = 'ltr';
  /** What a block inherits here in the output. */
  outputLang = '';
  outputDir = 'ltr';
  /** What the wrappers that have gone leave to the blocks in them. */
  styles = NO_DECLARATIONS;

  constructor(readonly outer: Wrapper | null) {}

  enter(): Wrapper {
    this.inner ??= new Wrapper(this);
    const { inner } = this;
    inner.kept = null;
    inner.isSpaced = inner.isInBlock = false;
    inner.breaksBefore = Infinity;
    inner.isInLayoutTable = this.isInLayoutTable;
    inner.layout = this.layout & StyledLayout.Inherited;
    inner.lang = this.lang;
    inner.dir = this.dir;
    inner.outputLang = this.outputLang;
    inner.outputDir = this.outputDir;
    inner.styles = this.styles;
    return inner;
  }

  /** A new anonymous block, which says what it would not inherit. */
  block(): ElementRecord {
    const block = htmlElement(ANONYMOUS_BLOCK);
    if (this.lang !== this.outputLang) block.attribs.lang = this.lang;
    if (this.styles.size > 0) block.attribs.style = styleOf(this.styles);
    if (this.dir !== this.outputDir) block.attribs.dir = this.dir;
    return block;
  }
}

function languageIn(lang: string): string {
  return LANGUAGE_TAG.test(lang) ? lang : '';
}

function directionIn(dir: string | undefined): string | undefined {
  return dir !== undefined && /^(?:ltr|rtl|auto)$/i.test(dir) ? dir.toLowerCase() : undefined;
}

const directionOf = /* @__PURE__ */ styleReader('direction', /* @__PURE__ */ valuesLike(/^(?:ltr|rtl)$/));
const bidiOf = /* @__PURE__ */ styleReader('unicode-bidi');

/** The direction that an element sets. Its style wins over its `dir`. */
function ownDirection({ attribs: { dir, style } }: Written, inherited: string): string | undefined {
  const written = directionOf(style);
  const styled = written === 'inherit' || written === 'unset' ? inherited : directionIn(written);
  // Pastes and mail repeat the inherited direction in every style.
  return styled === undefined || (styled === inherited && dir === undefined) ? directionIn(dir) : styled;
}

export class Unwrapper implements AllowedReceiver {
  #current = new Wrapper(null);
  /** On a page with a language, every `div` becomes one of these. */
  #blockWithLanguage = PLAIN_BLOCK;
  /** How many `br` there have been. */
  #breaks = 0;
  readonly #counter = new TextCounter();
  /** After a box, the start of a text that needs a space in front of it. */
  #apart: RegExp | null = null;

  constructor(
    private readonly next: Required<Handler>,
    private readonly policy: CleanPolicy,
  ) {}

  open(
    allowed: ElementRecord | null,
    written: Written,
    entry: ElementEntry | null,
    isSpaced: boolean,
    styles: Declarations,
  ): void {
    const { name, attribs } = written;
    const outer = this.#current;
    if (outer.outer === null && (name === 'html' || name === 'body')) {
      this.#openPage(written);
      return;
    }
    const wrapper = outer.enter();
    this.#current = wrapper;
    wrapper.isSpaced = isSpaced;
    wrapper.lengthBefore = this.#counter.length;
    if (name === 'table') wrapper.isInLayoutTable = attribs.role === 'presentation' || attribs.role === 'none';
    else if (name === 'pre' || (name === 'math' && allowed !== null)) wrapper.layout = StyledLayout.Verbatim;
    else if (name === 'br') this.#breaks++;
    let isPlain =
      (outer.layout & StyledLayout.Items) === 0 &&
      outer.dir === 'ltr' &&
      outer.outputDir === 'ltr' &&
      outer.styles.size === 0;
    // Quicker than asking for attributes that most elements lack.
    for (const key in attribs) {
      if (key === 'style' || key === 'dir') isPlain = false;
      else if (key === 'lang') wrapper.lang = languageIn(attribs.lang as string);
    }

    let kept = wrapper.isInLayoutTable && entry?.handling === Handling.TablePart ? PLAIN_BLOCK : allowed;
    if (kept === PLAIN_BLOCK && !isPlain) kept = htmlElement(ANONYMOUS_BLOCK);
    let isBlock = entry?.isBlock === true;
    if (!isPlain && entry !== null) this.#readLayout(written, kept);
    if (wrapper.layout & StyledLayout.InLine && kept !== null && this.#joinsLine(kept, written, entry, styles)) {
      kept = styles.size > 0 ? htmlElement('span') : null;
      isBlock = false;
      wrapper.isSpaced = (wrapper.layout & StyledLayout.Spaced) !== 0;
      if (wrapper.layout & StyledLayout.Box) wrapper.breaksBefore = this.#breaks;
    }
    if (kept !== null && isBlock && wrapper.lang !== wrapper.outputLang) kept = this.#withLanguage(kept);
    if (kept !== null && !isPlain) this.#style(kept, name, isBlock, styles);
    if (kept !== null && this.policy.allowsAttribute !== null && !this.policy.keepHidden) keepShown(kept);
    wrapper.kept = kept;
    if (!isPlain && entry !== null) this.#layOut(name, entry);
    if (!isPlain) this.#direct(written, isBlock, entry !== null && (name === 'span' || isBlock !== entry.isBlock));
    if (wrapper.isSpaced || (this.#apart === STARTS_APART && wrapper.kept !== null)) this.#space();
    if (wrapper.kept !== null) this.next.open(wrapper.kept);
  }

  closeEarly(): void {
    this.next.close(this.#current.kept as ElementRecord);
    this.#current.kept = null;
  }

  close(): void {
    const { outer, kept, isSpaced, isInBlock, layout, breaksBefore, lengthBefore } = this.#current;
    this.#current = outer as Wrapper;
    if (kept !== null) this.next.close(kept);
    // The last of several lines in a box is shared with nothing that follows.
    const endsLine = !isInBlock && this.#breaks > breaksBefore;
    if (endsLine) this.next.open(PLAIN_BLOCK);
    if (isInBlock || endsLine) this.next.close(PLAIN_BLOCK);
    if (isSpaced && layout & StyledLayout.Box) this.#apart = STARTS_APART;
    else if (isSpaced) this.#space();
    else if (layout & StyledLayout.MayEndWord && this.#counter.hasWordSince(lengthBefore)) this.#apart ??= STARTS_WORD;
  }

  text(data: string): void {
    if (this.#apart?.test(data) && !(this.#current.layout & StyledLayout.Verbatim)) this.#space();
    this.#apart = null;
    this.#counter.add(data);
    if (this.#current.layout & StyledLayout.Lines) sendLines(data, this.next);
    else this.next.text(data);
  }

  embed(link: ElementRecord, label: string): void {
    const block = this.#current.outer?.kept?.name === 'p' ? null : this.#current.block();
    if (this.#apart !== null) this.#space();
    if (block !== null) this.next.open(block);
    this.next.open(link);
    this.next.text(label);
    this.next.close(link);
    if (block !== null) this.next.close(block);
  }

  end(): void {
    if (this.#current.isInBlock) this.next.close(PLAIN_BLOCK);
    this.next.end();
  }

  #space(): void {
    this.#apart = null;
    this.next.text(' ');
  }

  /** All that follows inherits from `html` and `body`, also in a fragment, where they are empty. */
  #openPage(page: Written): void {
    const { lang } = page.attribs;
    const root = this.#current;
    if (lang !== undefined) root.lang = languageIn(lang);
    root.dir = ownDirection(page, root.dir) ?? root.dir;
    // Bare text needs a paragraph to have a direction. That is not worth it for a language alone.
    if (root.isInBlock) this.next.close(PLAIN_BLOCK);
    root.isInBlock ||= root.dir !== 'ltr';
    if (root.isInBlock) this.next.open(root.block());
    this.#current = root.enter();
  }

  #withLanguage(block: ElementRecord): ElementRecord {
    const { lang } = this.#current;
    if (block === PLAIN_BLOCK) {
      if (this.#blockWithLanguage.attribs.lang !== lang)
        this.#blockWithLanguage = htmlElement(ANONYMOUS_BLOCK, { lang });
      return this.#blockWithLanguage;
    }
    if (block.name !== 'hr') block.attribs.lang ??= lang;
    if (holdsBlocks(block.name)) this.#current.outputLang = lang;
    return block;
  }

  #style(kept: ElementRecord, name: string, isBlock: boolean, own: Declarations): void {
    const wrapper = this.#current;
    let styles = own;
    if (isBlock && wrapper.styles.size > 0)
      styles = new Map([...[...wrapper.styles].filter(([property]) => !own.has(property)), ...own]);
    styles = withoutHiding(name, styles, this.policy);
    if (styles.size === 0) return;
    if (kept.name === ANONYMOUS_BLOCK) styles = repeatable(styles);
    if (isBlock) wrapper.styles = holdsBlocks(kept.name) ? NO_DECLARATIONS : passedOn(styles);
    if (styles.size > 0) kept.attribs.style = styleOf(styles);
  }

  /** A `style` attribute that is kept whole does its own work. */
  #readLayout({ name, attribs }: Written, kept: ElementRecord | null): void {
    const wrapper = this.#current;
    if (kept?.attribs.style === undefined)
      wrapper.layout = layoutOf(name, attribs, wrapper.layout, (wrapper.outer as Wrapper).layout);
  }

  /** Whether a block that its style puts in a line is unwrapped. Headings, lists and the like mean more than their line. */
  #joinsLine({ name }: ElementRecord, written: Written, entry: ElementEntry | null, styles: Declarations): boolean {
    if (name === 'p' ? styles.has('display') : name !== ANONYMOUS_BLOCK || entry?.handling === Handling.TablePart)
      return false;
    // A wrapper with a direction of its own has to pass that on to its blocks.
    const { dir } = this.#current;
    return (ownDirection(written, dir) ?? dir) === dir || flowOf(written.attribs.style ?? '') === Flow.Inline;
  }

  /** Puts markup in the place of a style that parts words or lines. A style that is kept does its own work. */
  #layOut(name: string, { separatesWords }: ElementEntry): void {
    const wrapper = this.#current;
    const { kept, outer } = wrapper;
    const keptStyle = kept?.attribs.style;
    if (keptStyle !== undefined && kept?.name !== ANONYMOUS_BLOCK && displayOf(keptStyle) !== '')
      wrapper.layout &= StyledLayout.Inherited;
    const { layout } = wrapper;
    if (separatesWords || name === 'picture') return;
    const around = (outer as Wrapper).layout;
    if (layout & StyledLayout.Spaced || around & StyledLayout.Row) wrapper.isSpaced = true;
    wrapper.isInBlock = ((layout & StyledLayout.Block) | (around & StyledLayout.Column)) !== 0;
    if (wrapper.isInBlock) this.next.open(wrapper.block());
  }

  #direct(written: Written, isBlock: boolean, isSpan: boolean): void {
    const wrapper = this.#current;
    const { dir: attribute, style } = written.attribs;
    const keepsStyle = directionOf(wrapper.kept?.attribs.style) !== '';
    const own = keepsStyle ? directionIn(attribute) : ownDirection(written, wrapper.dir);
    const turnsAround = own === 'rtl' ? wrapper.dir !== 'rtl' : own === 'ltr' && wrapper.dir === 'rtl';
    if (isSpan && turnsAround) wrapper.kept ??= htmlElement(bidiOf(style).endsWith('override') ? 'bdo' : 'bdi');
    wrapper.dir = own ?? wrapper.dir;
    const { kept, dir } = wrapper;
    if (kept === null) return;
    // Editors put `ltr` on every block.
    const isStated = own !== undefined && (own !== 'ltr' || !isBlock);
    if (isStated || (isBlock && dir !== wrapper.outputDir && kept.name !== 'hr')) kept.attribs.dir = dir;
    if (isBlock && holdsBlocks(kept.name)) wrapper.outputDir = dir;
  }
}

/** What showed its content despite these attributes may be gone from the output, and then they would hide it. */
function keepShown({ name, namespace, attribs }: ElementRecord): void {
  if (hidingOf(name, attribs, Hiding.None, namespace) === Hiding.None) return;
  for (const key of ['style', 'hidden', 'popover']) delete attribs[key];
}
