// Editors, chats and forums keep a formula's TeX in an attribute, around a drawing or around nothing.

import type { ElementRecord } from '../../../model/events.js';
import { hasClass } from '../../support/classes.js';
import { findAll, type HeldElement, isElement, walk } from '../../support/held-tree.js';
import { copyOf, htmlElement } from '../../support/vocabulary.js';
import { ANY_VALUE, type SubtreeRule } from '../rule.js';
import { addTex } from './formulas.js';

const NAMES = ['data-math', 'data-tex', 'data-latex', 'data-formula', 'data-expr', 'data-mx-maths'];
const SAYS_FORMULA = /math|tex(?!t)|formula|equation/i;
const DISPLAYED = /display|block(?<!inline-block)/;
const DELIMITED = /^\$\$(.*)\$\$$|^\$(.*)\$$|^\\[([](.*)\\[)\]]$/s;

function withoutDelimiters(written: string): string {
  const text = written.replaceAll('\uFEFF', '').trim();
  return (DELIMITED.exec(text)?.slice(1).join('') ?? text).trim();
}

function substackTexIn(json = ''): string {
  try {
    const tex: unknown = JSON.parse(json).persistentExpression;
    return typeof tex === 'string' ? tex : '';
  } catch {
    return '';
  }
}

/** The attributes of Substack and Quill have names that say nothing. */
function texOf(element: ElementRecord): string {
  if (hasClass(element, /latex-rendered/)) return withoutDelimiters(substackTexIn(element.attribs['data-attrs']));
  const name = hasClass(element, /ql-formula/) ? 'data-value' : NAMES.find((some) => some in element.attribs);
  return withoutDelimiters((name && element.attribs[name]) ?? '');
}

function isDrawing(element: ElementRecord): boolean {
  return element.name === 'mjx-container' || hasClass(element, /katex|MathJax/);
}

/** The same attributes also switch features on, and hold the formulas of spreadsheets. */
function standsForTex(held: HeldElement, tex: string): boolean {
  let text = '';
  let hasDrawing = false;
  walk(held, (node) => {
    if (typeof node === 'string') text += node;
    if (!isElement(node) || node === held || !isDrawing(node.element)) return true;
    hasDrawing = true;
    return false;
  });
  const shown = withoutDelimiters(text);
  if (/^(?:true|false|inline|block|display|)$/.test(tex) || (shown !== '' && shown !== tex)) return false;
  const { class: classes = '', 'data-type': type = '' } = held.element.attribs;
  return hasDrawing || /\\[a-z]|[\^_]/i.test(tex) || SAYS_FORMULA.test(classes + type);
}

export const TEX_ATTRIBUTES: SubtreeRule = {
  producer: 'tex-attributes',
  trigger: {
    attributes: { ...Object.fromEntries(NAMES.map((name) => [name, ANY_VALUE])), class: /ql-formula|latex-rendered/ },
    matches: ({ name }) => name === 'span' || name === 'div' || name === 'section',
  },
  subtree(held) {
    const { element } = held;
    const tex = texOf(element);
    if (!standsForTex(held, tex)) return [held];
    const [math] = findAll(held, ({ name }) => name === 'math');
    if (math !== undefined) {
      addTex(math, tex);
      return [held];
    }
    const isDisplayed =
      element.name !== 'span' ||
      hasClass(element, DISPLAYED) ||
      findAll(held, (inner) => hasClass(inner, /katex-display/)).length > 0;
    // The rule for formulas knows how each output writes the TeX of such a script.
    const script = htmlElement('script', { type: isDisplayed ? 'math/tex; mode=display' : 'math/tex' });
    const { class: _classes, ...attribs } = element.attribs;
    return [{ element: copyOf(element, element.name, attribs), children: [{ element: script, children: [tex] }] }];
  },
};
