import { type AnyNode, type Element, hasChildren, isTag, Node, type ParentNode } from 'domhandler';
import type { Attributes } from '../../html/attributes.js';
import type { ElementRecord } from '../../model/events.js';
import { type ElementLocation, type Location, type SpelledLocation, spellingAt } from '../../model/locations.js';
import { copyReferences, isEntityReference, note, noteReference, notesOn, templateOf } from '../../model/references.js';
import type { Settings } from '../../model/settings.js';
import { SPELLING, type TypedTag } from '../../model/spelling.js';
import { DomBuilder } from './dom-builder.js';

/** With strings that keep no input alive. */
function copyOf<Value>(value: Value): Value {
  return JSON.parse(JSON.stringify(value));
}

function copyLocation(location: SpelledLocation): SpelledLocation {
  const spelling = location[SPELLING];
  return { ...copyOf(location), [SPELLING]: spelling && copyOf({ ...spelling, attributes: null }) };
}

/** Takes the place of domhandler's method, whose copies would not be known. */
function cloneNode(this: AnyNode, recursive?: boolean): AnyNode {
  const clone = Node.prototype.cloneNode.call(this, recursive) as AnyNode;
  const pairs: [AnyNode, AnyNode][] = [[this, clone]];
  for (const [original, copy] of pairs) {
    copyReferences(original, copy);
    keepNotesInClones(copy);
    if (isTag(original)) copyReferences(original.attribs, (copy as Element).attribs);
    if (hasChildren(copy))
      for (const [index, child] of copy.children.entries())
        pairs.push([(original as ParentNode).children[index] as AnyNode, child]);
  }
  return clone;
}

function keepNotesInClones(node: AnyNode): void {
  Object.defineProperty(node, 'cloneNode', { value: cloneNode, writable: true, configurable: true });
}

/** Builds a tree, and notes what its nodes cannot say: where template blocks and XML's references are. */
export class NotingBuilder extends DomBuilder {
  constructor(protected readonly settings: Settings) {
    super(settings);
    this.#noteNode(this.root);
  }

  override open(element: ElementRecord): void {
    super.open(element);
    if (this.settings.opaque === null) return;
    const node = (this.parent.type === 'root' ? this.parent.parent : this.parent) as Element;
    const template = templateOf(element);
    this.#noteNode(this.parent);
    this.#noteNode(node);
    if (template !== undefined) this.#noteTemplate(node, template);
  }

  override close(element?: ElementRecord): void {
    super.close();
    const location = element?.location;
    if (this.settings.opaque === null || location === undefined || this.last === null) return;
    const { endTag } = location;
    if (!notesOn(this.last)?.template && !spellingAt(endTag)?.template) return;
    const copy = { ...copyLocation(location), endTag: endTag && copyLocation(endTag) } as ElementLocation;
    note(this.last, { locations: new Map([[0, copy]]) });
  }

  override text(data: string, location?: Location): void {
    const start = this.lastText?.data.length ?? 0;
    super.text(data);
    if (data !== '') this.#noteLeaf(data, location, start);
  }

  override opaque(data: string, location?: Location): void {
    this.text(data, location);
    const { lastText: node, settings } = this;
    const isKept = settings.opaque !== null || (settings.xml && isEntityReference(data));
    if (isKept && node !== null && data !== '') noteReference(node, 'data', node.data, data);
  }

  override comment(data: string, location?: Location): void {
    super.comment(data);
    this.#noteLeaf(data, location);
  }

  override instruction(target: string, data: string, location?: Location): void {
    super.instruction(target, data);
    this.#noteLeaf(data, location);
  }

  override attributes(element: ElementRecord, added: Attributes): void {
    super.attributes(element, added);
    const more = notesOn(added)?.template;
    let node = this.parent;
    while (node.parent !== null && !(isTag(node) && node.name === element.name)) node = node.parent;
    if (more === undefined || !isTag(node)) return;
    const own = notesOn(node)?.template;
    const attributes = more.attributes
      .filter(({ key }) => Object.hasOwn(added, key))
      .map((each) => ({ ...each, gap: ' ' }));
    this.#noteTemplate(node, {
      ...(own ?? { ...more, hasBlockOutsideValues: false }),
      attributes: [...(own?.attributes ?? []), ...attributes],
    });
  }

  /** On the node too, since its attributes may be replaced. */
  #noteTemplate(node: Element, template: TypedTag): void {
    const notes = { template: copyOf(template) };
    note(node, notes);
    note(node.attribs, notes);
  }

  /** Each node, since any may be taken out of the tree. */
  #noteNode(node: AnyNode): void {
    const delimiters = this.settings.opaque;
    if (delimiters === null || notesOn(node) !== undefined) return;
    note(node, { delimiters });
    keepNotesInClones(node);
  }

  /** The spelling is kept where a writer would change what reads like an opener. */
  #noteLeaf(data: string, location: Location | undefined, start = 0): void {
    const { opaque } = this.settings;
    if (opaque === null) return;
    const node = this.last as AnyNode;
    this.#noteNode(node);
    if (location === undefined || !spellingAt(location) || !opaque.some(([opener]) => data.includes(opener.charAt(0))))
      return;
    note(node, { locations: (notesOn(node)?.locations ?? new Map()).set(start, copyLocation(location)) });
  }
}
