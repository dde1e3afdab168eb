// Labels that a style sheet sets apart from their neighbours.

import type { ElementRecord } from '../../../model/events.js';
import { isWellKnownLanguage } from '../../clean/producers/code-languages.js';
import { elementStep, onlyTextIn } from '../../clean/steps/element-step.js';
import { classNames, hasClass } from '../../clean/steps/held-tree.js';

/** Sphinx's type after a parameter's name. */
const CLASSIFIER = /* @__PURE__ */ classNames('classifier');
/** The name of a language above its code, which the fence repeats. */
const LANGUAGE_LABEL = /* @__PURE__ */ classNames('language-name');

function isLabel(element: ElementRecord): boolean {
  const { name, attribs } = element;
  if (name === 'label') return attribs.for !== undefined;
  return (name === 'span' || name === 'a') && (attribs.role === 'tab' || hasClass(element, CLASSIFIER));
}

export const LABELS = /* @__PURE__ */ elementStep({
  sign: { tests: { label: isLabel }, roles: ['tab'], classes: /classifier|language-name/ },
  matches: (element) => isLabel(element) || hasClass(element, LANGUAGE_LABEL),
  rewrite(label) {
    if (isLabel(label.element)) label.children = [' ', ...label.children, ' '];
    else if (isWellKnownLanguage(onlyTextIn(label)?.trim())) label.children = [];
  },
});
