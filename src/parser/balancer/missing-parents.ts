// Supplies the table, list or select that an orphan lacks, and ends it before anything that does not belong in it.
// Where only later tokens can tell, `token-filters/lookahead/` decides.

import type { Attributes } from '../../html/attributes.js';
import { tagNamed } from '../../html/elements.js';
import { foreignNamespaceOf, isReadAsHtml } from '../../html/foreign.js';
import { SVG_NAMESPACE } from '../../html/namespaces.js';
import { isHiddenInput } from '../../html/tables.js';
import { Is, Tag, type TagName } from '../../html/tags.js';
import type { Settings } from '../../model/settings.js';
import { contextHas } from './context.js';
import type { OpenElement } from './element.js';
import { Mode, Next } from './mode.js';
import { resetMode } from './modes/reset.js';
import type { BalancerState } from './state.js';
import { type Token, Type } from './token.js';

export const LISTS = [Tag.Ul, Tag.Ol, Tag.Menu, Tag.Dir];
const OPTION_LISTS = [Tag.Select, Tag.Datalist];

export function maySupplyParents(settings: Settings): boolean {
  return settings.synthesizeParents ?? settings.as !== 'document';
}

/** For a table part where a browser would drop it. */
export function supplyTable(state: BalancerState, { tag }: Token): Next {
  if (!state.suppliesParents) return Next.Ignore;
  if (!state.isQuirky) state.closeParagraph();
  const table = supply(state, tagNamed('table'));
  // Bare cells and records go out as they come, so stray content in a later row can only go after the table.
  if (tag.id === Tag.Td || tag.id === Tag.Th || !state.settings.holdsSuppliedTables) {
    state.releaseBarrier(table);
    state.keepEndOpen(table);
  }
  state.mode = Mode.InTable;
  return Next.Reprocess;
}

/** For `li`, `dt` or `dd`, once it has closed what it closes. */
export function supplyList(state: BalancerState, item: Tag): void {
  if (isOrphan(state, item === Tag.Li ? LISTS : [Tag.Dl])) supply(state, tagNamed(item === Tag.Li ? 'ul' : 'dl'));
}

/** For `option` or `optgroup`, once it has closed what it closes. */
export function supplySelect(state: BalancerState): void {
  if (!isOrphan(state, OPTION_LISTS) || parentId(state) === Tag.Optgroup) return;
  state.reopenFormatting();
  supply(state, tagNamed('select'));
}

function isOrphan(state: BalancerState, parents: readonly Tag[]): boolean {
  if (!state.suppliesParents || state.stack.topmostOf(parents) !== null) return false;
  return parentId(state) !== Tag.Template && !contextHas(state, parents);
}

function parentId({ stack, context }: BalancerState): Tag {
  return context !== null && stack.current.id === Tag.Html ? context.id : stack.current.id;
}

export function supply(state: BalancerState, tag: TagName): OpenElement {
  state.forbidFrameset();
  const parent = state.synthesize(tag);
  state.supplied.push(parent);
  return parent;
}

/** The supplied parent that the next node would be a child of. A table's sections and rows count as the table. */
export function receivingParent(state: BalancerState): OpenElement | null {
  const { supplied } = state;
  if (supplied.length === 0) return null;
  const parent = supplied[supplied.length - 1];
  const { current } = state.stack;
  const isTableStructure = current.flags & Is.Fosters || current.id === Tag.Colgroup;
  return parent === (isTableStructure ? current.boundary : current) && parent !== state.keptParent ? parent : null;
}

