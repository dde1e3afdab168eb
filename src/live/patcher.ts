import { createInstruction, isScript, isTemplate } from '../adapters/dom/builder.js';
import { ElementFactory } from '../adapters/dom/element-factory.js';
import { call, type DomDocument, type DomNode, type DomText, read } from '../adapters/dom/nodes.js';
import { type Place, removeChildren } from '../adapters/dom/place.js';
import { type DomTraits, traitsOf } from '../adapters/dom/traits.js';
import { asciiLowerCase } from '../html/characters.js';
import { HTML_NAMESPACE } from '../html/namespaces.js';
import type { ElementRecord, Handler } from '../model/events.js';

const TEXT = '';

/** A node as it was put on the page. Events are compared with these, since the page may change the DOM's. */
export interface ShownNode {
  /** Equal for nodes that can stand for each other. */
  readonly key: string;
  readonly node: DomNode;
  /** What takes its children. */
  readonly container: DomNode;
  readonly children: ShownNode[];
  parent: ShownNode | null;
  data: string;
  /** The source that it was last shown for. */
  source: Source | null;
}

/** What events are made from. It remembers its node, which can then follow it to another parent. */
export interface Source {
  shown: ShownNode | null;
}

/** After `index` children of `parent`. If the last of them is text, after `offset` characters of that. */
export interface Cursor {
  readonly parent: ShownNode;
  readonly index: number;
  readonly offset: number;
}

function shownNode(key: string, node: DomNode, container = node): ShownNode {
  return { key, node, container, children: [], parent: null, data: '', source: null };
}

function removeFromDom({ node }: ShownNode): void {
  const parent = read(node, 'parentNode');
  if (parent !== null) call(parent, 'removeChild', node);
}

/** Makes the DOM from the cursor on agree with the events, and keeps the nodes that already do. */
export class Patcher implements Handler {
  cursor: Cursor;
  /** That of the next node. */
  source: Source | null = null;
  readonly #root: ShownNode;
  readonly #place: Place;
  readonly #factory: ElementFactory;
  readonly #traits: DomTraits;
  /** The cursor after each open element. Null for one that the DOM has refused, whose content takes its place. */
  readonly #open: (Cursor | null)[] = [];

