import { Is, Tag } from '../../../html/tags.js';
import { Mode, Next } from '../mode.js';
import type { BalancerState } from '../state.js';
import { type Token, Type } from '../token.js';
import { inBody } from './body.js';
import { closeTemplate, insertHeadContent } from './head-content.js';

/**
 * The first element in a template decides what kind of content it holds.
 * https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-intemplate
 */
export function inTemplate(state: BalancerState, token: Token): Next {
  const { id, flags } = token.tag;
  if (token.type === Type.EndTag) return id === Tag.Template ? closeTemplate(state) : Next.Ignore;
  if (token.type !== Type.StartTag) return inBody(state, token);
  if (flags & Is.HeadContent) return insertHeadContent(state, token);

  if (id === Tag.Td || id === Tag.Th) state.mode = Mode.InRow;
  else if (id === Tag.Tr) state.mode = Mode.InTableBody;
  else if (id === Tag.Col) state.mode = Mode.InColumnGroup;
  else state.mode = flags & Is.TablePart ? Mode.InTable : Mode.InBody;
  state.templateModes[state.templateModes.length - 1] = state.mode;
  return Next.Reprocess;
}
