// https://html.spec.whatwg.org/multipage/parsing.html#parsing-html-fragments

import { tagNamed } from '../../html/elements.js';
import { foreignFlags } from '../../html/foreign.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import { Is, NO_SLOT, Tag } from '../../html/tags.js';
import { TextMode, textModeOf } from '../../html/text-mode.js';
import type { ContextElement, Settings } from '../../model/settings.js';
import { type OpenElement, openElement } from './element.js';
import { EventKind } from './hold-back.js';
import { Mode } from './mode.js';
import { resetMode } from './modes/reset.js';
import { fillSelectedContent } from './selected-content.js';
import type { BalancerState } from './state.js';
import { NO_ATTRIBUTES } from './token.js';

const BODY: ContextElement = { name: 'body', namespace: HTML_NAMESPACE, attribs: NO_ATTRIBUTES };
const BODY_TAG = tagNamed('body');
const ROOT = tagNamed('html');

/** Puts the root on the stack. It stands for the innermost context element, and has no events. */
export function beginFragment(state: BalancerState): void {
  const { context: chain, synthesizeParents } = state.settings;
  const innermost = chain.at(-1) ?? BODY;
  const { name, namespace, attribs } = innermost;
  let root = ROOT;
  if (namespace === HTML_NAMESPACE) {
    state.context = innermost === BODY ? BODY_TAG : tagNamed(name);
  } else {
    state.context = { name, id: Tag.None, flags: foreignFlags(name, namespace, attribs), slot: NO_SLOT };
    root = { ...ROOT, flags: state.context.flags };
  }
  const record = { name, namespace, attribs, synthesized: true };
  const element = openElement(root, record, state.holdBack.end, state.stack.current);
  state.stack.push(element);

  if (state.context.id === Tag.Template) state.templateModes.push(Mode.InTemplate);
  if (state.context.id === Tag.Select)
    element.barrier = state.holdBack.addBarrier(element.insertionPoint, EventKind.Barrier);
  if (innermost !== BODY && isInForm(chain))
    state.form = openElement(tagNamed('form'), record, element.insertionPoint, null);
  state.suppliesParents = synthesizeParents ?? true;
  if (innermost === BODY) state.mode = Mode.InBody;
  else resetMode(state);
}

export function endFragment(state: BalancerState): void {
  const root = state.stack.bottom.above as OpenElement;
  state.popAbove(root);
  if (state.hasSelectedContent) fillSelectedContent(state, root);
  state.releaseBarrier(root);
}

/** A template's content has no ancestors outside it. */
function isInForm(chain: readonly ContextElement[]): boolean {
  const nearest = chain.findLast(
    ({ name, namespace }, index) =>
      namespace === HTML_NAMESPACE && (name === 'form' || (name === 'template' && index < chain.length - 1)),
  );
  return nearest?.name === 'form';
}

export function contextHas(state: BalancerState, ids: readonly Tag[]): boolean {
  return state.settings.context.some(
    ({ name, namespace }) => namespace === HTML_NAMESPACE && ids.includes(tagNamed(name).id),
  );
}

/** Whether one of these is in scope as an element of the context. A browser looks for none there. */
export function contextHasInScope(state: BalancerState, ids: readonly Tag[]): boolean {
  if (!state.suppliesParents || state.stack.current.boundary.id !== Tag.Html) return false;
  const nearest = state.settings.context
    .map(({ name, namespace }) => tagNamed(namespace === HTML_NAMESPACE ? name : 'html'))
    .findLast(({ id, flags }) => ids.includes(id) || flags & Is.Boundary);
  return nearest !== undefined && ids.includes(nearest.id);
}

/** How the tokenizer is to read a fragment from its start. */
export function initialTextMode({ context, scripting }: Settings): TextMode {
  const innermost = context.at(-1);
  if (innermost?.namespace !== HTML_NAMESPACE) return TextMode.Markup;
  const textMode = textModeOf(tagNamed(innermost.name), scripting);
  // No end tag ends the context.
  return textMode === TextMode.RawText || textMode === TextMode.Script ? TextMode.PlainText : textMode;
}