  constructor(place: Place) {
    const document = read(place.container, 'ownerDocument');
    this.#place = place;
    this.#factory = new ElementFactory(document);
    this.#traits = traitsOf(document);
    this.#root = shownNode('root', place.container);
    this.cursor = { parent: this.#root, index: 0, offset: 0 };
  }

  open(given: ElementRecord): void {
    // A filter may have renamed it, in any case.
    const record = given.namespace === HTML_NAMESPACE ? { ...given, name: asciiLowerCase(given.name) } : given;
    const key = JSON.stringify([record.name, record.namespace, record.attribs]);
    const parent = this.#take(key, (document) => this.#createElement(key, document, record));
    this.#open.push(parent && this.cursor);
    if (parent !== null) this.cursor = { parent, index: 0, offset: 0 };
  }

  close(): void {
    const after = this.#open.pop();
    if (!after) return;
    this.#removeRest();
    this.cursor = after;
  }

  text(data: string): void {
    if (data === '') return;
    if (this.cursor.offset === 0) this.#take(TEXT, (document) => shownNode(TEXT, call(document, 'createTextNode', '')));
    const { parent, index, offset } = this.cursor;
    const shown = parent.children[index - 1] as ShownNode;
    const old = shown.data.slice(offset);
    if (!old.startsWith(data)) {
      // Appending leaves a selection in the text as it is.
      if (data.startsWith(old)) (shown.node as DomText).appendData(data.slice(old.length));
      else (shown.node as DomText).replaceData(offset, old.length, data);
      shown.data = shown.data.slice(0, offset) + data;
    }
    this.cursor = { parent, index, offset: offset + data.length };
  }

  comment(data: string): void {
    const key = `!${data}`;
    this.#take(key, (document) => shownNode(key, call(document, 'createComment', data)));
  }

  instruction(target: string, data: string): void {
    const key = `?${target} ${data}`;
    this.#take(key, (document) => shownNode(key, createInstruction(document, target, data, this.#traits)));
  }

  /** Removes all that is after the cursor, and goes back to the start. */
  end(): void {
    while (this.#open.length > 0) this.close();
    this.#removeRest();
    this.cursor = { parent: this.#root, index: 0, offset: 0 };
  }

  /** Goes past nodes that are known to be right. Says whether they are still there. */
  skipTo(cursor: Cursor): boolean {
    const { parent, index, offset } = cursor;
    const last = parent.children[index - 1];
    const isThere =
      parent === this.cursor.parent && (index === 0 || (last !== undefined && last.data.length >= offset));
    if (isThere) this.cursor = cursor;
    return isThere;
  }

  /** Goes past a node with this key: the next one, the source's own, or a new one. */
  #take(key: string, create: (document: DomDocument) => ShownNode | null): ShownNode | null {
    this.#endText();
    const { source } = this;
    const { parent, index } = this.cursor;
    const { children } = parent;
    const own = source?.shown?.source === source && source?.shown?.key === key ? source.shown : null;
    let shown = children[index] ?? null;
    if (own !== null && own.parent !== parent) {
      own.parent?.children.splice(own.parent.children.indexOf(own), 1);
      shown = this.#insert(own);
    } else if (shown?.key !== key) {
      if (key !== TEXT && children[index + 1]?.key === key) {
        this.#remove(1);
        shown = children[index] as ShownNode;
      } else {
        shown = create(read(parent.container, 'ownerDocument'));
        if (shown === null) return null;
        this.#insert(shown);
      }
    }
    shown.source = source;
    if (source !== null) source.shown = shown;
    this.source = null;
    this.cursor = { parent, index: index + 1, offset: 0 };
    return shown;
  }

  #insert(shown: ShownNode): ShownNode {
    const { parent, index } = this.cursor;
    const { container, children } = parent;
    const [previous, next] = [children[index - 1]?.node, children[index]?.node];
    let before: DomNode | null = null;
    // The page may have taken nodes away, or added its own.
    if (previous && read(previous, 'parentNode') === container) before = read(previous, 'nextSibling');
    else if (next && read(next, 'parentNode') === container) before = next;
    else if (parent === this.#root) before = this.#place.next();
    // A browser has put its own copy of the chosen option there.
    else if (parent.key.startsWith('["selectedcontent"')) removeChildren(container);
    call(container, 'insertBefore', shown.node, before);
    children.splice(index, 0, shown);
    shown.parent = parent;
    return shown;
  }

  #remove(count: number): void {
    for (const shown of this.cursor.parent.children.splice(this.cursor.index, count)) {
      removeFromDom(shown);
      shown.parent = null;
    }
  }

  #removeRest(): void {
    this.#endText();
    this.#remove(Number.POSITIVE_INFINITY);
  }

  #endText(): void {
    const { parent, index, offset } = this.cursor;
    const shown = parent.children[index - 1];
    if (shown === undefined || shown.data.length <= offset) return;
    (shown.node as DomText).replaceData(offset, shown.data.length - offset, '');
    shown.data = shown.data.slice(0, offset);
  }

  #createElement(key: string, document: DomDocument, record: ElementRecord): ShownNode | null {
    const element = this.#factory.create(document, record);
    if (element === null) {
      // Code is not text to show.
      const nowhere = record.name === 'script' ? call(document, 'createDocumentFragment') : null;
      return nowhere && shownNode(key, call(document, 'createTextNode', ''), nowhere);
    }
    if (isScript(element)) {
      // An empty script would keep its chance to run.
      element.appendChild(call(document, 'createTextNode', ' '));
      this.#factory.inert.markAlreadyStarted(element);
      removeChildren(element);
    }
    this.#factory.setAttributes(element, record.attribs);
    return shownNode(
      key,
      element,
      isTemplate(element) && !this.#traits.copiesTemplateChildren ? element.content : element,
    );
  }
}
