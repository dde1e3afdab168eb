import type { Context } from '../../model/options/context.js';
import { extendOptions } from '../../model/options/extend.js';
import { type Options, resolveOptions } from '../../model/options/options.js';
import { describe, wrongValue } from '../../model/options/validators.js';
import type { Input } from '../../parser/input/sources.js';
import { Pipeline } from '../../pipeline/pipeline.js';
import { FragmentBuilder } from './builder.js';
import { contextOf } from './context.js';
import { DocumentBuilder } from './document-builder.js';
import { call, type DomDocument, type DomNode, type DomParent, isDocument, read } from './nodes.js';
import { aPosition, isParent, type Place, type Position, placeOf, removeChildren } from './place.js';
import { traitsOf } from './traits.js';

export type { DomParent, Position };

/** The options of parsing, less those for output that a DOM has no use for. */
export interface DomOptions extends Omit<Options, 'as' | 'context' | 'names' | 'preserve' | 'xml'> {
  /** Where the nodes are headed, if not where the target is. It may be a live element too. */
  context?: Context | DomParent;
  /** Where the nodes go. Default: `'append'`. */
  position?: Position;
}

const splitOptions = /* @__PURE__ */ extendOptions<Pick<DomOptions, 'position'>>({ position: aPosition }, [
  'names',
  'preserve',
  'xml',
]);

/**
 * Parses a snippet and appends its nodes to `target`, which it returns, or puts them at `position`. Their ancestors are the context.
 * A `Document` takes a whole page instead, in place of what it had.
 * `script` elements never run, but event handlers and URLs stay live, as with `innerHTML`. If this throws, the target is unchanged.
 */
export function parseInto<Target extends DomParent>(target: Target, input: Input, options: DomOptions = {}): Target {
  const parent: unknown = target;
  if (isDocument(parent)) {
    fillDocument(parent, input, options);
    return target;
  }
  if (!isParent(parent)) {
    throw new TypeError(`The target must be an element, a DocumentFragment or a Document, not ${describe(target)}`);
  }
  const isLive = isParent(options?.context);
  const [{ position }, parsing] = splitOptions((isLive ? { ...options, context: undefined } : options) as Options);
  const place = placeOf(parent, position);
  const resolved = resolveOptions(withPlaces(parsing), { as: 'fragment' });
  const context: unknown = options.context ?? place.parent;
  const settings = isParent(context) ? { ...resolved, context: contextOf(context) } : resolved;
  const builder = new FragmentBuilder(read(place.container, 'ownerDocument'), settings);
  new Pipeline(builder, settings).write(input, true);
  insert(builder.fragment, place, position);
  return target;
}

function fillDocument(document: DomDocument, input: Input, options: DomOptions): void {
  const [{ position = 'replace' }, parsing] = splitOptions(options as Options);
  if (position !== 'replace') throw wrongValue('position', '"replace" for a Document', position);
  const settings = resolveOptions(withPlaces(parsing), { as: 'document' });
  const builder = new DocumentBuilder(document, settings);
  new Pipeline(builder, settings).write(input, true);
  builder.replaceChildren();
}

/** Reports of what the DOM refuses need the element's place. */
function withPlaces(options: Options): Options {
  return options.onRepair ? { ...options, positions: true } : options;
}

function insert(fragment: DomNode, { parent, container, next }: Place, position?: Position): void {
  if (parent !== container && traitsOf(parent.ownerDocument).copiesTemplateChildren) {
    if (position === 'replace') removeChildren(parent);
    parent.insertBefore(fragment.cloneNode(true), position === 'prepend' ? parent.firstChild : null);
  }
  if (position === 'replace') removeChildren(container);
  call(container, 'insertBefore', fragment, next());
}
