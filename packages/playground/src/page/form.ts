// The options under the input. Each control shows what is in force in the current view.

import type { Choices, View } from '../messages.js';
import { applies, defaultsFor, NO_CHOICES } from '../options.js';
import { byId } from './elements.js';

type Control = HTMLInputElement & { name: keyof Choices };

const fieldset = byId<HTMLFieldSetElement>('options');

/** Choices that an example has made go with its input. Those that the user has made stay. */
export const form = { choices: NO_CHOICES, isOwn: false };
let defaults = defaultsFor('balanced', NO_CHOICES, false);
let wasDocument = false;

/** Until a result says whether the input is a document, the last one's word holds. */
export function showChoices(view: View, isDocument = wasDocument): void {
  wasDocument = isDocument;
  defaults = defaultsFor(view, form.choices, isDocument);
  for (const control of [...fieldset.elements] as Control[]) {
    control.disabled = !applies(control.name, view, form.choices);
    const value = (control.disabled ? undefined : form.choices[control.name]) ?? defaults[control.name];
    if (typeof value === 'boolean') control.checked = value;
    else if (control.value !== value) control.value = value;
  }
}

export function listenForChoices(onChange: () => void): void {
  fieldset.addEventListener('input', ({ target }) => {
    const { name, type, checked, value } = target as Control;
    const switched = checked === defaults[name] ? undefined : checked;
    form.choices = { ...form.choices, [name]: type === 'checkbox' ? switched : value };
    form.isOwn = true;
    onChange();
  });
}
