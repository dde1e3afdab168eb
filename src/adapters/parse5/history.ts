import type { Token } from 'parse5';
import type { ElementRecord } from '../../events.js';

/** What parse5 would have noted of an element while it was on the stack. */
export interface History {
  readonly record: ElementRecord;
  /** Its start tag, or that of the element that it is a copy of. */
  readonly tag: Token.LocationWithAttributes | null;
  /** Null if it has no tag. A copy made for misnested tags is given no location at all. */
  readonly start: Token.LocationWithAttributes | null | undefined;
  end: Partial<Token.ElementLocation> | null;
  readonly isPushed: boolean;
  /** parse5 leaves on the stack what is open at the end of the input. */
  isPopped: boolean;
  /** The form that was open when it was made. */
  readonly form: ElementRecord | 'context' | null;
  /** The adapter's node, once it is made. */
  node: unknown;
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
