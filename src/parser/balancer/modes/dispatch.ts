import type { Tree } from '../state.js';
import { Mode, Next, type Token, Type } from '../token.js';
import { afterAfterFrameset, afterBody, afterFrameset, inFrameset } from './after-body.js';
import { afterHead, beforeHead, beforeHtml, inHead, inHeadNoscript, initial } from './before-body.js';
import { inBody } from './body.js';
import { fosterOut, inCaption, inCell, inColumnGroup, inRow, inTable, inTableBody } from './table.js';
import { inTemplate } from './template.js';
import { leadingNewline, pendingSpace } from './text-runs.js';

/** Gives a token to the rules of the current insertion mode. */
export function inCurrentMode(tree: Tree, token: Token): Next {
  switch (tree.mode) {
    case Mode.Undecided:
    case Mode.Initial:
      return initial(tree, token);
    case Mode.BeforeHtml:
      return beforeHtml(tree, token);
    case Mode.BeforeHead:
      return beforeHead(tree, token);
    case Mode.InHead:
      return inHead(tree, token);
    case Mode.InHeadNoscript:
      return inHeadNoscript(tree, token);
    case Mode.AfterHead:
      return afterHead(tree, token);
    case Mode.InBody:
      return inBody(tree, token);
    case Mode.InCell:
      return inCell(tree, token);
    case Mode.InCaption:
      return inCaption(tree, token);
    case Mode.InTable:
      return inTable(tree, token);
    case Mode.InTableBody:
      return inTableBody(tree, token);
    case Mode.InRow:
      return inRow(tree, token);
    case Mode.InColumnGroup:
      return inColumnGroup(tree, token);
    case Mode.InTemplate:
      return inTemplate(tree, token);
    case Mode.Text:
      return inRawText(tree, token);
    case Mode.AfterBody:
    case Mode.AfterAfterBody:
      return afterBody(tree, token);
    case Mode.InFrameset:
      return inFrameset(tree, token);
    case Mode.AfterFrameset:
      return afterFrameset(tree, token);
    case Mode.AfterAfterFrameset:
      return afterAfterFrameset(tree, token);
    case Mode.LeadingNewline:
      return leadingNewline(tree, token);
    case Mode.PendingSpace:
      return pendingSpace(tree, token);
    case Mode.StrayText:
      return fosterOut(tree, token);
  }
}

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-incdata */
function inRawText(tree: Tree, token: Token): Next {
  if (token.type === Type.Text) {
    tree.insertText(token.data);
    return Next.Done;
  }
  if (token.type === Type.EndTag) tree.close(tree.stack.current);
  else tree.pop();
  tree.mode = tree.modeBeforeText;
  return Next.Done;
}
