import { balance, createParser, parseEach, serialize, toText, truncate } from 'tagmend';
import * as core from 'tagmend/core';
import { describe, expect, test } from 'vitest';
import { caseCount } from '../support/case-count.js';
import { Random } from '../support/random.js';
import { collect } from '../support/streams.js';

const php = (label, message = 'Undefined variable $a') =>
  `<br />\n<b>${label}</b>:  ${message} in <b>/a.php</b> on line <b>3</b><br />\n`;
const PAGE = '<html lang=en><head><title>T</title></head><body class=b><li>a</body></html>';

function record(chunks, options?, create = createParser) {
  const seen = [];
  const note = (kind) => (value, location) => seen.push([kind, structuredClone(value), location]);
  const handler = Object.fromEntries(['open', 'close', 'text', 'comment', 'mode'].map((kind) => [kind, note(kind)]));
  const parser = create(handler, options);
  for (const chunk of chunks) parser.write(chunk);
  parser.end();
  return seen;
}

function expectReadAs(as, html) {
  const expected = balance(html, { as });
  expect(balance(html), html).toBe(expected);
  expect(core.balance(html), html).toBe(expected);
  const events = record([html], { as });
  expect(record([html]), html).toEqual(events);
  expect(record(html), html).toEqual(events);
  expect(record(html, {}, core.createParser), html).toEqual(events);
  const tracked = (options) => {
    const repairs = [];
    const events = record([html], { ...options, positions: true, onRepair: (repair) => repairs.push(repair) });
    return [events, repairs.map((repair) => JSON.stringify(repair)).sort()];
  };
  expect(tracked({}), html).toEqual(tracked({ as }));
  expect(balance(html, { preserve: true }), html).toBe(balance(html, { as, preserve: true }));
}

describe('text in front of a page', () => {
  test('goes into the body, and the wrappers keep their attributes', () => {
    expect(balance(`Notice: x\n<!doctype html>${PAGE}`)).toBe(
      '<html lang="en"><head></head><body class="b">Notice: x\n<title>T</title><li>a</li></body></html>',
    );
  });

  test.each([
    'Notice: x\n',
    'Notice: x',
    'Notice: x ',
    '\nWarning: a < b &amp; c\r\n\r\nNotice: d\r\n  ',
    '\uFEFF\uFEFF',
    '\n\uFEFF',
    'a\n<!-- b -->\n<?xml version="1.0"?>\n',
    '---\ntitle: Oak\n---\n',
    '---\ntitle: An <em>old</em> oak\n---\n',
    'Connected<br>',
    php('Warning'),
    `a\n${php('Deprecated')}${php('Fatal error')}b\n`,
    php('Notice', "include() [<a href='function.include'>function.include</a>]: failed"),
  ])('%j leaves it a document', (front) => {
    for (const page of [`<!DOCTYPE html>\n${PAGE}`, PAGE, '<!doctype html><p>a', '<html>\n<!-- a -->\n<body id=a>b'])
      expectReadAs('document', front + page);
  });

  test.each(['a\n<!doctype html>b', 'a\n<html lang=en>b', 'a\n<html>', 'a\n<body id=b><p>c', 'a\n<head><title>b'])(
    'at the start of a line, %j needs no second tag',
    (html) => expectReadAs('document', html),
  );

  test.each([
    'Use the <body> tag',
    'the <html> element',
    'It ends the <html>',
    'Use the\n<html> element',
    'Start with <!doctype html> and go on',
    'Set <html lang=en>, then <b>save</b>',
    'The <html> <em>root</em>',
    'Both <head> <body>',
    '<p>a</p>\n<html lang=en><body>',
    'a <b>b</b>\n<html lang=en><body>',
    '<br />\n<b>Oak</b>\n<html lang=en><body>',
    'a<br /><path d="M0 0"/>',
    'a<li>b',
    php('Warning'),
  ])('%j stays a fragment', (html) => expectReadAs('fragment', html));

  test('more than 64 Ki characters make a fragment, in whole input as in a stream', () => {
    for (const [length, as] of [
      [2 ** 16, 'document'],
      [2 ** 16 + 1, 'fragment'],
    ]) {
      const html = `${'a'.repeat(length - 1)}\n<!doctype html>${PAGE}`;
      expect(balance(html)).toBe(balance(html, { as }));
      expect(record(html.match(/.{1,999}/gs), { limits: { holdBack: 0 } })).toEqual(record([html], { as }));
    }
  });

  test('any start is read as one kind or the other, however it is cut', () => {
    const parts = ['a', ' ', '\n', '---\n', '\0', '<br />', '<br>', '<b>', '</b>', 'Notice', '<!--c-->', '<p>', '<li>'];
    parts.push('<html a>', '<body b>', '<head>', '<!doctype html>', '</html>', '<title>', php('Warning'));
    const random = new Random(27);
    for (let round = 0; round < caseCount(4000); round++) {
      const html = Array.from({ length: 1 + (round % 6) }, () => random.pick(parts)).join('');
      expectReadAs(balance(html).includes('<body') ? 'document' : 'fragment', html);
    }
  });

  test.each([
    ['<br>', ['br']],
    ['<b>', ['b']],
    ['a <b>', ['b']],
    ['a<br />\nb', ['br']],
    ['<br />\n<b>Oak</b>', ['br', 'b']],
    ['a\n<!doctype html>', ['html', 'head', 'body']],
    [`${php('Warning')}<p>`, ['br', 'b', 'b', 'b', 'br', 'p']],
  ])('a stream has opened all of %j', (html, expected) => {
    const opened = [];
    createParser({ open: ({ name }) => opened.push(name) }).write(html);
    expect(opened).toEqual(expected);
  });

  test('is text to toText and truncate', () => {
    const html = `Notice: x\n<!doctype html>${PAGE}`;
    expect(toText(html)).toBe(toText(html, { as: 'document' }));
    expect(truncate(html, { length: 6 })).toBe(truncate(html, { length: 6, as: 'document' }));
  });

  test('stands between records for parseEach', async () => {
    const page = '<html lang="en"><head><title>T</title></head><body>a</body></html>';
    const recordsOf = async (front) =>
      (await collect(parseEach(`${front}<!doctype html>${page}`))).map((each) => serialize(each));
    expect(await recordsOf('Notice: x\n')).toEqual([page]);
    expect(await recordsOf('<br />\n<b>Warning</b>: x\n')).toEqual(['<br>', '<b>Warning</b>', page]);
  });
});
