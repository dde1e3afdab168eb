// What makes the entries for htmlparser2 and parse5 whole: their streams, feeds, tokenizers and tables.
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { serialize } from 'tagmend';
import * as htmlparser2 from 'tagmend/htmlparser2';
import { WebWritableStream } from 'tagmend/htmlparser2/WebWritableStream';
import { WritableStream } from 'tagmend/htmlparser2/WritableStream';
import * as parse5 from 'tagmend/parse5';
import { describe, expect, test, vi } from 'vitest';

/** A handler that has every method, and only these do anything. */
const handlerWith = (methods) => new Proxy(methods, { get: (own, name) => own[name] ?? (() => {}) });

describe('htmlparser2', () => {
  const { DomHandler, DomUtils, ElementType, getFeed, Parser, parseDocument, parseFeed, QuoteType } = htmlparser2;

  test.each([
    ['WritableStream', (chunks, ...values) => pipeline(Readable.from(chunks), new WritableStream(...values))],
    ['WebWritableStream', (chunks, ...values) => ReadableStream.from(chunks).pipeTo(new WebWritableStream(...values))],
  ])('%s takes strings and bytes', async (_, pipe) => {
    const handler = new DomHandler();
    await pipe(['<td>a', Buffer.of(0xc3), Buffer.of(0xa9)], handler, { context: 'tr' });
    expect(serialize(handler.root)).toBe('<td>aé</td>');
  });

  test('parseFeed and getFeed', () => {
    const rss = '<rss><channel><title>a</title><item><title>b</title></item></channel></rss>';
    const feed = { type: 'rss', title: 'a', items: [{ title: 'b' }] };
    expect(parseFeed(rss)).toMatchObject(feed);
    expect(parseFeed(rss, { xmlMode: true })).toMatchObject(feed);
    expect(getFeed(parseDocument(rss, { xmlMode: true }).children)).toMatchObject(feed);
    expect(parseFeed('<p>a')).toBeNull();
  });

  test('DomUtils and ElementType', () => {
    const [paragraph] = parseDocument('<p>a<b>b').children;
    expect(DomUtils.textContent(paragraph)).toBe('ab');
    expect(paragraph.type).toBe(ElementType.Tag);
  });

  test('Tokenizer and QuoteType', () => {
    const onattribend = vi.fn();
    new htmlparser2.Tokenizer({}, handlerWith({ onattribend })).write('<p id="a">');
    expect(onattribend).toHaveBeenCalledWith(QuoteType.Double, expect.any(Number));
  });

  test('tokenFilters', () => {
    const tokenFilters = [(next) => ({ text: (data) => next.text(data.toUpperCase()) })];
    expect(serialize(parseDocument('<p>a', { tokenFilters }))).toBe('<p>A</p>');
  });

  test('a subclass of Parser says what is void', () => {
    class Own extends Parser {
      isVoidElement(name) {
        return name === 'x-a' || super.isVoidElement(name);
      }
    }
    const handler = new DomHandler();
    new Own(handler).end('<x-a>b<br>c');
    expect(serialize(handler.root)).toBe('<x-a></x-a>b<br>c');
  });
});

describe('parse5', () => {
  test('Parser and InsertionMode', () => {
    expect(parse5.serialize(parse5.Parser.parse('a'))).toBe('<html><head></head><body>a</body></html>');
    expect(new parse5.Parser().insertionMode).toBe(parse5.InsertionMode.INITIAL);
  });

  test('Tokenizer and TokenizerMode', () => {
    const onStartTag = vi.fn();
    const tokenizer = new parse5.Tokenizer({}, handlerWith({ onStartTag }));
    expect(tokenizer.state).toBe(parse5.TokenizerMode.DATA);
    tokenizer.write('<p>', true);
    expect(onStartTag).toHaveBeenCalledWith(expect.objectContaining({ tagName: 'p' }));
  });

  test.each(['onItemPush', 'onItemPop', 'onElementCreated'])("an adapter's %s is called", (name) => {
    const hook = vi.fn();
    parse5.parseFragment('<p></p>', { treeAdapter: { ...parse5.defaultTreeAdapter, [name]: hook } });
    expect(hook.mock.calls.map(([element]) => element.tagName)).toContain('p');
  });
});
