import { chain } from '../../filters/chain.js';
import type { Filter, Handler } from '../../model/events.js';
import { aBoolean, aFunction, listOf, shape, validateHandler } from '../../model/options/validators.js';
import { isXmlTree, listed, type Nodes } from './nodes.js';
import { walk } from './walk.js';

/** What `replay` takes. */
export interface ReplayOptions {
  /** Steps that the events go through on their way to the output, first to last. */
  filters?: readonly Filter[];
  /** Whether the tree is XML. Left out, it is if its namespaces show that. htmlparser2's trees have none. */
  xml?: boolean;
}

/** Sends an existing domhandler tree to `handler` as balanced events, through `filters`. The tree is not changed. */
export function replay(node: Nodes, handler: Handler, options: ReplayOptions = {}): void {
  const nodes = listed(node);
  validateHandler(handler);
  shape({ filters: listOf(aFunction), xml: aBoolean })(options, '');
  walk(nodes, chain(options.filters ?? [], handler), options.xml ?? isXmlTree(nodes));
}
