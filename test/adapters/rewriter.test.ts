import { gzipSync } from 'node:zlib';
import { textContent } from 'domutils';
import { LimitError, parseDocument, selectOne } from 'tagmend';
import { HTMLRewriter } from 'tagmend/rewriter';
import { describe, expect, test } from 'vitest';
import { RUNS_SLOW_TESTS } from '../support/case-count.js';
import { byTheByte, encode } from '../support/encodings.js';
import { responseOf, rewriteChunks } from '../support/rewriters.js';

const HTML = { html: true };
const on = (selector, element) => new HTMLRewriter().on(selector, { element });
const tick = () => new Promise((resolve) => setTimeout(resolve));

const EDITS = {
  remove: (element) => element.remove(),
  unwrap: (element) => element.removeAndKeepContent(),
  replace: (element) => element.replace('X'),
  before: (element) => element.before('X'),
  after: (element) => element.after('X'),
  append: (element) => element.append('X'),
  'append an item': (element) => element.append('<li>X</li>', HTML),
  fill: (element) => element.setInnerContent('X'),
  rename: (element) => Object.assign(element, { tagName: 'div' }),
  mark: (element) => element.setAttribute('x', ''),
  'mark the end': (element) => element.onEndTag((end) => end.before(`[${end.name}]`)),
};

test.each([
  ['.ad', 'remove', '<p class=ad>buy<p>keep', '<p>keep'],
  ['.ad', 'remove', '<ul><li>a<li class=ad>b<li>c</ul>', '<ul><li>a<li>c</ul>'],
  ['.ad', 'remove', '<tr><td class=ad>a<td>b', '<tr><td>b'],
  ['.ad', 'remove', '<body><p class=ad>a</body></html>', '<body></body></html>'],
  ['.ad', 'remove', 'a<div class=ad>b<a href="c', 'a'],
  ['.ad', 'remove', '<div><a class=ad><div>a</a>b</div>c</div>', '<div><div>b</div>c</div>'],
  ['span', 'remove', '<b><p><span>a</b>b', '<b><p></b>b'],
  ['form', 'remove', '<form><div>a</form>b</div>c', 'c'],
  ['b', 'remove', '<<b></b>script>', '<&#115;cript>'],
  ['p', 'unwrap', '<div><p>a<p>b</div>', '<div>ab</div>'],
  ['.ad', 'replace', '<p>a<p class=ad>b<p>c', '<p>a</p>X<p>c'],
  ['div', 'before', '<p>a<div>b</div>', '<p>a</p>X<div>b</div>'],
  ['dt', 'after', '<dl><dt><span>a<dd>b</dl>', '<dl><dt><span>a</span></dt>X<dd>b</dl>'],
  ['div', 'append', '<div><p>a</div>', '<div><p>a</p>X</div>'],
  ['div', 'append', '<div><script>a', '<div><script>a</script>X'],
  ['div', 'append', '<div><!--a', '<div><!--a-->X'],
  ['div', 'append', '<div>a<b c="', '<div>aX<b c="'],
  ['p', 'append', '<p>1 <</p>', '<p>1 <&#88;</p>'],
  ['ul', 'append an item', '<ul><li>a</ul>', '<ul><li>a<li>X</li></ul>'],
  ['head', 'append', '<head><meta></head> <link><body>', '<head><meta>X</head> <link><body>'],
  ['head', 'append', '<head><meta> a', '<head><meta> Xa'],
  ['head, body', 'append', 'a<head><meta></head><body>b</body>', 'a<head><meta>X</head><body>bX</body>'],
  ['body', 'append', '<body>a</body><script></script>', '<body>aX</body><script></script>'],
  ['body', 'append', '<p>a', '<p>a'],
  ['option', 'fill', '<select><option>a<option>b</select>', '<select><option>X<option>X</select>'],
  ['li', 'rename', '<ul><li>a<li>b</ul>', '<ul><div>a</div><div>b</div></ul>'],
  ['h1, td', 'mark the end', '<h1>a</h2><table><td>b', '<h1>a[h1]</h2><table><td>b[td]'],
  ['table > tr > td', 'mark', '<table><td>', '<table><td x="">'],
  ['tbody > tr', 'mark', '<table><thead><tr></thead><tr>', '<table><thead><tr></thead><tr x="">'],
  ['body > p', 'mark', '<!doctype html><p>', '<!doctype html><p x="">'],
  ['body p, ul li', 'mark', '<p><li>', '<p><li>'],
  ['a img', 'mark', '<a><div><img></a><img></div>', '<a><div><img x=""></a><img></div>'],
  ['p + p', 'mark', '<p>a<p>b', '<p>a<p x="">b'],
  ['form', 'mark', '<form><form>', '<form x=""><form x="">'],
  ['linearGradient[viewBox]', 'mark', '<svg><lineargradient viewbox />', '<svg><lineargradient viewbox x="" />'],
  ['a', 'mark', "<A\n  B = 'c'  d=e/>", '<A\n  B = \'c\'  d=e/ x="">'],
  ['a', 'mark', '<a =b x=c>', '<a =b="" x="">'],
])('%s, %s: %j', (selector, edit, html, expected) => {
  expect(on(selector, EDITS[edit]).transform(html)).toBe(expected);
});

