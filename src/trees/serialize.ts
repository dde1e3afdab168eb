import type { AnyNode } from 'domhandler';
import { aBoolean, aFunction, listOf, shape } from '../model/options/validators.js';
import type { Origin } from '../output/tree/located-builder.js';
import { originOf } from '../output/tree/located-builder.js';
import { listed, type Nodes } from './nodes.js';
import { serializePreserved } from './preserve/serialize-preserved.js';
import type { ReplayOptions } from './replay.js';
import { walk } from './walk.js';
import { treeWriter, writingSettings } from './writer.js';

/** What `serialize` takes. */
export interface SerializeOptions extends ReplayOptions {
  /** The tree was parsed with scripting on, as cheerio's are, so text in `noscript` is markup. Default: `false`. */
  scripting?: boolean;
  /** Write all that has not been edited as it was typed. The tree must have been parsed with `preserve`. Default: `false`. */
  preserve?: boolean;
}

/**
 * Writes a domhandler tree, from any parser, as a browser would: a `Document` gives its content and an element its
 * outer HTML. No text or comment can break out of its place, and a name that would throws a `TypeError`.
 */
export function serialize(node: Nodes, options: SerializeOptions = {}): string {
  const nodes = listed(node);
  shape({ filters: listOf(aFunction), xml: aBoolean, scripting: aBoolean, preserve: aBoolean })(options, '');
  const { filters = [], preserve = false } = options;
  if (preserve && filters.length > 0) {
    throw new TypeError('Option "filters" cannot go with "preserve" here. Give the filters to the parse instead');
  }
  const parsed = preserve ? originAround(nodes[0])?.settings : undefined;
  if (
    preserve &&
    parsed === undefined &&
    nodes[0]?.type === 'root' &&
    nodes[0].children.length > 0 &&
    !nodes[0].children.some(originOf)
  ) {
    throw new TypeError('Option "preserve" needs a tree that was parsed with "preserve"');
  }
  const { xml = parsed?.xml, scripting = parsed?.scripting } = options;
  const settings = writingSettings(nodes, { ...parsed, xml, scripting });
  if (preserve) return serializePreserved(nodes, settings);
  const { writer, first } = treeWriter(nodes, settings, filters);
  walk(nodes, first, settings.xml);
  return writer.take();
}

function originAround(node: AnyNode | undefined): Origin | undefined {
  for (let each: AnyNode | null | undefined = node; each; each = each.parent) {
    const origin = originOf(each);
    if (origin !== undefined) return origin;
  }
  return undefined;
}
