import { Is, Tag } from '../../../html/tags.js';
import type { Tree } from '../state.js';
import { Mode, Next, type Token, Type } from '../token.js';
import { inBody } from './body.js';
import { closeTemplate, insertHeadContent } from './head-content.js';

/**
 * The first element in a template decides what kind of content it holds.
 * https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-intemplate
 */
export function inTemplate(tree: Tree, token: Token): Next {
  const { id, flags } = token.tag;
  if (token.type === Type.EndTag) return id === Tag.Template ? closeTemplate(tree) : Next.Ignore;
  if (token.type !== Type.StartTag) return inBody(tree, token);
  if (flags & Is.HeadContent) return insertHeadContent(tree, token);

  if (id === Tag.Td || id === Tag.Th) tree.mode = Mode.InRow;
  else if (id === Tag.Tr) tree.mode = Mode.InTableBody;
  else if (id === Tag.Col) tree.mode = Mode.InColumnGroup;
  else tree.mode = flags & Is.TablePart ? Mode.InTable : Mode.InBody;
  tree.templateModes[tree.templateModes.length - 1] = tree.mode;
  return Next.Reprocess;
}
