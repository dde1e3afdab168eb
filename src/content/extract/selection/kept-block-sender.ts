import { namesIn } from '../../../html/name-sets.js';
import type { ElementRecord, Handler } from '../../../model/events.js';
import { classNames, hasClass } from '../../support/held-tree.js';
import { copyOf, htmlElement } from '../../support/vocabulary.js';
import { type Block, isBlank } from '../block.js';
import type { Box } from '../box.js';
import { BOILERPLATE, Hint, Role } from '../hints.js';
import type { Page } from '../page.js';
import { EventKind } from '../recorded-event.js';
import type { Totals } from '../totals.js';
import { hasSpokenCopy } from './screen-readers.js';
import { layoutTablesOf } from './tables.js';
import { joinsField, joinsTextAfter, joinsTextBefore } from './word-gaps.js';

const TABLE_PARTS = /* @__PURE__ */ namesIn('table caption thead tbody tfoot tr td th');
const ITEMS = /* @__PURE__ */ namesIn('li dd dt');
const ASIDE_ROLES = Role.Nav | Role.Aside | Role.Footer | Role.Form;
/** Wikis put one beside each heading. */
const EDIT_LINK = /* @__PURE__ */ classNames('(?:mw-)?editsection');
const LARGEST_ICON = 64;

/** With a label of its own, it is the text that a tooltip explains. */
function isTooltip({ isBlock, element: { attribs } }: Box): boolean {
  return !isBlock && attribs.role === 'tooltip' && (attribs.title ?? attribs['aria-label']) === undefined;
}

/** Sends the kept blocks, with the elements around them and the pictures among them. */
export class KeptBlockSender {
  private readonly keptSize: Totals;
  private readonly captions: Totals;
  private readonly layoutTables: Set<Box>;
  private readonly tableAround: (box: Box) => Box;
  /** The open boxes, each with the element that was sent for it. */
  private readonly open: { box: Box; sent: ElementRecord }[] = [];
  /** The open figure that stays without its caption. */
  private figure: Box | null = null;
  private nextBox = 1;
  /** The first block that has not ended. */
  private block = 0;
  private nextBase = 0;

  constructor(
    private readonly page: Page,
    private readonly kept: Uint8Array,
    private readonly next: Required<Handler>,
  ) {
    this.keptSize = page.sizeOf(kept);
    const captioned = page.nearestWith(Hint.Caption, Role.Figure);
    this.captions = page.totals((block) => Number(captioned(block.holder) !== page.root));
    this.layoutTables = layoutTablesOf(page);
    this.tableAround = page.nearestWith(0, Role.Table);
  }

  run(): void {
    const { recording, blocks, boxes } = this.page;
    const { kinds, subjects, ends, length } = recording;
    for (let index = 0; index < length; index++) {
      while (this.block < blocks.length && (blocks[this.block] as Block).end <= index) this.block++;
      const kind = kinds[index];
      if (kind === EventKind.Close) this.leave();
      else if (kind === EventKind.Open) {
        while (this.nextBox < boxes.length && (boxes[this.nextBox] as Box).start < index) this.nextBox++;
        const box = boxes[this.nextBox];
        const end = ends[index] as number;
        if (box?.start === index && box.first >= 0) {
          if (this.enter(box)) continue;
          this.sendBases(index, end);
          this.leaveGap(box);
        } else if (this.keepsTextless(index, end, box?.start === index ? box : null))
          recording.send(index, end, this.next);
        else this.sendBases(index, end);
        index = end;
      } else if (
        this.isInBlock(index, index)
          ? this.kept[this.block]
          : kind === EventKind.Text && isBlank(subjects[index] as string)
      )
        recording.send(index, index, this.next);
    }
  }

  private get parent(): Box {
    return this.open.at(-1)?.box ?? this.page.root;
  }

  private isInBlock(first: number, last: number): boolean {
    const block = this.page.blocks[this.block];
    return block !== undefined && block.start <= first && last < block.end;
  }

  /** Whether a box goes from within its line, which goes on without a gap. */
  private isNoText(box: Box): boolean {
    return isTooltip(box) || hasSpokenCopy(this.page, box);
  }

  private enter(box: Box): boolean {
    if (this.isNoText(box) || (!box.isBlock && hasClass(box.element, EDIT_LINK))) return false;
    if (this.keptSize.in(box) === 0 && this.figure === null) {
      const isFigure = box.images > 0 && this.captions.in(box) === box.blockCount;
      if (!isFigure || !this.isAmongContent(box, box.first - 1, box.last)) return false;
      this.figure = box;
    }
    const { element } = box;
    const sent = this.isLayout(box) ? copyOf(element, 'div', element.attribs) : element;
    if (!box.isBlock && (joinsField(this.page, box) || joinsTextBefore(this.page, box))) this.next.text(' ');
    this.open.push({ box, sent });
    this.next.open(sent);
    return true;
  }

