// https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inbody

import { Tag } from '../../../html/tags.js';
import { closeFormatting, closeInline } from '../adoption.js';
import type { OpenElement } from '../element.js';
import { htmlRecord, type Tree } from '../state.js';
import { Mode, Next, type Token } from '../token.js';
import { closeTemplate } from './head-content.js';

export function endTagInBody(tree: Tree, { tag }: Token): Next {
  const { stack } = tree;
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
    case Tag.Own:
      return closeIfFound(tree, stack.inScope(stack.topmostNamed(tag)));
    case Tag.Li:
      return closeIfFound(tree, stack.inListItemScope(Tag.Li));
    case Tag.P:
      tree.close(stack.inButtonScope(Tag.P) ?? tree.synthesize(tag));
      return Next.Done;
    case Tag.A:
    case Tag.Nobr:
    case Tag.Formatting:
      return closeFormatting(tree, tag);
    case Tag.Embedding: {
      const next = closeIfFound(tree, stack.inScope(stack.topmostNamed(tag)));
      if (next === Next.Done) tree.formatting.clearToMarker();
      return next;
    }
    case Tag.Br:
      tree.reopenFormatting();
      tree.forbidFrameset();
      tree.ledger?.synthesized('br');
      tree.openAndClose(htmlRecord('br', {}, true));
      return Next.Done;
    case Tag.Form:
      return endForm(tree);
    case Tag.Template:
      return closeTemplate(tree);
    case Tag.Body:
    case Tag.Html:
      if (stack.inScope(stack.topmost(Tag.Body)) === null) return Next.Ignore;
      tree.ledger?.reachedEnd(stack.topmost(Tag.Body));
      tree.mode = Mode.AfterBody;
      return tag.id === Tag.Body ? Next.Done : Next.Reprocess;
    default:
      return closeInline(tree, tag);
  }
}

/** Most end tags name the current element, and just close it. Says whether this one did. */
export function closeCurrent(tree: Tree): boolean {
  const { current } = tree.stack;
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
      if (current.entry === null || !tree.formatting.isNewest(current.entry)) return false;
      tree.formatting.remove(current.entry);
      break;
    default:
      return false;
  }
  tree.close(current);
  return true;
}

function closeIfFound(tree: Tree, element: OpenElement | null): Next {
  if (element === null) return Next.Ignore;
  tree.close(element);
  return Next.Done;
}

function endForm(tree: Tree): Next {
  const { stack, form } = tree;
  if (stack.topmost(Tag.Template) !== null) return closeIfFound(tree, stack.inScope(stack.topmost(Tag.Form)));
  tree.form = null;
  if (form === null || !form.isOpen || stack.inScope(form) === null) return Next.Ignore;
  tree.popImplied();
  if (form === stack.current) tree.close(form);
  else tree.detach(form);
  return Next.Done;
}
