import assert from 'node:assert/strict';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { finished } from 'node:stream/promises';
import { raw } from 'hast-util-raw';
import { JSDOM } from 'jsdom';
import { RewritingStream } from 'parse5-html-rewriting-stream';
import { SAXParser } from 'parse5-sax-parser';

const { document } = new JSDOM('<svg><desc><![CDATA[a]]></svg><table><tr><td>Oak</table>').window;
assert.equal(document.querySelector('desc').textContent, 'a');
document.querySelector('tr').innerHTML += '<td>12';
assert.equal(document.querySelector('tr').innerHTML, '<td>Oak</td><td>12</td>');

// What the guide warns of.
const moved = '<table><script>order = "a"</script><b><script>order = "b"</script></b></table>';
assert.equal(new JSDOM(moved, { runScripts: 'dangerously' }).window.order, 'a');

const [bold] = raw({ type: 'root', children: [{ type: 'raw', value: '<b>a' }] }).children;
assert.deepEqual([bold.tagName, bold.children[0].value], ['b', 'a']);

const names = [];
await finished(
  new SAXParser()
    .on('startTag', ({ tagName }) => names.push(tagName))
    .resume()
    .end('<p><b>a'),
);
assert.deepEqual(names, ['p', 'b']);

const rewriter = new RewritingStream();
rewriter.on('startTag', (tag) => rewriter.emitStartTag({ ...tag, tagName: 'i' }));
assert.equal(await text(Readable.from(['<b>a']).pipe(rewriter)), '<i>a');
