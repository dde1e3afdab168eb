// Gemini, Claude, Notion, MDN and others name the language above a `pre`. A class gives away that header, or a wrapper
// that holds both.

import { isAllSpace } from '../../../html/characters.js';
import type { ElementRecord } from '../../../model/events.js';
import { hasClass } from '../../support/classes.js';
import { findAll, type HeldElement, isElement } from '../../support/held-tree.js';
import { htmlElement } from '../../support/vocabulary.js';
import type { SubtreeRule } from '../rule.js';
import { isPre, setLanguage } from './code-blocks.js';
import { CodeHeader } from './code-headers.js';
import { languageOf } from './code-languages.js';

const WRAPPER = /[cC]ode[-_]?(?:[bB]lock|[sS]nippet|[eE]xample|[cC]ontainer|[wW]rapper)|group\/copy|vp-adaptive-theme/;
const HEADER = /(?:code(?:-?block)?|example)[-_]{1,2}header|codeHeader|code-block-decoration/;

function mayHoldCode(element: ElementRecord): boolean {
  return (isPre(element) || element.name === 'div') && !hasClass(element, HEADER);
}

function takeLabel(wrapper: HeldElement): void {
  const [pre] = findAll(wrapper, isPre);
  if (pre === undefined) return;
  const [code = pre] = findAll(pre, ({ name }) => name === 'code');
  const header = new CodeHeader(wrapper, pre, languageOf([code.element]));
  if (header.language === null || !header.isBare) return;
  header.remove();
  setLanguage(pre, header.language || null);
}

export const CODE_WRAPPERS: SubtreeRule = {
  producer: 'code-wrappers',
  trigger: {
    attributes: { class: new RegExp(`${WRAPPER.source}|${HEADER.source}`) },
    matches: ({ name }) => name === 'div' || name === 'figure',
  },
  takesSibling: (next, { element }, siblings) =>
    !isElement(siblings.at(-1)) &&
    hasClass(element, HEADER) &&
    (typeof next === 'string' ? isAllSpace(next) : mayHoldCode(next)),
  subtree(first, _ancestors, siblings) {
    const all = { element: htmlElement('div'), children: [first, ...siblings] };
    takeLabel(all);
    return all.children;
  },
};
