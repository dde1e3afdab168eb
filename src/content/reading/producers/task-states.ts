// How editors and note apps say that something is a task, and whether it is done.

import { styleReader } from '../../../html/style.js';
import type { ElementRecord } from '../../../model/events.js';
import { classNames, hasClass } from '../../support/classes.js';
import { LONGEST_VALUE, NEAREST } from '../../support/limits.js';
import { ANY_VALUE, type Ancestors, type Trigger } from '../rule.js';
import { isHidden } from '../unseen.js';

/** Stands for a checkbox. No tag can have this name. */
export const BOX = '#checkbox';

const TASK_CLASS = /task|to-?do|check-?list|md-checkbox/i;
const DONE_CLASS = /(?:^|[\s_-])(?<!not-|un-)checked(?:\s|$)/;
const OPEN_CLASS = /(?:^|[\s_-])unchecked(?:\s|$)/;
/** In other checklists, an item without a class has a tick for its bullet. */
const ONLY_TASKS = /* @__PURE__ */ classNames('joplin-checklist tox-checklist');
/** Those of OneNote's tags that have a box. */
const ONENOTE_TAG =
  /(?:^|,) ?(?:to-do(?:-priority-\d)?|discuss-with-[a-z-]{1,8}|schedule-meeting|call-back|client-request)(:completed)?(?:,|$)/;
const LIBREOFFICE_SIZE = /^width: [\d.]+(?:in|cm); height/;
const STATES: ReadonlyMap<string | undefined, boolean> = new Map([
  ['true', true],
  ['checked', true],
  ['DONE', true],
  ['false', false],
  ['unchecked', false],
  ['TODO', false],
]);
const evernoteStateOf = /* @__PURE__ */ styleReader('--en-checked');
const evernoteListOf = /* @__PURE__ */ styleReader('--en-todo');

/** The checkboxes of forms, and those that open menus, are controls. */
export function isTaskBox(element: ElementRecord, ancestors: Ancestors): boolean {
  const { attribs } = element;
  // Evernote exports every item with such a box, which is never checked.
  if (attribs.type?.toLowerCase() !== 'checkbox' || attribs.class === 'list-bullet-todo') return false;
  const nearest = ancestors.slice(-NEAREST);
  if ([element, ...nearest].some((one) => hasClass(one, TASK_CLASS))) return true;
  if (isHidden(element)) return false;
  if (attribs.name || attribs.id) return LIBREOFFICE_SIZE.test(attribs.style ?? '');
  if (attribs.disabled !== undefined || attribs.readonly !== undefined) return true;
  return (
    attribs.class === undefined &&
    nearest.some(({ name }) => name === 'li') &&
    !nearest.some(({ name }) => name === 'form')
  );
}

function stateOfItem(item: ElementRecord, list: ElementRecord = item): boolean | undefined {
  const { attribs } = item;
  const written =
    attribs['data-checked'] ??
    attribs['data-list'] ??
    (attribs.role === 'checkbox' ? attribs['aria-checked'] : list.attribs['data-checked']) ??
    evernoteStateOf(attribs.style);
  if (written !== '') return STATES.get(written);
  const isDone = hasClass(item, DONE_CLASS);
  const isTask =
    attribs['data-inline-task-id'] !== undefined ||
    hasClass(list, isDone || hasClass(item, OPEN_CLASS) ? TASK_CLASS : ONLY_TASKS) ||
    evernoteListOf(list.attribs.style?.slice(0, LONGEST_VALUE)) === 'true';
  return isTask ? isDone : undefined;
}

/** Whether the task that starts with this element is done. Undefined if none does. */
export function stateOf(element: ElementRecord, ancestors: Ancestors): boolean | undefined {
  const { name, attribs } = element;
  if (name === BOX || name === 'en-todo') return attribs.checked === 'true';
  const tags = attribs['data-tag'];
  const tag = tags !== undefined && /^(?:p|h[1-6]|li|span)$/.test(name) ? ONENOTE_TAG.exec(tags) : null;
  if (tag !== null) return tag[1] !== undefined;
  // Atlassian's editor makes no list of its tasks.
  if (attribs['data-task-state'] !== undefined) return STATES.get(attribs['data-task-state']);
  if (name === 'li') return stateOfItem(element, ancestors.at(-1));
  // Notion's export draws its boxes.
  return attribs.class?.startsWith('checkbox checkbox-o') ? attribs.class.endsWith('-on') : undefined;
}

/** What may have a state, or be a list whose items have one. */
export const MAY_BE_TASK: Trigger = {
  elements: [BOX, 'en-todo'],
  attributes: {
    'data-checked': ANY_VALUE,
    'data-list': ANY_VALUE,
    'aria-checked': ANY_VALUE,
    'data-inline-task-id': ANY_VALUE,
    'data-task-state': ANY_VALUE,
    'data-tag': ONENOTE_TAG,
    class: /check(?:box checkbox-o|list|ed)/,
    style: /--en-(?:todo|checked)/,
  },
};
