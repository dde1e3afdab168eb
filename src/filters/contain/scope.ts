// What a start tag would do to the elements around it, if markup is parsed where it has been pasted.

import type { Attributes } from '../../html/attributes.js';
import { foreignFlags, namespaceIn } from '../../html/foreign.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import { holdsPart, isHiddenInput } from '../../html/tables.js';
import { Is, Tag, type TagName } from '../../html/tags.js';

/** The open elements that a start tag can reach. */
const enum Reach {
  Paragraph = 1 << 0,
  Link = 1 << 1,
  Nobr = 1 << 2,
  Button = 1 << 3,
  Select = 1 << 4,
  Ruby = 1 << 5,
  Item = 1 << 6,
  Term = 1 << 7,
  Form = 1 << 8,
  Noscript = 1 << 9,
}

const REACHES: ReadonlyMap<Tag, Reach> = new Map([
  [Tag.P, Reach.Paragraph],
  [Tag.A, Reach.Link],
  [Tag.Nobr, Reach.Nobr],
  [Tag.Button, Reach.Button],
  [Tag.Select, Reach.Select],
  [Tag.Ruby, Reach.Ruby],
  [Tag.Li, Reach.Item],
  [Tag.Dd, Reach.Term],
  [Tag.Dt, Reach.Term],
  [Tag.Form, Reach.Form],
  [Tag.Noscript, Reach.Noscript],
]);
const REACHED_BY_ID = /* @__PURE__ */ Array.from({ length: Tag.None + 1 }, (_, id) => REACHES.get(id) ?? 0);

/** The inside of one open element. */
export interface Scope {
  name: string;
  namespace: string;
  attribs: Attributes;
  id: Tag;
  flags: number;
  reach: number;
}

export function scopeOf(outer: Scope | undefined, tag: TagName, namespace: string, attribs: Attributes): Scope {
  const scope = { name: tag.name, namespace, attribs, id: Tag.None, flags: 0, reach: 0 };
  fillScope(scope, outer, tag, namespace, attribs);
  return scope;
}

export function fillScope(
  scope: Scope,
  outer: Scope | undefined,
  tag: TagName,
  namespace: string,
  attribs: Attributes,
): void {
  const { name } = tag;
  const id = namespace === HTML_NAMESPACE ? tag.id : Tag.None;
  const flags = namespace === HTML_NAMESPACE ? tag.flags : foreignFlags(name, namespace, attribs);
  let reach = outer?.reach ?? 0;
  if (flags & Is.Boundary) reach &= ~(Reach.Paragraph | Reach.Nobr | Reach.Button | Reach.Select | Reach.Ruby);
  if (flags & Is.Special && !(flags & Is.ItemSeesThrough)) reach &= ~(Reach.Item | Reach.Term);
  if (id === Tag.Embedding || id === Tag.Template || (flags & Is.TablePart && flags & Is.Boundary))
    reach &= ~Reach.Link;
  if (id === Tag.Button) reach &= ~Reach.Paragraph;
  if (id === Tag.Template) reach &= ~Reach.Form;
  scope.name = name;
  scope.namespace = namespace;
  scope.attribs = attribs;
  scope.id = id;
  scope.flags = flags;
  scope.reach = reach | (REACHED_BY_ID[id] as number);
}

/** Whether only parts of a table can stand here. */
export function isTableStructure({ id, flags }: Scope): boolean {
  return (flags & Is.Fosters) !== 0 || id === Tag.Colgroup;
}

export function staysInTableStructure(scope: Scope, tag: TagName, attribs: Attributes): boolean {
  const { id } = tag;
  if (id === Tag.Template) return true;
  const isHidden = isHiddenInput(tag, attribs);
  return scope.id !== Tag.Colgroup && (isHidden || id === Tag.Script || id === Tag.Style || id === Tag.Form);
}

/** Whether an item would close one around it, which a list between them prevents. */
export function needsOwnList({ reach }: Scope, { id }: TagName): boolean {
  return (reach & (id === Tag.Li ? Reach.Item : id === Tag.Dd || id === Tag.Dt ? Reach.Term : 0)) !== 0;
}

/** Whether the start tag makes just this element, as a child of the scope's, and its end tag ends it. */
export function fits(scope: Scope, tag: TagName, namespace: string, attribs: Attributes): boolean {
  const { reach, flags } = scope;
  const isBreakout = namespace === HTML_NAMESPACE && flags & Is.Foreign && !(flags & (Is.HostsHtml | Is.MathText));
  if (isBreakout || namespace !== namespaceIn(scope, tag.name, attribs)) return false;
  if (namespace !== HTML_NAMESPACE) return true;
  if (flags & Is.LiteralText || scope.id === Tag.Title || scope.id === Tag.Textarea) return false;
  if (tag.flags & Is.TablePart) return holdsPart(scope.id, tag.id);
  const endsParent = (flags & Is.ImpliedEnd) !== 0;
  const endsOption = reach & Reach.Select && endsParent;
  switch (tag.id) {
    case Tag.Block:
    case Tag.P:
    case Tag.Ul:
    case Tag.Ol:
    case Tag.Dl:
    case Tag.Dir:
    case Tag.Menu:
    case Tag.Li:
    case Tag.Dd:
    case Tag.Dt:
    case Tag.Preformatted:
    case Tag.Xmp:
    case Tag.Table:
      return !(reach & Reach.Paragraph);
    case Tag.Heading:
      return !(reach & Reach.Paragraph) && scope.id !== Tag.Heading;
    case Tag.Hr:
      return !(reach & Reach.Paragraph) && !endsOption;
    case Tag.Form:
      return !(reach & (Reach.Paragraph | Reach.Form));
    case Tag.A:
    case Tag.Nobr:
    case Tag.Button:
    case Tag.Select:
    case Tag.Noscript:
      return !(reach & (REACHED_BY_ID[tag.id] as Reach));
    case Tag.Input:
      return !(reach & Reach.Select);
    case Tag.Option:
      return scope.id !== Tag.Option && (!endsOption || scope.id === Tag.Optgroup);
    case Tag.Optgroup:
      return scope.id !== Tag.Option && !endsOption;
    case Tag.Rb:
    case Tag.Rtc:
      return !(reach & Reach.Ruby && endsParent);
    case Tag.Rp:
    case Tag.Rt:
      return !(reach & Reach.Ruby && endsParent) || scope.id === Tag.Rtc;
    case Tag.Html:
    case Tag.Head:
    case Tag.Body:
    case Tag.Frameset:
    case Tag.Frame:
    case Tag.Image:
    case Tag.Plaintext:
      return false;
    default:
      return true;
  }
}
