import { BLOCKS, CONTENT_HIDERS } from './display.js';
import { Is, NO_SLOT, Slots, Tag, type TagName } from './tags.js';

const ROWS: readonly (readonly [name: string, id: Tag, flags?: number])[] = [
  ['a', Tag.A],
  ['abbr', Tag.Plain],
  ['acronym', Tag.Plain],
  ['address', Tag.Block, Is.Special | Is.ItemSeesThrough],
  ['applet', Tag.Embedding, Is.Special | Is.Boundary],
  ['area', Tag.EmptyInline, Is.Special | Is.Void],
  ['article', Tag.Block, Is.Special],
  ['aside', Tag.Block, Is.Special],
  ['audio', Tag.Plain],
  ['b', Tag.Formatting, Is.LeavesForeign],
  ['base', Tag.Metadata, Is.Special | Is.Void | Is.HeadContent],
  ['basefont', Tag.Metadata, Is.Special | Is.Void | Is.HeadContent],
  ['bdi', Tag.Plain],
  ['bdo', Tag.Plain],
  ['bgsound', Tag.Metadata, Is.Special | Is.Void | Is.HeadContent],
  ['big', Tag.Formatting, Is.LeavesForeign],
  ['blink', Tag.Plain],
  ['blockquote', Tag.Block, Is.Special | Is.LeavesForeign],
  ['body', Tag.Body, Is.Special | Is.LeavesForeign],
  ['br', Tag.Br, Is.Special | Is.Void | Is.LeavesForeign],
  ['button', Tag.Button, Is.Special],
  ['canvas', Tag.Plain],
  ['caption', Tag.Caption, Is.Special | Is.Boundary | Is.TablePart],
  ['center', Tag.Block, Is.Special | Is.LeavesForeign],
  ['cite', Tag.Plain],
  ['code', Tag.Formatting, Is.LeavesForeign],
  ['col', Tag.Col, Is.Special | Is.Void | Is.TablePart],
  ['colgroup', Tag.Colgroup, Is.Special | Is.TablePart],
  ['data', Tag.Plain],
  ['datalist', Tag.Datalist],
  ['dd', Tag.Dd, Is.Special | Is.ImpliedEnd | Is.LeavesForeign],
  ['del', Tag.Plain],
  ['details', Tag.Block, Is.Special],
  ['dfn', Tag.Plain],
  ['dialog', Tag.Block],
  ['dir', Tag.Dir, Is.Special],
  ['div', Tag.Block, Is.Special | Is.ItemSeesThrough | Is.LeavesForeign],
  ['dl', Tag.Dl, Is.Special | Is.LeavesForeign],
  ['dt', Tag.Dt, Is.Special | Is.ImpliedEnd | Is.LeavesForeign],
  ['em', Tag.Formatting, Is.LeavesForeign],
  ['embed', Tag.EmptyInline, Is.Special | Is.Void | Is.LeavesForeign],
  ['fieldset', Tag.Block, Is.Special],
  ['figcaption', Tag.Block, Is.Special],
  ['figure', Tag.Block, Is.Special],
  ['font', Tag.Formatting],
  ['footer', Tag.Block, Is.Special],
  ['form', Tag.Form, Is.Special],
  ['frame', Tag.Frame, Is.Special | Is.Void],
  ['frameset', Tag.Frameset, Is.Special],
  ['h1', Tag.Heading, Is.Special | Is.LeavesForeign],
  ['h2', Tag.Heading, Is.Special | Is.LeavesForeign],
  ['h3', Tag.Heading, Is.Special | Is.LeavesForeign],
  ['h4', Tag.Heading, Is.Special | Is.LeavesForeign],
  ['h5', Tag.Heading, Is.Special | Is.LeavesForeign],
  ['h6', Tag.Heading, Is.Special | Is.LeavesForeign],
  ['head', Tag.Head, Is.Special | Is.LeavesForeign],
  ['header', Tag.Block, Is.Special],
  ['hgroup', Tag.Block, Is.Special],
  ['hr', Tag.Hr, Is.Special | Is.Void | Is.LeavesForeign],
  ['html', Tag.Html, Is.Special | Is.Boundary],
  ['i', Tag.Formatting, Is.LeavesForeign],
  ['iframe', Tag.Iframe, Is.Special | Is.LiteralText],
  ['image', Tag.Image],
  ['img', Tag.EmptyInline, Is.Special | Is.Void | Is.LeavesForeign],
  ['input', Tag.Input, Is.Special | Is.Void],
  ['ins', Tag.Plain],
  ['kbd', Tag.Plain],
  ['keygen', Tag.EmptyInline, Is.Special | Is.Void],
  ['label', Tag.Plain],
  ['legend', Tag.Plain],
  ['li', Tag.Li, Is.Special | Is.ImpliedEnd | Is.LeavesForeign],
  ['link', Tag.Metadata, Is.Special | Is.Void | Is.HeadContent],
  ['listing', Tag.Preformatted, Is.Special | Is.SkipsNewline | Is.LeavesForeign],
  ['main', Tag.Block, Is.Special],
  ['map', Tag.Plain],
  ['mark', Tag.Plain],
  ['marquee', Tag.Embedding, Is.Special | Is.Boundary],
  ['math', Tag.Math],
  ['menu', Tag.Menu, Is.Special | Is.LeavesForeign],
  ['meta', Tag.Meta, Is.Special | Is.Void | Is.HeadContent | Is.LeavesForeign],
  ['meter', Tag.Plain],
  ['nav', Tag.Block, Is.Special],
  ['nobr', Tag.Nobr, Is.LeavesForeign],
  ['noembed', Tag.Noembed, Is.Special | Is.LiteralText],
  ['noframes', Tag.Noframes, Is.Special | Is.HeadContent | Is.LiteralText],
  ['noscript', Tag.Noscript, Is.Special],
  ['object', Tag.Embedding, Is.Special | Is.Boundary],
  ['ol', Tag.Ol, Is.Special | Is.LeavesForeign],
  ['optgroup', Tag.Optgroup, Is.ImpliedEnd],
  ['option', Tag.Option, Is.ImpliedEnd],
  ['output', Tag.Plain],
  ['p', Tag.P, Is.Special | Is.ItemSeesThrough | Is.ImpliedEnd | Is.LeavesForeign],
  ['param', Tag.Parameter, Is.Special | Is.Void],
  ['picture', Tag.Plain],
  ['plaintext', Tag.Plaintext, Is.Special | Is.LiteralText],
  ['pre', Tag.Preformatted, Is.Special | Is.SkipsNewline | Is.LeavesForeign],
  ['progress', Tag.Plain],
  ['q', Tag.Plain],
  ['rb', Tag.Rb, Is.ImpliedEnd],
  ['rp', Tag.Rp, Is.ImpliedEnd],
  ['rt', Tag.Rt, Is.ImpliedEnd],
  ['rtc', Tag.Rtc, Is.ImpliedEnd],
  ['ruby', Tag.Ruby, Is.LeavesForeign],
  ['s', Tag.Formatting, Is.LeavesForeign],
  ['samp', Tag.Plain],
  ['script', Tag.Script, Is.Special | Is.HeadContent | Is.LiteralText],
  // Special in the standard's text, but not in Chromium or parse5.
  ['search', Tag.Block],
  ['section', Tag.Block, Is.Special],
  ['select', Tag.Select, Is.Special | Is.Boundary],
  ['selectedcontent', Tag.Selectedcontent],
  ['slot', Tag.Plain],
  ['small', Tag.Formatting, Is.LeavesForeign],
  ['source', Tag.Parameter, Is.Special | Is.Void],
  ['span', Tag.Plain, Is.LeavesForeign],
  ['strike', Tag.Formatting, Is.LeavesForeign],
  ['strong', Tag.Formatting, Is.LeavesForeign],
  ['style', Tag.Style, Is.Special | Is.HeadContent | Is.LiteralText],
  ['sub', Tag.Plain, Is.LeavesForeign],
  ['summary', Tag.Block, Is.Special],
  ['sup', Tag.Plain, Is.LeavesForeign],
  ['svg', Tag.Svg],
  ['table', Tag.Table, Is.Special | Is.Boundary | Is.Fosters | Is.LeavesForeign],
  ['tbody', Tag.Tbody, Is.Special | Is.TablePart | Is.Fosters],
  ['td', Tag.Td, Is.Special | Is.Boundary | Is.TablePart],
  ['template', Tag.Template, Is.Special | Is.Boundary | Is.HeadContent],
  ['textarea', Tag.Textarea, Is.Special | Is.SkipsNewline],
  ['tfoot', Tag.Tfoot, Is.Special | Is.TablePart | Is.Fosters],
  ['th', Tag.Th, Is.Special | Is.Boundary | Is.TablePart],
  ['thead', Tag.Thead, Is.Special | Is.TablePart | Is.Fosters],
  ['time', Tag.Plain],
  ['title', Tag.Title, Is.Special | Is.HeadContent],
  ['tr', Tag.Tr, Is.Special | Is.TablePart | Is.Fosters],
  ['track', Tag.Parameter, Is.Special | Is.Void],
  ['tt', Tag.Formatting, Is.LeavesForeign],
  ['u', Tag.Formatting, Is.LeavesForeign],
  ['ul', Tag.Ul, Is.Special | Is.LeavesForeign],
  ['var', Tag.Plain, Is.LeavesForeign],
  ['video', Tag.Plain],
  ['wbr', Tag.EmptyInline, Is.Special | Is.Void],
  ['xmp', Tag.Xmp, Is.Special | Is.LiteralText],
];

