import type { Handler } from './events.js';
import type { Settings } from './settings.js';

/** What our own filters may have to know of the parse that they are part of. */
export interface ParseInfo {
  readonly settings: Settings;
  /** That of input which came as bytes, once it is known. */
  readonly inputEncoding: string | null;
  /**
   * A filter may set this, to learn what the tags of a page say where it is parsed as a fragment. `<html>` and `<body>`
   * then leave an empty element with their `lang` and `dir`, and `ignoreOutsideContent` heeds their end tags.
   */
  readsPageTags?: boolean;
}

/** The key under which a filter's `next` carries it. So it still arrives where one filter wraps another. */
export const PARSE_INFO: unique symbol = Symbol();

/** Null where the events come from a tree. */
export function parseInfoOf(next: Handler & { [PARSE_INFO]?: ParseInfo }): ParseInfo | null {
  return next[PARSE_INFO] ?? null;
}
