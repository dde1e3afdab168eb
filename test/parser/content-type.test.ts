import { balance, events } from 'tagmend';
import { expect, test } from 'vitest';
import { collect } from '../support/streams.js';

test.each([
  ['text/html; x-charset=utf-8; charset=koi8-r', 'koi8-r'],
  ['text/html; name="charset=utf-8"; charset=koi8-r', 'koi8-r'],
  ['text/html; name="a\\";charset=big5,b/c"; charset=koi8-r', 'koi8-r'],
  ['text/html; charset=; charset=koi8-r', 'koi8-r'],
  ['text/html; charset; CHARSET="koi\\8-r"x; charset=big5', 'koi8-r'],
  ['text/html;charset="koi8-r', 'koi8-r'],
  ['text/html; charset=koi8-r, text/html; charset=koi8-r', 'koi8-r'],
  ['text/html; charset=big5, text/html; charset=koi8-r', 'koi8-r'],
  ['text/html; charset=koi8-r, TEXT/HTML, */*; charset=big5, nonsense,', 'koi8-r'],
  ['text/plain; charset=koi8-r, text/html', 'windows-1252'],
  ['text/html; charset=""; charset=koi8-r', 'windows-1252'],
  ['text/html; charset =koi8-r', 'windows-1252'],
  ["text/html; charset='koi8-r'", 'windows-1252'],
  ['charset=koi8-r', 'windows-1252'],
])('the header %s means %s', async (header, expected) => {
  const chosen = [];
  const response = new Response(Uint8Array.of(0xf6, 0xd5), { headers: { 'content-type': header } });
  await collect(events(response, { onEncoding: ({ encoding }) => chosen.push(encoding) }));
  expect(chosen).toEqual([expected]);
});

test('the content of a meta is read more loosely', () => {
  expect(balance(Buffer.from(`<meta http-equiv=content-type content="charset = 'koi8-r'">\xf6`, 'latin1'))).toMatch(
    /Ж$/,
  );
});
