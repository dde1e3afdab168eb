import { OPTION_VALIDATORS, type Options, resolveOptions } from '../../model/options/options.js';
import { aBoolean, shape, type Validator } from '../../model/options/validators.js';
import type { Settings } from '../../model/settings.js';

const SHARED = [
  'as',
  'context',
  'synthesizeParents',
  'scripting',
  'elements',
  'tokenFilters',
  'filters',
  'onRepair',
  'limits',
] as const;

/** htmlparser2's options, and those of tagmend's that make sense beside them. */
export interface ParserOptions extends Pick<Options, (typeof SHARED)[number]> {
  /** Read lenient XML: no HTML rules, case kept, `<a/>` and CDATA honoured. Default: `false`. */
  xmlMode?: boolean;
  /** Decode character references in text and in attribute values. Default: `true`. */
  decodeEntities?: boolean;
  /** Put the names of elements in lower case, but for SVG's mixed-case ones. Default: `true`, except in XML. */
  lowerCaseTags?: boolean;
  /** Put the names of attributes in lower case, SVG's too. Default: `true`, except in XML. */
  lowerCaseAttributeNames?: boolean;
  /** Read `<div/>` as an empty element. Default: `false`. XML always does. */
  recognizeSelfClosing?: boolean;
  /** Read `<![CDATA[` as a section, where HTML has a comment. Default: `false`. XML always does. */
  recognizeCDATA?: boolean;
}

/** The options with their defaults. */
export interface ResolvedOptions {
  readonly settings: Settings;
  readonly decodes: boolean;
  readonly lowersTags: boolean;
  readonly lowersAttributes: boolean;
  readonly hasSections: boolean;
}

/** One object often serves the parser, `DomHandler` and dom-serializer alike. */
const FOR_OTHERS = [
  'withStartIndices',
  'withEndIndices',
  'normalizeWhitespace',
  'encodeEntities',
  'selfClosingTags',
  'emptyAttrs',
];

const anything: Validator = () => {};

const validateOptions = shape({
  xmlMode: aBoolean,
  decodeEntities: aBoolean,
  lowerCaseTags: aBoolean,
  lowerCaseAttributeNames: aBoolean,
  recognizeSelfClosing: aBoolean,
  recognizeCDATA: aBoolean,
  ...Object.fromEntries(SHARED.map((name) => [name, OPTION_VALIDATORS[name]])),
  ...Object.fromEntries(FOR_OTHERS.map((name) => [name, anything])),
  Tokenizer() {
    throw new TypeError('Option "Tokenizer" cannot be honoured: the balancer works only with its own tokenizer');
  },
});

/** Input that comes whole has no bound on what is held back. */
export type OptionsByInput = Readonly<Record<'whole' | 'inChunks', ResolvedOptions>>;

const DEFAULTS = /* @__PURE__ */ resolve({});

/** Working out the defaults again would take a third of the time for a short input. */
export function resolveParserOptions(options: ParserOptions | undefined): OptionsByInput {
  return options === undefined ? DEFAULTS : resolve(options);
}

function resolve(options: ParserOptions): OptionsByInput {
  validateOptions(options, '');
  const { xmlMode: xml = false, decodeEntities: decodes = true, recognizeSelfClosing: selfClosing = xml } = options;
  const { lowerCaseTags: lowersTags = !xml, lowerCaseAttributeNames: lowersAttributes = !xml } = options;
  if (xml && !selfClosing) {
    throw new TypeError('Option "recognizeSelfClosing" cannot be false with "xmlMode": in XML, <a/> is always empty');
  }
  const own: Options = { xml, selfClosing, positions: true };
  for (const name of SHARED) if (options[name] !== undefined) Object.assign(own, { [name]: options[name] });
  if (xml ? lowersAttributes : !lowersTags || !lowersAttributes) {
    own.names = { elements: lowersTags ? 'lower' : 'preserve', attributes: lowersAttributes ? 'lower' : 'preserve' };
  }
  const settings = resolveOptions(own, { isStream: true, hasOwnHandler: true });
  const hasSections = xml || options.recognizeCDATA === true;
  const resolved = (settings: Settings): ResolvedOptions => ({
    settings,
    decodes,
    lowersTags,
    lowersAttributes,
    hasSections,
  });
  return { whole: resolved({ ...settings, isStream: false }), inChunks: resolved(settings) };
}
