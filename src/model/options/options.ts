import { asciiLowerCase } from '../../html/characters.js';
import { encodingNamed } from '../../html/charset.js';
import type { Repair } from '../repairs/repair.js';
import type { Casing, Delimiters, EncodingChoice, Settings } from '../settings.js';
import type { TokenFilter } from '../tokens.js';
import { TrackingLevel } from '../tracking/tracker.js';
import { BASIC_VALIDATORS, type BasicOptions, basicSettings, type Caller, fragmentFor } from './basic.js';
import { anElementName } from './context.js';
import { type ElementRules, resolveElements, someElements } from './user-elements.js';
import { aBoolean, aFunction, isBoolean, isRecord, listOf, must, oneOf, shape, type Validator } from './validators.js';

/** What every way of parsing takes. An unknown option or a wrong value throws a `TypeError` that names it. */
export interface Options extends BasicOptions {
  /** Read lenient XML, and write well-formed XML: no HTML rules, case kept, `<a/>` honoured. Default: `false`. */
  xml?: boolean;
  /** Keep what a browser's reading would hide, such as a page whose `<title>` never ends. Default: `false`. */
  rescue?: boolean;
  /** Read `<![CDATA[` sections in HTML as text, where a browser makes a comment. Default: `false`. */
  cdata?: boolean;
  /** Steps that tokens go through before they are balanced, first to last. */
  tokenFilters?: readonly TokenFilter[];
  /** Read `<div/>` as an empty element: for all names, or for those listed. Default: `false`, as in a browser. */
  selfClosing?: boolean | readonly string[];
  /** The case of names in the output, for both kinds or for each. Default: `'lower'`. */
  names?: Casing | { elements?: Casing; attributes?: Casing };
  /** Drop what follows `</body>` or `</html>`, which a browser moves into the body. Default: `false`. */
  ignoreOutsideContent?: boolean;
  /** Rules of your own, by element name. */
  elements?: Readonly<Record<string, ElementRules>>;
  /** The delimiters of template blocks, such as `[['{{', '}}']]`. Blocks pass through untouched and in place. */
  opaque?: readonly Delimiters[];
  /** Write all that needs no repair exactly as it was typed. A tree remembers its source, for `serialize`. Default: `false`. */
  preserve?: boolean;
  /** Unwrap what would break out of the `context` if the output were pasted there as a string. Default: `false`. */
  contain?: boolean;
  /** Give events and nodes their places in the input. Default: `false`. */
  positions?: boolean;
  /** Make every string a copy, so that keeping one does not keep the whole input in memory. Default: `false`. */
  copyStrings?: boolean;
  /** The encoding of bytes, by any label of the Encoding Standard. Only a byte order mark overrides it. */
  encoding?: string;
  /** The encoding of bytes that declare none and are not valid UTF-8. Default: `'windows-1252'`. */
  defaultEncoding?: string;
  /** Is told, once, which encoding bytes are read in and why. */
  onEncoding?: (choice: EncodingChoice) => void;
  /** Is told of each repair, with its place in the input. */
  onRepair?: (repair: Repair) => void;
}

const anEncoding = must(
  'the name of an encoding, such as "utf-8" or "shift_jis"',
  (value) => typeof value === 'string' && encodingNamed(value) !== null,
);

const aCasing = oneOf('lower', 'upper', 'preserve');
const twoCasings = shape({ elements: aCasing, attributes: aCasing });

const someDelimiters = must(
  'a pair of delimiters, such as ["{{", "}}"]',
  (value) =>
    Array.isArray(value) && value.length === 2 && value.every((each) => typeof each === 'string' && each !== ''),
);

export const OPTION_VALIDATORS: Readonly<Record<keyof Options, Validator>> = {
  ...BASIC_VALIDATORS,
  xml: aBoolean,
  rescue: aBoolean,
  cdata: aBoolean,
  tokenFilters: listOf(aFunction),
  selfClosing: (value, name) =>
    (Array.isArray(value) ? listOf(anElementName) : must('true, false or a list of names', isBoolean))(value, name),
  names: (value, name) => (isRecord(value) ? twoCasings : aCasing)(value, name),
  ignoreOutsideContent: aBoolean,
  elements: someElements,
  opaque: listOf(someDelimiters),
  preserve: aBoolean,
  contain: aBoolean,
  positions: aBoolean,
  copyStrings: aBoolean,
  encoding: anEncoding,
  defaultEncoding: anEncoding,
  onEncoding: aFunction,
  onRepair: aFunction,
};

