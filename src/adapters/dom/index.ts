import type { Context } from '../../model/options/context.js';
import { extendOptions } from '../../model/options/extend.js';
import { type Options, resolveOptions } from '../../model/options/options.js';
import { describe } from '../../model/options/validators.js';
import type { Settings } from '../../model/settings.js';
import type { Input } from '../../parser/input/sources.js';
import { Pipeline } from '../../pipeline/pipeline.js';
import { FragmentBuilder, isScript, isTemplate } from './builder.js';
import { contextOf } from './context.js';
import { DocumentBuilder } from './document-builder.js';
import {
  call,
  type DomDocument,
  type DomNode,
  type DomParent,
  isDocument,
  isElement,
  isFragment,
  read,
} from './nodes.js';
import { traitsOf } from './traits.js';

export type { DomParent };

/** The options of parsing, less those for output that a DOM has no use for. */
export interface DomOptions extends Omit<Options, 'as' | 'context' | 'names' | 'preserve' | 'xml'> {
  /** Where the nodes are headed, if not where the target is. It may be a live element too. */
  context?: Context | DomParent;
}

const splitOptions = /* @__PURE__ */ extendOptions<object>({}, ['names', 'preserve', 'xml']);

/**
 * Parses a snippet and appends its nodes to `target`, which it returns. The target and its ancestors are the context.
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
  if (isScript(parent)) throw new TypeError('The target must not be a script element, which would run the input');
  const settings = settingsFor(parent, options);
  const builder = new FragmentBuilder(read(isTemplate(parent) ? parent.content : parent, 'ownerDocument'), settings);
  new Pipeline(builder, settings).write(input, true);
  append(parent, builder.fragment);
  return target;
}

function fillDocument(document: DomDocument, input: Input, options: DomOptions): void {
  const [, parsing] = splitOptions(options as Options);
  const settings = resolveOptions(withPlaces(parsing), { as: 'document' });
  const builder = new DocumentBuilder(document, settings);
  new Pipeline(builder, settings).write(input, true);
  builder.replaceChildren();
}

/** Reports of what the DOM refuses need the element's place. */
function withPlaces(options: Options): Options {
  return options.onRepair ? { ...options, positions: true } : options;
}

function isParent(value: unknown): value is DomNode {
  // domhandler's nodes have a `nodeType` too.
  return (isElement(value) || isFragment(value)) && Boolean(read(value, 'ownerDocument'));
}

function settingsFor(target: DomNode, options: DomOptions): Settings {
  const place: unknown = options?.context === undefined ? target : options.context;
  const isLive = isParent(place);
  const [, parsing] = splitOptions(
    (isLive && options?.context ? { ...options, context: undefined } : options) as Options,
  );
  const settings = resolveOptions(withPlaces(parsing), { as: 'fragment' });
  return isLive ? { ...settings, context: contextOf(place) } : settings;
}

function append(target: DomNode, fragment: DomNode): void {
  if (!isTemplate(target)) {
    call(target, 'appendChild', fragment);
  } else if (traitsOf(target.ownerDocument).copiesTemplateChildren) {
    target.content.appendChild(fragment.cloneNode(true));
    target.appendChild(fragment);
  } else {
    target.content.appendChild(fragment);
  }
}
