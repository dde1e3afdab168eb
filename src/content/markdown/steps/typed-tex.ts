// Sphinx, MkDocs, Pandoc, GitHub and forums leave TeX as the text of an element, for a script to draw.

import type { ElementRecord } from '../../../model/events.js';
import { mathWithTex } from '../../clean/producers/formulas.js';
import { elementStep, onlyTextIn } from '../../clean/steps/element-step.js';
import { classNames, hasClass } from '../../clean/steps/held-tree.js';

const FORMULA_CLASS = /* @__PURE__ */ classNames('math math-container math-tex math-inline math-display arithmatex');
const INLINE = /^\\\((.*)\\\)$|^\$(?!\$)(.*)\$$/s;
const DISPLAYED = /^\\\[(.*)\\\]$|^\$\$(.*)\$\$$|^(\\begin\{.*\})$/s;
/** Without delimiters, the class may be about the subject. */
const LOOKS_LIKE_TEX = /\\[a-z]{2}|\S[\^_]\S/i;
/** One of these inside shows several formulas with words between them. */
const DELIMITER = /^\\[()[\]]$|^\$$/;
const NEAREST = 8;

function holdsTex(element: ElementRecord): boolean {
  const { name } = element;
  return name === 'math-renderer' || ((name === 'span' || name === 'div') && hasClass(element, FORMULA_CLASS));
}

function isCode({ name }: ElementRecord): boolean {
  return name === 'pre' || name === 'code';
}

function isOneFormula(tex: string): boolean {
  return tex.trim() !== '' && !tex.match(/\\.|\$/gs)?.some((sign) => DELIMITER.test(sign));
}

export const TYPED_TEX = /* @__PURE__ */ elementStep({
  sign: { elements: ['math-renderer'], classes: /math(?![a-z])|arithmatex/ },
  matches: (element, ancestors) => holdsTex(element) && !ancestors.slice(-NEAREST).some(isCode),
  rewrite(held) {
    const text = onlyTextIn(held) ?? '';
    const written = text.trim();
    const displayed = DISPLAYED.exec(written);
    const delimited = (displayed ?? INLINE.exec(written))?.slice(1).join('');
    const tex = delimited ?? (LOOKS_LIKE_TEX.test(written) ? written : '');
    if (!isOneFormula(tex)) return;
    const isDisplayed = displayed !== null || (delimited === undefined && held.element.name === 'div');
    const start = text.indexOf(written);
    const parts = [text.slice(0, start), mathWithTex(tex, isDisplayed), text.slice(start + written.length)];
    held.children = parts.filter((part) => part !== '');
  },
});
