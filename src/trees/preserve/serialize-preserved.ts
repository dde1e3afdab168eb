// An edit may change how the markup around it is read, as when text is added after a `<b>` that never ends. No list of
// such cases would be complete. So the result is parsed, and more of it is repaired until it gives the edited tree.

import type { AnyNode, Document } from 'domhandler';
import { asciiLowerCase } from '../../html/characters.js';
import type { Handler } from '../../model/events.js';
import { resolveContext } from '../../model/options/context.js';
import type { Settings } from '../../model/settings.js';
import { DomBuilder } from '../../output/tree/dom-builder.js';
import { Pipeline } from '../../pipeline/pipeline.js';
import { isElement } from '../nodes.js';
import { walk } from '../walk.js';
import { Edits } from './edits.js';
import { outlineOf } from './outline.js';
import { PatchingWriter, Repairing } from './patching-writer.js';
import { type SourceNode, type SourceTree, sourceTreeOf } from './source-tree.js';
import { isTangled, stretchAround } from './stretches.js';

/** `settings` are those for writing. */
export function serializePreserved(nodes: readonly AnyNode[], settings: Settings): string {
  const [first] = nodes;
  const whole = sourceTreeOf(rootOf(nodes));
  const outline = outlineOf(nodes, settings);
  const edits = new Edits(outline, whole?.top);
  const prefix = whole?.prefix ?? '';
  if (whole !== undefined && edits.junctions.length + edits.changed.length === 0) return prefix + whole.text;
  const [original] = edits.originals.values();
  if (original === undefined) return outline.markup;

  const parsing = whole?.settings ?? settingsInPlaceOf(first as AnyNode, original.tree);
  const wanted = contentOf(nodes, settings.xml);
  const givesTree = (markup: string): boolean => contentOf([parsed(markup, parsing)], settings.xml) === wanted;
  const written = (repairing: Repairing): string =>
    new PatchingWriter(edits, repairing, toRepair(edits, repairing, whole)).write(outline.top);
  let markup = written(Repairing.Nothing);
  if (givesTree(markup)) return prefix + markup;
  // Some trees have no markup, such as a `div` in a `p`. Repairing more would not help those.
  if (!givesTree(outline.markup)) return prefix + written(Repairing.TangledStretches);
  for (let repairing = Repairing.TangledStretches; repairing <= Repairing.Everything; repairing++) {
    const before = markup;
    markup = written(repairing);
    if (markup !== before && givesTree(markup)) return prefix + markup;
  }
  return prefix + outline.markup;
}

/** The root, if the nodes are that or all of its children. */
function rootOf(nodes: readonly AnyNode[]): AnyNode | undefined {
  const [first] = nodes;
  const root = first?.parent ?? first;
  if (root?.type !== 'root' || root.parent) return undefined;
  const all = root === first ? [root] : root.children;
  return all.length === nodes.length && all.every((node, index) => node === nodes[index]) ? root : undefined;
}

function toRepair({ junctions, changed }: Edits, repairing: Repairing, whole: SourceTree | undefined): Set<SourceNode> {
  if (repairing === Repairing.Nothing) return new Set();
  const neighbours = junctions.flatMap(({ nodes }) => nodes);
  const all = [...junctions, ...(repairing >= Repairing.ChangedNodes ? changed : [])].map(({ parent }) => parent);
  const parents = all.filter((node): node is SourceNode => node !== null && node.parent !== null);
  const nodes = [
    ...neighbours.filter((node) => repairing >= Repairing.Neighbours || isTangled(node)),
    ...changed.filter((node) => repairing >= Repairing.ChangedNodes || node.hasCopies),
    ...parents.filter((node) => node.hasCopies || (repairing >= Repairing.ChangedNodes && !node.tree.isApart(node))),
    ...parents.filter(({ startTag }) => repairing >= Repairing.ChangedNodes && startTag === null),
    ...(repairing === Repairing.Everything ? (whole?.top.children ?? []) : []),
  ];
  return new Set([...new Set(nodes.map(stretchAround))].flat());
}

/** For a part of a tree, which is read back as the content of its parent. */
function settingsInPlaceOf({ parent }: AnyNode, { settings }: SourceTree): Settings {
  const context = settings.xml ? [] : resolveContext(parent && isElement(parent) ? parent : 'template');
  return { ...settings, as: 'fragment', context, synthesizeParents: false };
}

function parsed(markup: string, given: Settings): Document {
  const settings = { ...given, limits: { ...given.limits, nodes: Number.POSITIVE_INFINITY } };
  const builder = new DomBuilder(settings);
  new Pipeline(builder, settings).write(markup, true);
  return builder.root;
}

/** A string that is the same for equal trees, however their text is cut and their attributes are ordered. */
function contentOf(nodes: readonly AnyNode[], isXml: boolean): string {
  const pieces: string[] = [];
  const add = (...details: unknown[]): void => void pieces.push(`\0${JSON.stringify(details)}`);
  const keyOf = isXml ? (name: string): string => name : asciiLowerCase;
  const handler: Handler = {
    open({ name, namespace, attribs }) {
      const attributes = Object.entries(attribs).map(([key, value]) => `${keyOf(key)} ${value}`);
      // In XML a namespace follows from attributes, and a new element has none yet.
      add(keyOf(name), isXml || namespace, attributes.sort());
    },
    close: () => add(),
    text: (data) => void pieces.push(data),
    comment: (data) => add(data),
    instruction: (target, data) => add(target, data),
    doctype: (doctype) => add(doctype),
  };
  walk(nodes, handler, isXml);
  return pieces.join('');
}