  private leave(): void {
    const left = this.open.pop();
    if (left === undefined) return;
    if (left.box === this.figure) this.figure = null;
    this.next.close(left.sent);
    if (joinsTextAfter(this.page, left.box)) this.next.text(' ');
  }

  /** Whether a table or a list only places the content on the page. */
  private isLayout(box: Box): boolean {
    const { name } = box.element;
    const holdsAll = (some: Box): boolean => this.keptSize.in(some) === this.keptSize.all && some.blockCount > 3;
    if (TABLE_PARTS.has(name)) return this.layoutTables.has(this.tableAround(box));
    if (ITEMS.has(name)) return holdsAll(box);
    if (!(box.roles & Role.List)) return false;
    const child = this.page.boxes[box.index + 1];
    return child !== undefined && ITEMS.has(child.element.name) && holdsAll(child);
  }

  /** What is left out still parts the text on either side, and a cell still fills its column. */
  private leaveGap(box: Box): void {
    const { element } = box;
    if (this.isNoText(box)) return;
    const isCell = (element.name === 'td' || element.name === 'th') && !this.isLayout(box);
    if (!isCell && (ITEMS.has(element.name) || TABLE_PARTS.has(element.name))) return;
    const gap = isCell ? element : htmlElement('div');
    this.next.open(gap);
    this.next.close(gap);
  }

  /** Whether to keep what has no text to be judged by, such as a picture, a rule, a formula's script or a frame. */
  private keepsTextless(start: number, end: number, box: Box | null): boolean {
    const { name } = this.page.recording.subjects[start] as ElementRecord;
    // These say which language and direction the content has.
    if (name === 'html' || name === 'body') return true;
    if (this.figure !== null) return box === null || !(box.hints & BOILERPLATE);
    if (this.isInBlock(start, end)) return this.kept[this.block] === 1;
    if (TABLE_PARTS.has(name) && name !== 'table' && box !== null) return !this.isLayout(box);
    if (name === 'hr' || name === 'br') return this.kept[this.block - 1] === 1 && this.kept[this.block] === 1;
    return !(box !== null && this.isIcon(box)) && this.isAmongContent(box, this.block - 1, this.block);
  }

  private isIcon({ index, images }: Box): boolean {
    if (images !== 1) return false;
    const { boxes } = this.page;
    let image = index;
    while ((boxes[image] as Box).element.name !== 'img') image++;
    return Number(boxes[image]?.element.attribs.width || Number.NaN) <= LARGEST_ICON;
  }

  /** For what stands between these two blocks. */
  private isAmongContent(box: Box | null, before: number, after: number): boolean {
    const { kept, parent, page } = this;
    if (box !== null && (box.hints & BOILERPLATE || box.roles & ASIDE_ROLES)) return false;
    if (kept[before] && kept[after]) return true;
    if (parent === page.root && !kept[before] && !kept[after]) return false;
    if (2 * this.keptSize.in(parent) < page.size.in(parent)) return false;
    if (box !== null && this.leadsContent(box, after)) return true;
    // Its neighbours may be a byline, or the captions of other pictures.
    const isKeptBefore = this.keptSize.between(Math.max(parent.first, before - 2), before + 1) > 0;
    const isKeptAfter = this.keptSize.between(after, Math.min(parent.last, after + 3)) > 0;
    return (isKeptAfter && before >= page.headline.index) || (isKeptBefore && kept[before] === 1);
  }

  /** A product's or an article's own picture may stand above its headline, where a logo does too. */
  private leadsContent({ images, hints, allRoles }: Box, after: number): boolean {
    const { index } = this.page.headline;
    const isMarked = (hints & (Hint.Media | Hint.Product)) !== 0 && (allRoles & (Role.Main | Role.Article)) !== 0;
    return isMarked && images === 1 && after <= index && index <= after + 2 && this.parent.holds(index);
  }

  /** Addresses depend on a `base`, wherever it is. */
  private sendBases(first: number, last: number): void {
    const { recording, declarations } = this.page;
    for (
      let base = declarations.bases[this.nextBase];
      base !== undefined && base <= last;
      base = declarations.bases[++this.nextBase]
    )
      if (base >= first) recording.send(base, recording.ends[base] as number, this.next);
  }
}
