// Every option of parsing, in every function that takes it. A filter shows what each function read.
import { parseHTML } from 'linkedom';
import * as tagmend from 'tagmend';
import * as core from 'tagmend/core';
import { parseInto } from 'tagmend/dom';
import { describe, expect, test, vi } from 'vitest';
import { all, KOI8 } from './user.js';

const BASIC = 'as context synthesizeParents scripting keepText partial filters limits signal'.split(' ');
const OTHERS = `xml selfClosing names ignoreOutsideContent elements opaque preserve contain positions copyStrings
  encoding defaultEncoding onEncoding onRepair`.split(/\s+/);
const allBut = (names = '') => [...BASIC, ...OTHERS].filter((name) => !names.split(' ').includes(name));

const throughStream = (input, options) =>
  all(ReadableStream.from([input]).pipeThrough(new tagmend.BalanceStream(options)));
const intoDom = (input, options) => parseInto(parseHTML('<p>').document.createElement('div'), input, options);

/** `[name, call, the options that it takes]`. Options that would do nothing on this input are in its own tests. */
const FUNCTIONS = [
  ['balance', tagmend.balance, allBut()],
  ['parseFragment', tagmend.parseFragment, allBut('as ignoreOutsideContent')],
  ['parseDocument', tagmend.parseDocument, allBut('as context contain')],
  ['createParser', (input, options) => tagmend.createParser({}, options).end(input), allBut()],
  ['events', (input, options) => all(tagmend.events(input, options)), allBut()],
  ['BalanceStream', throughStream, allBut()],
  ['parseEach', (input, options) => all(tagmend.parseEach(input, { match: 'p', ...options })), allBut()],
  ['truncate', (input, options) => tagmend.truncate(input, { length: 99, ...options }), allBut('xml')],
  ['toText', tagmend.toText, allBut('xml preserve names')],
  ['clean', tagmend.clean, allBut('xml opaque preserve names elements contain as ignoreOutsideContent')],
  ['sanitize', tagmend.sanitize, allBut('xml opaque preserve names elements scripting as ignoreOutsideContent')],
  ['parseInto', intoDom, allBut('as names preserve xml ignoreOutsideContent')],
  ['core balance', core.balance, BASIC],
  ['core parseFragment', core.parseFragment, BASIC.filter((name) => name !== 'as')],
  ['core parseDocument', core.parseDocument, BASIC.filter((name) => name !== 'as' && name !== 'context')],
  ['core createParser', (input, options) => core.createParser({}, options).end(input), BASIC],
];

/** `[options, input, what is read]`. Text is in quotes, and `html`, `head` and `body` are left out. */
const READINGS = [
  [{ as: 'document' }, '<td>a</td>', '"a"'],
  [{ as: 'fragment' }, '<body><td>a</td>', '<table><tbody><tr><td>"a"</td></tr></tbody></table>'],
  [{ context: 'tr' }, '<td>a<td>b', '<td>"a"</td><td>"b"</td>'],
  [{ context: ['table', 'tbody'] }, '<tr><td>a', '<tr><td>"a"</td></tr>'],
  [{ context: { name: 'ol', attribs: { id: 'a' }, namespace: 'html' } }, '<li>a', '<li>"a"</li>'],
  [{ synthesizeParents: true }, '<li>a', '<ul><li>"a"</li></ul>'],
  [{ synthesizeParents: false }, '<li>a', '<li>"a"</li>'],
  [{ scripting: true }, '<p><noscript><b>a</b></noscript>', '<p><noscript>"<b>a</b>"</noscript></p>'],
  [{ scripting: false }, '<p><noscript><b>a</b></noscript>', '<p><noscript><b>"a"</b></noscript></p>'],
  [{ keepText: true }, '<p><desk@example.org></p>', '<p>"<desk@example.org>"</p>'],
  [{ partial: true }, '<p>R&am', '<p>"R"</p>'],
  [{ xml: true }, '<Feed><link>a</link></Feed>', '<Feed><link>"a"</link></Feed>'],
  [{ selfClosing: true }, '<div/>a', '<div></div>"a"'],
  [{ selfClosing: ['div'] }, '<div/><p/>a', '<div></div><p>"a"</p>'],
  [{ names: 'lower' }, '<P ID=a>b', '<p id=a>"b"</p>'],
  [{ names: 'upper' }, '<p id=a>b', '<P ID=a>"b"</P>'],
  [{ names: 'preserve' }, '<Div onTap=a>b', '<Div onTap=a>"b"</Div>'],
  [{ names: { elements: 'upper', attributes: 'preserve' } }, '<p onTap=a>b', '<P onTap=a>"b"</P>'],
  [{ ignoreOutsideContent: true }, '<html><body>a</body>b', '"a"'],
  [{ elements: { 'x-a': { void: true } } }, '<x-a id=a>b', '<x-a id=a></x-a>"b"'],
  [{ elements: { 'x-a': { rawText: true } } }, '<x-a><b></x-a>', '<x-a>"<b>"</x-a>'],
  [{ elements: { 'x-a': { parent: 'x-b' } } }, '<x-a>a</x-a>', '<x-b><x-a>"a"</x-a></x-b>'],
  [{ elements: { 'x-a': { closes: ['x-a'] } } }, '<x-a id=a><x-a></x-a>', '<x-a id=a></x-a><x-a></x-a>'],
  [{ opaque: [['{{', '}}']] }, '<p>{{<b>}}</p>', '<p>({{<b>}})</p>'],
  [{ preserve: true }, '<p><b>a</p>', '<p><b>"a"</b></p>'],
  [{ contain: true }, '<p><b>a</p>', '<p><b>"a"</b></p>'],
  [{ copyStrings: true }, '<p id=a>b', '<p id=a>"b"</p>'],
  [{ encoding: 'koi8-r' }, KOI8, '<p>"Жук"</p>'],
  [{ defaultEncoding: 'koi8-r' }, KOI8, '<p>"Жук"</p>'],
  [{ limits: { holdBack: 1000 } }, '<table>a</table>', '"a"<table></table>'],
];

