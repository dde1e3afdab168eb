// A short use of each part, for engines other than Node.

import { BalanceStream, balance, clean, parseDocument, parseEach, selector, serialize } from 'tagmend';
import { extract } from 'tagmend/extract';
import { parseDocument as parseAsHtmlparser2 } from 'tagmend/htmlparser2';
import { toMarkdown } from 'tagmend/markdown';
import * as parse5 from 'tagmend/parse5';
import { HTMLRewriter } from 'tagmend/rewriter';

function expectSame(actual, expected) {
  if (actual !== expected) throw new Error(`Got ${actual}, and expected ${expected}`);
}

const bytesOf = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));

export async function test() {
  expectSame(balance('<b>1<p>2</b>3'), '<b>1</b><p><b>2</b>3</p>');
  expectSame(balance(bytesOf('<li>\x93a\x94')), '<ul><li>“a”</li></ul>');
  expectSame(balance(bytesOf('<p>\x93\xfa'), { encoding: 'shift_jis' }), '<p>日</p>');
  expectSame(serialize(parseDocument('a')), '<html><head></head><body>a</body></html>');
  expectSame(clean('<div onclick=a()>b'), '<p>b</p>');
  expectSame(toMarkdown(extract('<title>Oaks</title><p>They <b>grow</b>.').html), 'They **grow**.');
  expectSame(parse5.serialize(parse5.parseFragment('<p>a')), '<p>a</p>');
  expectSame(parseAsHtmlparser2('<p>a').firstChild.name, 'p');
  // Enough for the vector scanner, where the engine allows it.
  const long = '<a href="b">日&amp;</a>\n'.repeat(9999);
  expectSame(balance(long), long);
  expectSame(new HTMLRewriter().on('a', { element: (link) => link.remove() }).transform(long), '\n'.repeat(9999));
  let streamed = '';
  for await (const piece of new Response('<p>a').body.pipeThrough(new BalanceStream())) streamed += piece;
  for await (const item of parseEach(new Response('<li>b<li>c'), { match: selector('li + li') }))
    streamed += serialize(item);
  expectSame(streamed, '<p>a</p><li>c</li>');

  const rewriter = new HTMLRewriter().on('.ad', { element: (ad) => ad.replace('日') });
  expectSame(rewriter.transform('<P class=ad>buy<p>keep'), '日<p>keep');
  rewriter.on('b', { element: () => new Promise((resolve) => setTimeout(resolve)) });
  for (const [charset, expected] of [
    ['utf-8', '\xe6\x97\xa5'],
    ['shift_jis', '\x93\xfa'],
    ['latin1', '&#26085;'],
  ]) {
    const headers = { 'content-type': `text/html; charset=${charset}` };
    const response = rewriter.transform(new Response(bytesOf('<b>\x81\xff<img class=ad>'), { headers }));
    expectSame(String.fromCharCode(...new Uint8Array(await response.arrayBuffer())), `<b>\x81\xff${expected}`);
  }
}
