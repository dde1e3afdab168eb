// https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inbody

import { Tag } from '../../../html/tags.js';
import { htmlRecord } from '../../../model/element-record.js';
import { closeFormatting, closeInline } from '../adoption.js';
import type { OpenElement } from '../element.js';
import { Mode, Next } from '../mode.js';
import type { BalancerState } from '../state.js';
import type { Token } from '../token.js';
import { closeTemplate } from './head-content.js';

export function endTagInBody(state: BalancerState, { tag }: Token): Next {
  const { stack } = state;
  switch (tag.id) {
    case Tag.Block:
    case Tag.Heading:
    case Tag.Preformatted:
    case Tag.Ul:
    case Tag.Ol:
    case Tag.Dl:
    case Tag.Dir:
    case Tag.Menu:
    case Tag.Dd:
    case Tag.Dt:
    case Tag.Button:
    case Tag.Select:
    case Tag.UserDefined:
      return closeIfFound(state, stack.inScope(stack.topmostNamed(tag)));
    case Tag.Li:
      return closeIfFound(state, stack.inListItemScope(Tag.Li));
    case Tag.P:
      state.close(stack.inButtonScope(Tag.P) ?? state.synthesize(tag));
      return Next.Done;
    case Tag.A:
    case Tag.Nobr:
    case Tag.Formatting:
      return closeFormatting(state, tag);
    case Tag.Embedding: {
      const next = closeIfFound(state, stack.inScope(stack.topmostNamed(tag)));
      if (next === Next.Done) state.formatting.clearToMarker();
      return next;
    }
    case Tag.Br:
      state.reopenFormatting();
      state.forbidFrameset();
      state.elementTracker?.synthesized('br');
      state.openAndClose(htmlRecord('br', {}, true));
      return Next.Done;
    case Tag.Form:
      return endForm(state);
    case Tag.Template:
      return closeTemplate(state);
    case Tag.Body:
    case Tag.Html:
      if (stack.inScope(stack.topmost(Tag.Body)) === null) return Next.Ignore;
      state.elementTracker?.reachedEnd(stack.topmost(Tag.Body));
      state.mode = Mode.AfterBody;
      return tag.id === Tag.Body ? Next.Done : Next.Reprocess;
    default:
      return closeInline(state, tag);
  }
}

/** Most end tags name the current element, and just close it. Says whether this one did. */
export function closeCurrent(state: BalancerState): boolean {
  const { current } = state.stack;
  switch (current.id) {
    case Tag.Block:
    case Tag.Plain:
    case Tag.P:
    case Tag.Li:
    case Tag.Ul:
    case Tag.Heading:
      break;
    case Tag.A:
    case Tag.Formatting:
      if (current.entry === null || !state.formatting.isNewest(current.entry)) return false;
      state.formatting.remove(current.entry);
      break;
    default:
      return false;
  }
  state.close(current);
  return true;
}

function closeIfFound(state: BalancerState, element: OpenElement | null): Next {
  if (element === null) return Next.Ignore;
  state.close(element);
  return Next.Done;
}

function endForm(state: BalancerState): Next {
  const { stack, form } = state;
  if (stack.topmost(Tag.Template) !== null) return closeIfFound(state, stack.inScope(stack.topmost(Tag.Form)));
  state.form = null;
  if (form === null || !form.isOpen || stack.inScope(form) === null) return Next.Ignore;
  state.popImplied();
  if (form === stack.current) state.close(form);
  else state.detach(form);
  return Next.Done;
}
