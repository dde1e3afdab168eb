import type { Attributes, Filter } from './events.js';
import type { Limits } from './limits.js';
import type { Repair } from './report/tracker.js';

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

/** The options as the stages read them: checked, and with their defaults. */
export interface Settings {
  /** Null leaves it to the input. */
  readonly as: 'document' | 'fragment' | null;
  /** Outermost first. Empty means the body. */
  readonly context: readonly ContextElement[];
  /** Null means in fragments only. */
  readonly synthesizeParents: boolean | null;
  readonly scripting: boolean;
  readonly filters: readonly Filter[];
  readonly limits: Readonly<Limits>;
  /** What the caller or the transport says. */
  readonly encoding: EncodingChoice | null;
  readonly defaultEncoding: string;
  readonly onEncoding: ((choice: EncodingChoice) => void) | null;
  readonly onRepair: ((repair: Repair) => void) | null;
  readonly signal: AbortSignal | null;
  /** Whether memory has to stay bounded, rather than the tree exact. */
  readonly isStream: boolean;
  /** Whether events reach the caller's code, which may change the attributes that it is given. */
  readonly handlerMayEdit: boolean;
}
