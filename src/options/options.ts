import {
  aBoolean,
  aFunction,
  aLimit,
  aSignal,
  type Check,
  isBoolean,
  isRecord,
  listOf,
  must,
  oneOf,
  shape,
  wrongValue,
} from '../check.js';
import type { Filter } from '../events.js';
import { asciiLowerCase } from '../html/characters.js';
import { encodingNamed } from '../html/charset.js';
import { DEFAULT_LIMITS, type Limits } from '../limits.js';
import type { Repair } from '../report/repair.js';
import { Detail } from '../report/tracker.js';
import type { Casing, Delimiters, EncodingChoice, Settings } from '../settings.js';
import { aContext, anElementName, type Context, resolveContext } from './context.js';
import { type ElementRules, resolveElements, someElements } from './elements.js';

/** What every way of parsing takes. An unknown option or a wrong value throws a `TypeError` that names it. */
export interface Options {
  /**
   * How to read the input. Left out, it is a document if it starts with a doctype, `<html>`, `<head>`, `<body>` or
   * `<frameset>` and there is no `context`, and a fragment otherwise.
   */
  as?: 'document' | 'fragment';
  /** Read lenient XML, and write well-formed XML: no HTML rules, case kept, `<a/>` honoured. Default: `false`. */
  xml?: boolean;
  /** The elements that a fragment is headed for, outermost first. They are never emitted. Default: `'body'`. */
  context?: Context;
  /** Give orphan cells, items and options a `table`, list or `select`. Default: on for fragments, off for documents. */
  synthesizeParents?: boolean;
  /** Parse as a browser with scripts enabled does, which reads `noscript` as raw text. Default: `false`. */
  scripting?: boolean;
  /** Read `<div/>` as an empty element: for all names, or for those listed. Default: `false`, as in a browser. */
  selfClosing?: boolean | readonly string[];
  /** The case of names in the output, for both kinds or for each. Default: `'lower'`. */
  names?: Casing | { elements?: Casing; attributes?: Casing };
  /** Drop what follows `</body>` or `</html>`, which a browser moves into the body. Default: `false`. */
  ignoreOutsideContent?: boolean;
  /** Rules of your own, by element name. */
  elements?: Readonly<Record<string, ElementRules>>;
  /** Keep as text what only looks like markup: `<desk@example.org>`, `a<limit`, `&region=`. Default: `false`. */
  keepText?: boolean;
  /** The input is a prefix: leave out a tag, comment or reference that it ends in. Default: `false`. */
  partial?: boolean;
  /** The delimiters of template blocks, such as `[['{{', '}}']]`. Blocks pass through untouched and in place. */
  opaque?: readonly Delimiters[];
  /** Where the output is markup, write all that needs no repair exactly as it was typed. Default: `false`. */
  preserve?: boolean;
  /** Unwrap what would break out of the `context` if the output were pasted there as a string. Default: `false`. */
  contain?: boolean;
  /** Give events and nodes their places in the input. Default: `false`. */
  positions?: boolean;
  /** Make every string a copy, so that keeping one does not keep the whole input in memory. Default: `false`. */
  copyStrings?: boolean;
  /** Steps that the events go through on their way to the output, first to last. */
  filters?: readonly Filter[];
  /** The encoding of bytes, by any label of the Encoding Standard. Only a byte order mark overrides it. */
  encoding?: string;
  /** The encoding of bytes that declare none and are not valid UTF-8. Default: `'windows-1252'`. */
  defaultEncoding?: string;
  /** Is told, once, which encoding bytes are read in and why. */
  onEncoding?: (choice: EncodingChoice) => void;
  /** Is told of each repair, with its place in the input. */
  onRepair?: (repair: Repair) => void;
  /** Bounds on what input may cost. The defaults are above what real pages bring. */
  limits?: Partial<Limits>;
  /** Ends the parse with the signal's reason as the error, and cancels the source. */
  signal?: AbortSignal;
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

export const OPTION_CHECKS: Readonly<Record<keyof Options, Check>> = {
  as: oneOf('document', 'fragment'),
  xml: aBoolean,
  context: aContext,
  synthesizeParents: aBoolean,
  scripting: aBoolean,
  selfClosing: (value, name) =>
    (Array.isArray(value) ? listOf(anElementName) : must('true, false or a list of names', isBoolean))(value, name),
  names: (value, name) => (isRecord(value) ? twoCasings : aCasing)(value, name),
  ignoreOutsideContent: aBoolean,
  elements: someElements,
  keepText: aBoolean,
  partial: aBoolean,
  opaque: listOf(someDelimiters),
  preserve: aBoolean,
  contain: aBoolean,
  positions: aBoolean,
  copyStrings: aBoolean,
  filters: listOf(aFunction),
  encoding: anEncoding,
  defaultEncoding: anEncoding,
  onEncoding: aFunction,
  onRepair: aFunction,
  limits: shape({
    depth: aLimit(1),
    holdBack: aLimit(0),
    tokenLength: aLimit(1),
    attributes: aLimit(0),
    nodes: aLimit(1),
    reopened: aLimit(0),
    expansion: aLimit(0),
  }),
  signal: aSignal,
};

const checkOptions = shape(OPTION_CHECKS);

/** What the calling function brings. */
interface Entry {
  /** What it insists on reading the input as. */
  as?: Settings['as'];
  isStream?: boolean;
  /** Whether its output is the caller's code. */
  hasOwnHandler?: boolean;
  writesMarkup?: boolean;
  /** Whether `onRepair` needs to hear only of encodings and limits, which costs next to nothing. */
  onlyWarns?: boolean;
}

export function resolveOptions(
  options: Options,
  { as = null, isStream = false, hasOwnHandler = false, writesMarkup = false, onlyWarns = false }: Entry,
): Settings {
  checkOptions(options, '');
  const { xml = false } = options;
  if (xml) refuseHtmlOptions(options);
  const { context, filters = [], encoding, defaultEncoding, limits } = options;
  if (as !== null && (options.as ?? as) !== as) throw wrongValue('as', `"${as}" for this function`, options.as);
  const chosen = as ?? options.as ?? null;
  const contain = options.contain ?? false;
  const forFragments = context !== undefined ? 'context' : contain ? 'contain' : null;
  if (chosen === 'document' && forFragments !== null) {
    throw new TypeError(`Option "${forFragments}" is for fragments, and this input is read as a document`);
  }
  const { selfClosing = false, elements, positions = false, onRepair = null } = options;
  const names = options.names === undefined ? null : resolveNames(options.names);
  const opaque = options.opaque?.length ? options.opaque : null;
  const preserve = writesMarkup && (options.preserve ?? false);
  let detail: Detail | null = null;
  const respells = !xml && (names?.elements === 'preserve' || names?.attributes === 'preserve');
  if (preserve || opaque !== null || respells) {
    detail = Detail.Spelling;
  } else if (positions || (contain && onRepair !== null && !onlyWarns)) {
    detail = Detail.Positions;
  } else if (onRepair !== null) {
    detail = onlyWarns ? Detail.Warnings : Detail.Repairs;
  }
  return {
    xml,
    as: forFragments === null ? chosen : 'fragment',
    context: context === undefined ? [] : resolveContext(context),
    synthesizeParents: options.synthesizeParents ?? null,
    scripting: options.scripting ?? false,
    selfClosing: typeof selfClosing === 'boolean' ? selfClosing : new Set(selfClosing.map(asciiLowerCase)),
    names,
    ignoreOutsideContent: options.ignoreOutsideContent ?? false,
    elements: elements === undefined ? null : resolveElements(elements),
    keepText: options.keepText ?? false,
    partial: options.partial ?? false,
    opaque,
    preserve,
    positions,
    contain,
    copyStrings: options.copyStrings ?? false,
    detail,
    filters,
    limits: limits === undefined ? DEFAULT_LIMITS : withDefaults(limits),
    encoding: encoding === undefined ? null : { encoding: encodingNamed(encoding) as string, reason: 'option' },
    defaultEncoding: defaultEncoding === undefined ? 'windows-1252' : (encodingNamed(defaultEncoding) as string),
    onEncoding: options.onEncoding ?? null,
    onRepair,
    signal: options.signal ?? null,
    isStream,
    handlerMayEdit: hasOwnHandler || filters.length > 0,
  };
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

function withDefaults(limits: Partial<Limits>): Limits {
  const given = Object.entries(limits).filter(([, value]) => value !== undefined);
  return { ...DEFAULT_LIMITS, ...Object.fromEntries(given) };
}
