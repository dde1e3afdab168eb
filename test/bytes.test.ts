import { readdirSync, readFileSync } from 'node:fs';
import { createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
import { createSinglebyteEncoder } from '@exodus/bytes/single-byte.js';
import { describe, expect, test } from 'vitest';
import * as tagmend from '../src/index.js';
import { recordEvents } from './support/events.js';

const { balance, createParser, parseDocument, parseFragment } = tagmend;

function utf32(text, isLittleEndian) {
  const bytes = Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);
  return isLittleEndian ? bytes : bytes.swap32();
}

function encode(text, encoding) {
  if (encoding === 'utf-8' || encoding === 'utf-16le') return Buffer.from(text, encoding);
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16();
  if (encoding.startsWith('utf-32')) return utf32(text, encoding === 'utf-32le');
  const isMultibyte = /jis|euc|gb|big5|2022/.test(encoding);
  return (isMultibyte ? createMultibyteEncoder : createSinglebyteEncoder)(encoding)(text);
}

const byTheByte = (bytes) => Array.from(bytes, (byte) => Uint8Array.of(byte));

/** The text, the choice and the reports, which must not depend on how the bytes are cut. */
function read(bytes, options = {}) {
  const [whole, cut] = [[bytes], byTheByte(bytes)].map((chunks) => {
    const result = { text: '', choices: [], reports: [] };
    const parser = createParser(
      { text: (data) => (result.text += data) },
      {
        ...options,
        onEncoding: ({ encoding, reason }) => result.choices.push(`${encoding} ${reason}`),
        onRepair: ({ code }) => /encoding|bytes/.test(code) && result.reports.push(code),
      },
    );
    for (const chunk of chunks.slice(0, -1)) parser.write(chunk);
    parser.end(chunks.at(-1));
    return result;
  });
  expect(cut).toEqual(whole);
  return whole;
}

const WIDE = ['utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'];

describe('the order of evidence', () => {
  test.each(['utf-8', ...WIDE])('a byte order mark beats all else: %s', (encoding) => {
    const bytes = encode('\uFEFF<meta charset=koi8-r><p>Жук 🐞', encoding);
    expect(read(bytes, { encoding: 'big5' })).toEqual({
      text: 'Жук 🐞',
      choices: [`${encoding} byte-order-mark`],
      reports: [],
    });
  });

  test.each(WIDE)('%s is known by its zero bytes', (encoding) => {
    for (const html of ['<meta charset=koi8-r><p>Жук 🐞', 'Жук<br> 🐞']) {
      expect(read(encode(html, encoding))).toEqual({
        text: 'Жук 🐞',
        choices: [`${encoding} zero-bytes`],
        reports: [],
      });
    }
  });

  const LONG_STYLE = `<link href="${'a'.repeat(3000)}">`;
  test.each([
    ['<meta charset=utf-8><p>Жук', 'koi8-r', { encoding: ' KOI8 ' }, 'option'],
    ['<meta charset=cp1251><p>Жук', 'windows-1251', {}, 'meta'],
    ['<meta http-equiv=Content-Type content="text/html; charset=sjis"><p>Жук', 'shift_jis', {}, 'meta'],
    ['<meta charset=iso-2022-jp><p>Жук', 'iso-2022-jp', {}, 'meta'],
    ['<meta charset=nonsense><meta charset=gb18030><p>Жук', 'gb18030', {}, 'meta'],
    [`<title>Жук</title>${LONG_STYLE}<meta charset=euc-kr>`, 'euc-kr', {}, 'meta'],
    ['<meta charset=utf-16><p>Жук', 'utf-8', {}, 'meta'],
    ['<?xml version="1.0" encoding="ISO-8859-5"?><p>Жук', 'iso-8859-5', {}, 'xml-declaration'],
    ['<!-- <meta charset=big5> --><p>Жук', 'utf-8', {}, 'valid-utf-8'],
    [`<p>${LONG_STYLE}<meta charset=big5>Жук`, 'utf-8', {}, 'valid-utf-8'],
  ])('%# %s', (html, encoding, options, reason) => {
    expect(read(encode(html, encoding), options)).toEqual({
      text: 'Жук',
      choices: [`${encoding} ${reason}`],
      reports: [],
    });
  });

  test('a stray zero byte makes no UTF-16', () => {
    expect(read(Buffer.from('<p>a\0b é</p>')).choices).toEqual(['utf-8 valid-utf-8']);
  });

  test('a download cut inside a character is still UTF-8', () => {
    const { text, reports } = read(Buffer.from('<p>Жук').subarray(0, -1));
    expect([text, reports]).toEqual(['Жу\uFFFD', ['undecodable-bytes']]);
  });
});

