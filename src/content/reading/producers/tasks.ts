// A task's tick is a checkbox, or an attribute that a style sheet draws. It becomes ☑ or ☐ in front of the task's text.

import { ForwardingHandler } from '../../../filters/forwarding-handler.js';
import { Hiding, hidingOf } from '../../../html/hidden.js';
import type { ElementRecord, Handler } from '../../../model/events.js';
import type { Location } from '../../../model/locations.js';
import { classNames, hasClass } from '../../support/held-tree.js';
import { copyOf } from '../../support/vocabulary.js';
import type { CleaningStep } from '../walker.js';

const TASK_CLASS = /task|to-?do|check-?list/i;
const DONE_CLASS = /* @__PURE__ */ classNames('checked');
const AROUND_BOX = /^(?:label|span|b|strong|i|em|font)$/;
const UNREAD = /^(?:svg|script|style|template|noscript|select|textarea)$/;
/** The tick stays outside links and emphasis. */
const AFTER_TICK = /^(?:img|math|ul|ol|li|br|a|code|b|strong|i|em|s|del)$/;
const NEAREST = 4;

/** The checkboxes of forms, and those that open menus, are controls. */
function isTaskBox(element: ElementRecord, ancestors: readonly ElementRecord[]): boolean {
  const { attribs } = element;
  if (attribs.type?.toLowerCase() !== 'checkbox') return false;
  const nearest = ancestors.slice(-NEAREST);
  if ([element, ...nearest].some((one) => hasClass(one, TASK_CLASS))) return true;
  if (hidingOf('input', attribs) !== Hiding.None || attribs.name || attribs.id) return false;
  if (attribs.disabled !== undefined || attribs.readonly !== undefined) return true;
  return (
    attribs.class === undefined &&
    nearest.some(({ name }) => name === 'li') &&
    !nearest.some(({ name }) => name === 'form')
  );
}

/** Whether an item is done, by the conventions of editors. Undefined if it is no task. */
function stateOfItem(item: ElementRecord, ancestors: readonly ElementRecord[]): boolean | undefined {
  const { attribs } = item;
  const state =
    attribs['data-checked'] ??
    attribs['data-list'] ??
    (attribs.role === 'checkbox' ? attribs['aria-checked'] : ancestors.at(-1)?.attribs['data-checked']);
  // Confluence says it by a class.
  if (state === undefined) return attribs['data-inline-task-id'] === undefined ? undefined : hasClass(item, DONE_CLASS);
  if (state === 'true' || state === 'checked') return true;
  return state === 'false' || state === 'unchecked' ? false : undefined;
}

function stateOf(element: ElementRecord, ancestors: readonly ElementRecord[]): boolean | undefined {
  const { name, attribs } = element;
  if (name === 'li') return stateOfItem(element, ancestors);
  if (name === 'input') return isTaskBox(element, ancestors) ? attribs.checked !== undefined : undefined;
  if (attribs.class === 'checkbox checkbox-on') return true;
  return attribs.class === 'checkbox checkbox-off' ? false : undefined;
}

/** Google Docs strikes through a done item as well as its text, which would strike the tick too. */
function unstruck(item: ElementRecord): ElementRecord {
  const { role, style } = item.attribs;
  if (role !== 'checkbox' || style === undefined) return item;
  return copyOf(item, 'li', { ...item.attribs, style: style.replaceAll('line-through', 'none') });
}

class Tasks extends ForwardingHandler {
  private readonly path: ElementRecord[];
  private readonly copies = new Map<ElementRecord, ElementRecord>();
  private tick = '';
  private isAfterTick = false;
  /** The length of the path inside the task. The tick waits for the task's text, but not beyond its end. */
  private taskDepth = 0;
  /** The same for an element in it whose text is not read, or 0. */
  private unreadDepth = 0;
  /** The same for the outermost element that says for all its items whether they are done. */
  private listDepth = 0;
  /** The picture of a box, which the tick replaces. */
  private boxImage: ElementRecord | null = null;

