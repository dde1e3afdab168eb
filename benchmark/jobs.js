import { StringDecoder } from 'node:string_decoder';
import { LIBRARY_JOBS } from './library-jobs.js';
import { LIVE_JOBS } from './live-jobs.js';
import { countNodes, readString } from './results.js';
import { useEverything } from './use-everything.js';

/**
 * What is measured. A contender imports its library, so that a process loads only its own, and returns a function
 * from HTML to a number that depends on the result. `target` is the ratio that tagmend must reach over `baseline`
 * on the newest Node.
 */
const ADD_REL = { element: (link) => void link.setAttribute('rel', 'nofollow') };

/** The response names no encoding, so that has to be found too. */
function addingRel(HTMLRewriter) {
  return async (bytes) => {
    const response = new HTMLRewriter().on('a', ADD_REL).transform(new Response(bytes));
    return (await response.arrayBuffer()).byteLength;
  };
}

const WARM_JOBS = {
  tree: {
    title: 'Tree, real pages',
    inputs: 'pages',
    baseline: 'htmlparser2',
    target: 4.7,
    contenders: treeBuilders('parseDocument', 'parse'),
  },
  snippets: {
    title: 'Tree, 300-character snippets',
    inputs: 'snippets',
    baseline: 'htmlparser2',
    contenders: treeBuilders('parseFragment', 'parseFragment'),
  },
  dense: {
    title: 'Tree, 300-character snippets that start at a tag',
    inputs: 'denseSnippets',
    baseline: 'htmlparser2',
    target: 2.5,
    contenders: treeBuilders('parseFragment', 'parseFragment'),
  },
  seasoned: treeJob('Tree, in a process that has used every output and filter', 'pages', async () => {
    const tagmend = await importTagmend();
    await useEverything(tagmend);
    return (html) => countNodes(tagmend.parseDocument(html).children);
  }),
  'non-latin': treeJob('Tree, pages with their text in Cyrillic and Chinese', 'nonLatinPages'),
  bytes: {
    title: 'Tree, from UTF-8 bytes',
    inputs: 'pageBytes',
    baseline: 'htmlparser2',
    contenders: {
      tagmend: treeBuilders('parseDocument').tagmend,
      async htmlparser2() {
        const { parseDocument } = await import('htmlparser2');
        return (bytes) => countNodes(parseDocument(bytes.toString()).children);
      },
    },
  },
  chunks: {
    title: 'Events only, from UTF-8 bytes in 64 kB chunks',
    inputs: 'pageBytes',
    baseline: 'htmlparser2',
    contenders: {
      async tagmend() {
        const { createParser } = await importTagmend();
        return countingEvents((bytes, { tag, text }) => {
          const parser = createParser({ open: tag, close: tag, text }, { as: 'document' });
          for (const chunk of inChunks(bytes)) parser.write(chunk);
          parser.end();
        });
      },
      async htmlparser2() {
        const { Parser } = await import('htmlparser2');
        return countingEvents((bytes, { tag, text }) => {
          const parser = new Parser({ onopentag: tag, onclosetag: tag, ontext: text });
          const decoder = new StringDecoder();
          for (const chunk of inChunks(bytes)) parser.write(decoder.write(chunk));
          parser.end(decoder.end());
        });
      },
    },
  },
  located: {
    title: 'Tree with repairs and positions, beside a plain one',
    inputs: 'pages',
    baseline: 'htmlparser2',
    target: 1,
    contenders: {
      async tagmend() {
        const { parseDocument } = await importTagmend();
        const onRepair = (repair) => (globalThis.lastRepair = repair);
        return (html) => countNodes(parseDocument(html, { positions: true, onRepair }).children);
      },
      htmlparser2: treeBuilders().htmlparser2,
    },
  },
  events: {
    title: 'Events only, real pages',
    inputs: 'pages',
    baseline: 'htmlparser2',
    target: 3.3,
    contenders: {
      async tagmend() {
        const { createParser } = await importTagmend();
        return countingEvents((html, { tag, text }) => {
          createParser({ open: tag, close: tag, text }, { as: 'document' }).end(html);
        });
      },
      async htmlparser2() {
        const { Parser } = await import('htmlparser2');
        return countingEvents((html, { tag, text }) => {
          new Parser({ onopentag: tag, onclosetag: tag, ontext: text }).end(html);
        });
      },
    },
  },
  clean: {
    title: 'Cleaned HTML, real pages',
    inputs: 'pages',
    baseline: 'sanitize-html',
    target: 2.5,
    contenders: {
      async tagmend() {
        const { clean } = await importTagmend();
        return (html) => readString(clean(html));
      },
      async 'sanitize-html'() {
        const { default: sanitizeHtml } = await import('sanitize-html');
        return (html) => readString(sanitizeHtml(html));
      },
    },
  },
  markdown: {
    title: 'Markdown, real pages',
    inputs: 'pages',
    baseline: '@mdream/js',
    target: 2,
    otherTargets: { turndown: 10 },
    contenders: {
      async tagmend() {
        const { toMarkdown } = await import('tagmend/markdown');
        return (html) => readString(toMarkdown(html));
      },
      async '@mdream/js'() {
        const { htmlToMarkdown } = await import('@mdream/js');
        return (html) => readString(htmlToMarkdown(html));
      },
      async turndown() {
        const { default: Turndown } = await import('turndown');
        const service = new Turndown().remove(['script', 'style']);
        return (html) => readString(service.turndown(html));
      },
    },
  },
  extract: {
    title: 'Main content, real pages',
    inputs: 'pages',
    baseline: 'readability',
    target: 8,
    contenders: {
      async tagmend() {
        const { extract } = await import('tagmend/extract');
        return (html) => readString(extract(html).html);
      },
      async readability() {
        const [{ Readability }, { parseHTML }] = await Promise.all([
          import('@mozilla/readability'),
          import('linkedom'),
        ]);
        return (html) => readString(new Readability(parseHTML(html).document).parse()?.content ?? '');
      },
    },
  },
  balance: { ...balancing('Balanced HTML, real pages', readString), target: 3.5 },
  'balance-unread': balancing('Balanced HTML, with the result left in pieces', (html) => html.length),
  rewrite: {
    title: 'Bytes to bytes, adding `rel` to links and keeping all else as typed',
    inputs: 'pageBytes',
    baseline: 'html-rewriter-wasm',
    target: 1.5,
    contenders: {
      tagmend: async () => addingRel((await import('tagmend/rewriter')).HTMLRewriter),
      async preserve() {
        const { balance } = await importTagmend();
        const addRel = (next) => ({
          open(element) {
            if (element.name === 'a') element.attribs.rel = 'nofollow';
            next.open(element);
          },
        });
        return (bytes) => Buffer.from(balance(bytes, { preserve: true, filters: [addRel] })).length;
      },
      async 'html-rewriter-wasm'() {
        const { HTMLRewriter } = await import('html-rewriter-wasm');
        return async (bytes) => {
          const chunks = [];
          const rewriter = new HTMLRewriter((chunk) => chunks.push(chunk));
          rewriter.on('a', ADD_REL);
          await rewriter.write(bytes);
          await rewriter.end();
          rewriter.free();
          return Buffer.concat(chunks).length;
        };
      },
      bun: () => addingRel(globalThis.HTMLRewriter),
    },
  },
};