describe('doubts are reported', () => {
  test('a guess', () => {
    expect(read(encode('<p>“café” €', 'windows-1252'))).toEqual({
      text: '“café” €',
      choices: ['windows-1252 default'],
      reports: ['guessed-encoding'],
    });
    expect(read(encode('<p>Жук', 'koi8-r'), { defaultEncoding: 'koi8-r' }).text).toBe('Жук');
  });

  test('a legacy label on UTF-8, which is obeyed', () => {
    const { text, reports } = read(Buffer.from('<meta charset=latin1><p>café'));
    expect([text, reports]).toEqual(['cafÃ©', ['mislabelled-encoding']]);
  });

  test('undecodable bytes, once, at the first', () => {
    const repairs = [];
    const bytes = Buffer.from('<meta charset=utf-8>\nab\xff\xff', 'latin1');
    parseFragment(bytes, { onRepair: (repair) => repairs.push(repair) });
    expect(repairs).toMatchObject([{ code: 'undecodable-bytes', line: 2, column: 3 }]);
  });

  test('but not a U+FFFD that was written, nor plain ASCII', () => {
    expect(read(Buffer.from('<p>\uFFFD')).reports).toEqual([]);
    expect(read(Buffer.from('<meta charset=latin1><p>a')).reports).toEqual([]);
    expect(read(Buffer.from('<p>a')).reports).toEqual([]);
  });
});

test('ASCII streams before the encoding is decided', () => {
  const seen = [];
  const parser = createParser(
    { open: ({ name }) => seen.push(name) },
    { onEncoding: ({ encoding }) => seen.push(encoding) },
  );
  parser.write(Buffer.from('<p>a<hr>'));
  expect(seen).toEqual(['p', 'hr']);
  parser.write(Buffer.from('<p>é<br>'));
  expect(seen).toEqual(['p', 'hr', 'utf-8', 'p', 'br']);
});

test('a buffer may be used again after it is written', () => {
  let text = '';
  const parser = createParser({ text: (data) => (text += data) });
  const buffer = new Uint8Array(1);
  for (const byte of Buffer.from('<title>é€</title>')) parser.write(buffer.fill(byte));
  parser.end();
  expect(text).toBe('é€');
});

test.each([
  ['<meta charset=koi8-r>', '<meta charset="utf-8">'],
  [
    '<meta http-equiv=content-type content="text/html; charset=koi8-r">',
    '<meta http-equiv="content-type" content="text/html; charset=utf-8">',
  ],
  ['<?xml version="1.0" encoding="koi8-r"?>', '<!--?xml version="1.0" encoding="UTF-8"?-->'],
])('HTML from bytes no longer declares another encoding: %s', (declaration, rewritten) => {
  expect(balance(encode(`${declaration}Жук`, 'koi8-r'))).toBe(`${rewritten}Жук`);
  expect(balance(declaration)).toContain('koi8-r');
});

test('a tree keeps the declaration as written', () => {
  const [html] = parseDocument(encode('<meta charset=koi8-r>', 'koi8-r')).children;
  expect(html.children[0].children[0].attribs).toEqual({ charset: 'koi8-r' });
});

test.each(['encoding', 'defaultEncoding'])('an unknown %s is an error', (option) => {
  expect(() => balance('', { [option]: 'klingon' })).toThrow(new RegExp(`"${option}".*"klingon"`));
});

describe('fixtures, saved in other ways', () => {
  const folder = new URL('../html-fixtures/', import.meta.url);
  const names = readdirSync(folder).filter((name) => name.endsWith('.expected.html'));
  test.each(names)('%s', (name) => {
    const text = readFileSync(new URL(name.replace('.expected', ''), folder), 'utf8').replace(/^\uFEFF/, '');
    const expected = recordEvents(tagmend, [text], {});
    for (const lineEnd of ['\n', '\r\n', '\r']) {
      const saved = text.replace(/\r\n?|\n/g, lineEnd);
      for (const encoding of ['utf-8', ...WIDE]) {
        expect(recordEvents(tagmend, [encode(`\uFEFF${saved}`, encoding)], {})).toEqual(expected);
        expect(recordEvents(tagmend, byTheByte(encode(saved, encoding)), {})).toEqual(expected);
      }
      expect(recordEvents(tagmend, [encode(saved, 'gb18030')], { encoding: 'gb18030' })).toEqual(expected);
    }
  });
});