describe('inserted content', () => {
  test.each(['script', 'style', 'title', 'textarea', 'noscript', 'iframe', 'xmp'])('stays in %s', (name) => {
    const attacks = [[`</${name}><img>`], ['<', `/${name}><img>`], [`/${name}><img>`], ['<!--<script>']];
    for (const pieces of attacks) {
      const append = (token, method) => pieces.map((piece) => token[method](piece));
      for (const handlers of [
        { element: (element) => append(element, 'append') },
        { text: (chunk) => chunk.lastInTextNode && append(chunk, 'before') },
      ]) {
        const html = new HTMLRewriter().on(name, handlers).transform(`<body><${name}>a<</${name}><p>b`);
        const body = selectOne(parseDocument(html, { scripting: true }), 'body');
        expect(body.children.map((child) => child.name)).toEqual([name, 'p']);
      }
    }
  });

  test('is not escaped in a script, unless that is no script any more', () => {
    const fill = (element) => element.setInnerContent('a<b&&c');
    expect(on('script', fill).transform('<script></script>')).toBe('<script>a<b&&c</script>');
    expect(on('script', fill).transform('<svg><script></script>')).toBe('<svg><script>a&lt;b&amp;&amp;c</script>');
    expect(on('script', (each) => fill(each.removeAndKeepContent())).transform('<script>')).toBe('a&lt;b&amp;&amp;c');
    expect(on('script', (each) => fill(EDITS.rename(each))).transform('<script>')).toBe('<div>a&lt;b&amp;&amp;c</div>');
  });

  test('stays in a value', () => {
    const rewriter = on('a', (link) => link.setAttribute('b', `"' c=d>`));
    for (const html of ['<a b>', '<a b=e>', "<a b='e'>"])
      expect(selectOne(parseDocument(rewriter.transform(html)), 'a').attribs).toEqual({ b: `"' c=d>` });
  });

  test.each(['a-->', 'a--!>', '>', '->'])('cannot end a comment with %s', (text) => {
    const rewriter = new HTMLRewriter().onDocument({ comments: (comment) => Object.assign(comment, { text }) });
    expect(() => rewriter.transform('<!---->')).toThrow('would end the comment');
  });
});

test.each([
  [() => on('p', (each) => each.setAttribute('a b', '')).transform('<p>'), 'name of an attribute'],
  [() => on('p', (each) => Object.assign(each, { tagName: 'a>' })).transform('<p>'), 'name of an element'],
  [() => on('p', (each) => each.append(Promise.resolve(''))).transform('<p>'), 'not [object Promise]'],
  [() => on('p', (each) => each.onEndTag(() => each.remove())).transform('<p>'), 'no longer valid'],
  [() => on('br', (each) => each.onEndTag(() => {})).transform('<br>'), 'No end tag'],
  [() => on('p', async () => {}).transform('<p>'), 'must not return a promise'],
  [() => on('p:last-child', () => {}), 'Cannot use the selector'],
  [() => on('p', 1), 'must be a function'],
  [() => new HTMLRewriter().transform(null), 'a Response or a string'],
  [() => new HTMLRewriter({ limit: {} }), 'limit'],
])('misuse %# is a TypeError', (misuse, message) => {
  expect(misuse).toThrow(TypeError);
  expect(misuse).toThrow(message);
});

