// Supplies the table, list or select that an orphan lacks, and ends it before anything that does not belong in it,
// so that nothing is ever moved out of it.

import { tagNamed } from '../../html/elements.js';
import { isReadAsHtml } from '../../html/foreign.js';
import { isHiddenInput } from '../../html/tables.js';
import { Is, Tag, type TagName } from '../../html/tags.js';
import { contextHas } from './context.js';
import type { OpenElement } from './element.js';
import { resetMode } from './modes/reset.js';
import type { Tree } from './state.js';
import { Mode, Next, type Token, Type } from './token.js';

const LISTS = [Tag.Ul, Tag.Ol, Tag.Menu, Tag.Dir];
const OPTION_LISTS = [Tag.Select, Tag.Datalist];

/** For a table part where a browser would drop it. */
export function supplyTable(tree: Tree): Next {
  if (!tree.suppliesParents) return Next.Ignore;
  if (!tree.isQuirky) tree.closeParagraph();
  supply(tree, tagNamed('table'));
  tree.mode = Mode.InTable;
  return Next.Reprocess;
}

/** For `li`, `dt` or `dd`, once it has closed what it closes. */
export function supplyList(tree: Tree, item: Tag): void {
  if (isOrphan(tree, item === Tag.Li ? LISTS : [Tag.Dl])) supply(tree, tagNamed(item === Tag.Li ? 'ul' : 'dl'));
}

/** For `option` or `optgroup`, once it has closed what it closes. */
export function supplySelect(tree: Tree): void {
  if (!isOrphan(tree, OPTION_LISTS) || parentId(tree) === Tag.Optgroup) return;
  tree.reopenFormatting();
  supply(tree, tagNamed('select'));
}

function isOrphan(tree: Tree, parents: readonly Tag[]): boolean {
  if (!tree.suppliesParents || tree.stack.topmostOf(parents) !== null) return false;
  return parentId(tree) !== Tag.Template && !contextHas(tree, parents);
}

function parentId({ stack, context }: Tree): Tag {
  return context !== null && stack.current.id === Tag.Html ? context.id : stack.current.id;
}

export function supply(tree: Tree, tag: TagName): void {
  tree.forbidFrameset();
  const parent = tree.synthesize(tag);
  if (tag.id === Tag.Table) tree.settle(parent);
  tree.supplied.push(parent);
}

/** The supplied parent that the next node would be a child of. A table's sections and rows count as the table. */
export function receivingParent(tree: Tree): OpenElement | null {
  const parent = tree.supplied.at(-1);
  const { current } = tree.stack;
  const isFrame = current.flags & Is.Fosters || current.id === Tag.Colgroup;
  return parent === (isFrame ? current.boundary : current) ? parent : null;
}

/** Closes the supplied parents that a tag ends. Says whether that is all the tag does. */
export function closeParentsAt(tree: Tree, token: Token): boolean {
  const { stack } = tree;
  const { tag } = token;
  if (token.type === Type.StartTag) {
    // A browser would take a written select for the end of the supplied one, and drop it.
    const startsSelect = tag.id === Tag.Select && isReadAsHtml(tag.name, stack.current.flags);
    const parent = startsSelect ? suppliedInScope(tree, Tag.Select) : null;
    if (parent !== null) closeParent(tree, parent);
    for (let receiver = receivingParent(tree); receiver !== null; receiver = receivingParent(tree)) {
      if (canBeChild(token, receiver.id) || tree.settings.elements?.get(tag.name)?.parents.includes(receiver.tag.name))
        break;
      closeParent(tree, receiver);
    }
    return false;
  }

  const html = stack.topmostNamed(tag);
  const foreign = stack.topmostForeign(tag.name);
  const target = foreign !== null && foreign.order > (html?.order ?? 0) ? foreign : html;
  let parent: OpenElement | null = null;
  if (target !== null) parent = outermostParentIn(tree, target);
  else if (LISTS.includes(tag.id)) parent = suppliedInScope(tree, Tag.Ul);
  else if (tag.id === Tag.Datalist) parent = suppliedInScope(tree, Tag.Select);
  const isSpent = parent !== null && target === null;
  if (isSpent) tree.tracker?.report('renamed-tag', parent?.tag.name);
  // These two end tags make an element.
  if (tag.id === Tag.P || tag.id === Tag.Br) parent ??= receivingParent(tree);
  if (parent !== null) closeParent(tree, parent);
  return isSpent;
}

function suppliedInScope(tree: Tree, id: Tag): OpenElement | null {
  const element = tree.stack.inScope(tree.stack.topmost(id));
  if (element === null) return null;
  return tree.supplied.findLast(({ order }) => order <= element.order) === element ? element : null;
}

function canBeChild({ tag, attribs }: Token, parent: Tag): boolean {
  const { id } = tag;
  if (id === Tag.Script || id === Tag.Template) return true;
  if (parent === Tag.Ul || parent === Tag.Ol) return tag.name === 'li';
  if (parent === Tag.Dl) return id === Tag.Dt || id === Tag.Dd;
  if (parent === Tag.Select) return id === Tag.Option || id === Tag.Optgroup || id === Tag.Hr;
  if (parent !== Tag.Table) return false;
  if (id === Tag.Input) return isHiddenInput(tag, attribs);
  return (tag.flags & Is.TablePart) !== 0 || id === Tag.Style;
}

/** The outermost supplied parent inside `target`, unless a boundary of the author's own hides `target`. */
function outermostParentIn(tree: Tree, target: OpenElement): OpenElement | null {
  if (target.id === Tag.Html && tree.context !== null) return null;
  let outermost: OpenElement | null = null;
  let { boundary } = tree.stack.current;
  for (let index = tree.supplied.length - 1; index >= 0; index--) {
    const parent = tree.supplied[index] as OpenElement;
    if (parent.order <= target.order) break;
    const isOwnCell = boundary.flags & Is.TablePart && boundary.below.boundary === parent;
    if (boundary.order > parent.order && !isOwnCell) return null;
    outermost = parent;
    boundary = parent.below.boundary;
  }
  const isReached = boundary.order <= target.order || (outermost?.below.html.order ?? 0) < target.order;
  return isReached ? outermost : null;
}

export function closeParent(tree: Tree, parent: OpenElement): void {
  let closedTable = false;
  while (parent.isOpen) {
    const { id, flags } = tree.stack.current;
    tree.pop();
    if (flags & Is.TablePart && flags & Is.Boundary) tree.formatting.clearToMarker();
    closedTable ||= id === Tag.Table;
  }
  if (closedTable) resetMode(tree);
}
