// The input's own spelling of a token, for the settings that write it back: `preserve`, `opaque` and `names`.

import { TextMode } from '../html/text-mode.js';

/** Private-use characters that stand for the first and the further characters of a template block. */
export const MASK_START = '\uF8F0';

export const MASK = '\uF8F1';

/** The key under which a location carries the input's own spelling, for the settings that write it back. */
export const SPELLING: unique symbol = Symbol('spelling');

export interface Spelling {
  readonly markup: string;
  /** The text, the comment's data or the tag's name that it stands for. If a filter has changed that, it is void. */
  readonly meaning: string;
  /** How text was read. It means the same only in an element that is read that way. */
  readonly textMode: TextMode;
  /** Of a start tag, by name as the tokenizer gave it. */
  readonly attributes: ReadonlyMap<string, AttributeSpelling> | null;
  /** Of a start tag: whether a template block stands in it outside the attribute values. */
  readonly hasBlockOutsideValues: boolean;
}

export interface AttributeSpelling {
  readonly name: string;
  readonly value: string;
  /** The whole attribute, if its value holds a template block. */
  readonly markup: string | null;
}

export function textSpelling(markup: string, meaning: string, textMode: TextMode = TextMode.Markup): Spelling {
  return { markup, meaning, textMode, attributes: null, hasBlockOutsideValues: false };
}
