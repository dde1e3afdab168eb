// A report says where its cause starts. This finds where it ends.

import { parseFragment, type Repair } from 'tagmend';
import type { Place } from '../messages.js';

const sticky = (...choices: string[]): RegExp => new RegExp(choices.join('|').replaceAll('\\s', '\\t\\n\\f\\r '), 'iy');

const ATTRIBUTE = String.raw`[^\s/>][^\s/>=]*(?:[\s]*=[\s]*(?:"[^"]*"?|'[^']*'?|[^\s>]*))?`;
const XML_ATTRIBUTE = String.raw`[^\s/<>][^\s/<>=]*(?:[\s]*=[\s]*(?:"[^"]*"|'[^']*'|(?:(?!/>)[^\s<>])*))?`;
const XML_NAME_START = String.raw`[a-z_:\u00C0-\uFFFF]`;

/** A tag, a comment, another declaration, or a run of text. */
const HTML_TOKEN = sticky(
  String.raw`</?[a-z][^\s/>]*(?:[\s/]+|${ATTRIBUTE})*>?`,
  '<!--(?:-?>|[^]*?(?:--!?>|$))',
  '<(?:[!?]|/(?!$))[^>]*>?',
  '[^]+?(?=<[a-z!?]|</[^]|$)',
);
const XML_TOKEN = sticky(
  String.raw`</?${XML_NAME_START}[^\s/<>]*(?:[\s/]+|${XML_ATTRIBUTE})*>?`,
  '<!--[^]*?(?:-->|$)',
  String.raw`<!\[CDATA\[[^]*?(?:]]>|$)`,
  String.raw`<!doctype(?:"[^"]*"|'[^']*'|\[[^]*?](?=[\s]*>)|[^>])*>?`,
  String.raw`<\?[^]*?(?:\?>|$)`,
  '<[!/][^>]*>?',
  `[^]+?(?=<(?:[!?/]|${XML_NAME_START})|$)`,
);

/** Causes that are less than a token, by their codes. In a tag or a comment, HTML reports the whole token instead. */
const PARTS: readonly (readonly [codes: RegExp, cause: RegExp])[] = [
  [/reference|entity/, /&(?:#x[\da-f]*;?|#\d*;?|[^\s&;<>"']*;|\w*)/iy],
  [/in-input-stream|null-character|xml-character/, /&#\w+;?|[^<]/uy],
  [/tag-name/, /<(?!\/.)\/?/sy],
  [/unescaped-character/, /[&<]|]]>/y],
  [/rescued-surrogate-pair/, /(?:&#(?:x[\da-f]+|\d+);?){2}/iy],
  [/rescued-cdata/, /<!\[CDATA\[|]]>/y],
  [/rescued-text/, /<[^<>\n]*>|<\/?[^\s<]*|&\w+/y],
];
const XML_PARTS: typeof PARTS = [[/attribute/, sticky(`(?![<>])${XML_ATTRIBUTE}`)], ...PARTS];

function matchAt(pattern: RegExp, input: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(input)?.[0];
}

/** Without its `;`, a name may run on into text: `&notit` is one character, and `it`. */
function referenceIn(markup: string): string {
  const [text] = parseFragment(markup).children;
  const rest = text !== undefined && 'data' in text && markup[1] !== '#' ? text.data.length - 1 : 0;
  return markup.slice(0, markup.length - rest);
}

export function causeOf({ code, offset }: Repair, input: string, isXml: boolean): Place {
  const parts = (isXml ? XML_PARTS : PARTS).filter(([codes]) => codes.test(code));
  let part = parts.map(([, cause]) => matchAt(cause, input, offset)).find(Boolean);
  if (part !== undefined && code === 'missing-semicolon-after-character-reference') part = referenceIn(part);
  const cause = part ?? matchAt(isXml ? XML_TOKEN : HTML_TOKEN, input, offset) ?? '';
  return { start: offset, end: offset + cause.length };
}
