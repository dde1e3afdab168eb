import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';
import render from 'dom-serializer';
import { textContent } from 'domutils';
import { parseEach, serialize } from 'tagmend';
import { expect, onTestFinished, test } from 'vitest';

const latin1 = (text) => Buffer.from(text, 'latin1');
const page = (body) => `<html><head></head><body>${body}</body></html>`;
async function all(source, options) {
  const records = [];
  for await (const record of parseEach(source, options)) records.push(record);
  return records;
}

test.each([
  ['<DOC><p><b>a</DOC>\n<DOC>b</DOC>', {}, ['<doc><p><b>a</b></p></doc>', '<doc>b</doc>']],
  ['<li>a<li>b', {}, ['<li>a</li>', '<li>b</li>']],
  ['<html>a</html><x>b</x><html>c</html>', {}, [page('a'), '<x>b</x>', page('c')]],
  ['<i>a<i>b</i></i>', { match: 'I' }, ['<i>b</i>', '<i>a<i>b</i></i>']],
  ['<p id=a>1<p>2', { match: ({ attribs }) => 'id' in attribs }, ['<p id="a">1</p>']],
  [
    '<table><td>a</html>\n<p>b',
    { each: 'document' },
    [page('<table><tbody><tr><td>a</td></tr></tbody></table>'), page('<p>b</p>')],
  ],
  ['a--<b x="--\n--c', { delimiter: '--' }, [page('a'), page('c')]],
  ['<A>1</A>\n<B>2</B>\n', { xml: true, each: 'document' }, ['<A>1</A>', '<B>2</B>']],
])('%j with %o, whole and by the byte', async (input, options, expected) => {
  for (const source of [input, [...Buffer.from(input)].map((byte) => Uint8Array.of(byte))]) {
    const records = await all(source, options);
    expect(records.map((record) => render(record))).toEqual(expected);
    for (const { parent, prev, next } of records) expect([parent, prev, next]).toEqual([null, null, null]);
  }
});

test.each([
  [{}, ['<DOC>caf\xe9</DOC>', '<br>', '<html><title>t</title></html>'], ['café', '', 't']],
  [{ xml: true }, ['<a>\xc3\xa9</a>', '<b/>'], ['é', '']],
  [{ match: 'tr', limits: { holdBack: 0 } }, ['<table><tr><td>1</tr>', '<tr><td>2</tr>'], ['1', '2']],
  [{ each: 'document' }, ['<!doctype html><title>\xe9</title></html>', '<msg>b</msg>'], ['é', 'b']],
  [
    { each: 'document', xml: true },
    ['<!DOCTYPE a [<!ENTITY e "1">]><a>&e;</a>', '\n<?xml version="1.0"?><a>&e;</a>'],
    ['1', '&e;'],
  ],
  [{ delimiter: '\0' }, ['<meta charset=koi8-r>\xc1\0', '<p>\xc3\xa9\0'], ['а', 'é']],
])('a socket that stays open gives each record at its last byte: %j', async (options, messages, texts) => {
  const server = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const client = connect(server.address().port, '127.0.0.1');
  const [peer] = await once(server, 'connection');
  onTestFinished(() => void peer.destroy());
  const records = parseEach(client, options);
  for (const [index, message] of messages.entries()) {
    const next = records.next();
    peer.write(latin1(message.slice(0, -1)));
    expect(await Promise.race([next, delay(20, 'waiting')])).toBe('waiting');
    peer.write(latin1(message.slice(-1)));
    expect(textContent((await next).value)).toBe(texts[index]);
  }
  await records.return();
  expect(client.destroyed).toBe(true);
});

test('parts have their own names, places and encodings', async () => {
  const repairs = [];
  const parts = [
    { name: 'one', input: latin1('\n<x>\xe9') },
    { name: 'two', input: Buffer.from('\uFEFFж\n</y></x>loose', 'utf16le') },
  ];
  const [record] = await all(parts, { positions: true, onRepair: (repair) => repairs.push(repair) });
  expect(textContent(record)).toBe('éж\n');
  expect(record.sourceCodeLocation).toMatchObject({
    source: 'one',
    startLine: 2,
    endTag: { source: 'two', startCol: 5 },
  });
  expect(repairs.slice(1)).toMatchObject([
    { code: 'stray-end-tag', source: 'two', line: 2, column: 1, offset: 2 },
    { code: 'stray-text', source: 'two', line: 2, column: 9 },
  ]);
});

test('limits.nodes counts for each record, and options are checked at once', async () => {
  expect(await all('<p>a</p>'.repeat(9), { limits: { nodes: 2 } })).toHaveLength(9);
  await expect(all('<p>a<br></p>', { limits: { nodes: 2 } })).rejects.toThrow('limits.nodes');
  expect(() => parseEach('', { delimiter: '' })).toThrow('"delimiter"');
});

test.each([
  ['elements', '<div>a'.repeat(10_000)],
  ['text', '<div>'.repeat(150) + 'a'.repeat(50_000)],
  ['a comment', `${'<div>'.repeat(150)}<!--${'a'.repeat(50_000)}-->`],
  ['an attribute', `${'<div>'.repeat(150)}<p id=${'a'.repeat(50_000)}>`],
])('nested matches that repeat %s meet a limit before any copy is made', async (_, input) => {
  const error = { name: 'LimitError', limit: 'nestedMatches', value: 100, option: 'limits.nestedMatches' };
  await expect(parseEach(input, { match: 'div' }).next()).rejects.toMatchObject(error);
});

test('limits.nestedMatches lets ordinary nesting through, however much of it comes', async () => {
  const record = '<div>'.repeat(30) + 'a'.repeat(50_000) + '</div>'.repeat(30);
  expect(await all(record.repeat(5), { match: 'div' })).toHaveLength(150);
  await expect(all(record, { match: 'div', limits: { nestedMatches: 20 } })).rejects.toThrow('more than 20 times');
});

test('an XML record takes along the namespaces that it inherits', async () => {
  const input = '<r xmlns="u" xmlns:p="v"><g xmlns:q="w"><i xmlns:p="x"><i/></i></g><g xmlns=""><i p:a="1"/></g></r>';
  expect((await all(input, { xml: true, match: 'i' })).map((record) => serialize(record))).toEqual([
    '<i xmlns="u" xmlns:p="x" xmlns:q="w"/>',
    '<i xmlns:p="x" xmlns="u" xmlns:q="w"><i/></i>',
    '<i p:a="1" xmlns:p="v"/>',
  ]);
});

test('of very many namespaces, it takes those that it uses', async () => {
  const declarations = Array.from({ length: 200 }, (_, n) => `xmlns:p${n}="u${n}"`).join(' ');
  const [record] = await all(`<r ${declarations}><i><p7:b/></i></r>`, { xml: true, match: 'i' });
  expect(record.attribs).toEqual({ 'xmlns:p7': 'u7' });
});
