// Jobs under other libraries, from end to end. Their form is that of jobs.js.

import Module from 'node:module';
import { countNodes } from './results.js';

/** Has this process load `tagmend/parse5` for parse5, as the override does. */
function overrideParse5() {
  const url = import.meta.resolve('tagmend/parse5');
  if (Module.registerHooks) {
    Module.registerHooks({
      resolve: (name, context, next) => (name === 'parse5' ? { url, shortCircuit: true } : next(name, context)),
    });
    return;
  }
  const hook = `export const resolve = (name, context, next) => next(name === 'parse5' ? '${url}' : name, context);`;
  Module.register(`data:text/javascript,${encodeURIComponent(hook)}`);
  const { _load: load } = Module;
  const require = Module.createRequire(import.meta.url);
  Module._load = (name, ...rest) => (name === 'parse5' ? require('tagmend/parse5') : load(name, ...rest));
}

function overridden(contender) {
  return () => {
    overrideParse5();
    return contender();
  };
}

const countingLinks = (entry) => async () => {
  const { load } = await import(entry);
  return (html) => load(html)('a[href]').length;
};

const parsingToHast = (entry) => async () => {
  const [{ unified }, plugin] = await Promise.all([import('unified'), import(entry)]);
  const processor = unified().use(plugin.default).freeze();
  return (html) => countNodes(processor.parse(html).children);
};

const buildingWith = (entry, name, children) => async () => {
  const parse = (await import(entry))[name];
  return (html) => countNodes(parse(html)[children]);
};

async function jsdom() {
  const { JSDOM } = await import('jsdom');
  const { DOMParser } = new JSDOM().window;
  return (html) => new DOMParser().parseFromString(html, 'text/html').querySelectorAll('a[href]').length;
}

export const LIBRARY_JOBS = {
  'htmlparser2-entry': {
    title: "htmlparser2's `parseDocument`, real pages",
    inputs: 'pages',
    baseline: 'htmlparser2',
    target: 1.8,
    contenders: {
      tagmend: buildingWith('tagmend/htmlparser2', 'parseDocument', 'children'),
      htmlparser2: buildingWith('htmlparser2', 'parseDocument', 'children'),
    },
  },
  'parse5-entry': {
    title: "parse5's tree, real pages",
    inputs: 'pages',
    baseline: 'parse5',
    target: 2.5,
    contenders: {
      tagmend: buildingWith('tagmend/parse5', 'parse', 'childNodes'),
      parse5: buildingWith('parse5', 'parse', 'childNodes'),
    },
  },
  'under-cheerio': {
    title: 'Load a page in cheerio and select its links',
    inputs: 'pages',
    baseline: 'cheerio',
    contenders: {
      tagmend: countingLinks('tagmend/cheerio'),
      override: overridden(countingLinks('cheerio')),
      cheerio: countingLinks('cheerio'),
    },
  },
  'under-rehype': {
    title: 'A hast tree with positions, real pages',
    inputs: 'pages',
    baseline: 'rehype-parse',
    target: 2,
    contenders: {
      tagmend: parsingToHast('tagmend/rehype'),
      override: overridden(parsingToHast('rehype-parse')),
      'rehype-parse': parsingToHast('rehype-parse'),
    },
  },
  'under-jsdom': {
    title: 'Parse a page in jsdom and select its links',
    inputs: 'fewPages',
    baseline: 'jsdom',
    contenders: { override: overridden(jsdom), jsdom },
  },
};