export const JOBS = {
  ...WARM_JOBS,
  'clean-snippets': {
    ...WARM_JOBS.clean,
    title: 'Cleaned HTML, 300-character snippets that start at a tag',
    inputs: 'denseSnippets',
    target: undefined,
  },
  'cold-tree': cold(WARM_JOBS.tree, 'Tree', 1.4),
  'cold-events': cold(WARM_JOBS.events, 'Events only', 1.1),
  'cold-clean': cold(WARM_JOBS.clean, 'Cleaned HTML', 1.3),
  'recent-tree': onRecentPages(WARM_JOBS.tree, 'Tree'),
  'recent-events': onRecentPages(WARM_JOBS.events, 'Events only'),
  'recent-rewrite': onRecentPages(WARM_JOBS.rewrite, 'Adding `rel` to links', 'recentPageBytes'),
  'recent-clean': onRecentPages(WARM_JOBS.clean, 'Cleaned HTML'),
  'recent-markdown': onRecentPages(WARM_JOBS.markdown, 'Markdown'),
  'recent-extract': onRecentPages(WARM_JOBS.extract, 'Main content'),
  ...LIBRARY_JOBS,
  ...LIVE_JOBS,
  'tree-after-large': afterLargePage(WARM_JOBS.tree, 'Tree'),
  'located-after-large': afterLargePage(WARM_JOBS.located, 'Tree with repairs and positions'),
  'parse5-after-large': afterLargePage(LIBRARY_JOBS['parse5-entry'], "parse5's tree"),
};

