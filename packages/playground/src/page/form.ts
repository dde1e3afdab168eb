// The options under the input.

import type { Choices, View } from '../messages.js';
import { applies } from '../options.js';
import { byId } from './elements.js';

type Control = HTMLInputElement | HTMLSelectElement;

const CONTROLS = [...byId<HTMLFieldSetElement>('options').elements] as Control[];

function isCheckbox(control: Control): control is HTMLInputElement {
  return control.type === 'checkbox';
}

export function readChoices(): Choices {
  const entries = CONTROLS.map((control) => [control.name, isCheckbox(control) ? control.checked : control.value]);
  return Object.fromEntries(entries);
}

/** Those that are left out get their defaults. */
export function setChoices(choices: Partial<Choices>): void {
  for (const control of CONTROLS) {
    const value = choices[control.name as keyof Choices];
    if (isCheckbox(control)) control.checked = Boolean(value ?? control.defaultChecked);
    else control.value = String(value ?? '');
  }
}

export function disableUnused(view: View, choices: Choices): void {
  for (const control of CONTROLS) control.disabled = !applies(control.name as keyof Choices, view, choices);
}