  constructor(
    next: Required<Handler>,
    ancestors: readonly ElementRecord[],
    private readonly keepsBoxes: boolean,
  ) {
    super(next);
    this.path = [...ancestors];
  }

  override open(element: ElementRecord): void {
    const { path } = this;
    const { name, attribs } = element;
    const isDone = this.keepsBoxes && name === 'input' ? undefined : stateOf(element, path);
    if (this.tick !== '' && this.unreadDepth === 0) {
      if (name === 'img' && /^(?:un)?checked$/.test(attribs.alt ?? '')) {
        this.boxImage = element;
        return;
      }
      if (UNREAD.test(name) || hidingOf(name, attribs) !== Hiding.None) this.unreadDepth = path.length + 1;
      else if (AFTER_TICK.test(name) || (name === 'span' && attribs.style !== undefined)) this.sendTick();
      else if (name === 'input' && this.keepsBoxes) this.tick = '';
    }
    if (isDone !== undefined) {
      if (this.tick === '') this.taskDepth = name === 'li' ? path.length + 1 : this.depthOfBlock();
      this.tick = isDone ? '☑ ' : '☐ ';
    }
    const passed = name === 'li' && isDone ? unstruck(element) : element;
    path.push(passed);
    if (attribs['data-checked'] !== undefined) this.listDepth ||= path.length;
    if (passed !== element) this.copies.set(element, passed);
    this.next.open(passed);
  }

  override close(element: ElementRecord): void {
    if (element === this.boxImage) return;
    if (this.path.length === this.unreadDepth) this.unreadDepth = 0;
    if (this.path.length === this.listDepth) this.listDepth = 0;
    if (this.path.length === this.taskDepth) this.sendTick();
    this.isAfterTick = false;
    this.path.pop();
    this.next.close(this.copies.get(element) ?? element);
    this.copies.delete(element);
  }

  override text(data: string, location?: Location): void {
    if (this.isAfterTick) {
      // Where white space is kept, a line feed would part the tick from its text.
      const rest = data.trimStart();
      this.isAfterTick = rest === '';
      if (rest !== '') this.next.text(rest, location);
      return;
    }
    const start = this.tick === '' || this.unreadDepth > 0 ? -1 : data.search(/\S/);
    if (start > 0) this.next.text(data.slice(0, start));
    // Where the attributes are kept, cleaned output has both them and the tick.
    if (start >= 0 && /[☑☐]/.test(data.charAt(start))) this.tick = '';
    if (start >= 0) this.sendTick();
    this.isAfterTick = false;
    this.next.text(start > 0 ? data.slice(start) : data, location);
  }

  override end(): void {
    this.sendTick();
    this.next.end();
  }

  isIdle(): boolean {
    return this.tick === '' && !this.isAfterTick && this.copies.size === 0 && this.listDepth === 0;
  }

  private depthOfBlock(): number {
    let depth = this.path.length;
    while (this.path.length - depth < NEAREST && AROUND_BOX.test(this.path[depth - 1]?.name ?? '')) depth--;
    return depth;
  }

  private sendTick(): void {
    if (this.tick === '') return;
    this.next.text(this.tick);
    this.isAfterTick = true;
    this.tick = '';
  }
}

function isTask(element: ElementRecord, ancestors: readonly ElementRecord[]): boolean {
  return stateOf(element, ancestors) !== undefined;
}

export const TASKS: CleaningStep<{ readonly dropped: ReadonlySet<string> }> = {
  sign: {
    tests: { input: isTask },
    attributes: ['data-checked', 'data-list', 'aria-checked', 'data-inline-task-id'],
    classes: /checkbox checkbox-o/,
  },
  create: (next, { dropped }, ancestors) => new Tasks(next, ancestors, !dropped.has('input')),
};
