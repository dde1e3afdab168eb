// Properties of `clean` and `contain`, on generated markup.

import { balance, clean, parseDocument, parseFragment } from 'tagmend';
import { expect, test } from 'vitest';
import { caseCount } from '../support/case-count.js';
import { generateMarkup } from '../support/generated-markup.js';
import { Random } from '../support/random.js';

const COUNT = caseCount(2500);

const CONTEXTS =
  `div, p, p a, p span, h2, a, ul, ul li, ul li div, dl dd, button, form, form div, select, select option,
  table, table tbody, table tbody tr, table tbody tr td, table caption, ruby rt, nobr, b, pre, template, noscript, svg,
  svg foreignObject, p svg desc, math, math mi, textarea`
    .split(/,\s+/)
    .map((chain) => chain.split(' '));

const CONTENT =
  `<a href=/a>|<a href=/b>|<img src=i>|<br>|<br>|&nbsp;|<video src=v>|<audio>|<source src=s srcset=s>|<picture>
|<blockquote>|<figure>|<span style=font-weight:700>|<b style=font-weight:400>|<div dir=rtl>|<p dir=ltr>|<div hidden>|&#13;
|<p style="mso-list:l0 level1">|<p style="mso-list:l0 level2">|<span style=mso-list:Ignore>|</span>|<sup>|</sup>|\uFEFF|<h2>
|<table role=none>`.split(/\n?\|/);

/** Generated markup with more in it of what the cleaner keeps, and a different word in each place that has text. */
function forGenerated(seed, check) {
  const random = new Random(seed);
  const failures = [];
  for (const sample of generateMarkup({ seed, count: COUNT, recentSyntax: true })) {
    let words = 0;
    const extra = () =>
      random.oneIn(3) ? `w${words++}w${random.pick(['', ' '])}` : random.oneIn(4) ? random.pick(CONTENT) : '';
    const input = sample.input.replace(/>/g, () => `>${extra()}`);
    const context = random.pick(CONTEXTS);
    const problem = check(input, context);
    if (problem) failures.push(JSON.stringify([input, context.join(' '), problem]));
  }
  expect(failures.sort((one, other) => one.length - other.length).slice(0, 8)).toEqual([]);
}

function textOf(node, skips = (_element) => false) {
  if (node.type === 'text') return node.data;
  return node.attribs && skips(node) ? ' ' : (node.children ?? []).map((child) => textOf(child, skips)).join('');
}

const wordsIn = (text) => text.match(/w\d+w/g)?.join() ?? '';

test('cleaning cleaned markup changes nothing', () => {
  forGenerated(21, (input) => {
    const once = clean(input);
    return clean(once) !== once && [once, clean(once)];
  });
});

test('nor does it in a context', () => {
  forGenerated(22, (input, context) => {
    if (/svg|math|select|textarea|noscript|template/.test(context.join())) return false;
    const once = clean(input, { context });
    return clean(once, { context }) !== once && [once, clean(once, { context })];
  });
});

test('cleaning loses no word outside what it drops on purpose', () => {
  const DROPPED =
    `annotation-xml applet audio button clipPath datalist desc dialog iframe noembed noframes noscript object
    optgroup option script select style template textarea title video`.split(/\s+/);
  const isDropped = ({ name, attribs }) =>
    DROPPED.includes(name) || 'hidden' in attribs || /Ignore/.test(attribs.style);
  forGenerated(23, (input) => {
    const visible = wordsIn(
      textOf(parseFragment(input, { scripting: true, keepText: true, rescue: true }), isDropped),
    ).split(',');
    const kept = wordsIn(textOf(parseFragment(clean(input)))).split(',');
    return kept.filter((word) => visible.includes(word)).join() !== visible.join() && visible[0] !== '' && clean(input);
  });
});

/** The names around the comment that follows the pasted markup, or what has gone wrong on the way. */
function markerPath(html, context, scripting) {
  const page = `<!doctype html><body>${context.map((name) => `<${name}>`).join('')}${html}<!--marker-->`;
  let node = parseDocument(page, { scripting }).lastChild.lastChild;
  const path = [];
  for (; path.length < context.length && node.children?.length === 1; path.push(node.name)) {
    node = node.firstChild;
    if (node.name !== context[path.length] && node.name !== 'foreignObject') return path;
    if (node.name === 'template') return node.firstChild.lastChild?.data === 'marker' ? context : [];
  }
  return /marker(-->)?$/.test(node.lastChild?.data) ? path : [];
}

test.each([
  ['contain', (input, context) => balance(input, { context, contain: true })],
  ['clean', (input, context) => clean(input, { context })],
])('after the output of %s, a marker is where it belongs', (_, mend) => {
  forGenerated(24, (input, context) => {
    const html = mend(input, context);
    return [false, true].some((scripting) => markerPath(html, context, scripting).join() !== context.join()) && [html];
  });
});

test('contain keeps all text, in order', () => {
  forGenerated(25, (input, context) => {
    const [plain, contained] = [false, true].map((contain) =>
      wordsIn(textOf(parseFragment(input, { context, contain }))),
    );
    return plain !== contained && [plain, contained];
  });
});

test('containing only tables, formulas and ruby gives the same as containing all, which a further element calls for', () => {
  forGenerated(29, (input) => {
    const [partly, wholly] = [clean(input), clean(input, { allowElements: ['x-unused'] })];
    return partly !== wholly && [partly, wholly];
  });
});
