import { emptyList } from '../../model/lists.js';
import type { Block } from './block.js';
import type { Box } from './box.js';
import { findHeadline, type Headline } from './headline.js';
import { type Target, targetsOf } from './link-target.js';
import { Declarations } from './metadata/declarations.js';
import { outlineOf } from './outline.js';
import type { Recording } from './recording.js';
import { Totals } from './totals.js';

/** A recorded page, with the measures that several steps need. */
export class Page {
  readonly root: Box;
  readonly boxes: readonly Box[];
  readonly blocks: readonly Block[];
  readonly declarations: Declarations;
  readonly headline: Headline;
  readonly size: Totals;
  readonly linkSize: Totals;
  readonly prose: Totals;
  /** For each box, the nearest ancestor that holds more blocks. Mere wrappers say nothing about a page. */
  readonly #wider = emptyList<Box>();
  /** For each block, a number that it shares with those that have the same kinds of element around them. */
  readonly styles: Int32Array;
  readonly #styleCount: number;
  readonly targets: readonly Target[];

  constructor(
    readonly recording: Recording,
    keepsHidden: boolean,
    showsNoscript: boolean,
  ) {
    const [boxes, blocks] = outlineOf(recording, keepsHidden, showsNoscript);
    this.root = boxes[0] as Box;
    this.boxes = boxes;
    this.blocks = blocks;
    this.declarations = new Declarations(recording);
    this.headline = findHeadline(blocks, this.declarations);
    this.size = this.totals((block) => block.size);
    this.linkSize = this.totals((block) => block.linkSize);
    this.prose = this.totals((block) => block.prose);
    for (const { parent, blockCount } of boxes)
      this.#wider.push(parent === null ? this.root : parent.blockCount > blockCount ? parent : this.around(parent));
    const styles = new Map<number, number>();
    this.styles = new Int32Array(blocks.length);
    blocks.forEach(({ box }, index) => {
      const key = (box.kind + 7 * (box.parent?.kind ?? 0) + 49 * (box.parent?.parent?.kind ?? 0) + box.depth) % 2 ** 30;
      const style = styles.get(key) ?? styles.size;
      if (style === styles.size) styles.set(key, style);
      this.styles[index] = style;
    });
    this.#styleCount = styles.size;
    this.targets = targetsOf(blocks, this.declarations);
  }

  totals(measure: (block: Block, index: number) => number): Totals {
    return new Totals(this.blocks, measure);
  }

  /** The size of the blocks that are kept so far. */
  sizeOf(kept: Uint8Array): Totals {
    return this.totals((block, index) => (kept[index] ? block.size : 0));
  }

  /** The nearest ancestor that holds more blocks, or the root. */
  around(box: Box): Box {
    return this.#wider[box.index] as Box;
  }

  /** The nearest box that holds this block and others. */
  groupOf({ box }: Block): Box {
    return box.blockCount > 1 ? box : this.around(box);
  }

  /** The sums of a measure over the blocks of each style. */
  byStyle(measure: (block: Block, index: number) => number): (index: number) => number {
    const { blocks, styles } = this;
    const sums = new Float64Array(this.#styleCount);
    for (let index = 0; index < blocks.length; index++) {
      const style = styles[index] as number;
      sums[style] = (sums[style] as number) + measure(blocks[index] as Block, index);
    }
    return (index) => sums[styles[index] as number] as number;
  }

  /** Makes a search for the nearest box around a given one, or that itself, to pass the test. The root always does. */
  nearest(test: (box: Box) => boolean): (box: Box) => Box {
    // Each box is tested once at most, and only if a search comes by.
    const found: (Box | undefined)[] = new Array(this.boxes.length);
    return (start) => {
      let box = start;
      while (found[box.index] === undefined && box.parent !== null && !test(box)) box = box.parent;
      const result = found[box.index] ?? box;
      for (let inner = start; inner !== box; inner = inner.parent as Box) found[inner.index] = result;
      found[box.index] = result;
      return result;
    };
  }

  /** The same for a box with one of these hints or roles. Most have none around them, which is known at once. */
  nearestWith(hints: number, roles: number, test?: (box: Box) => boolean): (box: Box) => Box {
    let search: ((box: Box) => Box) | undefined;
    return (start) => {
      if (!(start.allHints & hints) && !(start.allRoles & roles)) return this.root;
      search ??= this.nearest((box) => ((box.hints & hints) | (box.roles & roles)) !== 0 && (test?.(box) ?? true));
      return search(start);
    };
  }

  /** The same, but for those that hold the headline, whose hints are about the whole page. */
  nearestApart(hints: number, roles = 0): (box: Box) => Box {
    return this.nearestWith(hints, roles, (box) => !box.holds(this.headline.index));
  }
}
