import { chain, END_LATER } from '../filters/chain.js';
import type { Filter, Handler } from '../model/events.js';
import { aBoolean, aFunction, listOf, shape, validateHandler } from '../model/options/validators.js';
import { isXmlTree, listed, type Nodes } from './nodes.js';
import { walk } from './walk.js';

/** What `replay` takes. */
export interface ReplayOptions {
  /** Steps that the events go through on their way to the output, first to last. */
  filters?: readonly Filter[];
  /** Whether the tree is XML. Left out, it is if its namespaces show that. htmlparser2's trees have none. */
  xml?: boolean;
}

/**
 * Sends an existing domhandler tree to `handler` as balanced events, through `filters`. The tree is not changed. Given a
 * filter's `next`, it inserts the tree there, and the output goes on.
 */
export function replay(node: Nodes, handler: Handler, options: ReplayOptions = {}): void {
  const nodes = listed(node);
  validateHandler(handler);
  shape({ filters: listOf(aFunction), xml: aBoolean })(options, '');
  if ('startTag' in handler && handler.open === undefined)
    throw new TypeError('replay sends events, not tokens. In a token filter, use next.write(serialize(tree))');
  const output = END_LATER in handler ? { ...handler, end: handler[END_LATER] as () => void } : handler;
  walk(nodes, chain(options.filters ?? [], output), options.xml ?? isXmlTree(nodes));
}