const ENTITY = '<!DOCTYPE a [<!ENTITY e "0123456789">]><a>&e;&e;</a>';

/** `[limit, input, other options]` */
const EXCESSES = [
  ['attributes', '<p a=1 b=2 c=3 d=4 e=5 f=6>', {}],
  ['tokenLength', '<p title="0123456789">', {}],
  ['reopened', `<p><b>${'<p>a'.repeat(20)}`, {}],
  ['expansion', ENTITY, { xml: true }],
];

describe.each(FUNCTIONS)('%s', (name, call, taken) => {
  const takes = (options) => Object.keys(options).every((option) => taken.includes(option));

  async function read(input, options) {
    let seen = '';
    const tag = (element, text) => (/^(html|head|body)$/i.test(element.name) ? '' : text);
    const attributesOf = ({ attribs }) => Object.entries(attribs).map((pair) => ` ${pair.join('=')}`);
    const spellings = {
      open: (element) => tag(element, `<${element.name}${attributesOf(element).join('')}>`),
      close: (element) => tag(element, `</${element.name}>`),
      text: (data) => `"${data}"`,
      opaque: (data) => `(${data})`,
    };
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

  test('limits.depth', async () => {
    expect(await read('<div><div><div><div>a', { limits: { depth: 3 } })).not.toContain('<div>'.repeat(4));
    expect(await read('<div><div><div><div>a', { limits: { depth: 9 } })).toContain('<div>'.repeat(4));
  });

  test.each(EXCESSES.filter(([, , options]) => takes(options)))('limits.%s', async (limit, input, options) => {
    const error = { name: 'LimitError', limit, value: 5, option: `limits.${limit}` };
    await expect(read(input, { ...options, limits: { [limit]: 5 } })).rejects.toMatchObject(error);
  });

  if (/parse(Fragment|Document|Each|Into)/.test(name)) {
    test('limits.nodes', async () => {
      const reading = read(`<p>${'<br>'.repeat(50)}`, { limits: { nodes: 10 } });
      await expect(reading).rejects.toMatchObject({ name: 'LimitError', limit: 'nodes' });
    });
  }

  test('signal', async () => {
    const reason = new Error('enough');
    await expect(read('<p>a', { signal: AbortSignal.abort(reason) })).rejects.toBe(reason);
    expect(await read('<p>a', { signal: new AbortController().signal })).toBe('<p>"a"</p>');
  });

  if (name.startsWith('core')) return;

  test('onRepair', async () => {
    const onRepair = vi.fn();
    await call('<p>a</b></p>', { onRepair });
    const repair = { code: 'stray-end-tag', level: 'error', name: 'b', line: 1, column: 5, offset: 4 };
    expect(onRepair).toHaveBeenCalledWith(expect.objectContaining({ ...repair, message: expect.any(String) }));
  });

  test('onEncoding', async () => {
    const onEncoding = vi.fn();
    await call(KOI8, { encoding: 'koi8-r', onEncoding });
    expect(onEncoding.mock.calls).toMatchObject([[{ encoding: 'koi8-r', reason: 'option' }]]);
  });

  test('positions', async () => {
    const text = vi.fn();
    await call('<p>ab</p>', { positions: true, filters: [() => ({ text })] });
    const location = { startLine: 1, startCol: 4, startOffset: 3, endLine: 1, endCol: 6, endOffset: 5 };
    expect(text.mock.calls).toMatchObject([['ab', location]]);
  });
});
