// What events leave out of tree construction: when each element left the stack, and which tokens were out of place for
// the insertion mode. The traced balancer tells it, for outputs that promise it.

import type { ElementRecord } from '../../../model/events.js';
import type { Location } from '../../../model/locations.js';

export interface TagPlace extends Location {
  attrs?: Record<string, Location>;
}

/** What happened to an element while it was on the stack. */
export interface History {
  readonly record: ElementRecord;
  /** Its start tag, or that of the element that it is a copy of. */
  readonly tag: TagPlace | null;
  /** Null if it has no tag. A copy made for misnested tags is given no location at all. */
  readonly start: TagPlace | null | undefined;
  /** At the last tag that was read when it left the stack. */
  end: (Pick<Location, 'endLine' | 'endCol' | 'endOffset'> & { endTag?: Location }) | null;
  readonly isPushed: boolean;
  /** What is open at the end of the input stays on the stack. */
  isPopped: boolean;
  /** The form that was open when it was made. */
  readonly form: ElementRecord | 'context' | null;
  /** The output's node, once it is made. */
  node: unknown;
}

/** Is shown each token before the balancer takes it, and may redraw its bounds in the tracker. */
export interface Witness {
  /** `swallowed` is the last newline that a `pre` or the like has taken, if this text starts with white space. */
  text(swallowed: Location | null): void;
  /** A comment or a doctype. */
  declaration(): void;
  tag(): TagPlace;
  end(): void;
}

export type Fault =
  | 'abandoned-head-element-child'
  | 'closing-of-element-with-open-child-elements'
  | 'disallowed-content-in-noscript-in-head'
  | 'end-tag-without-matching-open-element'
  | 'eof-in-element-that-can-contain-only-text'
  | 'misplaced-doctype'
  | 'misplaced-start-tag-for-head-element'
  | 'missing-doctype'
  | 'nested-noscript-in-head'
  | 'non-conforming-doctype'
  | 'non-void-html-element-start-tag-with-trailing-solidus'
  | 'open-elements-left-after-eof';

export interface FaultListener {
  report(fault: Fault, token: Location): void;
  /** It is in front of the token. */
  reportBefore(fault: Fault, token: Location): void;
  /** It is in the first word of this text. */
  reportWord(fault: Fault, text: Location): void;
}

type Followed = ElementRecord & { history?: History };

export function beginHistory(
  record: Followed,
  tag: History['tag'],
  start: History['start'],
  isPushed: boolean,
  form: History['form'],
): History {
  record.history = { record, tag, start, end: null, isPushed, isPopped: false, form, node: null };
  return record.history;
}

/** A copy in a `selectedcontent` never was on the stack, and comes with the history of its original. */
export function historyOf(record: Followed): History {
  return record.history?.record === record ? record.history : beginHistory(record, null, null, false, null);
}
