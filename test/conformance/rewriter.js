import { deepStrictEqual, ok } from 'node:assert';
import * as tagmend from 'tagmend';
import { HTMLRewriter } from 'tagmend/rewriter';
import { readDataFolder } from '../support/data.js';
import { Random } from '../support/random.js';
import { rewriteChunks, runOurs, runPeer, watchAll } from '../support/rewriters.js';
import { expectSame } from './check.js';

const REMOVED = 'p, li, td, dd, option, h2';

function editPage(rewriter) {
  rewriter
    .on('a[href]', { element: (link) => void link.setAttribute('rel', 'nofollow').append('→') })
    .on('script, iframe', { element: (element) => void element.remove() })
    .on('head', { element: (head) => void head.append('<link rel=icon>', { html: true }) })
    .on('ul > li:first-child', { element: (item) => void item.before('<li>0</li>', { html: true }) })
    .on('div h1, div h2', { element: (heading) => void heading.setInnerContent('<é>') })
    .on('span', { element: (span) => void span.removeAndKeepContent() });
}

function* piecesOf(bytes, random) {
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    end += 1 + random.below(4000);
    yield bytes.subarray(start, end);
  }
}

const CHECKS = {
  async 'passes as it is, and shows what html-rewriter-wasm shows'(text, random) {
    const bytes = Buffer.from(text);
    const ours = await runOurs(watchAll, piecesOf(bytes, random));
    expectSame('output', ours.html, text);
    deepStrictEqual(ours.log, (await runPeer(watchAll, bytes)).log);
  },

  async 'passes as it is with bytes that do not decode'(text, random) {
    const bytes = Buffer.from(text, 'latin1');
    ok(bytes.equals(await rewriteChunks(watchAll(new HTMLRewriter(), []), piecesOf(bytes, random))));
  },

  async 'once balanced, is edited as by html-rewriter-wasm'(text, random) {
    const bytes = Buffer.from(tagmend.balance(text, { as: 'document', scripting: true }));
    const ours = await runOurs(editPage, piecesOf(bytes, random));
    expectSame('output', ours.html, (await runPeer(editPage, bytes)).html);
  },

  'loses the text that a tree loses with the same elements'(text) {
    const options = { as: 'document', scripting: true };
    const words = (html) => html.replace(/<[^>]*>|\s/g, '');
    const rewritten = new HTMLRewriter().on(REMOVED, { element: (element) => element.remove() }).transform(text);
    const filters = [tagmend.dropComments(), tagmend.removeElements(REMOVED)];
    const expected = tagmend.balance(text, { ...options, filters });
    expectSame(
      'text',
      words(tagmend.balance(rewritten, { ...options, filters: filters.slice(0, 1) })),
      words(expected),
    );
  },
};

export async function* rewriter() {
  const random = new Random(1);
  for (const { name, text } of readDataFolder('pages', '.html')) {
    for (const [claim, run] of Object.entries(CHECKS)) {
      const failure = await (async () => run(text, random))().catch((error) => error.message.slice(0, 1000));
      yield { name: `${name} ${claim}`, failure };
    }
  }
}
