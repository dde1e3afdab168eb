// From the form's choices to the library's options.

import type { Choices, View } from './messages.js';

/** Each is left out where it has its default. */
export interface CallOptions {
  as?: 'document' | 'fragment';
  xml?: true;
  context?: string | string[];
  baseUrl?: string;
  synthesizeParents?: false;
  preserve?: true;
  selfClosing?: true;
  rescue?: true;
}

/** Whether a choice has a meaning in this view. */
export function applies(name: keyof Choices, view: View, { as }: Choices): boolean {
  const isParsing = view === 'balanced' || view === 'tree';
  if (name === 'as') return isParsing;
  if (name === 'baseUrl') return !isParsing && view !== 'text';
  if (name === 'preserve') return view === 'balanced';
  if (!isParsing) return name !== 'rescue';
  return as !== 'xml' && !(as === 'document' && (name === 'context' || name === 'synthesizeParents'));
}

export function optionsFor(view: View, choices: Choices): CallOptions {
  const uses = (name: keyof Choices): boolean => applies(name, view, choices);
  const options: CallOptions = {};
  if (uses('as') && choices.as === 'xml') options.xml = true;
  else if (uses('as') && choices.as !== '' && choices.as !== 'xml') options.as = choices.as;
  const context = choices.context.match(/[^\s,<>]+/g);
  if (uses('context') && context !== null) options.context = context.length === 1 ? context[0] : context;
  if (uses('baseUrl') && choices.baseUrl.trim() !== '') options.baseUrl = choices.baseUrl.trim();
  if (uses('synthesizeParents') && !choices.synthesizeParents) options.synthesizeParents = false;
  for (const name of ['preserve', 'selfClosing', 'rescue'] as const)
    if (uses(name) && choices[name]) options[name] = true;
  return options;
}
