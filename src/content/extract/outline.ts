import { Hiding, hidingOf } from '../../html/hidden.js';
import type { ElementRecord } from '../../model/events.js';
import { emptyList } from '../../model/lists.js';
import { isSegment } from '../reading/producers/react-streaming.js';
import { EventKind } from '../support/tape.js';
import { htmlElement } from '../support/vocabulary.js';
import { Block, isBlank } from './block.js';
import { Box } from './box.js';
import { headingIdsOf } from './heading-ids.js';
import { Role } from './hints.js';
import type { Recording } from './recording.js';
import { factsOf, Trait, UNLISTED } from './tags.js';

/** What a reader sees of a page, as boxes and blocks of text in the order of the input. The first box is the root. */
export function outlineOf(recording: Recording, keepsHidden: boolean, showsNoscript: boolean): [Box[], Block[]] {
  const hasHeadingId = headingIdsOf(recording);
  const root = new Box(htmlElement('div'), null, 0, -1, 0, UNLISTED, Hiding.None, hasHeadingId);
  const boxes = [root];
  const blocks = emptyList<Block>();
  let box = root;
  let block: Block | null = null;
  let blockStart = 0;
  /** The open `pre` or `math`, which is one block whatever it holds. */
  let undivided: Box | null = null;
  let isAfterBreak = false;
  let isAfterImage = false;
  let isAfterRule = false;
  /** The outermost box that has stayed open since the last text. */
  let outermost = root;

  const { kinds, subjects, ends, length } = recording;
  for (let index = 0; index < length; index++) {
    const kind = kinds[index];
    if (kind === EventKind.Text) addText(subjects[index] as string);
    else if (kind === EventKind.Close) close(index);
    else if (kind === EventKind.Open && !open(subjects[index] as ElementRecord, index)) index = ends[index] as number;
  }
  endBlock(length);
  root.first = 0;
  root.last = blocks.length;
  return [boxes, blocks];

  /** Returns whether the element's content is to be read. */
  function open(element: ElementRecord, index: number): boolean {
    const { name, attribs, namespace } = element;
    const facts = factsOf(name);
    const { traits } = facts;
    if (traits & Trait.Break) {
      if (isAfterBreak) endBlock(index);
      else if (block !== null) block.text += '\n';
      isAfterBreak = true;
      return false;
    }
    if (traits & Trait.Control && attribs.type !== 'hidden') box.controls++;
    if (traits & Trait.WithoutText && !isShownAnyway(element)) return false;
    const hiding = keepsHidden ? Hiding.None : hidingOf(name, attribs, box.hiding, namespace);
    if (hiding & Hiding.Gone && !isSegment(element)) return false;
    const shown = hiding & Hiding.Gone ? box.hiding : hiding;
    box = new Box(element, box, boxes.length, index, ends[index] as number, facts, shown, hasHeadingId);
    boxes.push(box);
    if (traits & Trait.Image) {
      box.images++;
      isAfterImage = true;
    }
    if (name === 'hr') isAfterRule = true;
    if (box.isBlock) endBlock(index + 1);
    if (traits & Trait.Undivided) undivided ??= box;
    return true;
  }

  function isShownAnyway({ name, attribs }: ElementRecord): boolean {
    if (name === 'template') return attribs.shadowrootmode !== undefined;
    return name === 'button' || (name === 'noscript' && showsNoscript);
  }

  function close(index: number): void {
    const { parent } = box;
    if (parent === null) return;
    if (box === undivided) undivided = null;
    if (box.isBlock) endBlock(index);
    if (box.first >= 0) box.last = blocks.length;
    parent.images += box.images;
    parent.controls += box.controls;
    if (box === outermost) outermost = parent;
    box = parent;
  }

  function addText(text: string): void {
    if (box.hiding !== Hiding.None) return;
    if (isBlank(text)) {
      if (block !== null) block.text += ' ';
      return;
    }
    if (block === null) {
      block = new Block(undivided ?? box.container, box, blockStart);
      block.followsImage = isAfterImage;
      block.followsRule = isAfterRule;
      blocks.push(block);
    } else if (outermost.depth < block.holder.depth) block.holder = outermost;
    block.add(text, box.allRoles);
    for (let around: Box | null = box; around !== null && around.first < 0; around = around.parent) {
      around.first = blocks.length - 1;
      if (!around.isBlock) block.inlineHints |= around.hints;
      if (around.roles & Role.Link) {
        block.href = around.element.attribs.href;
        if (block.href?.startsWith('#')) block.linksWithin = true;
      }
    }
    outermost = box;
    isAfterBreak = isAfterImage = isAfterRule = false;
  }

  function endBlock(index: number): void {
    if (undivided !== null) return;
    block?.finish(index);
    block = null;
    blockStart = index;
  }
}
