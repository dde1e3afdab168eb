// Sphinx, MkDocs, Pandoc, GitHub and forums leave TeX as the text of an element, for a script to draw.

import type { ElementRecord } from '../../../model/events.js';
import { classNames, hasClass } from '../../support/classes.js';
import { type HeldElement, type HeldNode, isElement, onlyTextIn } from '../../support/held-tree.js';
import type { SubtreeRule } from '../rule.js';
import { isInCode } from './code-extras.js';
import { mathWithTex } from './formulas.js';

const FORMULA_CLASS = /* @__PURE__ */ classNames('math math-container math-tex math-inline math-display arithmatex');
const INLINE = /^\\\((.*)\\\)$|^\$(?!\$)(.*)\$$/s;
const DISPLAYED = /^\\\[(.*)\\\]$|^\$\$(.*)\$\$$|^(\\begin\{.*\})$/s;
const LOOKS_LIKE_TEX = /\\[a-z]{2}|\S[\^_]\S/i;
/** Two words in a row that are no commands and in no braces, or a per cent sign, which would start a comment. */
export const LOOKS_LIKE_PROSE = /(?:^|\s)\p{L}{2,}[,:]? \p{L}{3,}(?![^\s.,])|(?<!\\)%|\w@\w/u;
/** One of these outside braces shows several formulas with words between them. */
const DELIMITER = /^\\[()[\]]$|^\$$/;

function holdsTex(element: ElementRecord): boolean {
  const { name } = element;
  return name === 'math-renderer' || ((name === 'span' || name === 'div') && hasClass(element, FORMULA_CLASS));
}

/** Sphinx puts it in front of the formula, and draws it at the end of the line. */
function isEquationNumber(node: HeldNode): boolean {
  return isElement(node) && node.element.attribs.class === 'eqno';
}

function isOneFormula(tex: string): boolean {
  let depth = 0;
  for (const [token] of tex.matchAll(/\\.|[${}]/gs)) {
    if (token === '{' || token === '}') depth += token === '{' ? 1 : -1;
    else if (depth <= 0 && DELIMITER.test(token)) return false;
  }
  return tex.trim() !== '';
}

/** The formula that a text is, with or without its delimiters. Null if it reads as something else. */
export function formulaOf(written: string, isBlock: boolean): HeldElement | null {
  const displayed = DISPLAYED.exec(written);
  const delimited = (displayed ?? INLINE.exec(written))?.slice(1).join('');
  if (delimited === undefined && LOOKS_LIKE_PROSE.test(written)) return null;
  const tex = delimited ?? written;
  return isOneFormula(tex) ? mathWithTex(tex, delimited === undefined ? isBlock : displayed !== null) : null;
}

export const TYPED_TEX: SubtreeRule = {
  producer: 'typed-tex',
  trigger: {
    elements: ['math-renderer'],
    attributes: { class: /math(?![a-z])|arithmatex/ },
    matches: (element, ancestors) => holdsTex(element) && !isInCode(ancestors),
  },
  subtree(held) {
    const numbers = held.children.filter(isEquationNumber);
    const text = onlyTextIn({ ...held, children: held.children.filter((child) => !isEquationNumber(child)) }) ?? '';
    const written = text.trim();
    // Without any TeX, the class may be about the subject.
    const mayBeTex = /^[$\\]/.test(written) || LOOKS_LIKE_TEX.test(written);
    const formula = mayBeTex ? formulaOf(written, held.element.name === 'div') : null;
    if (formula === null) return [held];
    const start = text.indexOf(written);
    held.children = [text.slice(0, start), formula, text.slice(start + written.length), ...numbers].filter(
      (part) => part !== '',
    );
    return [held];
  },
};
