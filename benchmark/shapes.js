import { INPUTS } from './inputs.js';

const LINE = 'Text that goes on, and on, with caf\u00E9 &amp; cake.\n';
const KEEPING_TEXT = { keepText: true, rescue: true };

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
  'lists around code': { make: (count) => `${'<ol start=999999990><li>'.repeat(32)}<pre>${'a\n'.repeat(count * 4)}` },
  'quotes around paragraphs': { make: (count) => '<blockquote>'.repeat(32) + '<p>a'.repeat(count) },
  'links around paragraphs': {
    make: (count) => `<a href=/${'a'.repeat(360)}>${'<p>a'.repeat(100)}</p></a>`.repeat(count / 100),
  },
  'rows beside a wide span': {
    make: (count) => `<table>${'<th>a'.repeat(256)}<tr><td colspan=255 rowspan=0>${'<tr><td>a'.repeat(count)}`,
  },
  'one source, many images': {
    make: (count) => `<picture><source srcset=${'a'.repeat(count)}>${'<img>'.repeat(count)}`,
  },
  'subscripts in code': { make: (count) => `<code>${'a1<sub>1</sub>'.repeat(count)}` },
  'a long description': { make: (count) => `<img class=emoji src=a alt=${'語'.repeat(count * 30)}>` },
  'many attributes': {
    make: (count) => `<p${numbered(count, (id) => ` a${id}=1`)}>`,
    options: { limits: { attributes: Number.POSITIVE_INFINITY } },
  },
  'one tag, 64 bytes at a time': {
    make: (count) => `<img alt="${'a > b, c = d. '.repeat(count * 4)}">`,
    chunkLength: 64,
  },
  'prose with <': { make: (count) => 'i<n '.repeat(count), options: KEEPING_TEXT },
  'prose with <, 64 bytes at a time': { make: (count) => 'i<n '.repeat(count), options: KEEPING_TEXT, chunkLength: 64 },
  'names that run into <': { make: (count) => `${'i<n'.repeat(count)}>`, options: KEEPING_TEXT },
  'values that hold <': { make: (count) => `${'i<n a=i<p b='.repeat(count / 4)} <`, options: KEEPING_TEXT },
  'quoted values that hold <': { make: (count) => `${'a="<n b" '.repeat(count / 4)}<`, options: KEEPING_TEXT },
  'end tags that are text': { make: (count) => '</3 </n '.repeat(count / 2), options: KEEPING_TEXT },
  'references to many names': {
    make(count) {
      const author = Array(count / 4).fill('a');
      const things = [
        { '@type': 'Article', author },
        { '@id': 'a', name: author },
      ];
      return `<script type="application/ld+json">${JSON.stringify(things)}</script><p>text`;
    },
  },
  // Larger blocks of code go on unjudged. There are ten, so that the small input pays for collections too.
  'forms of code in a long class': {
    make: (count) =>
      `<pre class="${'a '.repeat(count / 4)}">${numbered(count / 30, (id) => `<code class="language-c v${id}">x</code>`)}</pre>`.repeat(
        10,
      ),
  },
  'a long base and srcset': {
    make: (count) => `<base href="https://example.org/${'a'.repeat(2000)}/"><img srcset="${'a, '.repeat(count)}">`,
  },
  'lists around a pre': { make: (count) => `${'<ol><li>'.repeat(200)}<pre>${'x\n'.repeat(count)}` },
};

/** The numbers have one width, so that ten times the count is ten times the input. */
function numbered(count, make) {
  return Array.from({ length: count }, (_, index) => make(String(index).padStart(7, '0'))).join('');
}
