import { parseDocument, select } from 'tagmend';
import { HTMLRewriter } from 'tagmend/rewriter';
import { expect, test } from 'vitest';
import { caseCount } from '../support/case-count.js';
import { encode } from '../support/encodings.js';
import { generateMarkup } from '../support/generated-markup.js';
import { Random } from '../support/random.js';
import { rewriteChunks, runOurs, runPeer, watchAll } from '../support/rewriters.js';

const TEXTS = ['a', ' ', 'é日😀', '&amp;', '1 > 0', '\r\n', '\u00A0'];
const ATTRIBUTES = ['', '', ' class="x"', " class='x y' id=z", ' TITLE="é&amp;" hidden', ' title=""'];
const INLINE = ['span', 'B', 'em', 'my-tag'];

function wellFormed(random, depth = 0, isInline = false) {
  const wrap = (name, content) => `<${name}${random.pick(ATTRIBUTES)}>${content}</${name}>`;
  const inner = (inline = isInline) => wellFormed(random, depth + 1, inline);
  const leaves = [
    () => random.pick(TEXTS),
    () => random.pick(TEXTS),
    () => `<!--${random.pick(TEXTS)}-->`,
    () => `<${random.pick(['br', 'IMG'])}${random.pick(ATTRIBUTES)}>`,
    () => wrap('textarea', random.pick(TEXTS)),
    () => wrap('svg', wrap('g', '<path d="a" />')),
  ];
  const inline = [() => wrap(random.pick(INLINE), inner(true))];
  const blocks = [
    () => wrap('div', inner()),
    () => wrap('p', inner(true)),
    () => wrap('ul', wrap('li', inner()) + wrap('li', inner())),
    () => wrap('table', wrap('tr', wrap('td', inner())) + wrap('tr', wrap('th', inner()))),
  ];
  const kinds = depth > 3 ? leaves : [...leaves, ...inline, ...inline, ...(isInline ? [] : [...blocks, ...blocks])];
  return Array.from({ length: random.below(4) }, () => random.pick(kinds)()).join('');
}

const SELECTORS = [
  '*',
  'div',
  'p',
  'b',
  'img',
  'path',
  '.x',
  '#z',
  '[title^="é"]',
  '[hidden]',
  'div span',
  'ul > li',
].concat(['table > tr', 'td *', '* > p', 'li:nth-child(2)', ':first-child', 'em:first-of-type', ':not(.y)', 'p, em']);
const CONTENTS = [['1'], ['<é&>"\u00A0'], ['<i>2</i>', { html: true }], ['']];
const AROUND = ['before', 'after', 'replace', 'remove'];
const INSIDE = ['prepend', 'append', 'setInnerContent', 'removeAndKeepContent'];

/** Returns a function that makes the same few calls on whatever it is given. */
function someCalls(random, names) {
  const calls = Array.from({ length: random.below(4) }, () => [random.pick(names), random.pick(CONTENTS)]);
  return (token) => {
    for (const [name, content] of calls) token[name](...content);
  };
}

function someHandlers(random) {
  const edit = someCalls(random, [...AROUND, ...INSIDE, ...INSIDE]);
  const editEnd = someCalls(random, ['before', 'after', 'remove']);
  const [editText, editComment] = [someCalls(random, AROUND), someCalls(random, AROUND)];
  const [renames, setsTitle, removesClass, awaitsEnd, hasText] = [6, 3, 4, 3, 3].map((count) => random.oneIn(count));
  return (log) => ({
    element(element) {
      const { tagName, namespaceURI, removed } = element;
      log.push([tagName, namespaceURI, removed, ...element.attributes, element.getAttribute('Title')]);
      if (renames) element.tagName = 'Q';
      if (setsTitle) element.setAttribute('Title', '"é&<');
      if (removesClass) element.removeAttribute('class');
      edit(element);
      if (!awaitsEnd || /^(br|img|path|q)$/.test(tagName)) return;
      element.onEndTag((endTag) => {
        log.push(`/${endTag.name}`);
        editEnd(endTag);
      });
    },
    comments(comment) {
      log.push([comment.text, comment.removed]);
      if (renames) comment.text = 'é-';
      editComment(comment);
    },
    ...(hasText && {
      text(chunk) {
        log.push([chunk.text, chunk.lastInTextNode, chunk.removed]);
        editText(chunk);
      },
    }),
  });
}

function someEdits(random) {
  const rules = Array.from({ length: 1 + random.below(3) }, () => [random.pick(SELECTORS), someHandlers(random)]);
  const forDocument = random.oneIn(3) ? [someHandlers(random)] : [];
  return (rewriter, log) => {
    for (const handlers of forDocument) rewriter.onDocument({ ...handlers(log), end: (end) => void end.append('<1') });
    for (const [selector, handlers] of rules) rewriter.on(selector, handlers(log));
    rewriter.onDocument({ end: (end) => void end.append('2') });
  };
}

test('on well-formed markup, handlers see and do what they do under html-rewriter-wasm', async () => {
  const random = new Random(1);
  for (let index = 0; index < caseCount(6000); index++) {
    const body = wellFormed(random);
    const html = random.oneIn(3) ? `<!DOCTYPE html><html><head></head>\n<body>${body}</body>\n</html>\n` : body;
    const [bytes, setUp] = [Buffer.from(html), someEdits(random)];
    expect(await runOurs(setUp, random.split(bytes)), html).toEqual(await runPeer(setUp, bytes));
  }
});

