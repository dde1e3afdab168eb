import * as parse5 from 'parse5';
import { adapter as htmlparser2 } from 'parse5-htmlparser2-tree-adapter';
import * as entry from 'tagmend/parse5';
import { contextElements } from './contexts.js';

export const ADAPTERS = { default: parse5.defaultTreeAdapter, htmlparser2 };
const LINKS = new Set(['parentNode', 'parent', 'prev', 'next']);

/** What tagmend and parse5 make of a case, each as `{ tree, errors }`. */
export function parseWithBoth({ input, context }, options = {}, reportsErrors = false) {
  return [entry, parse5].map(({ parse, parseFragment }) => {
    const errors = [];
    const all = reportsErrors ? { ...options, onParseError: (error) => errors.push(error) } : options;
    const adapter = options.treeAdapter ?? parse5.defaultTreeAdapter;
    const tree = context === null ? parse(input, all) : parseFragment(innermostOf(context, adapter), input, all);
    return { tree, errors };
  });
}

function innermostOf(context, adapter) {
  return contextElements(context).reduce((parent, { name, namespace }) => {
    const element = adapter.createElement(name, namespace, []);
    adapter.appendChild(parent, element);
    return element;
  }, adapter.createDocumentFragment());
}

/**
 * Every place where two trees are not deeply and strictly equal, as `{ nodes, path, ours, theirs }`. `nodes` are the
 * innermost two around it. Links to parents and siblings have to lead to nodes that correspond.
 */
export function differences(ourRoot, theirRoot) {
  const found = [];
  const counterparts = new Map();
  const links = [];
  const queue = [{ ours: ourRoot, theirs: theirRoot, nodes: [], path: '' }];
  for (const place of queue) {
    const { ours, theirs } = place;
    if (ours === theirs) continue;
    if (!isObject(ours) || !isObject(theirs) || Object.getPrototypeOf(ours) !== Object.getPrototypeOf(theirs)) {
      found.push(place);
      continue;
    }
    counterparts.set(ours, theirs);
    const isNode = 'nodeName' in theirs || 'nodeType' in theirs;
    const nodes = isNode ? [ours, theirs] : place.nodes;
    for (const key of new Set([...Object.keys(ours), ...Object.keys(theirs)])) {
      const inner = { ours: ours[key], theirs: theirs[key], nodes, path: isNode ? key : `${place.path}.${key}` };
      if (Object.hasOwn(ours, key) !== Object.hasOwn(theirs, key)) found.push(inner);
      else (isNode && LINKS.has(key) ? links : queue).push(inner);
    }
  }
  return [...found, ...links.filter(({ ours, theirs }) => (counterparts.get(ours) ?? ours) !== theirs)];
}

function isObject(value) {
  return typeof value === 'object' && value !== null;
}
