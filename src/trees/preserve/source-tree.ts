// The tree as it was parsed, with the tokens of each node. It is parsed again when it is first needed, so an edit of any
// kind shows as a difference from it, and no node has to keep a copy of itself.

import type { AnyNode, Document } from 'domhandler';
import { asciiLowerCase } from '../../html/characters.js';
import { tagNamed } from '../../html/elements.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import { Is, Tag } from '../../html/tags.js';
import { TextMode } from '../../html/text-mode.js';
import { type ElementLocation, type Location, spellingAt } from '../../model/locations.js';
import type { Settings } from '../../model/settings.js';
import type { Spelling } from '../../model/spelling.js';
import { TrackingLevel } from '../../model/tracking/tracker.js';
import { LocatedBuilder, type Origin, originOf } from '../../output/tree/located-builder.js';
import { decodeWhole } from '../../pipeline/decode-whole.js';
import { Pipeline } from '../../pipeline/pipeline.js';
import { isElement } from '../nodes.js';
import { writingSettings } from '../writer.js';
import { type OutlineNode, outlineOf } from './outline.js';

export interface Span {
  start: number;
  end: number;
}

/** Its span reaches from its first token to its last, those of its descendants included. */
export interface SourceNode extends Span {
  readonly tree: SourceTree;
  readonly plain: OutlineNode;
  readonly parent: SourceNode | null;
  readonly children: SourceNode[];
  readonly index: number;
  readonly spelling: Spelling | undefined;
  readonly startTag: Span | null;
  readonly endTag: Span | null;
  readonly closesItself: boolean;
  /** Its own: an element's tags, or the pieces of a text. */
  readonly tokens: readonly Span[];
  /** White space in it or its descendants that was typed after the end of the body. It is outside the span. */
  readonly lateSpace: Span[];
  tokenCount: number;
  /** The span, widened to the other copies of the formatting elements in it. */
  readonly reach: Span;
  /** Whether it is a formatting element that a repair has copied, or such a copy. */
  hasCopies: boolean;
  /** Whether a formatting element in it never ends, and so takes in what follows. */
  leavesFormattingOpen: boolean;
}

class TokenBuilder extends LocatedBuilder {
  readonly textTokens = new Map<AnyNode | null, Span[]>();

  override text(data: string, location?: Location): void {
    super.text(data, location);
    if (data === '' || location === undefined) return;
    const tokens = this.textTokens.get(this.last) ?? [];
    const last = tokens.at(-1);
    if (last?.end === location.startOffset) last.end = location.endOffset;
    else tokens.push(spanOf(location));
    this.textTokens.set(this.last, tokens);
  }
}

function spanOf({ startOffset, endOffset }: Location): Span {
  return { start: startOffset, end: endOffset };
}

export function widen(span: Span, { start, end }: Span): void {
  span.start = Math.min(span.start, start);
  span.end = Math.max(span.end, end);
}

function keyOf(node: AnyNode): string {
  const { startOffset, endOffset } = node.sourceCodeLocation as Location;
  return `${isElement(node) ? '' : node.type}${startOffset}:${endOffset}`;
}

function rowOf({ element }: OutlineNode): { id: Tag; flags: number } {
  return tagNamed(element?.namespace === HTML_NAMESPACE ? asciiLowerCase(element.name) : '');
}

/** No formatting element goes on past the end of one of these. */
export function endsFormatting({ plain }: SourceNode): boolean {
  const { id, flags } = rowOf(plain);
  return (
    plain.parent === null || id === Tag.Body || ((flags & Is.Boundary) !== 0 && id !== Tag.Table && id !== Tag.Select)
  );
}

const trees = /* @__PURE__ */ new WeakMap<Origin, SourceTree>();

export function sourceTreeOf(node: AnyNode | null | undefined): SourceTree | undefined {
  const origin = node ? originOf(node) : undefined;
  if (origin !== undefined && !trees.has(origin)) trees.set(origin, new SourceTree(origin));
  return origin && trees.get(origin);
}

export class SourceTree {
  readonly text: string;
  /** A byte order mark that came as bytes is not in the text. */
  readonly prefix: string;
  readonly top: SourceNode;
  /** Those of the parse, less the user's code. What that changed counts as an edit. */
  readonly settings: Settings;
  readonly #byKey = new Map<string, SourceNode[]>();
  /** Of all nodes, in the order of the text. */
  readonly #tokens: Span[];

  constructor({ input, settings: given }: Origin) {
    const quiet = { filters: [], tokenFilters: [], contain: false, onRepair: null, onEncoding: null, signal: null };
    this.settings = { ...given, ...quiet, trackingLevel: given.opaque === null ? null : TrackingLevel.Spelling };
    // With `preserve`, text comes token by token.
    const settings: Settings = {
      ...this.settings,
      preserve: true,
      isTree: true,
      trackingLevel: TrackingLevel.Spelling,
    };
    const builder = new TokenBuilder(settings);
    const pipeline = new Pipeline(builder, settings);
    pipeline.write(input, true);
    this.text = typeof input === 'string' ? input : decodeWhole(input, settings);
    this.prefix = typeof input !== 'string' && pipeline.startsWithBom ? '\uFEFF' : '';
    const nodes = this.#nodesOf(builder.root, builder.textTokens);
    this.top = nodes[0] as SourceNode;
    this.#tokens = nodes.flatMap(({ tokens }) => tokens).sort((one, other) => one.start - other.start);
    linkCopies(nodes);
    for (const node of nodes.reverse()) addToParent(node);
  }

