// What the fast path has to know of where it is, to tell which tokens need the full rules.

import { tagNamed } from '../../html/elements.js';
import { Is, Tag } from '../../html/tags.js';
import { LISTS, receivingParent } from './missing-parents.js';
import { isInFlow, Mode } from './mode.js';
import type { BalancerState } from './state.js';

/** What is true of the current element. */
export const enum In {
  Anything = 1 << 0,
  /** A place where every token needs the full rules, such as a table or SVG. */
  SpecialPlace = 1 << 1,
  Paragraph = 1 << 2,
  Item = 1 << 3,
  Link = 1 << 4,
  Formatting = 1 << 5,
  /** An item would be an orphan. */
  NoList = 1 << 6,
  // These three hold only directly in their element.
  Heading = 1 << 7,
  Head = 1 << 8,
  SuppliedList = 1 << 9,
  /** Text other than white space ends the element. */
  NoWords = Head | SuppliedList,
  NoFlow = SpecialPlace | NoWords,
  /** The balancer has had a token since the place was looked at. */
  Unknown = (1 << 10) | Anything | SpecialPlace,
}

/** By `Tag`: where its start tag needs the full rules. */
export const NEEDS_RULES = /* @__PURE__ */ byTag(In.Anything, [
  [In.NoFlow, Tag.Plain, Tag.Formatting, Tag.Br, Tag.EmptyInline, Tag.Input, Tag.Parameter],
  [In.NoFlow & ~In.Head, Tag.Script, Tag.Style, Tag.Meta, Tag.Metadata],
  [In.NoFlow | In.Link, Tag.A],
  [In.NoFlow | In.Paragraph, Tag.Block, Tag.P, Tag.Ul, Tag.Ol, Tag.Dl],
  [In.NoFlow | In.Paragraph | In.Heading, Tag.Heading],
  [(In.NoFlow & ~In.SuppliedList) | In.Paragraph | In.Item | In.NoList, Tag.Li],
]);

/** By `Tag`: what becomes true in it, or for `NoList` false. */
export const BRINGS = /* @__PURE__ */ byTag(0, [
  [In.Paragraph, Tag.P],
  [In.Item, Tag.Li],
  [In.Link | In.Formatting, Tag.A],
  [In.Formatting, Tag.Formatting],
  [In.Heading, Tag.Heading],
  [In.NoList, Tag.Ul, Tag.Ol],
]);

function byTag(otherwise: number, rows: readonly (readonly [value: number, ...ids: Tag[]])[]): number[] {
  const table: number[] = [];
  while (table.length <= Tag.None) table.push(otherwise);
  for (const [value, ...ids] of rows) for (const id of ids) table[id] = value;
  return table;
}

const LINK = /* @__PURE__ */ tagNamed('a');

/** Where the full balancer is, as `In` flags. */
export function placeOf(state: BalancerState): number {
  const { stack, formatting } = state;
  const { current } = stack;
  if (state.mode === Mode.InHead && state.elementTracker === null) return In.Anything | In.Head;
  if (
    !isInFlow(state) ||
    current.flags & Is.Foreign ||
    state.framesetBarrier !== null ||
    formatting.firstToReopen() !== null ||
    receivingParent(state) !== null ||
    stack.topmost(Tag.Select) !== null ||
    state.context?.id === Tag.Select ||
    state.elementTracker?.isBackInBody
  )
    return In.Anything | In.SpecialPlace;
  return (
    In.Anything |
    (stack.inButtonScope(Tag.P) !== null ? In.Paragraph : 0) |
    (current.itemBoundary.id === Tag.Li ? In.Item : 0) |
    (formatting.find(LINK) !== null ? In.Link : 0) |
    (current.isFormatted || current.entry !== null ? In.Formatting : 0) |
    (current.id === Tag.Heading ? In.Heading : 0) |
    (state.suppliesParents && stack.topmostOf(LISTS) === null ? In.NoList : 0)
  );
}
