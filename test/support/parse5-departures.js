// Where parse5 leaves the standard. `covers` is given a shrunk case with both trees: `{ input, context, ours, theirs }`.

import { parse5Tree } from './trees.js';

const withContext = ({ input, context }) => `${(context ?? []).map((name) => `<${name}>`).join('')}${input}`;
const count = (tree, part) => tree.split(part).length - 1;

const DEPARTURES = [
  {
    name: 'parse5 reads a noscript context as raw text even without scripting',
    example: { input: '<b>', context: ['noscript'] },
    covers: ({ context, theirs }) => context?.at(-1) === 'noscript' && /^\| ".*"$/s.test(theirs),
  },
  {
    name: 'parse5 makes a comment of CDATA in a foreign element that holds HTML',
    example: { input: '<svg><desc><![CDATA[c]]>', context: ['div'] },
    covers: ({ ours, theirs }) =>
      /<(svg (foreignObject|desc|title)|math (m[ions]|mtext|annotation-xml))>|^\| <!-- \[CDATA\[/.test(theirs) &&
      count(theirs, '<!-- [CDATA[') > count(ours, '<!-- [CDATA['),
  },
  {
    name: 'parse5 replaces a run of NULs in foreign content by one character',
    example: { input: '<math>\0\0', context: ['div'] },
    covers: ({ input, ours, theirs }) =>
      /\0.*\0/s.test(input) && ours.replace(/\uFFFD+/g, '\uFFFD') === theirs.replace(/\uFFFD+/g, '\uFFFD'),
  },
  {
    name: 'parse5 has no processing instructions',
    example: { input: '<?', context: null },
    covers: ({ input, ours, theirs }) =>
      /<\?([a-z_]|$)/i.test(input) && count(theirs, '<!-- ?') > count(ours, '<!-- ?'),
  },
  {
    name: 'parse5 drops a form among table parts in a template',
    example: { input: '<template><tr><form>', context: ['div'] },
    covers: (found) =>
      /<template.*<(t[abdfhr]|col|caption).*<form/is.test(withContext(found)) &&
      count(found.ours, '<form>') > count(found.theirs, '<form>'),
  },
  {
    name: 'parse5 lets table scope reach out of a template',
    example: { input: '<table><template><tr><table>', context: ['div'] },
    covers: ({ input }) => /<t[abdfhr].*<template.*<(t[bdfhr]|col|caption).*<\/?(t[abdfhr]|col|caption)/is.test(input),
  },
  {
    name: 'parse5 ends a row at the end tag of a section that is not open',
    example: { input: '<table><tr></tfoot><!--c-->', context: ['div'] },
    covers: ({ input, ours }) =>
      /<t[dhr]\b/i.test(input) &&
      Array.from(input.matchAll(/<\/(tbody|thead|tfoot)/gi)).some(
        ([, name]) => !ours.includes(`<${name.toLowerCase()}>`),
      ),
  },
  {
    name: 'parse5 lets a template in the head keep a frameset from replacing the body',
    example: { input: '<template></template><i><frameset>', context: null },
    covers: ({ input, ours, theirs }) =>
      /<template.*<frameset/is.test(input) && ours.includes('<frameset>') && !theirs.includes('<frameset>'),
  },
];

export const PARSE5 = { name: 'parse5', trees: (cases) => cases.map(parse5Tree), departures: DEPARTURES };
