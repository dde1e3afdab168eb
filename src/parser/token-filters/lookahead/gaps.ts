// What may stand between the children of a supplied list or table without ending it.

import type { Attributes } from '../../../html/attributes.js';
import { BOXES } from '../../../html/display.js';
import { isHiddenInput } from '../../../html/tables.js';
import type { TagName } from '../../../html/tags.js';
import { Is, Tag } from '../../../html/tags.js';
import { closesItself } from '../../../model/settings.js';
import type { BalancerState } from '../../balancer/state.js';
import type { Question } from './question.js';
import { Answer } from './question.js';

/** Anything but white space, punctuation, arrows, bars and bullets. */
const CONTENT = /[^\s\p{P}\p{Sm}\p{Cf}¦\u2190-\u25FF]/u;

function isList({ id }: TagName): boolean {
  return id === Tag.Ul || id === Tag.Ol || id === Tag.Dl || id === Tag.Menu || id === Tag.Dir;
}

/** Whether the element is something to see, even with no text in it. */
function isContent(tag: TagName, attribs: Attributes): boolean {
  const { id, name } = tag;
  if (id === Tag.Input) return !isHiddenInput(tag, attribs);
  return BOXES.has(name) || id === Tag.Svg || id === Tag.Math || id === Tag.Table;
}

/** The elements that have opened in a gap, and not closed. */
class OpenInGap {
  readonly #counts = new Map<string, number>();
  size = 0;
  readonly #state: BalancerState;

  constructor(state: BalancerState) {
    this.#state = state;
  }

  open({ name, flags }: TagName, selfClosing: boolean): void {
    if (flags & Is.Void || (selfClosing && closesItself(this.#state.settings, name))) return;
    this.#counts.set(name, (this.#counts.get(name) ?? 0) + 1);
    this.size++;
  }

  /** Says whether the end tag reaches out of the gap, to an element around the supplied parent. */
  close(tag: TagName): boolean {
    const count = this.#counts.get(tag.name) ?? 0;
    if (count === 0) return this.#state.stack.topmostNamed(tag) !== null;
    this.#counts.set(tag.name, count - 1);
    this.size--;
    return false;
  }
}

/** Do the items of a supplied list go on, after no more than sublists and separators? */
export class ListGap implements Question {
  readonly #open: OpenInGap;
  #sublists = 0;
  readonly #list: Tag;

  constructor(state: BalancerState, list: Tag) {
    this.#list = list;
    this.#open = new OpenInGap(state);
  }

  startTag(tag: TagName, attribs: Attributes, selfClosing: boolean): Answer {
    const { id, flags } = tag;
    if (isList(tag)) this.#sublists++;
    if (this.#sublists > 0) return Answer.NotYet;
    if (id === Tag.Li || id === Tag.Dt || id === Tag.Dd) {
      return this.#open.size === 0 && (id === Tag.Li) === (this.#list !== Tag.Dl) ? Answer.Yes : Answer.No;
    }
    if (isContent(tag, attribs) || flags & Is.TablePart || id === Tag.Xmp) return Answer.No;
    this.#open.open(tag, selfClosing);
    return Answer.NotYet;
  }

  endTag(tag: TagName): Answer {
    if (this.#sublists === 0) return isList(tag) || this.#open.close(tag) ? Answer.No : Answer.NotYet;
    if (isList(tag)) this.#sublists--;
    return Answer.NotYet;
  }

  text(data: string): Answer {
    return this.#sublists === 0 && CONTENT.test(data) ? Answer.No : Answer.NotYet;
  }
}

/** Does a supplied table go on? In a typed row anything may come before the next cell. Between rows, nothing to see. */
export class TableGap implements Question {
  readonly #open: OpenInGap;
  #hasContent = false;
  readonly #isInRow: boolean;

  constructor(state: BalancerState, isInRow: boolean) {
    this.#isInRow = isInRow;
    this.#open = new OpenInGap(state);
  }

  startTag(tag: TagName, attribs: Attributes, selfClosing: boolean): Answer {
    const { id, flags } = tag;
    if (flags & Is.TablePart) {
      return !this.#hasContent || (this.#isInRow && (id === Tag.Td || id === Tag.Th)) ? Answer.Yes : Answer.No;
    }
    if (id === Tag.Table || id === Tag.Template) return Answer.No;
    this.#open.open(tag, selfClosing);
    return this.#note(isContent(tag, attribs) || id === Tag.Hr || id === Tag.Xmp);
  }

  endTag(tag: TagName): Answer {
    const { id, flags } = tag;
    if (id === Tag.Tr && this.#isInRow) return Answer.Yes;
    if (flags & Is.TablePart || id === Tag.Table) return Answer.NotYet;
    return this.#open.close(tag) && !mayEndInsideRow(tag) ? Answer.No : Answer.NotYet;
  }

  text(data: string): Answer {
    return this.#note(/\S/.test(data));
  }

  #note(isContent: boolean): Answer {
    this.#hasContent ||= isContent;
    return this.#hasContent && !this.#isInRow ? Answer.No : Answer.NotYet;
  }
}

/** Old pages open these around one cell or row, and close them after another. */
export function mayEndInsideRow({ id }: TagName): boolean {
  return id === Tag.Form || id === Tag.Formatting;
}