test('any markup passes as it is, and gets the same calls and edits wherever it is cut', async () => {
  const random = new Random(2);
  for (const { input } of generateMarkup({ seed: 2, count: caseCount(6000), recentSyntax: true })) {
    const bytes = Buffer.from(random.oneIn(3) ? input.slice(0, random.below(input.length)) : input);
    const html = bytes.toString();
    const log = [];
    expect(watchAll(new HTMLRewriter(), log).transform(html)).toBe(html);
    expect(await runOurs(watchAll, random.split(bytes))).toEqual({ html, log });

    const edit = someCalls(random, [...AROUND, ...INSIDE]);
    const selector = random.pick(SELECTORS);
    const setUp = (rewriter) => rewriter.on(selector, { element: edit, text: (chunk) => chunk.after('|') });
    // In an end tag that is made, U+0000 and U+FFFD are the same.
    const edited = [(await runOurs(setUp, random.split(bytes))).html, setUp(new HTMLRewriter()).transform(html)];
    expect(edited[0].replaceAll('\0', '\uFFFD'), html).toBe(edited[1].replaceAll('\0', '\uFFFD'));
  }
});

test('selectors that name their elements, and so spare the attributes of others, change no result', () => {
  const random = new Random(6);
  const names = 'a, p, td, li, div, svg, script';
  for (const { input } of generateMarkup({ seed: 6, count: caseCount(6000), recentSyntax: true })) {
    const html = input.replace(/>/g, () => random.pick(['>', '>', '>\r\n', ' a="b>">', " ='>'>", ' a=b="/>', '/>']));
    const edit = someCalls(random, [...AROUND, ...INSIDE]);
    const handlers = {
      element: (element) => edit(element.setAttribute('n', [...element.attributes].length)),
      ...(random.oneIn(2) && { text: (chunk) => chunk.before('|') }),
    };
    const [named, tested] = [names, `:is(${names})`].map((selector) => new HTMLRewriter().on(selector, handlers));
    expect(named.transform(html), html).toBe(tested.transform(html));
  }
});

test('every element that can have content ends once', () => {
  for (const { input } of generateMarkup({ seed: 3, count: caseCount(5000), recentSyntax: true })) {
    const open = new Set();
    const element = (element) => {
      if (!element.canHaveContent) return;
      open.add(element);
      element.onEndTag(() => expect(open.delete(element), input).toBe(true));
    };
    expect(new HTMLRewriter().on('*', { element }).on('* > * *', { element }).transform(input)).toBe(input);
    expect(open.size, input).toBe(0);
  }
});

test('without its optional end tags, markup is edited to the same tree', () => {
  const random = new Random(4);
  const shapeOf = (html) =>
    select(parseDocument(html), '*').map(({ name, children }) => [
      name,
      children.map((node) => node.data ?? node.name),
    ]);
  for (let index = 0; index < caseCount(4000); index++) {
    const html = `<!doctype html><body>${wellFormed(random)}`;
    const sloppy = html.replace(/<\/(li|t[dhr])>|<\/p>(?=<(p|div|ul|table)\b|<\/(div|li|t[dh])>|$)/g, '');
    const [selector, name] = [
      random.pick(['p', 'li', 'td', 'div', 'ul']),
      random.pick([...AROUND, ...INSIDE.slice(0, 3)]),
    ];
    // A removal takes nothing but its element away, even if that has ended a paragraph.
    if (name === 'remove' && /p|div|ul/.test(selector)) continue;
    const content = random.pick([
      ['x'],
      ['<!--x-->', { html: true }],
      [`<${selector}>x</${selector}>`, { html: true }],
    ]);
    if (content[0].endsWith('>') && !content[0].endsWith('->') && INSIDE.includes(name)) continue;
    const rewriter = new HTMLRewriter().on(selector, { element: (element) => element[name](...content) });
    expect(shapeOf(rewriter.transform(sloppy)), `${selector} ${name} ${sloppy}`).toEqual(
      shapeOf(rewriter.transform(html)),
    );
  }
});

test.each(['utf-8', 'windows-1252', 'shift_jis', 'gb18030', 'big5', 'iso-2022-jp', 'utf-16le', 'utf-16be', 'utf-32le'])(
  'any bytes pass as they are in %s',
  async (encoding) => {
    const random = new Random(5);
    const headers = { 'content-type': `text/html; charset=${encoding}` };
    const strays = [[0xff], [0x81], [0xd8, 0xd8], [0x1b, 0x24, 0x42], [0x1b, 0x28], [0xef, 0xbb, 0xbf], [0xff, 0xfe]];
    for (const { input } of generateMarkup({ seed: 5, count: caseCount(300), recentSyntax: true })) {
      const pieces = random.split(input.replace(/[^\0-~]/g, '')).map((piece) => encode(piece, encoding));
      const bytes = Buffer.concat(
        pieces.flatMap((piece) => [Buffer.from(random.oneIn(4) ? random.pick(strays) : []), piece]),
      );
      expect(await rewriteChunks(watchAll(new HTMLRewriter(), []), random.split(bytes), headers)).toEqual(bytes);
    }
  },
);
