// The rules that the `elements` option adds to those for the body.

import { Content } from '../../html/content.js';
import { tagNamed } from '../../html/elements.js';
import { Is, type TagName } from '../../html/tags.js';
import type { OwnElement } from '../../model/settings.js';
import { supply } from './missing-parents.js';
import type { Tree } from './state.js';
import type { Token } from './token.js';

/** The row under which an element of this name is on the stack. */
export function rowOf({ settings }: Tree, name: string): TagName {
  const own = settings.elements?.get(name);
  return own === undefined || own.standard !== null ? tagNamed(name) : own.tag;
}

/** Closes and supplies what the element's row says. Returns the standard's row if that is to insert it. */
export function startOwnElement(tree: Tree, token: Token): TagName | null {
  const own = tree.settings.elements?.get(token.tag.name) as OwnElement;
  closeEarlier(tree, own);
  if (tree.settings.synthesizeParents !== false) supplyParents(tree, own);
  if (own.standard !== null) return own.standard;
  tree.reopenFormatting();
  tree.forbidFrameset();
  if (own.tag.flags & Is.Void) tree.insertEmpty(token);
  else if (own.tag.flags & Is.LiteralText) tree.insertWithText(token, Content.RawText);
  else tree.insert(token);
  return null;
}

function closeEarlier(tree: Tree, { closes, parents: [parent] }: OwnElement): void {
  const { stack } = tree;
  for (const name of closes) {
    const element = stack.inScope(stack.topmostNamed(rowOf(tree, name)));
    const cover = parent === undefined || parent === name ? null : stack.topmostNamed(rowOf(tree, parent));
    if (element === null || (cover !== null && cover.order > element.order)) continue;
    tree.popThrough(element);
    if (element.entry !== null) tree.formatting.remove(element.entry);
  }
}

function supplyParents(tree: Tree, { parents }: OwnElement): void {
  const { stack, settings } = tree;
  const present = parents.findIndex(
    (name) => stack.topmostNamed(rowOf(tree, name)) !== null || settings.context.some((outer) => outer.name === name),
  );
  for (const name of (present < 0 ? [...parents] : parents.slice(0, present)).reverse()) {
    const tag = rowOf(tree, name);
    if (tag.flags & Is.Special) tree.closeParagraph();
    supply(tree, tag);
  }
}
