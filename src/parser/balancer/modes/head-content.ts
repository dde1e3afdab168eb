// The tags that mean the same in nearly every mode: what belongs in a head, and a second `html` or `body`.

import type { Attributes } from '../../../html/attributes.js';
import { addAttribute, attributeNames, mergeAttributes } from '../../../html/attributes.js';
import { Tag } from '../../../html/tags.js';
import { TextMode } from '../../../html/text-mode.js';
import { LimitError } from '../../../model/limits.js';
import { copyReferences } from '../../../model/references.js';
import type { OpenElement } from '../element.js';
import { Mode, Next } from '../mode.js';
import type { BalancerState } from '../state.js';
import type { Token } from '../token.js';
import { resetMode } from './reset.js';

const MERGED = 'Dropped a second <$> tag, and gave its attributes to the element';

/** For a start tag with the flag `HeadContent`. */
export function insertHeadContent(state: BalancerState, token: Token): Next {
  switch (token.tag.id) {
    case Tag.Title:
      state.insertWithText(token, TextMode.EscapableText);
      break;
    case Tag.Noframes:
    case Tag.Style:
      state.insertWithText(token, TextMode.RawText);
      break;
    case Tag.Script:
      state.insertWithText(token, TextMode.Script);
      break;
    case Tag.Template:
      state.insert(token);
      state.formatting.addMarker();
      state.forbidFrameset();
      state.mode = Mode.InTemplate;
      state.templateModes.push(Mode.InTemplate);
      break;
    default:
      state.insertEmpty(token);
  }
  return Next.Done;
}

export function closeTemplate(state: BalancerState): Next {
  const template = state.stack.topmost(Tag.Template);
  if (template === null) return Next.Ignore;
  state.close(template);
  state.formatting.clearToMarker();
  state.templateModes.pop();
  resetMode(state);
  return Next.Done;
}

export function mergeIntoHtml(state: BalancerState, token: Token): Next {
  if (state.context !== null) return notePageTag(state, token);
  return merge(state, state.stack.topmost(Tag.Html), state.htmlAttribs, token);
}

export function mergeIntoBody(state: BalancerState, token: Token): Next {
  const body = state.stack.topmost(Tag.Body);
  return body === null && state.context !== null
    ? notePageTag(state, token)
    : merge(state, body, state.bodyAttribs, token);
}

/** A fragment ignores `<html>` and `<body>`, but a filter may have asked for what its content inherits from them. */
function notePageTag(state: BalancerState, token: Token): Next {
  const { lang, style, dir = /direction: *rtl/i.test(style ?? '') ? 'rtl' : undefined } = token.attribs;
  if (!state.parse?.readsPageTags || state.stack.current.id !== Tag.Html || (lang ?? dir) === undefined)
    return Next.Ignore;
  token.attribs = { ...(lang !== undefined && { lang }), ...(dir !== undefined && { dir }) };
  state.insertEmpty(token);
  return Next.Ignore;
}

function merge(state: BalancerState, element: OpenElement | null, known: Attributes, { attribs }: Token): Next {
  if (element === null || state.stack.topmost(Tag.Template) !== null) return Next.Ignore;
  if (element.id === Tag.Body) state.forbidFrameset();
  const names = attributeNames(attribs).filter((name) => !Object.hasOwn(known, name));
  if (names.length === 0) return Next.Ignore;
  const limit = state.settings.limits.attributes;
  state.mergedAttributes += names.length;
  if (state.mergedAttributes > limit) throw new LimitError('attributes', limit);
  const added: Attributes = {};
  for (const name of names) addAttribute(added, name, attribs[name] as string);
  copyReferences(attribs, added);
  mergeAttributes(known, added);
  state.tracker?.report('stray-start-tag', element.tag.name, { message: MERGED });
  state.emitter.attributes(element.record, added);
  return Next.Done;
}