const LEADING: readonly string[] & { length: Slots.Leading } = [
  'div',
  'span',
  'b',
  'strong',
  'i',
  'em',
  'font',
  'label',
] as const;
const TRAILING = ROWS.filter(([name, id]) => id >= Tag.Block && !LEADING.includes(name)).map(([name]) => name);

export const SLOT_COUNT: number = Slots.Leading + Tag.Block + TRAILING.length;

function slotOf(name: string, id: Tag): number {
  if (LEADING.includes(name)) return LEADING.indexOf(name);
  return Slots.Leading + (id < Tag.Block ? id : Tag.Block + TRAILING.indexOf(name));
}

const KNOWN: ReadonlyMap<string, TagName> = new Map(
  ROWS.map(([name, id, flags = 0]) => [
    name,
    {
      name,
      id,
      flags: flags | (BLOCKS.has(name) ? Is.ShownAsBlock : 0) | (CONTENT_HIDERS.has(name) ? Is.HidesContent : 0),
      slot: slotOf(name, id),
    },
  ]),
);

/** Looks up a lower-case name in the element table. */
export function tagNamed(name: string): TagName {
  return KNOWN.get(name) ?? { name, id: Tag.Plain, flags: 0, slot: NO_SLOT };
}

/** The `Is` flags of the HTML element with this lower-case name. */
export function flagsOf(name: string): number {
  return KNOWN.get(name)?.flags ?? 0;
}

export const NO_TAG: TagName = tagNamed('');

export function isKnownElement(name: string): boolean {
  return KNOWN.has(name);
}

export function beginsElementName(begun: string): boolean {
  return ROWS.some(([name]) => name.startsWith(begun));
}

export const VOID_ELEMENTS: readonly string[] = /* @__PURE__ */ namesWith(Is.Void);

function namesWith(flag: Is): string[] {
  return ROWS.filter(([, , flags = 0]) => flags & flag).map(([name]) => name);
}
