import {
  balance,
  clean,
  cleaner,
  containing,
  convertPastes,
  dropUnseen,
  editAttributes,
  parseDocument,
  parseFragment,
  renameElements,
  sanitizer,
  serialize,
  toText,
  truncate,
} from 'tagmend';
import { describe, expect, test } from 'vitest';

const PAGE = `<P HIDDEN>a</P><Script>b()</Script><DIV Style="display:none">c</DIV><svg><Title>d</Title></svg>
  <P><Span STYLE="font-weight:bold">e</Span> <A HREF="javascript:f()">g</A> <A Href=/h>i</A></P>`;

describe.each(['upper', 'preserve', { attributes: 'upper' }])('with names: %j', (names) => {
  test('toText and truncate see what is hidden', () => {
    expect(toText(PAGE, { names })).toBe('e g i');
    expect(truncate(PAGE, { names, length: 1 }).toLowerCase()).toBe(truncate(PAGE, { length: 1 }).toLowerCase());
  });

  test.each([dropUnseen, cleaner, convertPastes, sanitizer, containing])('%o does its work', (create) => {
    const wrapped = (next) => create()({ ...next });
    const plain = balance(PAGE, { filters: [create()] });
    expect(balance(PAGE, { names, filters: [wrapped] }).toLowerCase()).toBe(plain);
    expect(serialize(parseFragment(PAGE, { names }), { filters: [create()] })).toBe(plain);
  });
});

test('what our filters pass on has the case that was asked for', () => {
  expect(balance('<div>a<a href=b>c', { names: 'upper', filters: [cleaner()] })).toBe('<P>a<A HREF="b">c</A></P>');
  expect(balance('<MyTag aB=c>d', { names: 'preserve', filters: [dropUnseen()] })).toBe('<MyTag aB="c">d</MyTag>');
});

describe('inherited options', () => {
  const inheriting = (options) => Object.create(options);

  test('are checked', () => {
    class Rules {
      get schemes() {
        return ['javascript'];
      }
    }
    for (const options of [inheriting({ schemes: ['javascript'] }), new Rules()]) {
      expect(() => cleaner(options)).toThrow('could let script through');
      expect(() => clean('', options)).toThrow('could let script through');
    }
    expect(() => balance('', inheriting({ context: 1 }))).toThrow('"context"');
  });

  test('count as own ones do', () => {
    expect(clean('<img src=a>b', inheriting({ images: false }))).toBe('b');
    expect(() => balance('<a b>', { limits: inheriting({ attributes: 0 }) })).toThrow('more than 0 attributes');
  });
});

describe.each([
  ['sanitizer', () => sanitizer({})],
  ['cleaner', () => cleaner({ allowElements: ['x-a'] })],
])('%s as a filter', (_, create) => {
  const opaque = [['{{', '}}']];
  const script = '<img src=x onerror=go()>';

  test.each([
    [`<noscript><a href=a title="</noscript>${script}">b`, { preserve: true }],
    [`<a href="{{">${script}}}">b`, { opaque }],
    [`<a href=a {{>${script}}}>b</a {{>${script}}}>`, { opaque }],
    [`<x-a>${script}</x-a>`, { elements: { 'x-a': { rawText: true } } }],
    [`<p>${script}</p>`, { elements: { p: { rawText: true } }, names: 'upper' }],
    [script.replace('<', '&lt;'), { elements: { 'x-a': { rawText: true } }, context: 'x-a' }],
  ])('lets no script through %s', (input, options) => {
    const html = balance(`a${input}`, { ...options, filters: [create()] });
    const names = [];
    parseDocument(html, { scripting: true, filters: [editAttributes((name) => void names.push(name))] });
    expect(names).not.toContain('onerror');
    expect(html).toMatch(/^a/);
  });

  test.each([{ elements: { style: { rawText: false } } }, { context: 'script' }])('refuses %j', (options) => {
    expect(() => balance('', { ...options, filters: [create()] })).toThrow(/^Option ".*script/);
  });
});

describe('with preserve, only the edit changes', () => {
  const set = (changes) => (next) => ({
    open: (element) =>
      next.open(
        Object.assign(element, {
          attribs: Object.fromEntries(
            Object.entries({ ...element.attribs, ...changes }).filter(([, value]) => value !== null),
          ),
        }),
      ),
  });

  test.each([
    ["<INPUT autoFocus\n  Value = 'a' b=&amp>", { value: "it's" }, `<INPUT autoFocus\n  Value = "it's" b=&amp>`],
    ['<A Href=a Download>b</a>', { href: 'c', rel: '"' }, '<A Href="c" Download rel="&quot;">b</a>'],
    ['<img a=b c>', { a: 'd e', c: 'f' }, '<img a="d e" c="f">'],
    ['<img a="1"b=2 A=3 c/>', { a: null, c: null }, '<img b=2 />'],
    ['<img a=>', { b: 'c' }, '<img a="" b="c">'],
    ["<svg viewBox='a'/>b", { c: 'd' }, `<svg viewBox='a' c="d"/>b`],
  ])('%s', (input, changes, output) => {
    expect(balance(input, { preserve: true, filters: [set(changes)] })).toBe(output);
  });

  test('in XML too', () => {
    const options = { xml: true, preserve: true, filters: [set({ a: '<' })] };
    expect(balance("<r a='1'\n A = '&#65;'/>", options)).toBe(`<r a="&lt;"\n A = '&#65;'/>`);
  });

  test('a new name leaves the attributes alone', () => {
    expect(balance("<B Id='a' x>b</B>", { preserve: true, filters: [renameElements('b', 'em')] })).toBe(
      "<em Id='a' x>b</em>",
    );
  });
});
