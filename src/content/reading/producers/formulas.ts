// KaTeX, MathJax and MediaWiki write a formula several times: as a drawing, as hidden MathML, as TeX in a script.
// One is kept: the MathML if there is any, else the TeX, else what can be read from the drawing.

import { isAllSpace } from '../../../html/characters.js';
import type { ElementRecord } from '../../../model/events.js';
import { classNames, hasClass } from '../../support/classes.js';
import { findAll, type HeldElement, type HeldNode, isElement } from '../../support/held-tree.js';
import { LONGEST_GAP } from '../../support/limits.js';
import { copyOf, mathElement } from '../../support/vocabulary.js';
import type { SubtreeRule } from '../rule.js';
import { isKatexDrawing, makeKatexReadable } from './katex.js';
import { mathInMarkup, mathInMathJaxDrawing } from './mathjax.js';

const MATHJAX_2 = 'MathJax MathJax_(?:Preview|Display|CHTML|SVG|SVG_Display|MathML|PHTML) MJXc-display';
const BEFORE_SCRIPT = /* @__PURE__ */ classNames(MATHJAX_2);
const FORMULA = /* @__PURE__ */ classNames(`katex katex-html mwe-math-element ${MATHJAX_2}`);

function isSource({ name, attribs }: ElementRecord): boolean {
  return name === 'script' && /^math\/(?:tex|mml|asciimath)/i.test(attribs.type ?? '');
}

export function mathWithTex(tex: string, isDisplayed: boolean): HeldElement {
  const annotation = { element: mathElement('annotation', { encoding: 'application/x-tex' }), children: [tex] };
  return { element: mathElement('math', isDisplayed ? { display: 'block' } : {}), children: [annotation] };
}

/** Gives MathML the TeX that the page keeps elsewhere. */
export function addTex(math: HeldElement, tex: string): void {
  const isAnnotated = findAll(math, ({ name }) => name === 'annotation').length > 0;
  if (!isAnnotated) math.element = copyOf(math.element, 'math', { alttext: tex, ...math.element.attribs });
}

function formulaInScript({ element: { attribs }, children }: HeldElement, marksTex: boolean): HeldNode {
  const type = (attribs.type as string).toLowerCase();
  const written = children.filter((child) => typeof child === 'string').join('');
  const source = written.replace(/(?:% ?)?<!\[CDATA\[|(?:% ?)?\]\]>/g, '').trim();
  if (type.includes('mml')) return mathInMarkup(source) ?? '';
  if (source === '' || !type.includes('tex')) return source;
  if (marksTex) return mathWithTex(source, type.includes('display'));
  // A comment would swallow the rest once the lines are joined.
  const tex = source.replace(/\\.|%.*/g, (found) => (found.startsWith('%') ? '' : found));
  return type.includes('display') ? `\\[${tex}\\]` : `\\(${tex}\\)`;
}

function mathIn(root: HeldElement): HeldElement | null {
  const [math] = findAll(root, ({ name }) => name === 'math');
  if (math !== undefined) {
    // A browser's copy has the styles that kept it out of sight.
    const { style: _style, ...attribs } = math.element.attribs;
    return { element: copyOf(math.element, 'math', attribs), children: math.children };
  }
  const [source] = findAll(root, ({ attribs }) => attribs['data-mathml'] !== undefined);
  if (source !== undefined) return mathInMarkup(source.element.attribs['data-mathml'] as string);
  return root.element.name === 'mjx-container' ? mathInMathJaxDrawing(root) : null;
}

/** MathJax 2 writes a preview, a drawing and a script. The first two go if something better follows. */
function continuesFormula(next: ElementRecord | string, first: HeldElement, siblings: readonly HeldNode[]): boolean {
  const others = siblings.filter(isElement);
  if (!hasClass(first.element, BEFORE_SCRIPT) || others.some(({ element }) => isSource(element))) return false;
  if (typeof next === 'string') return isAllSpace(next) && siblings.length < LONGEST_GAP;
  if (isSource(next)) return true;
  return isFormula(next) && hasClass(next, BEFORE_SCRIPT) && others.length === 0 && mathIn(first) === null;
}

function isWholeFormula({ name, attribs }: ElementRecord): boolean {
  return /^(?:mjx-container|mjx-math|math)$/.test(attribs['data-mml-node'] ?? name);
}

function isFormula(element: ElementRecord): boolean {
  const { name } = element;
  if (name === 'span' || name === 'div') return hasClass(element, FORMULA);
  return name === 'mjx-container' || isSource(element);
}

/** `marksTex` makes bare TeX the annotation of a `math`, so that it can be told from text. */
export function formulas(marksTex: boolean): SubtreeRule {
  return {
    producer: 'formulas',
    trigger: {
      elements: ['mjx-container', 'script'],
      attributes: { class: /katex|MathJax|MJXc-|mwe-math/ },
      matches: isFormula,
    },
    isOutermostOnly: true,
    takesSibling: continuesFormula,
    subtree(first, _ancestors, siblings) {
      const nodes = [first, ...siblings];
      const source = nodes.filter(isElement).find(({ element }) => isSource(element));
      const drawings = nodes.filter(isElement).filter((node) => node !== source);
      const spaceIn = (some: HeldNode[]): string[] => (some.some((node) => typeof node === 'string') ? [' '] : []);
      const last = drawings.at(-1);
      const math = last === undefined ? null : mathIn(last);
      // Outside a whole formula, the drawing is what follows the MathML.
      if (isKatexDrawing(first.element)) return [];
      if (last !== undefined && math !== null) {
        // MathJax 4 notes the TeX of each part of its drawing.
        const [whole] = findAll(last, ({ attribs }) => 'data-latex' in attribs);
        if (whole !== undefined && isWholeFormula(whole.element))
          addTex(math, whole.element.attribs['data-latex'] as string);
        const at = nodes.indexOf(last);
        const earlier = drawings.filter((node) => node !== last && !hasClass(node.element, /_Preview/));
        const later = nodes.slice(at + 1).filter((node) => node !== source);
        return [...earlier, ...spaceIn(nodes.slice(0, at)), { ...last, children: [math] }, ...later];
      }
      if (source !== undefined) return [...spaceIn(nodes), formulaInScript(source, marksTex)];
      makeKatexReadable(first);
      return [...drawings, ...spaceIn(nodes)];
    },
  };
}

export const FORMULAS = /* @__PURE__ */ formulas(false);
