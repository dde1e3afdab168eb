// Two more copies of Node's build, one with the vector scanner and one that has found WebAssembly forbidden.

import { createRequire } from 'node:module';
import { recordEvents } from './events.js';
import { READINGS } from './nearly-usual.js';

export const WINDOW = 16_384;
const SHORTEST_SCANNED = 1000;

const require = createRequire(import.meta.url);

/** A copy that has parsed enough to start its scanner, with this as `WebAssembly`. */
export function loadCopy(webAssembly) {
  const isOurs = (path) => /[\\/]dist[\\/]joined[\\/]/.test(path);
  const takeCached = () => Object.entries(require.cache).filter(([path]) => isOurs(path) && delete require.cache[path]);
  const [cached, original] = [takeCached(), globalThis.WebAssembly];
  globalThis.WebAssembly = webAssembly;
  try {
    const copy = { ...require('tagmend'), ...require('tagmend/rewriter') };
    copy.createTokenizer({}).end('<p>'.repeat(1_000_000 / 3));
    return copy;
  } finally {
    globalThis.WebAssembly = original;
    takeCached();
    Object.assign(require.cache, Object.fromEntries(cached));
  }
}

export const scans = { count: 0 };

const { Module, Instance } = WebAssembly;

export const withScanner = loadCopy({
  Module,
  Instance: class {
    constructor(module) {
      const { exports } = new Instance(module);
      const scan = (...args) => {
        scans.count++;
        exports.scan(...args);
      };
      this.exports = { ...exports, scan };
    }
  },
});

export const withoutScanner = loadCopy({
  Module: class {
    constructor() {
      throw new WebAssembly.CompileError('Code generation is not allowed');
    }
  },
});

const filler = (length) => `<!--${'x'.repeat(length - '<!---->'.length)}-->`;

/** Makes chunks of a short input that are long enough to be scanned. A window or a chunk may end at `cut`. */
export function padded(input, cut) {
  const short = filler(SHORTEST_SCANNED);
  return [
    [short + input],
    [filler(WINDOW - (cut % (WINDOW / 2))) + input],
    [short + input.slice(0, cut), input.slice(cut) + short],
  ];
}

function tokens(tagmend, chunks) {
  const found = [];
  const methods = ['startTag', 'endTag', 'text', 'comment', 'instruction', 'doctype'];
  const tokenizer = tagmend.createTokenizer(
    Object.fromEntries(methods.map((name) => [name, (...args) => void found.push([name, ...args])])),
  );
  for (const chunk of chunks) tokenizer.write(chunk);
  tokenizer.end();
  return found;
}

function rewritten({ HTMLRewriter }, html, selector) {
  const element = (each) => each.setAttribute('n', [...each.attributes].join()).append('$');
  const mark = (each) => each.replace(`[${each.text}]`);
  const handlers = selector === 'a' ? { element } : { element, text: mark, comments: mark };
  return new HTMLRewriter().on(selector, handlers).transform(html);
}

function outcome(tagmend, run) {
  try {
    return JSON.stringify(run(tagmend));
  } catch (error) {
    if (!(error instanceof tagmend.LimitError)) throw error;
    return error.limit;
  }
}

/** Says how the two copies differ on these chunks, if they do. */
export function scannerDifference(chunks, placing, random) {
  const options = { ...placing, ...random.pick(READINGS) };
  const html = chunks.join('');
  const selector = random.pick(['a', '*', 'script, p']);
  const runs = {
    tokens: (tagmend) => tokens(tagmend, chunks),
    events: (tagmend) => recordEvents(tagmend, chunks, options),
    rescue: (tagmend) => recordEvents(tagmend, chunks, { ...placing, rescue: true }),
    balance: (tagmend) => tagmend.balance(html, options),
    rewriter: (tagmend) => rewritten(tagmend, html, selector),
  };
  const before = scans.count;
  for (const [name, run] of Object.entries(runs)) {
    const [scanned, plain] = [outcome(withScanner, run), outcome(withoutScanner, run)];
    if (scanned === plain) continue;
    let index = 0;
    while (scanned[index] === plain[index]) index++;
    const around = (text) => text.slice(Math.max(index - 60, 0), index + 60);
    const input = JSON.stringify(chunks).replace(/x{99,}/g, ({ length }) => `x×${length}`);
    return `${name} ${JSON.stringify(options)} of ${input.slice(0, 1000)}: ${around(scanned)} for ${around(plain)}`;
  }
  return scans.count > before ? undefined : 'The scanner was not used';
}
