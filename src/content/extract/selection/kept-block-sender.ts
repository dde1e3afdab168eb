import { namesIn } from '../../../html/name-sets.js';
import type { ElementRecord, Handler } from '../../../model/events.js';
import { classNames, hasClass } from '../../support/classes.js';
import { EventKind } from '../../support/tape.js';
import { copyOf, htmlElement } from '../../support/vocabulary.js';
import { type Block, isBlank } from '../block.js';
import type { Box } from '../box.js';
import { Role } from '../hints.js';
import type { Page } from '../page.js';
import { isFigure, isOrnament, placementOf } from './figures.js';
import { hasSpokenCopy } from './screen-readers.js';
import { layoutTablesOf } from './tables.js';
import { joinsField, joinsTextAfter, joinsTextBefore } from './word-gaps.js';

const TABLE_PARTS = /* @__PURE__ */ namesIn('table caption thead tbody tfoot tr td th');
const ITEMS = /* @__PURE__ */ namesIn('li dd dt');
/** Wikis put one beside each heading. */
const EDIT_LINK = /* @__PURE__ */ classNames('(?:mw-)?editsection');

/** With a label of its own, it is the text that a tooltip explains. */
function isTooltip({ isBlock, element: { attribs } }: Box): boolean {
  return !isBlock && attribs.role === 'tooltip' && (attribs.title ?? attribs['aria-label']) === undefined;
}

/** Sends the kept blocks, with the elements around them and the images among them. */
export function sendKeptBlocks(page: Page, kept: Uint8Array, next: Required<Handler>): void {
  const { recording, blocks, boxes, declarations } = page;
  const { kinds, subjects, ends, length } = recording;
  const keptSize = page.sizeOf(kept);
  const isPlaced = placementOf(page, kept);
  const firstKept = kept.indexOf(1);
  const layoutTables = layoutTablesOf(page);
  const tableAround = page.nearestWith(0, Role.Table);
  /** The innermost open box. */
  let parent = page.root;
  /** The first block that has not ended. */
  let block = 0;
  let nextBase = 0;

  for (const script of declarations.texScripts) recording.send(next, script, (ends[script] as number) + 1);
  for (let index = 0, nextBox = 1; index < length; index++) {
    while (block < blocks.length && (blocks[block] as Block).end <= index) block++;
    const kind = kinds[index];
    if (kind === EventKind.Close) leave();
    else if (kind === EventKind.Open) {
      while (nextBox < boxes.length && (boxes[nextBox] as Box).start < index) nextBox++;
      const box = boxes[nextBox]?.start === index ? (boxes[nextBox] as Box) : null;
      const end = ends[index] as number;
      if (box !== null && box.first >= 0) {
        if (enter(box)) continue;
        sendBases(index, end);
        leaveGap(box);
      } else if (keepsTextless(index, end, box)) recording.send(next, index, end + 1);
      else sendBases(index, end);
      index = end;
    } else if (isInBlock(index, index) ? kept[block] : kind === EventKind.Text && isBlank(subjects[index] as string))
      recording.send(next, index, index + 1);
  }

  function isInBlock(first: number, last: number): boolean {
    const current = blocks[block];
    return current !== undefined && current.start <= first && last < current.end;
  }

  /** Whether a box goes from within its line, which goes on without a gap. */
  function isNoText(box: Box): boolean {
    return isTooltip(box) || hasSpokenCopy(page, box);
  }

  function enter(box: Box): boolean {
    if (isNoText(box) || (!box.isBlock && hasClass(box.element, EDIT_LINK))) return false;
    if (keptSize.in(box) === 0 && !mayHavePicture(box)) return false;
    if (!box.isBlock && (joinsField(page, box) || joinsTextBefore(page, box))) next.text(' ');
    next.open(elementOf(box));
    parent = box;
    return true;
  }

  /** Above the text, a picture shares its box with the headline or the byline. Further down, a box with links is a teaser. */
  function mayHavePicture(box: Box): boolean {
    if (box.images === 0 || (box.roles & (Role.Table | Role.List) && !isFigure(page, box))) return false;
    return (
      box.holds(page.headline.index) ||
      ((box.last <= firstKept || isFigure(page, box) || page.linkSize.in(box) === 0) &&
        isPlaced(box, box.first - 1, box.last))
    );
  }

  function leave(): void {
    if (parent.parent === null) return;
    next.close(elementOf(parent));
    if (joinsTextAfter(page, parent)) next.text(' ');
    parent = parent.parent;
  }

  function elementOf(box: Box): ElementRecord {
    return isLayout(box) ? copyOf(box.element, 'div', box.element.attribs) : box.element;
  }

  /** Whether a table or a list only places the content on the page. */
  function isLayout(box: Box): boolean {
    const { name } = box.element;
    const holdsAll = (some: Box): boolean => keptSize.in(some) === keptSize.all && some.blockCount > 3;
    if (TABLE_PARTS.has(name)) return layoutTables.has(tableAround(box));
    if (ITEMS.has(name)) return holdsAll(box);
    if (!(box.roles & Role.List)) return false;
    const child = boxes[box.index + 1];
    return child !== undefined && ITEMS.has(child.element.name) && holdsAll(child);
  }

  /** What is left out still parts the text on either side, and a cell still fills its column. */
  function leaveGap(box: Box): void {
    const { element } = box;
    if (isNoText(box)) return;
    const isCell = (element.name === 'td' || element.name === 'th') && !isLayout(box);
    if (!isCell && (ITEMS.has(element.name) || TABLE_PARTS.has(element.name))) return;
    const gap = isCell ? element : htmlElement('div');
    next.open(gap);
    next.close(gap);
  }

  /** Whether to keep what has no text to be judged by, such as an image, a rule, a formula's script or a frame. */
  function keepsTextless(start: number, end: number, box: Box | null): boolean {
    const { name } = subjects[start] as ElementRecord;
    // These say which language and direction the content has.
    if (name === 'html' || name === 'body') return true;
    if (isInBlock(start, end) && (kept[block] || !box?.images)) return kept[block] === 1;
    if (TABLE_PARTS.has(name) && name !== 'table' && box !== null) return !isLayout(box);
    if (name === 'hr' || name === 'br') return kept[block - 1] === 1 && kept[block] === 1;
    return !(box !== null && isOrnament(page, box)) && isPlaced(box ?? parent, block - 1, block);
  }

  /** URLs depend on a `base`, wherever it is. */
  function sendBases(first: number, last: number): void {
    for (; (declarations.bases[nextBase] ?? length) <= last; nextBase++) {
      const base = declarations.bases[nextBase] as number;
      if (base >= first) recording.send(next, base, (ends[base] as number) + 1);
    }
  }
}
