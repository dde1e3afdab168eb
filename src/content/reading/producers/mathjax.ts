// The MathML in what MathJax writes, where that has no `math` element.

import type { Attributes } from '../../../html/attributes.js';
import type { ElementRecord } from '../../../model/events.js';
import { findAll, type HeldElement, isElement, walk } from '../../support/held-tree.js';
import { heldMarkup } from '../../support/parse-markup.js';
import { KEPT_MATH, mathElement } from '../../support/vocabulary.js';

const TOKEN = /^(?:mi|mn|mo|ms|mtext)$/;
const ITALIC = /[\u{1D434}-\u{1D467}\u{1D6E2}-\u{1D71B}\u210E]/gu;

/** For each child in MathML, its place in the drawing. */
const SVG_ORDER: Readonly<Record<string, readonly number[]>> = { msubsup: [0, 2, 1] };
const HTML_ORDER: typeof SVG_ORDER = { msubsup: [0, 2, 1], mover: [1, 0], munderover: [1, 2, 0], mroot: [1, 0] };

function heldMath(name: string, attribs: Attributes = {}): HeldElement {
  return { element: mathElement(name, attribs), children: [] };
}

/** Reads the MathML that MathJax 2 keeps in an attribute or a script. */
export function mathInMarkup(markup: string): HeldElement | null {
  const [math = null] = findAll(heldMarkup(markup), ({ name }) => name === 'math');
  if (math === null) return null;
  walk(math, (node) => {
    if (!isElement(node)) return;
    const { name, attribs } = node.element;
    node.element = mathElement(KEPT_MATH.has(name) || name === 'annotation-xml' ? name : 'mrow', attribs);
  });
  return math;
}

/** The name of the MathML element that this part of a drawing stands for, if any. */
function drawnName({ name, attribs }: ElementRecord): string | undefined {
  const drawn = attribs['data-mml-node'] ?? (name.startsWith('mjx-') ? name.slice(4) : '');
  if (/^(?:texatom|inferredmrow)$/i.test(drawn)) return 'mrow';
  return KEPT_MATH.has(drawn) ? drawn : undefined;
}

/** Glyphs are paths or empty elements, which name their code point. */
function charactersIn(token: HeldElement): string {
  let text = '';
  walk(token, (node) => {
    if (typeof node === 'string') text += node;
    if (!isElement(node)) return true;
    const { attribs } = node.element;
    const code = /^[\dA-F]{1,5}$/.exec(attribs['data-c'] ?? /\bmjx-c(\w+)/.exec(attribs.class ?? '')?.[1] ?? '');
    if (code !== null) text += String.fromCodePoint(Number.parseInt(code[0], 16)).replace(/[\0\p{Cs}]/u, '');
    return code === null;
  });
  return text.replace(ITALIC, (letter) => letter.normalize('NFKC'));
}

function partsOf(drawn: HeldElement, name: string): HeldElement[] {
  let parts = findAll(drawn, (element) => element !== drawn.element && drawnName(element) !== undefined);
  if (name === 'msqrt' || name === 'mroot')
    parts = parts.filter((part) => drawnName(part.element) !== 'mo' || charactersIn(part) !== '√');
  // Limits beside an operator are drawn as scripts.
  const shape = name === 'munderover' && drawn.element.attribs.limits === 'false' ? 'msubsup' : name;
  const order = (drawn.element.name.startsWith('mjx-') ? HTML_ORDER : SVG_ORDER)[shape];
  return order?.length === parts.length ? order.map((index) => parts[index] as HeldElement) : parts;
}

/** Rebuilds the MathML from a drawing by MathJax 3 or later, in SVG or in its own elements. */
export function mathInMathJaxDrawing(container: HeldElement): HeldElement | null {
  const [drawing] = findAll(container, (element) => drawnName(element) === 'math');
  if (drawing === undefined) return null;
  const math = heldMath('math', container.element.attribs.display === 'true' ? { display: 'block' } : {});
  const waiting: [drawn: HeldElement, built: HeldElement][] = [[drawing, math]];
  for (const [drawn, built] of waiting) {
    const { name } = built.element;
    if (TOKEN.test(name)) {
      built.children.push(charactersIn(drawn));
      continue;
    }
    const parts = partsOf(drawn, name);
    for (const part of parts) {
      const child = heldMath(drawnName(part.element) as string);
      built.children.push(child);
      waiting.push([part, child]);
    }
    // What is under a root is drawn without the row that holds it together.
    if (name === 'mroot' && parts.length > 2) {
      const index = drawn.element.name.startsWith('mjx-') ? built.children.shift() : built.children.pop();
      built.children = [{ ...heldMath('mrow'), children: built.children }, index as HeldElement];
    }
  }
  return math;
}
