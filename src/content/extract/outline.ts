import { Hiding, hidingOf } from '../../html/hidden.js';
import type { ElementRecord } from '../../model/events.js';
import { emptyList } from '../../model/lists.js';
import { isSegment } from '../reading/producers/react-streaming.js';
import { htmlElement } from '../support/vocabulary.js';
import { Block, isBlank } from './block.js';
import { Box } from './box.js';
import { HeadingIds } from './heading-ids.js';
import { Role } from './hints.js';
import { EventKind } from './recorded-event.js';
import type { Recording } from './recording.js';
import { factsOf, Trait, UNLISTED } from './tags.js';

/** What a reader sees of a page, as boxes and blocks of text, both in the order of the input. */
export class Outline {
  readonly root = new Box(htmlElement('div'), null, 0, -1, UNLISTED, null);
  readonly boxes: Box[] = [this.root];
  readonly blocks = emptyList<Block>();
  private readonly headingIds: HeadingIds;
  private box = this.root;
  private block: Block | null = null;
  private blockStart = 0;
  private readonly blockBoxes = [this.root];
  private readonly hidings: number[] = [];
  private hiding: number = Hiding.None;
  /** The open `pre` or `math`, which is one block whatever it holds. */
  private undivided: Box | null = null;
  private isAfterBreak = false;
  private isAfterImage = false;
  /** The outermost box that has stayed open since the last text. */
  private outermost = this.root;

  constructor(
    readonly recording: Recording,
    private readonly keepsHidden: boolean,
    private readonly showsNoscript: boolean,
  ) {
    this.headingIds = new HeadingIds(recording);
    const { kinds, subjects, ends, length } = recording;
    for (let index = 0; index < length; index++) {
      const kind = kinds[index];
      if (kind === EventKind.Text) this.addText(subjects[index] as string);
      else if (kind === EventKind.Close) this.close(index);
      else if (kind === EventKind.Open && !this.open(subjects[index] as ElementRecord, index))
        index = ends[index] as number;
    }
    this.endBlock(length);
    this.root.first = 0;
    this.root.last = this.blocks.length;
  }

  /** Returns whether the element's content is to be read. */
  private open(element: ElementRecord, index: number): boolean {
    const { name, attribs, namespace } = element;
    const facts = factsOf(name);
    const { traits } = facts;
    if (traits & Trait.Break) {
      if (this.isAfterBreak) this.endBlock(index);
      else if (this.block !== null) this.block.text += '\n';
      this.isAfterBreak = true;
      return false;
    }
    if (traits & Trait.Control && attribs.type !== 'hidden') this.box.controls++;
    if (traits & Trait.WithoutText && !this.isShownAnyway(element)) return false;
    const hiding = this.keepsHidden ? Hiding.None : hidingOf(name, attribs, this.hiding, namespace);
    if (hiding & Hiding.Gone && !isSegment(element)) return false;
    this.hidings.push(this.hiding);
    if (!(hiding & Hiding.Gone)) this.hiding = hiding;
    const box = new Box(element, this.box, this.boxes.length, index, facts, this.headingIds);
    this.boxes.push(box);
    this.box = box;
    if (traits & Trait.Image) {
      box.images++;
      this.isAfterImage = true;
    }
    if (box.isBlock) {
      this.endBlock(index + 1);
      this.blockBoxes.push(box);
    }
    if (traits & Trait.Undivided) this.undivided ??= box;
    return true;
  }

  private isShownAnyway({ name, attribs }: ElementRecord): boolean {
    if (name === 'template') return attribs.shadowrootmode !== undefined;
    return name === 'button' || (name === 'noscript' && this.showsNoscript);
  }

  private close(index: number): void {
    const { box } = this;
    const { parent } = box;
    if (parent === null) return;
    if (box === this.undivided) this.undivided = null;
    if (box.isBlock) {
      this.endBlock(index);
      this.blockBoxes.pop();
    }
    if (box.first >= 0) box.last = this.blocks.length;
    parent.images += box.images;
    parent.controls += box.controls;
    this.hiding = this.hidings.pop() as number;
    this.box = parent;
    if (box === this.outermost) this.outermost = parent;
  }

  private addText(text: string): void {
    if (this.hiding !== Hiding.None) return;
    if (isBlank(text)) {
      if (this.block !== null) this.block.text += ' ';
      return;
    }
    const { box } = this;
    if (this.block === null) {
      this.block = new Block(this.undivided ?? (this.blockBoxes.at(-1) as Box), box, this.blockStart);
      this.block.followsImage = this.isAfterImage;
      this.blocks.push(this.block);
    } else if (this.outermost.depth < this.block.holder.depth) this.block.holder = this.outermost;
    const { block } = this;
    block.add(text, box.allRoles);
    for (let around: Box | null = box; around !== null && around.first < 0; around = around.parent) {
      around.first = this.blocks.length - 1;
      if (!around.isBlock) block.inlineHints |= around.hints;
      if (around.roles & Role.Link && around.element.attribs.href?.startsWith('#')) block.linksWithin = true;
    }
    this.outermost = box;
    this.isAfterBreak = this.isAfterImage = false;
  }

  private endBlock(index: number): void {
    if (this.undivided !== null) return;
    if (this.block !== null) this.block.finish(index);
    this.block = null;
    this.blockStart = index;
  }
}