const validateOptions = shape(OPTION_VALIDATORS);

interface FullCaller extends Caller {
  writesMarkup?: boolean;
  /** Whether it needs positions, whatever that option says. */
  locates?: boolean;
  /** Whether `rescue` is on by default. */
  rescues?: boolean;
  /** Whether `onRepair` needs to hear only of encodings and limits, which costs next to nothing. */
  onlyWarns?: boolean;
}

export function resolveOptions(options: Options, caller: FullCaller): Settings {
  validateOptions(options, '');
  const { xml = false, contain = false, selfClosing = false, elements, encoding, defaultEncoding } = options;
  if (xml) refuseHtmlOptions(options);
  const settings = basicSettings(options, caller);
  if (contain) settings.as = fragmentFor('contain', settings.as);
  settings.xml = xml;
  settings.contain = contain;
  // Rescuing includes `keepText`, so turning that off turns off a function's own default.
  settings.rescue = options.rescue ?? (caller.rescues === true && options.keepText !== false);
  settings.keepText ||= settings.rescue;
  settings.cdata = options.cdata ?? false;
  settings.tokenFilters = options.tokenFilters ?? settings.tokenFilters;
  settings.selfClosing = typeof selfClosing === 'boolean' ? selfClosing : new Set(selfClosing.map(asciiLowerCase));
  settings.ignoreOutsideContent = options.ignoreOutsideContent ?? false;
  settings.preserve = caller.writesMarkup === true && options.preserve === true;
  settings.positions = caller.locates || (options.positions ?? false);
  settings.copyStrings = options.copyStrings ?? false;
  settings.onEncoding = options.onEncoding ?? null;
  settings.onRepair = options.onRepair ?? null;
  if (options.names !== undefined) settings.names = resolveNames(options.names);
  if (options.opaque?.length) settings.opaque = options.opaque;
  if (elements !== undefined) settings.elements = resolveElements(elements);
  if (encoding !== undefined) settings.encoding = { encoding: encodingNamed(encoding) as string, reason: 'option' };
  if (defaultEncoding !== undefined) settings.defaultEncoding = encodingNamed(defaultEncoding) as string;
  settings.trackingLevel = trackingLevelFor(settings, caller.onlyWarns === true);
  return settings;
}

function trackingLevelFor(settings: Settings, onlyWarns: boolean): TrackingLevel | null {
  const { xml, names, preserve, opaque, positions, contain, onRepair } = settings;
  const respells = !xml && (names?.elements === 'preserve' || names?.attributes === 'preserve');
  if (preserve || opaque !== null || respells) return TrackingLevel.Spelling;
  if (positions || (contain && onRepair !== null && !onlyWarns)) return TrackingLevel.Positions;
  if (onRepair === null) return null;
  return onlyWarns ? TrackingLevel.Warnings : TrackingLevel.Repairs;
}

/** A value that asks for what XML does anyway is let through. */
function refuseHtmlOptions(options: Options): void {
  const inXml = {
    contain: false,
    context: null,
    elements: null,
    synthesizeParents: false,
    scripting: false,
    keepText: false,
    rescue: false,
    cdata: true,
    selfClosing: true,
  };
  for (const [name, value] of Object.entries(inXml)) {
    if ((options[name as keyof typeof inXml] ?? value) !== value) {
      throw new TypeError(`Option "${name}" is for HTML, and makes no sense with "xml"`);
    }
  }
}

function resolveNames(names: NonNullable<Options['names']>): Settings['names'] {
  if (typeof names === 'string') return { elements: names, attributes: names };
  return { elements: names.elements ?? null, attributes: names.attributes ?? null };
}
