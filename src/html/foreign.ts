// What sets SVG and MathML apart: names with capitals, and the elements inside which HTML resumes.

import type { Attributes } from './attributes.js';
import { addAttribute, attributeNames } from './attributes.js';
import { asciiLowerCase } from './characters.js';
import { tagNamed } from './elements.js';
import { asPropertyKey, namesIn } from './name-sets.js';
import {
  HTML_NAMESPACE,
  MATHML_NAMESPACE,
  SVG_NAMESPACE,
  XLINK_NAMESPACE,
  XML_NAMESPACE,
  XMLNS_NAMESPACE,
} from './namespaces.js';
import { Is, type TagName } from './tags.js';

function byLowerCase(names: string): ReadonlyMap<string, string> {
  return new Map(names.split(/\s+/).map((name) => [name.toLowerCase(), asPropertyKey(name)]));
}

const SVG_ELEMENTS = byLowerCase(
  `altGlyph altGlyphDef altGlyphItem animateColor animateMotion animateTransform clipPath feBlend feColorMatrix
  feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting feDisplacementMap feDistantLight feDropShadow
  feFlood feFuncA feFuncB feFuncG feFuncR feGaussianBlur feImage feMerge feMergeNode feMorphology feOffset fePointLight
  feSpecularLighting feSpotLight feTile feTurbulence foreignObject glyphRef linearGradient radialGradient textPath`,
);

const SVG_ATTRIBUTES = byLowerCase(
  `attributeName attributeType baseFrequency baseProfile calcMode clipPathUnits diffuseConstant edgeMode filterUnits
  glyphRef gradientTransform gradientUnits kernelMatrix kernelUnitLength keyPoints keySplines keyTimes lengthAdjust
  limitingConeAngle markerHeight markerUnits markerWidth maskContentUnits maskUnits numOctaves pathLength
  patternContentUnits patternTransform patternUnits pointsAtX pointsAtY pointsAtZ preserveAlpha preserveAspectRatio
  primitiveUnits refX refY repeatCount repeatDur requiredExtensions requiredFeatures specularConstant specularExponent
  spreadMethod startOffset stdDeviation stitchTiles surfaceScale systemLanguage tableValues targetX targetY textLength
  viewBox viewTarget xChannelSelector yChannelSelector zoomAndPan`,
);

const MATHML_ATTRIBUTES = byLowerCase('definitionURL');

export function foreignElementName(name: string, namespace: string): string {
  return namespace === SVG_NAMESPACE ? (SVG_ELEMENTS.get(name) ?? name) : name;
}

/** Restores the capitals in attribute names. Returns the same object if there are none to restore. */
export function foreignAttributes<Value>(attribs: Record<string, Value>, namespace: string): Record<string, Value> {
  const spellings = namespace === SVG_NAMESPACE ? SVG_ATTRIBUTES : MATHML_ATTRIBUTES;
  const names = attributeNames(attribs);
  if (!names.some((name) => spellings.has(name))) return attribs;
  const restored: Record<string, Value> = {};
  for (const name of names) addAttribute(restored, spellings.get(name) ?? name, attribs[name] as Value);
  return restored;
}

const INTEGRATION_POINT = Is.Foreign | Is.Special | Is.Boundary;

/** The `Is` flags of a foreign element, given its lower-case name. */
export function foreignFlags(name: string, namespace: string, attribs: Attributes): number {
  if (namespace === SVG_NAMESPACE) {
    return name === 'foreignobject' || name === 'desc' || name === 'title'
      ? INTEGRATION_POINT | Is.HostsHtml
      : Is.Foreign;
  }
  if (name === 'annotation-xml') {
    const encoding = asciiLowerCase(attribs.encoding ?? '');
    return encoding === 'text/html' || encoding === 'application/xhtml+xml'
      ? INTEGRATION_POINT | Is.HostsHtml
      : INTEGRATION_POINT;
  }
  const holdsText = name === 'mi' || name === 'mo' || name === 'mn' || name === 'ms' || name === 'mtext';
  return holdsText ? INTEGRATION_POINT | Is.MathText : Is.Foreign;
}

/** Whether a start tag is read by the HTML rules, given the flags of the element that it appears in. */
export function isReadAsHtml(name: string, parentFlags: number): boolean {
  if (!(parentFlags & Is.Foreign) || parentFlags & Is.HostsHtml) return true;
  if (parentFlags & Is.MathText) return name !== 'mglyph' && name !== 'malignmark';
  // The only other foreign boundary is `annotation-xml`.
  return (parentFlags & Is.Boundary) !== 0 && name === 'svg';
}

/** Whether a start tag ends the SVG or MathML that it appears in. */
export function leavesForeignContent(tag: TagName, attribs: Attributes): boolean {
  if (tag.flags & Is.LeavesForeign) return true;
  return tag.name === 'font' && ('color' in attribs || 'face' in attribs || 'size' in attribs);
}

/** The namespace that a parser would give this start tag inside `parent`. */
export function namespaceIn(
  parent: { readonly name: string; readonly namespace: string; readonly attribs: Attributes } | undefined,
  name: string,
  attribs: Attributes,
): string {
  if (parent !== undefined && parent.namespace !== HTML_NAMESPACE) {
    const flags = foreignFlags(parent.name, parent.namespace, parent.attribs);
    if (!isReadAsHtml(name, flags) && !leavesForeignContent(tagNamed(name), attribs)) return parent.namespace;
  }
  if (name === 'svg') return SVG_NAMESPACE;
  return name === 'math' ? MATHML_NAMESPACE : HTML_NAMESPACE;
}

/**
 * The namespace that a parser gives this attribute of an SVG or MathML element, or null.
 * https://html.spec.whatwg.org/multipage/parsing.html#adjust-foreign-attributes
 */
export function foreignAttributeNamespace(name: string): string | null {
  if (/^xlink:(?:actuate|arcrole|href|role|show|title|type)$/.test(name)) return XLINK_NAMESPACE;
  if (name === 'xml:lang' || name === 'xml:space') return XML_NAMESPACE;
  return name === 'xmlns' || name === 'xmlns:xlink' ? XMLNS_NAMESPACE : null;
}

/** SVG's other elements, less those whose names HTML has too. */
const PLAIN_SVG_ELEMENTS = /* @__PURE__ */ namesIn(`animate circle defs desc ellipse filter g line marker mask metadata
  mpath path pattern polygon polyline rect set stop switch symbol text tspan use view`);

const MATHML_ELEMENTS = /* @__PURE__ */ namesIn(`annotation annotation-xml maction menclose merror mfenced mfrac mi
  mmultiscripts mn mo mover mpadded mphantom mprescripts mroot mrow ms mspace msqrt mstyle msub msubsup msup mtable mtd
  mtext mtr munder munderover semantics`);

/** The namespace of the elements of this lower-case name, if only SVG or only MathML has any. Not for their roots. */
export function foreignNamespaceOf(name: string): string | null {
  if (PLAIN_SVG_ELEMENTS.has(name) || SVG_ELEMENTS.has(name)) return SVG_NAMESPACE;
  return MATHML_ELEMENTS.has(name) ? MATHML_NAMESPACE : null;
}
