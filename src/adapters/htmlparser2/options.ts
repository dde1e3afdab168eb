import { VOID_ELEMENTS } from '../../html/elements.js';
import { OPTION_VALIDATORS, type Options, resolveOptions } from '../../model/options/options.js';
import { refuseUnhonoured } from '../../model/options/unhonoured.js';
import { resolveElements } from '../../model/options/user-elements.js';
import { aBoolean, isRecord, type Validator, wrongValue } from '../../model/options/validators.js';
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

const VALIDATORS: Readonly<Record<string, Validator>> = {
  xmlMode: aBoolean,
  decodeEntities: aBoolean,
  lowerCaseTags: aBoolean,
  lowerCaseAttributeNames: aBoolean,
  recognizeSelfClosing: aBoolean,
  recognizeCDATA: aBoolean,
  ...Object.fromEntries(SHARED.map((name) => [name, OPTION_VALIDATORS[name]])),
  Tokenizer() {
    throw new TypeError('Option "Tokenizer" cannot be honoured: the balancer works only with its own tokenizer');
  },
};

/** Libraries pass on one object that also has their own options, `DomHandler`'s and dom-serializer's. */
function knownOptions(given: unknown): ParserOptions {
  if (!isRecord(given)) throw wrongValue('', 'an object', given);
  const options: Record<string, unknown> = {};
  for (const [name, validate] of Object.entries(VALIDATORS)) {
    const value = given[name];
    if (value === undefined || value === null) continue;
    validate(value, name);
    options[name] = value;
  }
  return options;
}

/** The settings, with those of HTML's void elements turned into ordinary ones that a subclass says are none. */
export function withVoidElements(settings: Settings, isVoid: (name: string) => boolean): Settings {
  const names = settings.xml ? [] : VOID_ELEMENTS.filter((name) => name !== 'col' && name !== 'frame' && !isVoid(name));
  if (names.length === 0) return settings;
  const rows = resolveElements(Object.fromEntries(names.map((name) => [name, { void: false }])));
  return { ...settings, elements: new Map([...rows, ...(settings.elements ?? [])]) };
}

/** Input that comes whole has no bound on what is held back. */
export type OptionsByInput = Readonly<Record<'whole' | 'inChunks', ResolvedOptions>>;

const DEFAULTS = /* @__PURE__ */ resolve({});

/** Working out the defaults again would take a third of the time for a short input. */
export function resolveParserOptions(options: ParserOptions | undefined): OptionsByInput {
  if (options === undefined) return DEFAULTS;
  const resolved = resolve(knownOptions(options));
  refuseUnhonoured(options, resolved.whole.settings, 'tagmend/htmlparser2', SHARED);
  return resolved;
}

function resolve(options: ParserOptions): OptionsByInput {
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
