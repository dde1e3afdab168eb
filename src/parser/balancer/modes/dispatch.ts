import { Mode, Next } from '../mode.js';
import type { BalancerState } from '../state.js';
import { type Token, Type } from '../token.js';
import { afterAfterFrameset, afterBody, afterFrameset, inFrameset } from './after-body.js';
import { afterHead, beforeHead, beforeHtml, inHead, inHeadNoscript, initial } from './before-body.js';
import { inBody } from './body.js';
import { fosterOut, inCaption, inCell, inColumnGroup, inRow, inTable, inTableBody } from './table.js';
import { inTemplate } from './template.js';
import { leadingNewline, pendingSpace } from './text-runs.js';

/** Gives a token to the rules of the current insertion mode. */
export function inCurrentMode(state: BalancerState, token: Token): Next {
  switch (state.mode) {
    case Mode.Undecided:
    case Mode.Initial:
      return initial(state, token);
    case Mode.BeforeHtml:
      return beforeHtml(state, token);
    case Mode.BeforeHead:
      return beforeHead(state, token);
    case Mode.InHead:
      return inHead(state, token);
    case Mode.InHeadNoscript:
      return inHeadNoscript(state, token);
    case Mode.AfterHead:
      return afterHead(state, token);
    case Mode.InBody:
      return inBody(state, token);
    case Mode.InCell:
      return inCell(state, token);
    case Mode.InCaption:
      return inCaption(state, token);
    case Mode.InTable:
      return inTable(state, token);
    case Mode.InTableBody:
      return inTableBody(state, token);
    case Mode.InRow:
      return inRow(state, token);
    case Mode.InColumnGroup:
      return inColumnGroup(state, token);
    case Mode.InTemplate:
      return inTemplate(state, token);
    case Mode.Text:
      return inRawText(state, token);
    case Mode.AfterBody:
    case Mode.AfterAfterBody:
      return afterBody(state, token);
    case Mode.InFrameset:
      return inFrameset(state, token);
    case Mode.AfterFrameset:
      return afterFrameset(state, token);
    case Mode.AfterAfterFrameset:
      return afterAfterFrameset(state, token);
    case Mode.LeadingNewline:
      return leadingNewline(state, token);
    case Mode.PendingSpace:
      return pendingSpace(state, token);
    case Mode.StrayText:
      return fosterOut(state, token);
  }
}

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-incdata */
function inRawText(state: BalancerState, token: Token): Next {
  if (token.type === Type.Text) {
    state.insertText(token.data);
    return Next.Done;
  }
  if (token.type === Type.EndTag) state.close(state.stack.current);
  else state.pop();
  state.mode = state.modeBeforeText;
  return Next.Done;
}
