// Prints the heap that stays in use, in bytes, when one kind of thing is kept from each page.
import { INPUTS } from './inputs.js';

const tagmend = () => import('tagmend');

function firstLongHref(root) {
  const nodes = [root];
  for (const { attribs, children = [] } of nodes) {
    if (attribs?.href?.length > 20) return attribs.href;
    nodes.push(...children);
  }
  return null;
}

/** Each makes a function from a page to what is kept of it. */
const KEEPERS = {
  'tagmend tree': async () => (await tagmend()).parseDocument,
  'htmlparser2 tree': async () => (await import('htmlparser2')).parseDocument,
  href: async () => {
    const { parseDocument } = await tagmend();
    return (html) => firstLongHref(parseDocument(html));
  },
  'copied href': async () => {
    const { parseDocument } = await tagmend();
    return (html) => firstLongHref(parseDocument(html, { copyStrings: true }));
  },
  'href of a record': async () => {
    const { parseEach } = await tagmend();
    const match = ({ attribs }) => attribs.href?.length > 20;
    return async (html) => {
      for await (const { attribs } of parseEach(html, { match })) return attribs.href;
      return null;
    };
  },
  nothing: async () => {
    const { balance, clean, parseDocument } = await tagmend();
    return (html) => [parseDocument, balance, clean].map((run) => run(html)).length;
  },
};

function heapInUse() {
  // Some of what Node needed to start goes only after several collections.
  const samples = Array.from({ length: 10 }, () => {
    globalThis.gc();
    return process.memoryUsage().heapUsed;
  });
  return Math.min(...samples);
}

const keep = await KEEPERS[process.argv[2]]();
const pages = INPUTS.pageBytes();
async function keepFromAll() {
  const kept = [];
  for (const bytes of pages) kept.push(await keep(bytes.toString()));
  return kept;
}

// Bytecode and the tables of names are there by the end of a first round.
await keepFromAll();
await keep('<a href="a page that replaces any which the first round left behind">');
const before = heapInUse();
const kept = await keepFromAll();
console.log(JSON.stringify({ bytes: heapInUse() - before, pages: kept.length }));
