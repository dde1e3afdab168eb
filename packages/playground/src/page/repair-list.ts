import type { Result } from '../messages.js';
import { byId, create } from './elements.js';
import { input, setNote, showPlace } from './input.js';
import { addRovingFocus } from './roving-focus.js';

const list = byId('repairs');
const chosenButton = (): HTMLElement | null => list.querySelector('[aria-current]');

function itemFor(repair: Result['repairs'][number], index: number): HTMLElement {
  const { line, column, level, message, code, place } = repair;
  const words = create('span', level === 'note' ? 'note' : '', level === 'note' ? `Allowed: ${message}` : message);
  const button = create('button', '', create('span', 'place', `${line}:${column}`), words);
  button.title = code;
  button.tabIndex = index === 0 ? 0 : -1;
  button.addEventListener('click', () => {
    chosenButton()?.removeAttribute('aria-current');
    button.setAttribute('aria-current', 'true');
    setNote(
      `${place.start === place.end ? 'At the end of the input' : `Line ${line}, column ${column}`}. Escape goes back to the repairs.`,
    );
    showPlace(place);
  });
  return create('li', '', button);
}

function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** Null empties the list. */
export function showRepairs(result: Result | null): void {
  const { repairs = [], counts: { error, note } = { error: 0, note: 0 } } = result ?? {};
  list.replaceChildren(...repairs.map(itemFor));
  const summary =
    error + note === 0 ? 'None needed' : `${counted(error, 'error')}, ${counted(note, 'omission')} that HTML allows`;
  byId('repair-count').textContent = result === null ? '' : summary;
  byId('more-repairs').hidden = repairs.length === error + note;
}

export function listenForRepairKeys(): void {
  addRovingFocus(list);
  input.addEventListener('keydown', ({ key }) => {
    if (key === 'Escape') chosenButton()?.focus();
  });
}
