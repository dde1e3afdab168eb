// Labels that a style sheet sets apart from their neighbours.

import type { ElementRecord } from '../../../model/events.js';
import { classNames, hasClass } from '../../support/held-tree.js';
import { elementStep, isInCode, onlyTextIn } from '../element-step.js';
import { isWellKnownLanguage } from './code-languages.js';

/** Sphinx's type after a parameter's name. */
const CLASSIFIER = /* @__PURE__ */ classNames('classifier');
/** MDN names the language above its code, which the fence repeats. */
const LANGUAGE_LABEL = /* @__PURE__ */ classNames('language-name');
const CODE_HEADER = /* @__PURE__ */ classNames('example-header');

function isLabel(element: ElementRecord, ancestors: readonly ElementRecord[]): boolean {
  const { name, attribs } = element;
  if (name === 'label') return attribs.for !== undefined && ancestors.at(-1)?.name !== 'p';
  return (name === 'span' || name === 'a') && (attribs.role === 'tab' || hasClass(element, CLASSIFIER));
}

function isLanguageLabel(element: ElementRecord, ancestors: readonly ElementRecord[]): boolean {
  return hasClass(element, LANGUAGE_LABEL) && ancestors.slice(-1).some((parent) => hasClass(parent, CODE_HEADER));
}

export const LABELS = /* @__PURE__ */ elementStep({
  sign: { tests: { label: isLabel }, roles: ['tab'], classes: /classifier|language-name/ },
  matches: (element, ancestors) =>
    isLanguageLabel(element, ancestors) || (isLabel(element, ancestors) && !isInCode(ancestors)),
  rewrite(label, ancestors) {
    if (!isLanguageLabel(label.element, ancestors)) label.children = [' ', ...label.children, ' '];
    else if (isWellKnownLanguage(onlyTextIn(label)?.trim())) label.children = [];
  },
});
