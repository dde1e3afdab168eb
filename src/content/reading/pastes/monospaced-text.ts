// Word processors have no code but a monospaced font.

import { styleReader } from '../../../html/style.js';
import type { ElementRecord } from '../../../model/events.js';
import { type HeldElement, type HeldNode, isElement } from '../../support/held-tree.js';
import { fontsOf, isMonospaced } from './fonts.js';
import { commentIn } from './held-paragraphs.js';

const SUBSTITUTE = /^[^,]*(?:unicode|emoji|ui symbol)/;
const whiteSpaceOf = /* @__PURE__ */ styleReader('white-space');

export const enum Font {
  Proportional,
  Monospaced,
  /** Word puts a run in such a font when it has a symbol that its own font lacks. */
  Substitute,
  /** In an element that says so itself. */
  Code,
}

export function fontIn(element: ElementRecord, outer: Font): Font {
  const { name, attribs } = element;
  if (outer === Font.Code || /^(?:pre|code|tt|kbd|samp|math|svg)$/.test(name)) return Font.Code;
  // Outlook shows plain mail in such a font.
  if (!/^(?:span|font|p)$/.test(name) || attribs.class === 'MsoPlainText') return outer;
  const fonts = fontsOf(element);
  if (SUBSTITUTE.test(fonts)) return Font.Substitute;
  return fonts === '' ? outer : isMonospaced(element) ? Font.Monospaced : Font.Proportional;
}

export const APPLE_SPACE = /^Apple-(?:converted-space|tab-span)$/;
const COLLAPSED = /[\t\n\f\r ]+/;
export const SOURCE_LINE_END = /[\n\r][\t\n\r ]*/;

/** The white space that counts as one space, or null if all of it is kept. Word means the spaces in its runs. */
function gapsIn({ attribs }: ElementRecord, outer: RegExp | null): RegExp | null {
  if (outer === null || APPLE_SPACE.test(attribs.class ?? '') || /^pre(?:-wrap)?$/.test(whiteSpaceOf(attribs.style)))
    return null;
  return attribs.style?.includes('mso-spacerun') || attribs.class?.startsWith('NormalTextRun')
    ? SOURCE_LINE_END
    : outer;
}

/** The text of a paragraph with its lines and indentation, or null unless all of it is monospaced text. */
export function codeIn(paragraph: HeldElement, followsCode: boolean): string | null {
  let code = '';
  let hasMonospaced = false;
  let hasSubstitute = false;
  let hasSpace = false;
  let isAtLineStart = true;
  const read = (node: HeldNode, font: Font, gaps: RegExp | null): boolean => {
    if (isElement(node)) {
      const { element, children } = node;
      const isRun = /^(?:span|font|o:p|br|a|[biu]|em|strong)$/.test(element.name) && element.attribs.href === undefined;
      if (!isRun && node !== paragraph) return false;
      if (element.name === 'br') [code, hasSpace, isAtLineStart] = [`${code}\n`, false, true];
      const [innerFont, innerGaps] = [fontIn(element, font), gapsIn(element, gaps)];
      hasMonospaced ||= innerFont === Font.Monospaced;
      return children.every((child) => read(child, innerFont, innerGaps));
    }
    if (typeof node !== 'string') return commentIn(node) !== null;
    const hasWords = font !== Font.Monospaced && /[!-~\p{L}\p{N}]/u.test(node);
    if (hasWords && font !== Font.Substitute) return false;
    hasSubstitute ||= hasWords;
    for (const [index, word] of (gaps === null ? [node] : node.split(gaps)).entries()) {
      hasSpace ||= index > 0 && !isAtLineStart;
      if (word === '') continue;
      code += hasSpace ? ` ${word}` : word;
      hasSpace = isAtLineStart = false;
    }
    return true;
  };
  if (!read(paragraph, Font.Proportional, COLLAPSED)) return null;
  code = code.replaceAll('\u00A0', ' ').trimEnd();
  if (hasSubstitute && !/\p{S}(?<![ -~])/u.test(code)) return null;
  return hasMonospaced || (hasSubstitute && followsCode) || code === '' ? code : null;
}
