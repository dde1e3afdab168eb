// A task's tick is a checkbox, or an attribute that a style sheet draws. It becomes ☑ or ☐ in front of the task's text.

import { ForwardingHandler } from '../../../filters/forwarding-handler.js';
import type { ElementRecord, Handler } from '../../../model/events.js';
import type { Location } from '../../../model/locations.js';
import { NEAREST } from '../../support/limits.js';
import { htmlElement } from '../../support/vocabulary.js';
import type { Ancestors, StepContext, StreamStep, SubtreeRule } from '../rule.js';
import { isHidden } from '../unseen.js';
import { BOX, isTaskBox, MAY_BE_TASK, stateOf } from './task-states.js';

const AROUND_BOX = /^(?:label|span|b|strong|i|em|font)$/;
const UNREAD = /^(?:svg|script|style|template|noscript|select|textarea)$/;
/** The tick stays outside links and emphasis. */
const AFTER_TICK = /^(?:img|math|ul|ol|li|br|a|code|b|strong|i|em|s|del)$/;

/** The element in which the text of the task that starts here is to be looked for. */
function blockOf(start: ElementRecord, ancestors: Ancestors): ElementRecord | undefined {
  if (/^(?:li|p|h[1-6])$/.test(start.name)) return start;
  return ancestors.slice(-NEAREST).findLast(({ name }) => !AROUND_BOX.test(name)) ?? ancestors.at(-NEAREST - 1);
}

interface Task {
  tick: string;
  /** The tick waits for the task's text, but not beyond the end of this. */
  readonly block: ElementRecord | undefined;
  /** An open element whose text is not read. */
  unread: ElementRecord | null;
}

/** Puts each tick in front of its task's text. */
class TickPlacer extends ForwardingHandler {
  #task: Task | null = null;
  #isAfterTick = false;
  /** An empty element that the tick replaces. */
  #replaced: ElementRecord | null = null;
  readonly #ancestors: Ancestors;
  readonly #keepsBoxes: boolean;

  constructor(next: Required<Handler>, { ancestors, options }: StepContext) {
    super(next);
    this.#ancestors = ancestors;
    this.#keepsBoxes = !options.dropped.has('input');
  }

  override open(element: ElementRecord): void {
    const { name, attribs } = element;
    const task = this.#task;
    if (name === BOX || (task?.unread === null && name === 'img' && /^(?:un)?checked$/.test(attribs.alt ?? ''))) {
      this.#replaced = element;
    } else if (task?.unread === null) {
      if (UNREAD.test(name) || isHidden(element)) task.unread = element;
      else if (AFTER_TICK.test(name) || (name === 'span' && attribs.style !== undefined)) this.#sendTick();
      // A checkbox that the output keeps is the tick.
      else if (name === 'input' && this.#keepsBoxes) this.#task = null;
    }
    const isDone = stateOf(element, this.#ancestors);
    if (isDone !== undefined) {
      this.#task ??= { tick: '', block: blockOf(element, this.#ancestors), unread: null };
      this.#task.tick = isDone ? '☑ ' : '☐ ';
    }
    if (element !== this.#replaced) this.next.open(element);
  }

  override close(element: ElementRecord): void {
    if (element === this.#replaced) return;
    if (this.#task?.unread === element) this.#task.unread = null;
    if (this.#task?.block === element) this.#sendTick();
    this.#isAfterTick = false;
    this.next.close(element);
  }

  override text(data: string, location?: Location): void {
    if (this.#isAfterTick) {
      // Where white space is kept, a line feed would part the tick from its text.
      const rest = data.trimStart();
      this.#isAfterTick = rest === '';
      if (rest !== '') this.next.text(rest, location);
      return;
    }
    const start = this.#task?.unread === null ? data.search(/\S/) : -1;
    if (start > 0) this.next.text(data.slice(0, start));
    // Where the attributes are kept, cleaned output has both them and the tick.
    if (start >= 0 && /[☑☐]/.test(data.charAt(start))) this.#task = null;
    if (start >= 0) this.#sendTick();
    this.#isAfterTick = false;
    this.next.text(start > 0 ? data.slice(start) : data, location);
  }

  override end(): void {
    if (this.#task !== null && !this.#ancestors.includes(this.#task.block as ElementRecord)) this.#sendTick();
    this.#isAfterTick = false;
    this.next.end();
  }

  #sendTick(): void {
    if (this.#task === null) return;
    this.next.text(this.#task.tick);
    this.#isAfterTick = true;
    this.#task = null;
  }
}

/** A checkbox goes with the other controls, so it leaves an element that says its state. */
export const TASK_BOXES: SubtreeRule = {
  producer: 'tasks',
  trigger: { elements: ['input'], matches: isTaskBox },
  subtree({ element: { attribs } }) {
    // Evernote writes `checked="false"`, which to a browser is checked.
    const isDone = attribs.checked !== undefined && (attribs.checked !== 'false' || attribs.class !== 'en-todo');
    return [{ element: htmlElement(BOX, { checked: String(isDone) }), children: [] }, ' '];
  },
};

export const TASKS: StreamStep = {
  producer: 'tasks',
  trigger: MAY_BE_TASK,
  step: (next, context) => new TickPlacer(next, context),
};