/** A large tree outlives collections, which can change where V8 allocates from then on. */
function afterLargePage({ inputs, baseline, contenders }, what) {
  return {
    title: `${what}, in a process that began with one very large page`,
    startsWith: 'largePage',
    inputs,
    baseline,
    contenders: { tagmend: contenders.tagmend, [baseline]: contenders[baseline] },
  };
}

function onRecentPages(job, what, inputs = 'recentPages') {
  return { ...job, title: `${what}, recent pages`, inputs };
}

function cold({ baseline, contenders }, what, target) {
  return {
    title: `${what}, cold: the import and the first 90 pages`,
    inputs: 'firstPages',
    isCold: true,
    baseline,
    target,
    contenders: { tagmend: contenders.tagmend, [baseline]: contenders[baseline] },
  };
}

/** tagmend's default, so that parse5 builds the same tree. */
const WITHOUT_SCRIPTING = { scriptingEnabled: false };

function importTagmend() {
  return import('tagmend');
}

function balancing(title, use) {
  const contenders = {
    async tagmend() {
      const { balance } = await importTagmend();
      return (html) => use(balance(html, { as: 'document' }));
    },
    async parse5() {
      const { parse, serialize } = await import('parse5');
      return (html) => use(serialize(parse(html, WITHOUT_SCRIPTING), WITHOUT_SCRIPTING));
    },
  };
  return { title, inputs: 'pages', baseline: 'parse5', contenders };
}

function treeJob(title, inputs, tagmend = treeBuilders('parseDocument').tagmend) {
  return { title, inputs, baseline: 'htmlparser2', contenders: { tagmend, htmlparser2: treeBuilders().htmlparser2 } };
}

function* inChunks(bytes) {
  for (let start = 0; start < bytes.length; start += 2 ** 16) yield bytes.subarray(start, start + 2 ** 16);
}

function treeBuilders(tagmendEntry, parse5Entry) {
  return {
    async tagmend() {
      const parse = (await importTagmend())[tagmendEntry];
      return (html) => countNodes(parse(html).children);
    },
    async htmlparser2() {
      const { parseDocument } = await import('htmlparser2');
      return (html) => countNodes(parseDocument(html).children);
    },
    async parse5() {
      const parse = (await import('parse5'))[parse5Entry];
      return (html) => countNodes(parse(html, WITHOUT_SCRIPTING).childNodes);
    },
    async 'node-html-parser'() {
      const { parse } = await import('node-html-parser');
      return (html) => countNodes(parse(html).childNodes);
    },
    async html5parser() {
      const { parse } = await import('html5parser');
      return (html) => countNodes(parse(html));
    },
  };
}

function countingEvents(parse) {
  let count = 0;
  const listeners = {
    tag() {
      count++;
    },
    text(data) {
      count += data.length;
    },
  };
  return (html) => {
    count = 0;
    parse(html, listeners);
    return count;
  };
}
