import {
  BalanceStream,
  balance,
  clean,
  createBalancer,
  createTokenizer,
  events,
  LimitError,
  parseEach,
  parseFragment,
  sanitize,
  serialize,
  toText,
  truncate,
} from 'tagmend';
import { describe, expect, test } from 'vitest';

const TOKENS = ['startTag', 'endTag', 'text', 'comment', 'instruction', 'doctype', 'end'];

function tokensOf(chunks, options = {}) {
  const tokens = [];
  const tokenizer = createTokenizer(
    Object.fromEntries(TOKENS.map((name) => [name, (...all) => tokens.push([name, ...all])])),
    options,
  );
  for (const chunk of chunks) tokenizer.write(chunk);
  tokenizer.end();
  return tokens;
}

/** What a plain writer makes of the events, with no guard of its own. */
function written(send, options = {}) {
  let html = '';
  let parent = '';
  const balancer = createBalancer(
    {
      open({ name, attribs }) {
        parent = name;
        html += `<${[name, ...Object.keys(attribs)].join(' ')}>`;
      },
      close({ name }) {
        parent = '';
        html += `</${name}>`;
      },
      text(data) {
        html += /script|style/.test(parent) ? data : data.replaceAll('<', '&lt;');
      },
      comment(data) {
        html += `<!--${data}-->`;
      },
    },
    options,
  );
  send(balancer);
  balancer.end();
  return html;
}

describe('createTokenizer', () => {
  test('gives tags as written, and text in runs', () => {
    expect(tokensOf([...'<!DOCTYPE html><TD A=1/ b/>x &amp; y</b><!--c--><?d e?>'])).toEqual([
      ['doctype', { name: 'html', publicId: null, systemId: null }],
      ['startTag', 'td', { a: '1/', b: '' }, true],
      ['text', 'x & y'],
      ['endTag', 'b'],
      ['comment', 'c'],
      ['instruction', 'd', 'e'],
      ['end'],
    ]);
  });

  test.each([
    ['<script><b>&lt;</script>', {}, '<b>&lt;'],
    ['<title><b>&lt;</title>', {}, '<b><'],
    ['<noscript><b></noscript>', { scripting: true }, '<b>'],
    ['<svg><style><b>', {}, undefined],
    ['<svg></svg><style><b>', {}, '<b>'],
    ['<svg><![CDATA[<b>]]>', {}, '<b>'],
    ['<![CDATA[<b>]]>', { cdata: true }, '<b>'],
    ['<b>', { context: 'textarea' }, '<b>'],
  ])('reads the text of %s', (input, options, text) => {
    expect(tokensOf([input], options).find(([kind]) => kind === 'text')?.[1]).toBe(text);
  });

  test('takes bytes, and stops', () => {
    const seen = [];
    const tokenizer = createTokenizer({
      text(data) {
        seen.push(data);
        tokenizer.stop();
      },
      end: () => seen.push('end'),
    });
    tokenizer.end(Buffer.from('é<b>c'));
    expect(seen).toEqual(['é', 'end']);
  });
});

describe('createBalancer', () => {
  test('takes a context, supplies parents and reports', () => {
    const codes = [];
    const send = (to) => {
      to.startTag('TD', {}, false);
      to.startTag('li', { CLASS: 'a' }, false);
      to.endTag('b');
    };
    const html = written(send, { context: 'tr', onRepair: ({ code, level }) => level === 'error' && codes.push(code) });
    expect(html).toBe('<td><ul><li class></li></ul></td>');
    expect(codes).toEqual(['missing-parent', 'stray-end-tag']);
  });

  test.each([
    [
      [
        ['startTag', 'script'],
        ['text', '</script><img>'],
      ],
      '<script>\\u003C/script><img></script>',
    ],
    [
      [
        ['startTag', 'style'],
        ['text', '</sty'],
        ['text', 'le><img>'],
      ],
      '<style></sty\\le><img></style>',
    ],
    [
      [
        ['startTag', 'script'],
        ['text', '<!--<script>'],
        ['endTag', 'script'],
      ],
      '<script><!--<script>\n--></script>',
    ],
    [
      [
        ['startTag', 'title'],
        ['startTag', 'b'],
        ['endTag', 'b'],
        ['comment', 'c'],
      ],
      '<title>&lt;b>&lt;/b>&lt;!--c--></title>',
    ],
    [[['comment', '--><img>']], '<!----&gt;<img>-->'],
    [[['instruction', 'a', '><img>']], '<!--?a ><img>?-->'],
    [
      [
        ['startTag', 'b><img'],
        ['startTag', 'i', { 'a><img': '', b: '' }],
      ],
      '<i b></i>',
    ],
    [[['text', 'a\0b']], 'ab'],
  ])('lets no token of %j become markup', (tokens, html) => {
    expect(written((to) => tokens.map(([name, ...rest]) => to[name](...rest)))).toBe(html);
  });

  test('refuses what is no token', () => {
    const balancer = createBalancer({});
    expect(() => balancer.text(1)).toThrow('Text must be a string, not 1');
    expect(() => balancer.startTag('a', { b: 1 }, false)).toThrow('attribute "b" must be a string');
    balancer.end();
    expect(() => balancer.text('a')).toThrow('has ended');
  });
});

