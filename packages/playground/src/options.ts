// From the form's choices to the library's options.

import type { Choices, View } from './messages.js';

/** Each is left out where nothing was chosen. */
export interface CallOptions {
  as?: 'document' | 'fragment';
  xml?: true;
  context?: string | string[];
  baseUrl?: string;
  synthesizeParents?: boolean;
  preserve?: boolean;
  selfClosing?: boolean;
  rescue?: boolean;
}

export const NO_CHOICES: Choices = { as: '', context: '', baseUrl: '' };
export const SWITCHES = ['synthesizeParents', 'preserve', 'selfClosing', 'rescue'] as const;

const isParsing = (view: View): boolean => view === 'balanced' || view === 'tree';

/** Whether a choice has a meaning in this view. */
export function applies(name: keyof Choices, view: View, { as }: Choices): boolean {
  if (view === 'live') return name === 'context' || name === 'synthesizeParents';
  if (name === 'as') return isParsing(view);
  if (name === 'baseUrl') return !isParsing(view) && view !== 'text';
  if (name === 'preserve') return view === 'balanced';
  return !isParsing(view) || (as !== 'xml' && !(as === 'document' && name === 'context'));
}

/** What the view's function does where nothing is chosen, or the choice does not apply. */
export function defaultsFor(view: View, choices: Choices, isDocument: boolean): Required<Choices> {
  return {
    ...NO_CHOICES,
    as: isParsing(view) || view === 'text' ? '' : 'fragment',
    synthesizeParents: !isDocument,
    preserve: false,
    selfClosing: isParsing(view) && choices.as === 'xml',
    rescue: !isParsing(view) && view !== 'live',
  };
}

export function optionsFor(view: View, choices: Choices): CallOptions {
  const uses = (name: keyof Choices): boolean => applies(name, view, choices);
  const options: CallOptions = {};
  if (uses('as') && choices.as === 'xml') options.xml = true;
  else if (uses('as') && choices.as !== '' && choices.as !== 'xml') options.as = choices.as;
  const context = choices.context.match(/[^\s,<>]+/g);
  if (uses('context') && context !== null) options.context = context.length === 1 ? context[0] : context;
  if (uses('baseUrl') && choices.baseUrl.trim() !== '') options.baseUrl = choices.baseUrl.trim();
  for (const name of SWITCHES) if (uses(name) && choices[name] !== undefined) options[name] = choices[name];
  return options;
}
