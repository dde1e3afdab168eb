import type { Attributes } from '../../../html/attributes.js';
import type { TagName } from '../../../html/tags.js';

export const enum Answer {
  NotYet,
  Yes,
  No,
}

/** Something that only later tokens can tell. It is shown them, from the one that raised it, until it has an answer. */
export interface Question {
  startTag(tag: TagName, attribs: Attributes, selfClosing: boolean): Answer;
  endTag(tag: TagName): Answer;
  /** Is not shown raw text. */
  text(data: string): Answer;
}
