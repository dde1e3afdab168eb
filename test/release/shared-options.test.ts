// The options and functions that parsing-options.test.ts does not pair. A filter shows what each function read.
import { parseHTML } from 'linkedom';
import * as tagmend from 'tagmend';
import { load } from 'tagmend/cheerio';
import { parseInto } from 'tagmend/dom';
import { extract } from 'tagmend/extract';
import { MarkdownStream, toMarkdown } from 'tagmend/markdown';
import { describe, expect, test, vi } from 'vitest';
import { all, KOI8 } from './user.js';

const EVERYWHERE = ['tokenFilters', 'rescue', 'cdata'];
const CONTENT = `context synthesizeParents scripting keepText partial limits signal selfClosing ignoreOutsideContent
  positions copyStrings encoding defaultEncoding onEncoding onRepair`.split(/\s+/);
const MARKUP = [...CONTENT, 'as', 'names', 'elements', 'opaque', 'contain'];

const through = (Stream) => (input, options) => all(ReadableStream.from([input]).pipeThrough(new Stream(options)));
const stages = (input, options) => tagmend.createTokenizer(tagmend.createBalancer({}, options), options).end(input);

/** `[name, call, the options to try beside those that every function takes]` */
const FUNCTIONS = [
  ['balance', tagmend.balance, []],
  ['parseFragment', tagmend.parseFragment, []],
  ['parseDocument', tagmend.parseDocument, []],
  ['createParser', (input, options) => tagmend.createParser({}, options).end(input), []],
  ['events', (input, options) => all(tagmend.events(input, options)), []],
  ['BalanceStream', through(tagmend.BalanceStream), []],
  ['parseEach', (input, options) => all(tagmend.parseEach(input, { match: 'p', ...options })), []],
  ['truncate', (input, options) => tagmend.truncate(input, { length: 99, ...options }), []],
  ['toText', tagmend.toText, []],
  ['clean', tagmend.clean, []],
  ['sanitize', tagmend.sanitize, []],
  ['parseInto', (input, options) => parseInto(parseHTML('<p>').document.createElement('div'), input, options), []],
  ['extract', extract, CONTENT],
  ['toMarkdown', toMarkdown, CONTENT],
  ['MarkdownStream', through(MarkdownStream), CONTENT],
  ["cheerio's load", load, MARKUP],
  ['createTokenizer and createBalancer', stages, [...MARKUP, 'xml', 'preserve']],
];

const asParagraph = (next) => ({ startTag: (_, ...rest) => next.startTag('p', ...rest) });

/** `[options, input, what is read]`. Text is in quotes, and `html`, `head` and `body` are left out. */
const READINGS = [
  [{ tokenFilters: [asParagraph] }, '<div>a', '<p>"a"</p>'],
  [{ rescue: true }, '<p><iframe>a<b>b</b>', '<p><iframe></iframe>"a"<b>"b"</b></p>'],
  [{ rescue: false }, '<p><iframe>a<b>b</b>', '<p><iframe>"a<b>b</b>"</iframe></p>'],
  [{ cdata: true }, '<p><![CDATA[<b>]]>', '<p>"<b>"</p>'],
  [{ as: 'fragment' }, '<p>a', '<p>"a"</p>'],
  [{ context: 'tr' }, '<td>a', '<td>"a"</td>'],
  [{ synthesizeParents: true }, '<td>a', '<table><tbody><tr><td>"a"</td></tr></tbody></table>'],
  [{ synthesizeParents: false }, '<li>a', '<li>"a"</li>'],
  [{ scripting: true }, '<p><noscript><b>a</b></noscript>', '<p><noscript>"<b>a</b>"</noscript></p>'],
  [{ scripting: false }, '<p><noscript><b>a</b></noscript>', '<p><noscript><b>"a"</b></noscript></p>'],
  [{ keepText: true }, '<p><desk@example.org></p>', '<p>"<desk@example.org>"</p>'],
  [{ partial: true }, '<p>R&am', '<p>"R"</p>'],
  [{ xml: true }, '<Feed><link>a</link></Feed>', '<Feed><link>"a"</link></Feed>'],
  [{ selfClosing: true }, '<div/>a', '<div></div>"a"'],
  [{ names: 'upper' }, '<p>a', '<P>"a"</P>'],
  [{ elements: { 'x-a': { void: true } } }, '<x-a>b', '<x-a></x-a>"b"'],
  [{ opaque: [['{{', '}}']] }, '<p>{{<b>}}</p>', '<p>"{{<b>}}"</p>'],
  [{ preserve: true }, '<p>a', '<p>"a"</p>'],
  [{ contain: true }, '<p>a', '<p>"a"</p>'],
  [{ ignoreOutsideContent: true, positions: true, copyStrings: true }, '<p>a', '<p>"a"</p>'],
  [{ encoding: 'koi8-r' }, KOI8, '<p>"Жук"</p>'],
  [{ defaultEncoding: 'koi8-r' }, KOI8, '<p>"Жук"</p>'],
];

describe.each(FUNCTIONS)('%s', (_, call, others) => {
  const takes = (options) => Object.keys(options).every((name) => [...EVERYWHERE, ...others].includes(name));

  async function read(input, options) {
    let seen = '';
    const tag = (start, { name }) => (/^(html|head|body)$/i.test(name) ? '' : `${start}${name}>`);
    const quote = (data) => `"${data}"`;
    const spellings = { open: tag.bind(null, '<'), close: tag.bind(null, '</'), text: quote, opaque: quote };
    const watch = (next) => {
      const handler = {};
      for (const [event, spell] of Object.entries(spellings)) {
        handler[event] = (...values) => {
          seen += spell(values[0]);
          next[event](...values);
        };
      }
      return handler;
    };
    await call(input, { ...options, filters: [watch] });
    // Text may come in any number of pieces.
    return seen.replaceAll('""', '');
  }

  test.each(READINGS.filter(([options]) => takes(options)))('%j', async (options, input, expected) => {
    expect(await read(input, options)).toBe(expected);
  });

  if (others.length === 0) return;

  test('limits and signal', async () => {
    await expect(read('<p a b>', { limits: { attributes: 1 } })).rejects.toMatchObject({ limit: 'attributes' });
    const reason = new Error('enough');
    await expect(read('<p>a', { signal: AbortSignal.abort(reason) })).rejects.toBe(reason);
  });

  test('onRepair and onEncoding', async () => {
    const [onRepair, onEncoding] = [vi.fn(), vi.fn()];
    await call(Buffer.from('<p>a</b></p>'), { encoding: 'koi8-r', onRepair, onEncoding });
    expect(onRepair).toHaveBeenCalledWith(expect.objectContaining({ code: 'stray-end-tag' }));
    expect(onEncoding).toHaveBeenCalledWith(expect.objectContaining({ encoding: 'koi8-r' }));
  });
});

test.each([
  ['rescued-element', '<title>a<p>b', { rescue: true }],
  ['rescued-text', '<p>a List<String> b', { rescue: true }],
  ['rescued-cdata', '<![CDATA[<p>a</p>]]>', { rescue: true }],
  ['rescued-surrogate-pair', '&#55357;&#56832;', { rescue: true }],
  ['text-outside-root', '<?xml version="1.0"?><a/>b', { xml: true }],
])('the repair %s', (code, input, options) => {
  const onRepair = vi.fn();
  tagmend.balance(input, { ...options, onRepair });
  expect(onRepair).toHaveBeenCalledWith(expect.objectContaining({ code }));
});
