// Where Chromium and tagmend may differ. `covers` is given a shrunk case with both trees:
// `{ input, context, ours, theirs }`.

import { NO_ANSWER } from './compare.js';

/** Whether a dumped tree has lines that start like these, each somewhere inside the one before. */
export function hasNested(tree, ...starts) {
  const matchedAtDepth = [0];
  for (const [, indent, line] of tree.matchAll(/^\| ( *)(.*)/gm)) {
    const depth = indent.length / 2;
    const matched = matchedAtDepth[depth];
    matchedAtDepth[depth + 1] = line.startsWith(starts[matched]) ? matched + 1 : matched;
    if (matchedAtDepth[depth + 1] === starts.length) return true;
  }
  return false;
}

/** The copy of an option inside an option is selected in its turn, so Chromium may go on copying for ever. */
export function mayHangChromium({ context, ours }) {
  const select = context?.includes('select') ? [] : ['<select>'];
  return (
    hasNested(ours, ...select, '<selectedcontent>') && hasNested(ours, ...select, '<option>', '<option>', 'selected=')
  );
}

const withoutReplacements = (tree) => tree.replaceAll('\uFFFD', '').replace(/\n?^\| *""$/gm, '');
const differInReplacements = ({ ours, theirs }) => withoutReplacements(ours) === withoutReplacements(theirs);

export const CHROMIUM_DEPARTURES = [
  {
    name: 'Chromium hangs when it copies a selected option into selectedcontent',
    example: { input: '<select><selectedcontent></selectedcontent><option><div><option selected>', context: null },
    covers: (found) => found.theirs === NO_ANSWER && mayHangChromium(found),
  },
  {
    name: 'Chromium drops NUL in a title or textarea context',
    example: { input: '\0', context: ['title'] },
    covers: (found) =>
      ['title', 'textarea'].includes(found.context?.at(-1)) &&
      found.input.includes('\0') &&
      differInReplacements(found),
  },
  {
    name: 'Chromium replaces a NUL that the standard drops, after "<" or in CDATA',
    example: { input: '<\0', context: ['div'] },
    covers: (found) => /<\0|<!\[CDATA\[.*\0/s.test(found.input) && differInReplacements(found),
  },
  {
    name: 'Chromium skips NUL before the body',
    example: { input: '\0 ', context: null },
    covers: ({ input, context }) =>
      (context === null || context.at(-1) === 'html') && /^(<[^<>]*>|\s)*\0/.test(input) && !/<(svg|math)/i.test(input),
  },
  {
    name: 'Chromium lets a frameset replace a body that holds U+FFFD',
    example: { input: '&#0;<frameset>', context: null },
    covers: ({ ours, theirs }) =>
      ours.includes('\uFFFD') && !ours.includes('<frameset>') && theirs.includes('<frameset>'),
  },
  {
    name: 'Chromium keeps an input in a select context',
    example: { input: '<input>', context: ['select'] },
    covers: ({ context, ours, theirs }) =>
      context?.at(-1) === 'select' && theirs.includes('<input>') && !ours.includes('<input>'),
  },
  {
    name: 'Chromium takes base, basefont, bgsound, noframes and title for the start of body content in a template',
    example: { input: '<template><bgsound><col>', context: ['div'] },
    covers: ({ input, context }) =>
      /<template[^>]*><(base|bgsound|noframes|title)/i.test(
        context?.at(-1) === 'template' ? `<template>${input}` : input,
      ),
  },
  {
    name: 'Chromium ends a noscript in the head at a head tag',
    example: { input: '<noscript><head><bgsound>', context: null },
    covers: ({ input, ours }) => /<noscript[^>]*><head\b/i.test(input) && hasNested(ours, '<head>', '<noscript>'),
  },
  {
    name: 'Chromium matches mixed-case SVG names exactly, so their end tags miss across namespaces',
    example: { input: '<foreignObject><svg></foreignObject>n', context: ['div'] },
    covers: ({ input, ours }) =>
      /<\/(foreignobject|clippath)/i.test(input) &&
      (/<(math )?(foreignobject|clippath)>/.test(ours) ? ours.includes('<svg ') : hasNested(ours, '<svg ', '<math ')),
  },
  {
    name: 'Chromium applies the HTML rules to an end tag directly in a foreign context',
    example: { input: '<table><a></table></a><dt>x', context: ['math math'] },
    covers: ({ input, context }) =>
      /^(svg|math) /.test(context?.at(-1)) &&
      /<(a|b|big|code|em|font|i|nobr|s|small|strike|strong|tt|u)\b.*<\/\1\b|<form.*<\/form.*<form/is.test(input),
  },
  {
    name: 'Chromium ignores the end tag of a form in a template while a block is open in it',
    example: { input: '<template><form><div></form>x', context: ['div'] },
    covers: ({ input, ours }) => /<form.*<\/form/is.test(input) && hasNested(ours, '<template>', '<form>', '<'),
  },
  {
    name: 'Chromium drops stray text among the rows of a template in a column group',
    example: { input: '<template><tr>x', context: ['colgroup'] },
    covers: ({ input, context, ours, theirs }) =>
      /<col.*<template/is.test(`<${context?.at(-1)}>${input}`) && ours.split('"').length > theirs.split('"').length,
  },
  {
    name: 'Chromium starts the body at white space that is written as a character reference',
    example: { input: '&#32;', context: null },
    covers: ({ input, context }) =>
      (context === null || context.at(-1) === 'html') && /^(<[^<>]*>|\s)*&(#32|#13|NewLine)/.test(input),
  },
  {
    name: 'Chromium stays in a column group at a NUL',
    example: { input: '<table><col>\0\n', context: ['div'] },
    covers: ({ input }) => /<col(group)?\b[^>]*>\0/i.test(input),
  },
  {
    name: 'Chromium does not reopen formatting for white space after the body',
    example: { input: '<a><b></a></html> ', context: null },
    covers: ({ input, ours, theirs }) =>
      /<\/(body|html)[^>]*>\s/i.test(input) && ours.split('<').length > theirs.split('<').length,
  },
  {
    name: 'Chromium loses the line feed that follows a CR LF inside a tag',
    example: { input: '<i \r\n>\n', context: null },
    covers: ({ input }) => /<[^<>]*\r\n[>\0]\n/.test(input),
  },
  {
    name: 'Chromium drops the first line feed of a pre even after a NUL',
    example: { input: '<pre>\0\n', context: ['div'] },
    covers: ({ input }) => /<(pre|listing)[^>]*>\0[\r\n]/i.test(input),
  },
  {
    name: 'Chromium nests a button in a button in simple fragments',
    example: { input: '<button><button></button></button>', context: ['div'] },
    covers: ({ ours, theirs }) => hasNested(theirs, '<button>', '<button>') && !hasNested(ours, '<button>', '<button>'),
  },
  {
    name: 'tagmend does not choose an option that is written inside selectedcontent',
    example: { input: '<select><selectedcontent><option>', context: null },
    covers: ({ input }) => /<selectedcontent((?!<\/selectedcontent).)*<option/is.test(input),
  },
  {
    name: 'tagmend does not fill selectedcontent from a select further out in the context',
    example: { input: '<selectedcontent>x', context: ['select', 'optgroup'] },
    covers: ({ context, ours }) => context?.slice(0, -1).includes('select') && ours.includes('<selectedcontent>'),
  },
];
