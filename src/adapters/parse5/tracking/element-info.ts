// What parse5's locations and hooks need and events leave out: when each element left the stack, and its form.

import type { ElementRecord } from '../../../model/events.js';
import type { Location } from '../../../model/locations.js';

export interface TagWithAttributes extends Location {
  attrs?: Record<string, Location>;
}

/** What happened to an element while it was on the stack. */
export interface ElementInfo {
  readonly record: ElementRecord;
  /** Its start tag, or that of the element that it is a copy of. */
  readonly tag: TagWithAttributes | null;
  /** Null if it has no tag. A copy made for misnested tags is given no location at all. */
  readonly start: TagWithAttributes | null | undefined;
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

type RecordWithInfo = ElementRecord & { info?: ElementInfo };

export function createInfo(
  record: RecordWithInfo,
  tag: ElementInfo['tag'],
  start: ElementInfo['start'],
  isPushed: boolean,
  form: ElementInfo['form'],
): ElementInfo {
  record.info = { record, tag, start, end: null, isPushed, isPopped: false, form, node: null };
  return record.info;
}

/** A copy in a `selectedcontent` never was on the stack, and comes with the info of its original. */
export function infoOf(record: RecordWithInfo): ElementInfo {
  return record.info?.record === record ? record.info : createInfo(record, null, null, false, null);
}

/** The record that a filter has copied this one from, or else itself. */
export function originalOf(record: RecordWithInfo): ElementRecord {
  return record.info?.record ?? record;
}
