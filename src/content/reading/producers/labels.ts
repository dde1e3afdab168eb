// Labels that a style sheet sets apart from their neighbours.

import type { ElementRecord } from '../../../model/events.js';
import { classNames, hasClass } from '../../support/classes.js';
import type { Ancestors, SubtreeRule } from '../rule.js';
import { isInCode } from './code-extras.js';

/** Sphinx's type after a parameter's name. */
const CLASSIFIER = /* @__PURE__ */ classNames('classifier');

function isLabel(element: ElementRecord, ancestors: Ancestors): boolean {
  const { name, attribs } = element;
  if (name === 'label') return attribs.for !== undefined && ancestors.at(-1)?.name !== 'p';
  return (name === 'span' || name === 'a') && (attribs.role === 'tab' || hasClass(element, CLASSIFIER));
}

export const LABELS: SubtreeRule = {
  producer: 'labels',
  trigger: {
    elements: ['label'],
    attributes: { role: /^tab$/, class: /classifier/ },
    matches: (element, ancestors) => isLabel(element, ancestors) && !isInCode(ancestors),
  },
  subtree(label) {
    label.children = [' ', ...label.children, ' '];
    return [label];
  },
};
