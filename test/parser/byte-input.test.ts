import { readdirSync, readFileSync } from 'node:fs';
import * as tagmend from 'tagmend';
import { describe, expect, test } from 'vitest';
import { RUNS_SLOW_TESTS } from '../support/case-count.js';
import { byTheByte, encode, WIDE } from '../support/encodings.js';
import { recordEvents } from '../support/events.js';

const { balance, createParser, parseDocument } = tagmend;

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
  const folder = new URL('../../html-fixtures/', import.meta.url);
  const names = readdirSync(folder).filter((name) => name.endsWith('.expected.html'));
  test.each(RUNS_SLOW_TESTS ? names : names.slice(-1))('%s', (name) => {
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
