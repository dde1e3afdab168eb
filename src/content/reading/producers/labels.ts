// Labels that a style sheet sets apart from their neighbours.

import type { ElementRecord } from '../../../model/events.js';
import { classNames, hasClass } from '../../support/classes.js';
import { onlyTextIn } from '../../support/held-tree.js';
import type { Ancestors, SubtreeRule } from '../rule.js';
import { isInCode } from './code-extras.js';
import { isWellKnownLanguage } from './code-languages.js';

/** Sphinx's type after a parameter's name. */
const CLASSIFIER = /* @__PURE__ */ classNames('classifier');
/** MDN names the language above its code, which the fence repeats. */
const LANGUAGE_LABEL = /* @__PURE__ */ classNames('language-name');
const CODE_HEADER = /* @__PURE__ */ classNames('example-header');

function isLabel(element: ElementRecord, ancestors: Ancestors): boolean {
  const { name, attribs } = element;
  if (name === 'label') return attribs.for !== undefined && ancestors.at(-1)?.name !== 'p';
  return (name === 'span' || name === 'a') && (attribs.role === 'tab' || hasClass(element, CLASSIFIER));
}

function isLanguageLabel(element: ElementRecord, ancestors: Ancestors): boolean {
  return hasClass(element, LANGUAGE_LABEL) && ancestors.slice(-1).some((parent) => hasClass(parent, CODE_HEADER));
}

export const LABELS: SubtreeRule = {
  producer: 'labels',
  trigger: {
    elements: ['label'],
    attributes: { role: /^tab$/, class: /classifier|language-name/ },
    matches: (element, ancestors) =>
      isLanguageLabel(element, ancestors) || (isLabel(element, ancestors) && !isInCode(ancestors)),
  },
  subtree(label, ancestors) {
    if (!isLanguageLabel(label.element, ancestors)) label.children = [' ', ...label.children, ' '];
    else if (isWellKnownLanguage(onlyTextIn(label)?.trim())) label.children = [];
    return [label];
  },
};
