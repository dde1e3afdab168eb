// The balancer holds back what may still move. A draft is the tree as it stands meanwhile, with all of that in it.

import { copyAttributes } from '../html/attributes.js';
import type { ElementRecord, Handler } from '../model/events.js';
import { LimitError } from '../model/limits.js';
import type { Settings } from '../model/settings.js';
import { Emitter } from '../parser/balancer/emitter.js';
import { type Barrier, EventKind, type HeldEvent, HoldBack, resolve } from '../parser/balancer/hold-back.js';
import type { Cursor, ShownNode } from './patcher.js';

/** Text is joined up to this length, so that filters see whole words and a write repeats little of a long run. */
const LONGEST_JOINED = 1024;

export class DraftNode {
  parent: DraftNode | null = null;
  children: DraftNode[] = [];
  depth = 0;
  /** How many of the first children have not changed since they were shown. */
  unchanged = 0;
  /** What it was last shown as, and where its content began and it ended. */
  shown: ShownNode | null = null;
  start: Cursor | null = null;
  end: Cursor | null = null;

  /** Without content, it only groups its children. */
  constructor(public content: ElementRecord | string | ((handler: Required<Handler>) => void) | null) {}

  /** Changes are near the end of the children, so searches start there. */
  get index(): number {
    return this.parent?.children.lastIndexOf(this) ?? 0;
  }

  insert(child: DraftNode, index = this.children.length): void {
    child.parent = this;
    child.depth = this.depth + 1;
    this.children.splice(index, 0, child);
    this.changeFrom(index);
  }

  remove(): void {
    const { parent, index } = this;
    parent?.children.splice(index, 1);
    parent?.changeFrom(index);
  }

  changeFrom(index: number): void {
    this.unchanged = Math.min(this.unchanged, index);
    for (let node: DraftNode = this; node.parent !== null && node.index < node.parent.unchanged; node = node.parent)
      node.parent.unchanged = node.index;
  }
}

/** The place in the draft of a barrier. */
interface InsertionPoint {
  parent: DraftNode;
  /** The element that the barrier is in front of. */
  readonly element?: DraftNode;
  /** Where that element's content goes. */
  readonly contentPoint?: InsertionPoint;
}

export function copyRecord(record: ElementRecord): ElementRecord {
  return { ...record, attribs: copyAttributes(record.attribs) };
}

/** Makes each change to the list of events in a draft too. */
export class DraftingHoldBack extends HoldBack {
  readonly #points = new WeakMap<HeldEvent, InsertionPoint>();
  readonly #nodes = new WeakMap<ElementRecord, DraftNode>();
  /** A barrier whose element is about to open. */
  #newBarrier: Barrier | null = null;
  /** The place in front of the block that the adoption agency is moving. */
  #adoption: InsertionPoint | null = null;
  #count = 0;

  constructor(
    readonly root: DraftNode,
    handler: Handler,
    settings: Settings,
  ) {
    super(new Emitter(handler, settings, null), settings, null);
    this.#points.set(this.end, { parent: root });
  }

  /** The open element that is last in the draft. */
  get current(): DraftNode {
    return this.#pointAt(this.end)?.parent ?? this.root;
  }

  override addBarrier(before: HeldEvent, kind: EventKind.Barrier | EventKind.EndBarrier): Barrier {
    const barrier = super.addBarrier(before, kind);
    const point = this.#pointAt(before);
    if (kind === EventKind.Barrier) {
      this.#newBarrier = barrier;
    } else if (point !== undefined) {
      this.#points.set(barrier, { parent: point.parent });
      this.#leave(point);
    }
    return barrier;
  }

  override open(before: HeldEvent, element: ElementRecord): void {
    const node = new DraftNode(copyRecord(element));
    const point = this.#pointAt(before);
    this.#nodes.set(element, node);
    if (this.#adoption !== null) {
      this.#continueFormatting(node, point === this.#adoption);
    } else if (point !== undefined) {
      if (point.parent.depth >= this.settings.limits.depth) this.#leave(point);
      this.#insert(point, node);
      if (this.#newBarrier !== null)
        this.#points.set(this.#newBarrier, { parent: point.parent, element: node, contentPoint: point });
      point.parent = node;
    }
    this.#newBarrier = null;
    super.open(before, element);
  }

  override close(before: HeldEvent, element: ElementRecord): void {
    const node = this.#nodes.get(element);
    const point = this.#pointAt(before);
    const block = point?.element;
    // What closes in front of a table is stray content. In front of another block, it is the block's own parent.
    if (point && block && (block.content as ElementRecord).name !== 'table') {
      this.#adoption = point;
      if (block.parent === node) {
        block.remove();
        node.parent?.insert(block, node.index + 1);
      }
    } else if (point && point.parent === node) {
      this.#leave(point);
    }
    super.close(before, element);
  }

  override text(before: HeldEvent, data: string): void {
    const point = this.#pointAt(before);
    if (point !== undefined) {
      const index = this.#indexAt(point) - 1;
      const last = point.parent.children[index];
      if (typeof last?.content === 'string' && last.content.length < LONGEST_JOINED) {
        last.content += data;
        point.parent.changeFrom(index);
      } else {
        this.#insert(point, new DraftNode(data));
      }
    }
    super.text(before, data);
  }

  override add(before: HeldEvent, event: HeldEvent): void {
    const { kind, target, data } = event;
    const point = this.#pointAt(before);
    if (point && kind === EventKind.Comment) this.#insert(point, new DraftNode((to) => to.comment(data)));
    if (point && kind === EventKind.Instruction)
      this.#insert(point, new DraftNode((to) => to.instruction(target, data)));
    super.add(before, event);
  }

  /** Puts a copy of a formatting element around the block that is being moved or, as the last step, around its content. */
  #continueFormatting(copy: DraftNode, isAround: boolean): void {
    const { element: block, contentPoint } = this.#adoption as Required<InsertionPoint>;
    if (isAround) {
      block.parent?.insert(copy, block.index);
      block.remove();
      copy.insert(block);
      return;
    }
    const children = block.children.splice(0);
    block.insert(copy);
    for (const child of children) copy.insert(child);
    this.#adoption = null;
    if (contentPoint.parent === block) contentPoint.parent = copy;
  }

  #pointAt(before: HeldEvent): InsertionPoint | undefined {
    return this.#points.get(resolve(before));
  }

  #indexAt({ parent, element }: InsertionPoint): number {
    return element?.parent === parent ? element.index : parent.children.length;
  }

  #insert(point: InsertionPoint, node: DraftNode): void {
    const { nodes } = this.settings.limits;
    if (++this.#count > nodes) throw new LimitError('nodes', nodes);
    point.parent.insert(node, this.#indexAt(point));
  }

  #leave(point: InsertionPoint): void {
    if (point.parent !== this.root) point.parent = point.parent.parent as DraftNode;
  }
}
