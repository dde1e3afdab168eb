// The input and its history. A browser forgets its own history when a script sets the text, and takes seconds over a
// large insertion that it could undo.

import type { Choices, Place } from '../messages.js';
import { NO_CHOICES } from '../options.js';
import { byId } from './elements.js';
import { form } from './form.js';
import { asShown, edited, offsetIn, shownOffset } from './line-ends.js';

const MOST_STEPS = 200;

interface Source {
  text: string;
  isFile: boolean;
}

/** What to go back to. It has the form if all the input was replaced, which may have changed the choices. */
interface Step {
  source: Source;
  selection: Place;
  form?: typeof form;
}

export const input = byId<HTMLTextAreaElement>('input');
export let source: Source = { text: '', isFile: false };

const past: Step[] = [];
const future: Step[] = [];
/** The kind of the last edit, and where it left the caret. More of that kind there are one step with it. */
let last = { kind: 'example', caret: 0 };
let selectionBeforeEdit: Place = { start: 0, end: 0 };
let onChange = (): void => {};

const selection = (): Place => ({ start: input.selectionStart, end: input.selectionEnd });
const isAll = ({ start, end }: Place): boolean => start === 0 && offsetIn(source.text, end) === source.text.length;

export function setNote(text: string): void {
  byId('input-note').textContent = text;
}

function select({ start, end }: Place): void {
  // A text area scrolls to its caret only when it gains the focus.
  input.blur();
  input.setSelectionRange(start, start);
  input.focus();
  input.setSelectionRange(start, end);
}

export function showPlace({ start, end }: Place): void {
  select({ start: shownOffset(source.text, start), end: shownOffset(source.text, end) });
}

/** Comes before an edit of what is `selected`. Edits of no `kind` are each a step. */
function remember(selected: Place, kind = '', isReplacing = isAll(selected)): void {
  const isAtCaret = selected.start === last.caret && selected.end === last.caret;
  if (kind === '' || kind !== last.kind || !(isAtCaret || kind === 'example'))
    past.push({ source, selection: selected, form: isReplacing ? { ...form } : undefined });
  if (past.length > MOST_STEPS) past.shift();
  future.length = 0;
  last = { kind, caret: input.selectionEnd };
  if (isReplacing && !form.isOwn) form.choices = NO_CHOICES;
}

function setSource(next: Source): void {
  source = next;
  if (input.value !== asShown(next.text)) input.value = next.text;
  byId<HTMLButtonElement>('undo').disabled = past.length === 0;
  byId('encoding-choice').hidden = byId('other-paste').hidden = true;
  setNote('');
  onChange();
}

/** Only an example has `choices`. */
export function replaceInput(next: Source, choices?: Partial<Choices>): void {
  remember(selection(), choices === undefined ? '' : 'example', true);
  if (choices !== undefined) Object.assign(form, { choices: { ...NO_CHOICES, ...choices }, isOwn: false });
  setSource(next);
  input.setSelectionRange(0, 0);
  input.scrollTop = 0;
}

export function insert(inserted: string): void {
  const { text, isFile } = source;
  const selected = selection();
  const head = text.slice(0, offsetIn(text, selected.start)) + inserted;
  remember(selected);
  setSource({ text: head + text.slice(offsetIn(text, selected.end)), isFile: isFile && !isAll(selected) });
  showPlace({ start: head.length, end: head.length });
}

function travel(from: Step[], to: Step[]): void {
  const step = from.pop();
  if (step === undefined) return;
  to.push({ source, selection: selection(), form: step.form && { ...form } });
  last.kind = '';
  Object.assign(form, step.form);
  setSource(step.source);
  select(step.selection);
}

export const undo = (): void => travel(past, future);
const redo = (): void => travel(future, past);

/** These keys work wherever the focus is, but in a field with a history of its own. */
function takeKey(event: KeyboardEvent): void {
  const isInField = event.target instanceof HTMLInputElement && event.target.type === 'text';
  // With a layout that has no Latin letters, a key's place counts.
  const key = /^[ -~]$/.test(event.key) ? event.key.toUpperCase() : event.code.replace('Key', '');
  if (isInField || event.altKey || !(event.ctrlKey || event.metaKey)) return;
  if (key !== 'Z' && !(key === 'Y' && event.ctrlKey)) return;
  event.preventDefault();
  (key === 'Y' || event.shiftKey ? redo : undo)();
}

export function listenForEdits(listener: () => void): void {
  onChange = listener;
  input.addEventListener('beforeinput', (event) => {
    selectionBeforeEdit = selection();
    if (!event.inputType.startsWith('history')) return;
    event.preventDefault();
    (event.inputType === 'historyUndo' ? undo : redo)();
  });
  input.addEventListener('input', (event) => {
    const isFile = source.isFile && !isAll(selectionBeforeEdit);
    remember(selectionBeforeEdit, (event as InputEvent).inputType);
    setSource({ text: edited(source.text, input.value, input.selectionEnd), isFile });
  });
  document.addEventListener('keydown', takeKey);
  byId('undo').addEventListener('click', undo);
}
