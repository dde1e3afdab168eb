// Where the author meant raw text to end, if its element has no end tag.

import { asciiLowerCase, skipSpace } from '../../html/characters.js';
import { isKnownElement } from '../../html/elements.js';
import type { TagName } from '../../html/tags.js';
import { Tag } from '../../html/tags.js';

const TAG = /<\/?([a-z][a-z\d]*)(?=[\t\n\f\r />])/gi;
const WHOLE_TAG = /<\/?([a-z][a-z\d]*)(?:[\t\n\f\r ][^<>]*)?\/?>/iy;
/** Strings and comments, which are passed over even if they are cut off, then brackets and the start of a tag. */
const IN_STYLE = /"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?|\/\*[\s\S]*?(?:\*\/|$)|[[\](){}<]/g;
const IN_SCRIPT = /* @__PURE__ */ new RegExp(`\`[^\`]*\`?|//.*|${IN_STYLE.source}`, 'g');
const CODE_TYPE = /^\s*$|(?:java|ecma|j)script|module|json|css|importmap|speculationrules/i;
/** Patterns keep a stack of their own for each character of a string. */
const LONGEST_CODE = 2 ** 20;

/** `content` is all that a browser would take for the element's. Null if nothing shows that any of it is not. */
export function intendedEnd({ id }: TagName, startTag: string, content: string): number | null {
  // Nobody writes fallback for a frame and then forgets to end it.
  if (id === Tag.Iframe) return 0;
  if (id !== Tag.Script && id !== Tag.Style) return firstTag(content);
  if (/\ssrc\s*=/i.test(startTag) && (isTagAt(content, skipSpace(content, 0)) || /^\s*<!--\[/.test(content))) return 0;
  if (!CODE_TYPE.test(/\stype\s*=\s*["']?([^\s"'>]*)/i.exec(startTag)?.[1] ?? '')) return null;
  return firstTagAfterCode(content.slice(0, LONGEST_CODE), id === Tag.Script ? IN_SCRIPT : IN_STYLE);
}

function firstTag(content: string): number | null {
  for (const { 1: name = '', index } of content.matchAll(TAG)) if (isKnownElement(asciiLowerCase(name))) return index;
  return null;
}

function isTagAt(content: string, index: number): boolean {
  WHOLE_TAG.lastIndex = index;
  return isKnownElement(asciiLowerCase(WHOLE_TAG.exec(content)?.[1] ?? ''));
}

/** A tag counts only where a statement or a rule could start: outside all brackets, strings and comments. */
function firstTagAfterCode(content: string, pattern: RegExp): number | null {
  let depth = 0;
  for (const { 0: token, index } of content.matchAll(pattern)) {
    if (token === '(' || token === '[' || token === '{') depth++;
    else if (token === ')' || token === ']' || token === '}') depth--;
    else if (token !== '<') continue;
    else if (depth === 0 && followsStatement(content, index) && isTagAt(content, index)) return index;
    // The brackets of the code may be as unbalanced as the tags.
    else if (/^<\/head>\s*<body/i.test(content.slice(index, index + 80))) return index;
  }
  return null;
}

function followsStatement(content: string, index: number): boolean {
  const before = content.slice(Math.max(index - 200, 0), index).trimEnd();
  return /(?:^|[;})]|\*\/|-->)$/.test(before) || /^<\/(?:head|body|html)>/i.test(content.slice(index, index + 7));
}
