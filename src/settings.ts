import type { Attributes, Filter } from './events.js';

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
  /** Whether events reach the caller's code, which may change the attributes that it is given. */
  readonly handlerMayEdit: boolean;
}
