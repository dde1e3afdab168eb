// KaTeX, MathJax and MediaWiki write a formula several times: as a drawing, as hidden MathML, as TeX in a script.
// One is kept: the MathML if there is any, else the TeX, else what can be read from the drawing.

import { isAllSpace } from '../../../html/characters.js';
import type { ElementRecord } from '../../../model/events.js';
import type { Location } from '../../../model/locations.js';
import {
  classNames,
  findAll,
  type HeldElement,
  type HeldNode,
  hasClass,
  send,
  TreeHolder,
} from '../../support/held-tree.js';
import { copyOf, mathElement } from '../../support/vocabulary.js';
import type { Sign } from '../triggers.js';
import type { CleaningStep } from '../walker.js';
import { isKatexDrawing, makeKatexReadable } from './katex.js';
import { mathInMarkup, mathInMathJaxDrawing } from './mathjax.js';

const MATHJAX_2 = 'MathJax MathJax_(?:Preview|Display|CHTML|SVG|SVG_Display|MathML|PHTML) MJXc-display';
const BEFORE_SCRIPT = /* @__PURE__ */ classNames(MATHJAX_2);
const FORMULA = /* @__PURE__ */ classNames(`katex katex-html mwe-math-element ${MATHJAX_2}`);
const MOST_DRAWINGS = 2;

function isSource({ name, attribs }: ElementRecord): boolean {
  return name === 'script' && /^math\/(?:tex|mml|asciimath)/i.test(attribs.type ?? '');
}

export function mathWithTex(tex: string, isDisplayed: boolean): HeldElement {
  const annotation = { element: mathElement('annotation', { encoding: 'application/x-tex' }), children: [tex] };
  return { element: mathElement('math', isDisplayed ? { display: 'block' } : {}), children: [annotation] };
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
  const markup = findAll(root, ({ attribs }) => attribs['data-mathml'] !== undefined)[0]?.element.attribs[
    'data-mathml'
  ];
  if (markup !== undefined) return mathInMarkup(markup);
  return root.element.name === 'mjx-container' ? mathInMathJaxDrawing(root) : null;
}

class Formulas extends TreeHolder {
  /** Whether bare TeX becomes the annotation of a `math`, so that it can be told from text. */
  marksTex = false;
  /** MathJax 2's preview and drawing, which go if something better follows. */
  private drawings: HeldElement[] = [];
  private isSpaceWaiting = false;
  /** Whether the script that may come next says again what has been sent. */
  private isAfterMath = false;

  override isIdle(): boolean {
    return super.isIdle() && this.drawings.length === 0 && !this.isAfterMath && !this.isSpaceWaiting;
  }

  protected holds(element: ElementRecord): boolean {
    const { name } = element;
    if (name === 'span' || name === 'div') return hasClass(element, FORMULA);
    return name === 'mjx-container' || isSource(element);
  }

  protected rewrite(root: HeldElement): void {
    const { element } = root;
    if (isSource(element)) {
      this.drawings = [];
      const isRepeated = this.isAfterMath;
      this.beforePassing();
      if (!isRepeated) send(formulaInScript(root, this.marksTex), this.next);
      return;
    }
    const math = mathIn(root);
    const mayHaveScript = hasClass(element, BEFORE_SCRIPT);
    if (math === null && mayHaveScript) {
      if (this.drawings.length === MOST_DRAWINGS) this.beforePassing();
      this.isAfterMath = false;
      this.drawings.push(root);
      return;
    }
    if (mayHaveScript) this.drawings = this.drawings.filter((drawing) => !hasClass(drawing.element, /_Preview/));
    this.beforePassing();
    // Outside a whole formula, the drawing is what follows the MathML.
    if (isKatexDrawing(element)) return;
    if (math !== null) root.children = [math];
    else makeKatexReadable(root);
    send(root, this.next);
    this.isAfterMath = mayHaveScript;
  }

  protected override passText(data: string, location?: Location): void {
    if (this.drawings.length > 0 && isAllSpace(data)) this.isSpaceWaiting = true;
    else if (this.isAfterMath && isAllSpace(data)) this.next.text(data, location);
    else super.passText(data, location);
  }

  protected override beforePassing(): void {
    this.isAfterMath = false;
    if (this.drawings.length > 0) for (const drawing of this.drawings.splice(0)) send(drawing, this.next);
    if (this.isSpaceWaiting) this.next.text(' ');
    this.isSpaceWaiting = false;
  }
}

const SIGN: Sign = {
  elements: ['mjx-container'],
  tests: { script: isSource },
  classes: /katex|MathJax|MJXc-|mwe-math/,
};

export const FORMULAS: CleaningStep<unknown> = {
  sign: SIGN,
  create: (next, _rules, ancestors) => new Formulas(next, ancestors),
};

/** The same, for a cleaner that may be writing for Markdown. */
export const CLEANED_FORMULAS: CleaningStep<{ readonly isForMarkdown: boolean }> = {
  sign: SIGN,
  create(next, { isForMarkdown }, ancestors) {
    const formulas = new Formulas(next, ancestors);
    formulas.marksTex = isForMarkdown;
    return formulas;
  },
};