  /** What a node was when it was parsed. Elements without a start tag may share one place. */
  originalOf(node: AnyNode, parent: SourceNode | null): SourceNode | null {
    const all = this.#byKey.get(keyOf(node)) ?? [];
    const named = all.filter(({ plain }) => isElement(node) && plain.element?.name === node.name);
    const likely = named.length > 0 ? named : all;
    return likely.find((each) => each.parent === parent) ?? likely[0] ?? null;
  }

  slice({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  /** Whether these nodes' span holds no token of any other node, and no other node depends on theirs. */
  isApart({ start, end, reach, tokenCount }: Pick<SourceNode, 'start' | 'end' | 'reach' | 'tokenCount'>): boolean {
    return reach.start >= start && reach.end <= end && this.#rank(end) - this.#rank(start) === tokenCount;
  }

  /** The span with the markup on either side that has left no node, such as stray tags. */
  withGaps({ start, end }: Span): Span {
    return {
      start: Math.min(start, this.#tokens[this.#rank(start) - 1]?.end ?? this.top.start),
      end: this.#tokens[this.#rank(end)]?.start ?? this.text.length,
    };
  }

  /** How many tokens start before the offset. */
  #rank(offset: number): number {
    let low = 0;
    for (let high = this.#tokens.length; low < high; ) {
      const middle = (low + high) >> 1;
      if ((this.#tokens[middle] as Span).start < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  #nodesOf(root: Document, textTokens: ReadonlyMap<AnyNode | null, Span[]>): SourceNode[] {
    const made = new Map<OutlineNode | null, SourceNode>();
    let endOfBody = Number.POSITIVE_INFINITY;
    for (const plain of outlineOf([root], writingSettings([root], this.settings)).nodes) {
      const { node, element } = plain;
      const location = node?.sourceCodeLocation as ElementLocation | undefined;
      const parent = made.get(plain.parent) ?? null;
      const startTag = location?.startTag ? spanOf(location.startTag) : null;
      const endTag = location?.endTag ? spanOf(location.endTag) : null;
      const { id } = rowOf(plain);
      if ((id === Tag.Html || id === Tag.Body) && endTag !== null) endOfBody = Math.min(endOfBody, endTag.start);
      const own = element
        ? [startTag ?? [], endTag ?? []].flat()
        : (textTokens.get(node) ?? (location ? [spanOf(location)] : []));
      const lateSpace = node?.type === 'text' ? own.filter(({ start }) => start > endOfBody) : [];
      const tokens = own.filter((token) => !lateSpace.includes(token));
      const point =
        lateSpace.length > 0 ? endOfBody : (location?.startOffset ?? (this.text.startsWith('\uFEFF') ? 1 : 0));
      const span = { start: tokens[0]?.start ?? point, end: tokens.at(-1)?.end ?? point };
      const closesItself = startTag !== null && endTag === null && !location?.synthesizedEnd && plain.end !== '';
      const source: SourceNode = {
        ...span,
        tree: this,
        plain,
        parent,
        children: [],
        index: parent?.children.length ?? 0,
        spelling: spellingAt(location),
        startTag,
        endTag,
        closesItself,
        tokens,
        lateSpace,
        tokenCount: tokens.length,
        reach: { ...span },
        hasCopies: false,
        leavesFormattingOpen: false,
      };
      parent?.children.push(source);
      made.set(plain, source);
      if (node && location && !this.#byKey.get(keyOf(node))?.push(source)) this.#byKey.set(keyOf(node), [source]);
    }
    return [...made.values()];
  }
}

/** A copy has the very spelling of its original. */
function linkCopies(nodes: readonly SourceNode[]): void {
  const families = new Map<Spelling, SourceNode[]>();
  for (const node of nodes) {
    const { id } = rowOf(node.plain);
    if (node.spelling === undefined || (id !== Tag.Formatting && id !== Tag.A && id !== Tag.Nobr)) continue;
    if (!families.get(node.spelling)?.push(node)) families.set(node.spelling, [node]);
  }
  for (const family of families.values()) {
    const whole = { ...(family[0] as SourceNode).reach };
    for (const member of family) widen(whole, member);
    const isEnded = family.some(({ endTag, closesItself }) => endTag !== null || closesItself);
    for (const member of family) {
      widen(member.reach, whole);
      member.hasCopies = family.length > 1;
      member.leavesFormattingOpen = !isEnded;
    }
  }
}

function addToParent(node: SourceNode): void {
  const { parent } = node;
  if (endsFormatting(node)) node.leavesFormattingOpen = false;
  if (parent === null) return;
  widen(parent, node);
  widen(parent.reach, node.reach);
  parent.tokenCount += node.tokenCount;
  parent.leavesFormattingOpen ||= node.leavesFormattingOpen;
  for (const token of node.lateSpace) parent.lateSpace.push(token);
}

export function isInCdata({ spelling }: SourceNode): boolean {
  return spelling?.textMode === TextMode.Cdata;
}
