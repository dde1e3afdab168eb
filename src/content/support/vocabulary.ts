// What cleaned markup is made of.

import type { Attributes } from '../../html/attributes.js';
import { BLOCKS } from '../../html/display.js';
import { namesIn } from '../../html/name-sets.js';
import { MATHML_NAMESPACE } from '../../html/namespaces.js';
import { htmlRecord, PlainRecord } from '../../model/element-record.js';
import type { ElementRecord } from '../../model/events.js';

/** A new record for the element, under another name or with other attributes. */
export function copyOf(
  { namespace, synthesized, location }: ElementRecord,
  name: string,
  attribs: Attributes,
): ElementRecord {
  const copy = new PlainRecord(name, namespace, attribs, synthesized);
  if (location !== undefined) copy.location = location;
  return copy;
}

export function htmlElement(name: string, attribs: Attributes = {}): ElementRecord {
  return htmlRecord(name, attribs, true);
}

export function mathElement(name: string, attribs: Attributes): ElementRecord {
  return new PlainRecord(name, MATHML_NAMESPACE, attribs, true);
}

function withAttributes(rules: Readonly<Record<string, string>>): ReadonlyMap<string, ReadonlySet<string>> {
  return new Map(
    Object.entries(rules).flatMap(([names, attributes]) =>
      [...namesIn(names)].map((name) => [name, namesIn(`${attributes} lang dir`)]),
    ),
  );
}

/** The elements that are kept, with the attributes that each keeps. */
export const KEPT = /* @__PURE__ */ withAttributes({
  'h1 h2 h3 h4 h5 h6 p br hr pre ul dl dt dd figure figcaption summary table caption thead tbody tfoot tr picture': '',
  'b i u s em strong small sub sup mark code kbd samp var cite bdi bdo ruby rt rp': '',
  a: 'href title',
  'abbr dfn': 'title',
  'blockquote q': 'cite',
  'del ins': 'cite datetime',
  time: 'datetime',
  details: 'open',
  ol: 'start reversed type',
  li: 'value type',
  td: 'colspan rowspan',
  th: 'colspan rowspan scope abbr',
  img: 'src srcset sizes alt title width height',
  source: 'src srcset sizes type media',
  track: 'src kind srclang label',
  video: 'src poster width height controls',
  audio: 'src controls',
});

export const RENAMED: ReadonlyMap<string, string> = new Map([
  ['acronym', 'abbr'],
  ['dir', 'ul'],
  ['listing', 'pre'],
  ['menu', 'ul'],
  ['plaintext', 'pre'],
  ['strike', 's'],
  ['tt', 'code'],
  ['xmp', 'pre'],
]);

export const KEPT_MATH = /* @__PURE__ */ namesIn(`math annotation menclose merror mfenced mfrac mi mmultiscripts mn mo
  mover mpadded mphantom mprescripts mroot mrow ms mspace msqrt mstyle msub msubsup msup mtable mtd mtext mtr munder
  munderover none semantics`);

export const MATH_ATTRIBUTES =
  /* @__PURE__ */ namesIn(`accent accentunder alttext close columnalign columnspan depth dir
  display displaystyle encoding fence form height largeop linethickness lspace mathvariant maxsize minsize movablelimits
  notation open rowalign rowspan rspace scriptlevel separator separators stretchy symmetric voffset width`);

/** Dropped with their content, always: they run script, load it, or are not read as markup. */
export const ACTIVE =
  /* @__PURE__ */ namesIn(`applet embed frame frameset head iframe link meta noembed noframes noscript
  object param script style template textarea title`);

/** The active elements, and the controls, which can be allowed by name. */
export const DROPPED = /* @__PURE__ */ namesIn(
  'button canvas datalist input keygen map meter optgroup option progress select xml',
  ACTIVE,
);

/** These cannot be allowed either, but their content stays. */
export const NEVER_KEPT = /* @__PURE__ */ namesIn(
  'base body html image listing math plaintext selectedcontent svg xmp',
);

/** Attributes that hold one URL, and that hold several. */
export const URL_ATTRIBUTES =
  /* @__PURE__ */ namesIn(`action background cite codebase data dynsrc formaction href longdesc
  lowsrc manifest ping poster src usemap xlink:href xml:base`);
export const SRCSET_ATTRIBUTES = /* @__PURE__ */ namesIn('srcset imagesrcset');

/** The name under which a block that is not kept goes on, only to end lines. No tag can have it. */
export const ANONYMOUS_BLOCK = '';
/** The same for any other element, whose content just stays. */
export const ANONYMOUS_INLINE = '#inline';

const PARAGRAPHS = /* @__PURE__ */ namesIn('p h1 h2 h3 h4 h5 h6 pre', [ANONYMOUS_BLOCK]);

/** Blocks are moved out of paragraphs, so they inherit only from lists, tables and the like. */
export function holdsBlocks(block: string): boolean {
  return !PARAGRAPHS.has(block);
}

export function isBlockOrCell(name: string): boolean {
  return BLOCKS.has(name) || name === 'td' || name === 'th';
}
