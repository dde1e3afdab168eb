// Pairs a template's tags as its author does: by their nesting in the source, and within one branch. The balancer's
// rules are for the page that the template makes, which may be any of many.

import { BLOCKS } from '../../html/display.js';
import { DEFAULT_LIMITS } from '../../model/limits.js';
import type { Block } from './blocks.js';
import type { Boundary } from './branches.js';
import type { SourceTag } from './tags.js';

/** An element, or the file itself. */
export interface Container {
  readonly tag: SourceTag | null;
  readonly parent: Container | null;
  /** Those directly in it. */
  readonly blocks: Block[];
  hasEndTag: boolean;
}

/** One branch of a condition, a loop's body, or a named section. */
export interface Branch {
  readonly opener: Block;
  closer: Block | null;
  /** How many elements are open around it. */
  readonly depth: number;
}

/** A start or end tag that has no partner in its branch. */
export interface Unpaired {
  readonly tag: SourceTag;
  /** The element that a start tag starts, or that an end tag stands in. */
  readonly container: Container;
  /** For a start tag, the offset of the tag that its element cannot reach past. Null if its branch or the file ends first. */
  readonly limit: number | null;
  /** The branch that it stands directly in. It may then be written more or less often than the tags around it. */
  readonly branch: Branch | null;
}

const CELLS = ['td', 'th'];
const IN_TABLE = [...CELLS, 'tr', 'thead', 'tbody', 'tfoot', 'caption', 'colgroup'];
const HEADINGS = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'];
/** A start tag of these names ends an open element of those. */
const ENDED_BY_START = new Map(
  [
    ...[['li'], ['dt', 'dd'], CELLS, ['option'], ['rb', 'rt', 'rp'], ['p'], ['a'], ['button'], HEADINGS].map(
      (siblings) => [siblings, siblings],
    ),
    [['tr'], [...CELLS, 'tr']],
    [['thead', 'tbody', 'tfoot'], IN_TABLE],
    [['optgroup'], ['option', 'optgroup']],
  ].flatMap(([starts = [], ended = []]) => starts.map((name) => [name, ended] as const)),
);

/** `boundaries` has those of each block. */
export function unpairedTags(
  tags: readonly SourceTag[],
  blocks: readonly Block[],
  boundaries: readonly (readonly Boundary[])[],
): Pick<Nesting, 'unpaired' | 'isTooDeep'> {
  const nesting = new Nesting(tags);
  let next = 0;
  function addBlocksBefore(offset: number): void {
    for (let block = blocks[next]; block !== undefined && block.start < offset; block = blocks[++next]) {
      nesting.addBlock(block, boundaries[next] ?? []);
    }
  }
  for (const tag of tags) {
    addBlocksBefore(tag.location.startOffset);
    nesting.addTag(tag);
  }
  addBlocksBefore(Number.POSITIVE_INFINITY);
  nesting.endFile();
  return nesting;
}

class Nesting {
  readonly unpaired: Unpaired[] = [];
  /** The pairing stops at the limit of depth, and what it has found is then not to be trusted. */
  isTooDeep = false;
  private readonly open: Container[] = [{ tag: null, parent: null, blocks: [], hasEndTag: false }];
  private readonly branches: Branch[] = [];
  /** By name, how many more start tags than end tags the file has. */
  private readonly surplus = new Map<string, number>();

  constructor(tags: readonly SourceTag[]) {
    for (const { kind, name } of tags) {
      if (kind !== 'empty') this.surplus.set(name, (this.surplus.get(name) ?? 0) + (kind === 'start' ? 1 : -1));
    }
  }

  addTag(tag: SourceTag): void {
    if (this.isTooDeep) return;
    if (tag.kind === 'start') this.start(tag);
    else if (tag.kind === 'end') this.end(tag);
  }

  addBlock(block: Block, boundaries: readonly Boundary[]): void {
    for (const boundary of boundaries) {
      const ended = boundary === 'open' ? undefined : this.branches.at(-1);
      if (ended !== undefined) {
        ended.closer = block;
        this.closeFrom(ended.depth, null);
        this.branches.pop();
      }
      if (boundary === 'open' || (boundary === 'else' && ended !== undefined)) {
        this.branches.push({ opener: block, closer: null, depth: this.open.length });
      }
    }
    this.current.blocks.push(block);
  }

  endFile(): void {
    this.closeFrom(1, null);
  }

  private get current(): Container {
    return this.open.at(-1) as Container;
  }

  private get branchDepth(): number {
    return this.branches.at(-1)?.depth ?? 1;
  }

  private start(tag: SourceTag): void {
    if (tag.isHtml) {
      const ended = ENDED_BY_START.get(tag.name) ?? [];
      for (let index = this.find(ended); index > 0 && this.mayEnd(index); index = this.find(ended)) {
        this.closeFrom(index, tag.location.startOffset);
      }
      // The paragraph itself stays open, since its author may still end it.
      const paragraph = BLOCKS.has(tag.name) ? this.find(['p']) : -1;
      if (paragraph > 0 && !this.isBlock(this.current)) this.closeFrom(paragraph + 1, tag.location.startOffset);
    }
    if (this.open.length > DEFAULT_LIMITS.depth) this.isTooDeep = true;
    else this.open.push({ tag, parent: this.current, blocks: [], hasEndTag: false });
  }

  private end(tag: SourceTag): void {
    const index = this.find([tag.name], true);
    if (index < 0) {
      // As for a browser, `</h1>` ends an `<h3>`. Dropping it alone would make a heading of all that follows.
      const heading = HEADINGS.includes(tag.name) ? this.find(HEADINGS) : -1;
      if (heading > 0 && this.mayEnd(heading)) this.closeFrom(heading, tag.location.startOffset);
      const isInElement = this.open.slice(this.branchDepth).some((each) => !each.tag?.hasOptionalEnd);
      const branch = isInElement ? null : (this.branches.at(-1) ?? null);
      this.unpaired.push({ tag, container: this.current, limit: null, branch });
      return;
    }
    this.closeFrom(index + 1, tag.location.startOffset);
    (this.open.pop() as Container).hasEndTag = true;
  }

  /** The depth of the nearest element of these names in this branch, if all in it may end here. Otherwise -1. */
  private find(names: readonly string[], isForEndTag = false): number {
    for (let index = this.open.length - 1; index >= this.branchDepth; index--) {
      const { name } = (this.open[index] as Container).tag as SourceTag;
      if (names.includes(name)) return index;
      const startsAnew = /^(?:[uod]l|menu|table|select|template)$/.test(name);
      if (!this.mayEnd(index) || (startsAnew && !isForEndTag)) break;
    }
    return -1;
  }

  /** An element whose end tag is still to come does not end at another tag. */
  private mayEnd(index: number): boolean {
    const tag = (this.open[index] as Container).tag as SourceTag;
    return tag.hasOptionalEnd || (this.surplus.get(tag.name) as number) > 0;
  }

  private isBlock({ tag }: Container): boolean {
    return tag === null || !tag.isHtml || BLOCKS.has(tag.name);
  }

  private closeFrom(depth: number, limit: number | null): void {
    while (this.open.length > depth) {
      const container = this.open.pop() as Container;
      const branch = limit === null ? (this.branches.at(-1) ?? null) : null;
      this.unpaired.push({ tag: container.tag as SourceTag, container, limit, branch });
    }
  }
}
