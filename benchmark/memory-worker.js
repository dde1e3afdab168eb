// Streams `start` and then so many rounds of standard input through one entry, and counts the text that comes out.
import { buffer } from 'node:stream/consumers';
import { textContent } from 'domutils';
import { BalanceStream, createParser, parseEach } from 'tagmend';
import { HTMLRewriter } from 'tagmend/rewriter';
import { cpuSeconds } from './isolated.js';
import { countVisible } from './visible.js';

const CHUNK_LENGTH = 2 ** 16;
const OPTIONS = { as: 'document', encoding: 'utf-8' };

const [entry, start, rounds] = process.argv.slice(2);
const round = await buffer(process.stdin);
let peakHeap = 0;
let visible = 0;
const counter = { text: (data) => (visible += countVisible(data)) };

function* chunks() {
  yield Buffer.from(start);
  for (let done = 0; done < Number(rounds); done++) {
    for (let at = 0; at < round.length; at += CHUNK_LENGTH) {
      yield round.subarray(at, at + CHUNK_LENGTH);
      peakHeap = Math.max(peakHeap, process.memoryUsage().heapUsed);
    }
  }
}

const ENTRIES = {
  createParser() {
    const parser = createParser(counter, OPTIONS);
    for (const chunk of chunks()) parser.write(chunk);
    parser.end();
  },
  async BalanceStream() {
    // The text of the output is counted by parsing it again, which has to fit in the same heap.
    const reader = createParser(counter, { as: 'document', limits: { holdBack: 0 } });
    for await (const html of ReadableStream.from(chunks()).pipeThrough(new BalanceStream(OPTIONS))) reader.write(html);
    reader.end();
  },
  async HTMLRewriter() {
    const rewriter = new HTMLRewriter()
      .on('body *', { element: (element) => element.setAttribute('lang', 'en').after('') })
      .onDocument({ text: (chunk) => chunk.text, comments: (comment) => comment.remove() });
    const headers = { 'content-type': 'text/html; charset=utf-8' };
    const reader = createParser(counter, { ...OPTIONS, limits: { holdBack: 0 } });
    for await (const bytes of rewriter.transform(new Response(ReadableStream.from(chunks()), { headers })).body)
      reader.write(bytes);
    reader.end();
  },
  async parseEach() {
    for await (const row of parseEach(chunks(), { ...OPTIONS, match: 'tr' })) counter.text(textContent(row));
  },
};

await ENTRIES[entry]();
console.log(JSON.stringify({ visible, peakHeap, seconds: cpuSeconds() }));
