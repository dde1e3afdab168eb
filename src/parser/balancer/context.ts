// https://html.spec.whatwg.org/multipage/parsing.html#parsing-html-fragments

import { Content } from '../../html/content.js';
import { tagNamed } from '../../html/elements.js';
import { foreignFlags } from '../../html/foreign.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import { Is, NO_SLOT, Tag } from '../../html/tags.js';
import type { ContextElement } from '../../model/settings.js';
import { type OpenElement, openElement } from './element.js';
import { Kind } from './hold-back.js';
import { resetMode } from './modes/reset.js';
import { fillSelectedContent } from './selected-content.js';
import type { Tree } from './state.js';
import { Mode, NO_ATTRIBUTES } from './token.js';

const BODY: ContextElement = { name: 'body', namespace: HTML_NAMESPACE, attribs: NO_ATTRIBUTES };
const BODY_TAG = tagNamed('body');
const ROOT = tagNamed('html');

/** Puts the root on the stack. It stands for the innermost context element, and has no events. */
export function beginFragment(tree: Tree): void {
  const { context: chain, synthesizeParents } = tree.settings;
  const innermost = chain.at(-1) ?? BODY;
  const { name, namespace, attribs } = innermost;
  let root = ROOT;
  if (namespace === HTML_NAMESPACE) {
    tree.context = innermost === BODY ? BODY_TAG : tagNamed(name);
  } else {
    tree.context = { name, id: Tag.None, flags: foreignFlags(name, namespace, attribs), slot: NO_SLOT };
    root = { ...ROOT, flags: tree.context.flags };
  }
  const record = { name, namespace, attribs, synthesized: true };
  const element = openElement(root, record, tree.held.end, tree.stack.current);
  tree.stack.push(element);

  if (tree.context.id === Tag.Template) tree.templateModes.push(Mode.InTemplate);
  if (tree.context.id === Tag.Select) element.gate = tree.held.addGate(element.anchor, Kind.Gate);
  if (innermost !== BODY && isInForm(chain)) tree.form = openElement(tagNamed('form'), record, element.anchor, null);
  tree.suppliesParents = synthesizeParents ?? true;
  if (innermost === BODY) tree.mode = Mode.InBody;
  else resetMode(tree);
}

export function endFragment(tree: Tree): void {
  const root = tree.stack.bottom.above as OpenElement;
  tree.popAbove(root);
  if (tree.hasSelectedContent) fillSelectedContent(tree, root);
  tree.settle(root);
}

/** A template's content has no ancestors outside it. */
function isInForm(chain: readonly ContextElement[]): boolean {
  const nearest = chain.findLast(
    ({ name, namespace }, index) =>
      namespace === HTML_NAMESPACE && (name === 'form' || (name === 'template' && index < chain.length - 1)),
  );
  return nearest?.name === 'form';
}

export function contextHas(tree: Tree, ids: readonly Tag[]): boolean {
  return tree.settings.context.some(
    ({ name, namespace }) => namespace === HTML_NAMESPACE && ids.includes(tagNamed(name).id),
  );
}

/** How the tokenizer is to read a fragment from its start. */
export function initialContent({ context, settings }: Tree): Content {
  if (context === null) return Content.Markup;
  if (context.id === Tag.Title || context.id === Tag.Textarea) return Content.EscapableText;
  const isLiteral = context.flags & Is.LiteralText || (context.id === Tag.Noscript && settings.scripting);
  return isLiteral ? Content.PlainText : Content.Markup;
}
