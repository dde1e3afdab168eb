// The tags that mean the same in nearly every mode: what belongs in a head, and a second `html` or `body`.

import { addAttribute, attributeNames, mergeAttributes } from '../../../html/attributes.js';
import { Content } from '../../../html/content.js';
import { Tag } from '../../../html/tags.js';
import type { Attributes } from '../../../model/events.js';
import { LimitError } from '../../../model/limits.js';
import type { OpenElement } from '../element.js';
import type { Tree } from '../state.js';
import { Mode, Next, type Token } from '../token.js';
import { resetMode } from './reset.js';

const MERGED = 'Dropped a second <$> tag, and gave its attributes to the element';

/** For a start tag with the flag `HeadContent`. */
export function insertHeadContent(tree: Tree, token: Token): Next {
  switch (token.tag.id) {
    case Tag.Title:
      tree.insertWithText(token, Content.EscapableText);
      break;
    case Tag.Noframes:
    case Tag.Style:
      tree.insertWithText(token, Content.RawText);
      break;
    case Tag.Script:
      tree.insertWithText(token, Content.Script);
      break;
    case Tag.Template:
      tree.insert(token);
      tree.formatting.addMarker();
      tree.forbidFrameset();
      tree.mode = Mode.InTemplate;
      tree.templateModes.push(Mode.InTemplate);
      break;
    default:
      tree.insertEmpty(token);
  }
  return Next.Done;
}

export function closeTemplate(tree: Tree): Next {
  const template = tree.stack.topmost(Tag.Template);
  if (template === null) return Next.Ignore;
  tree.close(template);
  tree.formatting.clearToMarker();
  tree.templateModes.pop();
  resetMode(tree);
  return Next.Done;
}

export function mergeIntoHtml(tree: Tree, token: Token): Next {
  if (tree.context !== null) return Next.Ignore;
  return merge(tree, tree.stack.topmost(Tag.Html), tree.htmlAttribs, token);
}

export function mergeIntoBody(tree: Tree, token: Token): Next {
  return merge(tree, tree.stack.topmost(Tag.Body), tree.bodyAttribs, token);
}

function merge(tree: Tree, element: OpenElement | null, known: Attributes, { attribs }: Token): Next {
  if (element === null || tree.stack.topmost(Tag.Template) !== null) return Next.Ignore;
  if (element.id === Tag.Body) tree.forbidFrameset();
  const names = attributeNames(attribs).filter((name) => !Object.hasOwn(known, name));
  if (names.length === 0) return Next.Ignore;
  const limit = tree.settings.limits.attributes;
  tree.mergedAttributes += names.length;
  if (tree.mergedAttributes > limit) throw new LimitError('attributes', limit);
  const added: Attributes = {};
  for (const name of names) addAttribute(added, name, attribs[name] as string);
  mergeAttributes(known, added);
  tree.tracker?.report('stray-start-tag', element.tag.name, { message: MERGED });
  tree.outlet.attributes(element.record, added);
  return Next.Done;
}