/** Closes the supplied parents that a tag ends. Says whether that is all the tag does. */
export function closeParentsAt(state: BalancerState, token: Token): boolean {
  const { stack } = state;
  const { tag } = token;
  if (token.type === Type.StartTag) {
    // A browser would take a written select for the end of the supplied one, and drop it.
    const startsSelect = tag.id === Tag.Select && isReadAsHtml(tag.name, stack.current.flags);
    const parent = startsSelect ? suppliedInScope(state, Tag.Select) : null;
    if (parent !== null) closeParent(state, parent);
    for (let receiver = receivingParent(state); receiver !== null; receiver = receivingParent(state)) {
      if (canBeChild(state, tag, token.attribs, receiver)) break;
      closeParent(state, receiver);
    }
    return false;
  }

  const html = stack.topmostNamed(tag);
  const foreign = stack.topmostForeign(tag.name);
  const target = foreign !== null && foreign.order > (html?.order ?? 0) ? foreign : html;
  let parent: OpenElement | null = null;
  if (target !== null) parent = outermostParentIn(state, target);
  else if (LISTS.includes(tag.id)) parent = suppliedInScope(state, Tag.Ul);
  else if (tag.id === Tag.Datalist) parent = suppliedInScope(state, Tag.Select);
  if (parent !== null && parent.order <= (state.keptParent?.order ?? 0)) return false;
  const isSpent = parent !== null && target === null;
  if (isSpent) state.tracker?.report('renamed-tag', parent?.tag.name);
  // These two end tags make an element.
  if (tag.id === Tag.P || tag.id === Tag.Br) parent ??= receivingParent(state);
  if (parent !== null) closeParent(state, parent);
  return isSpent;
}

function suppliedInScope(state: BalancerState, id: Tag): OpenElement | null {
  const element = state.stack.inScope(state.stack.topmost(id));
  if (element === null) return null;
  return state.supplied.findLast(({ order }) => order <= element.order) === element ? element : null;
}

/** Whether a supplied parent takes this start tag. */
export function canBeChild(
  { settings }: BalancerState,
  tag: TagName,
  attribs: Attributes,
  receiver: OpenElement,
): boolean {
  const { id, name } = tag;
  const parent = receiver.id;
  if (settings.elements?.get(name)?.parents.includes(receiver.tag.name)) return true;
  if (receiver.flags & Is.Foreign) return belongsIn(receiver.record.namespace, tag);
  if (id === Tag.Script || id === Tag.Template) return true;
  if (parent === Tag.Ul || parent === Tag.Ol) return tag.name === 'li';
  if (parent === Tag.Dl) return id === Tag.Dt || id === Tag.Dd;
  if (parent === Tag.Select) return id === Tag.Option || id === Tag.Optgroup || id === Tag.Hr;
  if (parent !== Tag.Table) return false;
  if (id === Tag.Input) return isHiddenInput(tag, attribs);
  return (tag.flags & Is.TablePart) !== 0 || id === Tag.Style;
}

/** Editors add elements with a prefix of their own, such as `sodipodi:namedview`. */
function belongsIn(namespace: string, { id, name }: TagName): boolean {
  if (foreignNamespaceOf(name) === namespace) return true;
  return (
    namespace === SVG_NAMESPACE && (id === Tag.Title || id === Tag.Style || id === Tag.Image || name.includes(':'))
  );
}

/** The outermost supplied parent inside `target`, unless a boundary of the author's own hides `target`. */
function outermostParentIn(state: BalancerState, target: OpenElement): OpenElement | null {
  if (target.id === Tag.Html && state.context !== null) return null;
  let outermost: OpenElement | null = null;
  let { boundary } = state.stack.current;
  for (let index = state.supplied.length - 1; index >= 0; index--) {
    const parent = state.supplied[index] as OpenElement;
    if (parent.order <= target.order) break;
    const isOwnCell = boundary.flags & Is.TablePart && boundary.below.boundary === parent;
    if (boundary.order > parent.order && !isOwnCell) return null;
    outermost = parent;
    boundary = parent.below.boundary;
  }
  const isReached = boundary.order <= target.order || (outermost?.below.html.order ?? 0) < target.order;
  return isReached ? outermost : null;
}

export function closeParent(state: BalancerState, parent: OpenElement): void {
  let closedTable = false;
  while (parent.isOpen) {
    const { id, flags } = state.stack.current;
    state.pop();
    if (flags & Is.TablePart && flags & Is.Boundary) state.formatting.clearToMarker();
    closedTable ||= id === Tag.Table;
  }
  if (closedTable) resetMode(state);
}
