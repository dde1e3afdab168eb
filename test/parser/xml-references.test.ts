import { BalanceStream, dropComments, events, parseEach, serialize } from 'tagmend';
import { describe, expect, test } from 'vitest';
import { run } from '../support/command.js';
import { collect } from '../support/streams.js';
import { mend, tree } from '../support/xml.js';

const DOCTYPE = '<!DOCTYPE a SYSTEM "a.dtd" [<!ENTITY ch1 SYSTEM "1.xml"><!ENTITY m "<b c=\'d\'>e</b>">]>';
const RECORD = '<i t="&v;&amp;v;" u="&amp;v;&amp;v;">x&ch1;&amp;ch1;&m;&other;&lt;</i>';
const TEXT = 'x&ch1;&ch1;&m;&other;<';
const BOOK = `${DOCTYPE}<a>${RECORD}</a>`;

describe('a reference that is not expanded is written back', () => {
  test.each([
    {},
    { preserve: true },
    { positions: true },
    { names: 'preserve' },
    { copyStrings: true },
    { opaque: [['{{', '}}']] },
    { filters: [dropComments()] },
    { tokenFilters: [() => ({})] },
  ])('by balance and serialize, with %j', (options) => {
    expect(mend(BOOK, options)).toBe(BOOK);
    expect(serialize(tree(BOOK, options))).toBe(BOOK);
  });

  test('by a stream', async () => {
    const pieces = await collect(ReadableStream.from(BOOK).pipeThrough(new BalanceStream({ xml: true })));
    expect(pieces.join('')).toBe(BOOK);
  });

  test('in records, nested ones too', async () => {
    const records = await collect(parseEach(`${DOCTYPE}<i>${RECORD}</i>`, { xml: true, match: 'i' }));
    expect(records.map((record) => serialize(record))).toEqual([RECORD, `<i>${RECORD}</i>`]);
  });

  test('by split', async () => {
    const { stdout } = await run(['split', '--xml', '--match', 'i'], undefined, BOOK);
    expect(JSON.parse(stdout)).toMatchObject({ text: TEXT, markup: RECORD });
  });

  test('from inside an entity that is', () => {
    const doctype = '<!DOCTYPE a SYSTEM "a.dtd" [<!ENTITY e "1&f;2">]>';
    expect(mend(`${doctype}<a b="&e;">&e;</a>`)).toBe(`${doctype}<a b="1&f;2">1&f;2</a>`);
  });
});

test('trees and events have it in their text', async () => {
  expect(tree(BOOK).lastChild.firstChild.children.map(({ data }) => data)).toEqual([TEXT]);
  expect((await collect(events(BOOK, { xml: true }))).flatMap(({ data }) => data ?? [])).toEqual([TEXT]);
});

test.each([
  '<a>&e;</a>',
  '<!DOCTYPE a [<!ENTITY f SYSTEM "f">]><a>&e;</a>',
  '<!DOCTYPE a [<!ENTITY e SYSTEM "e">]><a b="&e;"/>',
  '<!DOCTYPE a [<!ENTITY e SYSTEM "e.png" NDATA png>]><a>&e;</a>',
  '<!DOCTYPE a [<!ENTITY e "<b>">]><a>&e;</a>',
  '<!DOCTYPE a [<!ENTITY e "1 < 2">]><a>&e;</a>',
  '<?xml version="1.0" standalone="yes"?><!DOCTYPE a SYSTEM "a.dtd"><a b="&e;">&e;</a>',
])('one that XML would refuse is escaped: %s', (input) => {
  expect(mend(input)).toBe(input.replaceAll('&e;', '&amp;e;'));
});

test('so is one whose doctype is not written', () => {
  expect(mend('<a><!DOCTYPE a SYSTEM "a.dtd">&e;</a>')).toBe('<a>&amp;e;</a>');
  expect(mend('<a><!DOCTYPE a SYSTEM "a.dtd"><b c="&e;"/>&e;</a>', { preserve: true })).toBe(
    '<a><b c="&amp;e;"/>&amp;e;</a>',
  );
  const document = tree(`${DOCTYPE}<a>&ch1;</a>`);
  document.children.shift();
  expect(serialize(document)).toBe('<a>&amp;ch1;</a>');
});

test('edited text is only text', () => {
  const element = tree(`${DOCTYPE}<a b="x&v;">x&ch1;</a>`).lastChild;
  element.firstChild.data = 'y&ch1;';
  element.attribs.b = 'y&v;';
  expect(serialize(element)).toBe('<a b="y&amp;v;">y&amp;ch1;</a>');
});
