import type { Attributes } from '../html/attributes.js';
import type { TagName } from '../html/tags.js';
import type { Filter } from './events.js';
import { DEFAULT_LIMITS, type Limits } from './limits.js';
import type { Repair } from './repairs/repair.js';
import type { TokenFilter } from './tokens.js';
import type { TrackingLevel } from './tracking/tracker.js';

/** The encoding that bytes were read in, and why. */
export interface EncodingChoice {
  /** Its name in the Encoding Standard, in lower case, or `utf-32le` or `utf-32be`. */
  encoding: string;
  /** What decided it. These are in order of precedence. */
  reason:
    | 'byte-order-mark'
    | 'option'
    | 'content-type'
    | 'zero-bytes'
    | 'meta'
    | 'xml-declaration'
    | 'valid-utf-8'
    | 'default';
}

/** One element of the context, with nothing left to work out. */
export interface ContextElement {
  /** In lower case. */
  readonly name: string;
  readonly namespace: string;
  readonly attribs: Attributes;
}

/** What opens and what closes a template block. */
export type Delimiters = readonly [open: string, close: string];

/** How names are spelled in the output. */
export type Casing = 'lower' | 'upper' | 'preserve';

/** A row that the caller has added to the element table. */
export interface UserElement {
  /** What its start tag is to the balancer. */
  readonly tag: TagName;
  /** The standard's row, if that still applies after these rules. */
  readonly standard: TagName | null;
  /** The parents that it needs, innermost first. */
  readonly parents: readonly string[];
  readonly closes: readonly string[];
  /** Whether some start tag closes it, so that its end tag may be left out. */
  readonly hasOptionalEnd: boolean;
}

/** The settings that the tokenizer reads. */
export interface SyntaxSettings {
  readonly limits: Readonly<Limits>;
  /** Whether memory has to stay bounded, rather than the tree exact. */
  readonly isStream: boolean;
  readonly keepText: boolean;
  readonly cdata: boolean;
  readonly partial: boolean;
  /** If not, each comes as a comment, as it did before HTML had them. */
  readonly readsInstructions: boolean;
  readonly opaque: readonly Delimiters[] | null;
  readonly elements: ReadonlyMap<string, UserElement> | null;
}

export const PLAIN_SYNTAX: SyntaxSettings = {
  limits: DEFAULT_LIMITS,
  isStream: true,
  keepText: false,
  cdata: false,
  partial: false,
  readsInstructions: true,
  opaque: null,
  elements: null,
};

/** The options as the stages read them: checked, and with their defaults. */
export interface Settings extends SyntaxSettings {
  readonly xml: boolean;
  /** Null leaves it to the input. */
  readonly as: 'document' | 'fragment' | null;
  /** Outermost first. Empty means the body. */
  readonly context: readonly ContextElement[];
  /** Whether the context is in a document in quirks mode. */
  readonly isQuirky: boolean;
  /** Whether a byte order mark at the start is text. */
  readonly keepsBom: boolean;
  /** Null means in fragments only. */
  readonly synthesizeParents: boolean | null;
  /** Whether a supplied table that starts with a row is held back as a written one is. */
  readonly holdsSuppliedTables: boolean;
  readonly scripting: boolean;
  /** The names whose `/>` is honoured, or all. */
  readonly selfClosing: ReadonlySet<string> | boolean;
  readonly ignoreOutsideContent: boolean;
  /** Null leaves names as the balancer gives them. */
  readonly names: { readonly elements: Casing | null; readonly attributes: Casing | null } | null;
  readonly positions: boolean;
  readonly contain: boolean;
  readonly copyStrings: boolean;
  /** Only where the output is markup, or a tree that is to be compared with its source. */
  readonly preserve: boolean;
  /** With `preserve`: the output is a tree, so it needs what the input only implies. */
  readonly isTree?: true;
  /** Null if the input need not be tracked at all. */
  readonly trackingLevel: TrackingLevel | null;
  readonly rescue: boolean;
  readonly tokenFilters: readonly TokenFilter[];
  readonly filters: readonly Filter[];
  /** What the caller or the transport says. */
  readonly encoding: EncodingChoice | null;
  readonly defaultEncoding: string;
  readonly onEncoding: ((choice: EncodingChoice) => void) | null;
  readonly onRepair: ((repair: Repair) => void) | null;
  readonly signal: AbortSignal | null;
  /** Whether events reach the caller's code, which may change the attributes that it is given. */
  readonly handlerMayEdit: boolean;
  /** Whether `end` is of use to the output even after the input's last call has returned. */
  readonly mayEndLate: boolean;
}

/** Whether the `/>` of this element is honoured. */
export function closesItself({ selfClosing }: Settings, name: string): boolean {
  return typeof selfClosing === 'boolean' ? selfClosing : selfClosing.has(name);
}
