import { INPUTS } from './inputs.js';

const LINE = 'Text that goes on, and on, with caf\u00E9 &amp; cake.\n';

/** Streams of any length: `start`, and then all of `parts` again and again. */
export const ENDLESS = {
  'real pages end to end': () => ({ start: '', parts: INPUTS.pages() }),
  'one table': () => repeating('<table>', `<tr><td class=n>1<td>${LINE}`),
  'one text node': () => repeating('<p>', LINE),
  'one script': () => repeating('<script>', 'if (a < b && c) write("<p>text</p>");\n'),
  'paragraphs in <font><div>': () => repeating('<font><div>', `<p>${LINE}</p>`),
};

function repeating(start, markup) {
  return { start, parts: [markup.repeat(1000)] };
}

/** Inputs that tempt a parser into quadratic work. One with a `chunkLength` is for functions that take chunks. */
export const AWKWARD = {
  'deep nesting': { make: (count) => '<div>'.repeat(count) },
  'stray end tags, deep': { make: (count) => '<span>'.repeat(count) + '</x></li></h1>'.repeat(count) },
  'nested templates': { make: (count) => '<template>'.repeat(count) },
  'misnested links': { make: (count) => '<a href=x><div>text'.repeat(count / 2) },
  'foster-parented runs': { make: (count) => `<table>${'text<br><tr>'.repeat(count)}` },
  'one wide adoption': { make: (count) => `<b><div>${'text<br>'.repeat(count)}</b>` },
  'distinct names': { make: (count) => numbered(count, (id) => `<x-${id}></x-${id}>`) },
  'many attributes': {
    make: (count) => `<p${numbered(count, (id) => ` a${id}=1`)}>`,
    options: { limits: { attributes: Number.POSITIVE_INFINITY } },
  },
  'one tag, 64 bytes at a time': {
    make: (count) => `<img alt="${'a > b, c = d. '.repeat(count * 4)}">`,
    chunkLength: 64,
  },
};

/** The numbers have one width, so that ten times the count is ten times the input. */
function numbered(count, make) {
  return Array.from({ length: count }, (_, index) => make(String(index).padStart(7, '0'))).join('');
}