test('it keeps to its limits', () => {
  expect(() => new HTMLRewriter({ limits: { attributes: 1 } }).transform('<p a b>')).toThrow(LimitError);
});

test('handlers are methods, and a doctype can be removed', () => {
  class Counter {
    count = 0;
    doctype(doctype) {
      doctype.remove();
    }
    comments(comment) {
      comment.replace(++this.count);
    }
  }
  expect(new HTMLRewriter().onDocument(new Counter()).transform('\uFEFF<!doctype html><!--a--><?b>')).toBe('\uFEFF12');
});

describe('encodings', () => {
  const rewriter = new HTMLRewriter().on('[title=表]', {
    element: (element) => element.setAttribute('lang', element.getAttribute('title')),
    text: (chunk) => chunk.replace(chunk.text.replace('七', '日')),
  });

  test.each(['utf-8', 'shift_jis', 'euc-jp', 'gbk', 'big5', 'utf-16le', 'utf-16be'])('%s', async (encoding) => {
    const isWide = encoding.startsWith('utf-16');
    for (const [start, headers] of [
      ['', { 'content-type': `text/html; charset=${encoding}` }],
      [isWide ? '\uFEFF' : `<title>表</title><meta charset=${encoding}>`, {}],
    ]) {
      const bytes = encode(`${start}<p title="表">七</p>七`, encoding);
      const expected = Buffer.from(encode(`${start}<p title="表" lang="表">日</p>七`, encoding));
      expect(await rewriteChunks(rewriter, [bytes], headers)).toEqual(expected);
      expect(await rewriteChunks(rewriter, byTheByte(bytes), headers)).toEqual(expected);
    }
  });

  test('an end tag can be made for any name', async () => {
    const output = await rewriteChunks(on('*', EDITS.after), [Buffer.from('<a\0\xFF>', 'latin1')]);
    expect(output.toString('latin1')).toBe('<a\0\xFF></a\0\xFF>X');
  });

  test('in ISO-2022-JP, the bytes of a character are no markup', async () => {
    // The bytes of 七 are those of `<7`, and of 鹿 those of `</`.
    const bytes = encode('<p title="表">鹿七</p>鹿', 'iso-2022-jp');
    const output = await rewriteChunks(rewriter, byTheByte(bytes), { 'content-type': 'text/html;charset=iso-2022-jp' });
    expect(textContent(parseDocument(output, { encoding: 'iso-2022-jp' }))).toBe('鹿日鹿');
  });

  test('what is inserted in front of a meta has its encoding, and without one is UTF-8', async () => {
    const titling = on('title, script', (element) => element.append('é→'));
    const rewrite = (html) => rewriteChunks(titling, byTheByte(Buffer.from(html)));
    expect((await rewrite('<title></title><meta charset=latin1><script></script>')).toString('latin1')).toBe(
      '<title>é&#8594;</title><meta charset=latin1><script>é\\u2192</script>',
    );
    expect((await rewrite('<title></title><p>a')).toString()).toBe('<title>é→</title><p>a');
  });

  test.runIf(RUNS_SLOW_TESTS).each(['utf-8', 'gb18030', 'utf-16le'])(
    'a long text in %s is cut between characters',
    async (encoding) => {
      const text = `a${'😀日'.repeat(50_000)}`;
      const chunks = [];
      const copying = new HTMLRewriter().onDocument({
        text: (chunk) => chunk.replace(chunks[chunks.push(chunk.text) - 1]),
      });
      const bytes = Buffer.from(encode(text, encoding));
      const output = await rewriteChunks(copying, [bytes], { 'content-type': `text/html; charset=${encoding}` });
      expect(output.equals(bytes)).toBe(true);
      expect(chunks.length).toBeGreaterThan(3);
      expect(chunks.join('') === text).toBe(true);
    },
  );
});