const renaming = (from, to) => (next) => ({
  startTag: (name, ...rest) => next.startTag(name === from ? to : name, ...rest),
  endTag: (name) => next.endTag(name === from ? to : name),
});
const dropping = (dropped) => (next) => ({
  startTag: (name, ...rest) => name === dropped || next.startTag(name, ...rest),
  endTag: (name) => name === dropped || next.endTag(name),
});
const including = (files) => (next) => ({
  startTag: (name, attribs, selfClosing) =>
    name === 'include' ? next.write(files[attribs.src]) : next.startTag(name, attribs, selfClosing),
});

describe('tokenFilters', () => {
  const input = '<item>a<item>b';
  const list = '<ul><li>a</li><li>b</li></ul>';
  const tokenFilters = [renaming('item', 'li')];

  test('run in every function', async () => {
    for (const read of [balance, clean]) expect(read(input, { tokenFilters })).toBe(list);
    expect(serialize(parseFragment(input, { tokenFilters }))).toBe(list);
    expect(truncate(input, { tokenFilters, length: 9 })).toBe(list);
    expect(sanitize(input, { tokenFilters })).toBe('<li>a</li><li>b</li>');
    expect(toText(input, { tokenFilters })).toBe('a\nb');
    expect(balance('<item>a</item>', { tokenFilters, xml: true })).toBe('<li>a</li>');
    const seen = [];
    for await (const record of parseEach([...input], { tokenFilters })) seen.push(record.name);
    for await (const event of events([...input], { tokenFilters }))
      if (event.type === 'open') seen.push(event.element.name);
    expect(seen).toEqual(['li', 'li', 'ul', 'li', 'li']);
    let html = '';
    for await (const piece of new Blob([input]).stream().pipeThrough(new BalanceStream({ tokenFilters })))
      html += piece;
    expect(html).toBe(list);
  });

  test.each([
    ['<p>Run <pre>make</pre> twice</p>', dropping('pre'), '<p>Run make twice</p>'],
    ['<script>a<b>c</script>', dropping('script'), 'a&lt;b&gt;c'],
    ['<q>&lt;/style>&lt;img><b></q>c', renaming('q', 'style'), '<style>\\3C /style><img><b></style>c'],
    ['<b><include src=a>c', including({ a: '1<include src=b></b>', b: '<i>2' }), '<b>1<i>2</i></b><i>c</i>'],
    ['<table><td>a', () => ({ end() {} }), '<table><tbody><tr><td>a</td></tr></tbody></table>'],
  ])('%s', (markup, filter, html) => {
    expect(balance(markup, { tokenFilters: [filter] })).toBe(html);
  });

  test('with preserve, only what they change is written anew', () => {
    const filters = [renaming('item', 'li'), including({ a: '<B>&amp' })];
    const html = balance("<UL><item a='1'>&lt<include src=a></b></item></UL>", {
      tokenFilters: filters,
      preserve: true,
    });
    expect(html).toBe('<UL><li a="1">&lt<b>&amp;</b></li></UL>');
  });

  test('what is written comes before what follows, and recursion meets a limit', () => {
    const run = (files) => () =>
      balance('<include src=a>', { tokenFilters: [including(files)], limits: { expansion: 10_000 } });
    expect(run({ a: '<include src=a>' })).toThrow(new LimitError('writeDepth', 64));
    const doubling = Object.fromEntries(
      [...'abcdefghijklmnopqrstuvwxy'].map((name, index) => [
        name,
        `<include src=${(index + 11).toString(36)}>`.repeat(2),
      ]),
    );
    expect(run({ ...doubling, z: '' })).toThrow('limits.expansion');
  });

  test('a filter must return a handler', () => {
    expect(() => balance('', { tokenFilters: [() => {}] })).toThrow('"tokenFilters[0]" must return a handler');
  });
});