describe('a response', () => {
  /** An endless table. */
  function endless() {
    const source = { reads: 0, reasons: [] };
    const pull = (output) => output.enqueue(Buffer.from(source.reads++ === 0 ? '<table><td>a' : '<td>b'));
    const body = new ReadableStream({ pull, cancel: (reason) => source.reasons.push(reason) }, { highWaterMark: 0 });
    return Object.assign(source, { response: new Response(body) });
  }

  test('keeps its status, and loses the headers that describe its bytes', async () => {
    const headers = [
      ...['content-length', 'content-encoding', 'etag', 'content-digest'].map((name) => [name, '1']),
      ['set-cookie', 'a=1'],
      ['set-cookie', 'b=2'],
    ];
    const init = { status: 404, statusText: 'Gone', headers };
    const response = on('p', EDITS.append).transform(responseOf([Buffer.from('<p>')]));
    const mended = new HTMLRewriter().transform(new Response(response.body, init));
    expect([mended.status, mended.statusText, [...mended.headers]]).toEqual([404, 'Gone', headers.slice(-2)]);
    expect(await mended.text()).toBe('<p>X');
  });

  test('may be compressed or not, under the same header', async () => {
    for (const bytes of [gzipSync('<p>a'), Buffer.from('<p>a')]) {
      const output = await rewriteChunks(on('p', EDITS.append), byTheByte(bytes), { 'content-encoding': 'gzip' });
      expect(output.toString()).toBe('<p>aX');
    }
  });

  test('may have no body, but not a used one', async () => {
    const rewriter = new HTMLRewriter().onDocument({ end: (end) => end.append('a') });
    expect(rewriter.transform(new Response(null, { status: 204 }))).toMatchObject({ status: 204, body: null });
    expect(rewriter.transform(Response.error()).type).toBe('error');
    const empty = new Response('');
    expect(await rewriter.transform(empty).text()).toBe('a');
    expect(() => rewriter.transform(empty)).toThrow('used already');
  });

  test('is read only as its result is, with no table held back, and is cancelled with it', async () => {
    const source = endless();
    const reader = on('td', EDITS.mark).transform(source.response).body.getReader();
    expect(Buffer.from((await reader.read()).value).toString()).toBe('<table><td x="">a');
    await tick();
    expect(source.reads).toBe(1);
    await reader.cancel('enough');
    expect(source.reasons).toEqual(['enough']);
  });

  test('goes out up to a handler that waits, and gets no more calls once it is cancelled', async () => {
    const waiting = [];
    const rewriter = on('p', () => new Promise((resolve) => waiting.push(resolve)));
    const reader = rewriter.transform(new Response('<h1>a</h1><p><p>')).body.getReader();
    expect(Buffer.from((await reader.read()).value).toString()).toBe('<h1>a</h1>');
    await reader.cancel();
    waiting[0]();
    await tick();
    expect(waiting.length).toBe(1);
  });

  test.each([
    (error) => Promise.reject(error),
    (error) => {
      throw error;
    },
  ])("is cancelled by a handler's error", async (fail) => {
    const [source, error] = [endless(), new Error('no')];
    await expect(
      on('td', () => fail(error))
        .transform(source.response)
        .text(),
    ).rejects.toBe(error);
    expect(source.reasons).toEqual([error]);
  });

  test('passes its own failure on', async () => {
    const body = new ReadableStream({ pull: (output) => output.error(new Error('lost')) });
    await expect(new HTMLRewriter().transform(new Response(body)).text()).rejects.toThrow('lost');
  });

  test('can be one of several at once, with async handlers', async () => {
    const rewriter = on('div p', async (element) => {
      await tick();
      const id = element.getAttribute('id');
      element.onEndTag((end) => tick().then(() => end.before(id)));
    });
    const texts = ['<div><p id=a><p id=b>', '<p id=c><div><p id=d>'].map((html) =>
      rewriter.transform(new Response(html)).text(),
    );
    rewriter.on('p', { element: EDITS.remove });
    expect(await Promise.all(texts)).toEqual(['<div><p id=a>a<p id=b>b', '<p id=c><div><p id=d>d']);
  });
});
