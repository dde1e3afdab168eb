import type { Element, ElementContent, Root, RootContent } from 'hast';
import type { Attributes } from '../../html/attributes.js';
import type { Doctype, DocumentMode } from '../../html/doctype.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import type { ElementRecord, Handler } from '../../model/events.js';
import { LimitError } from '../../model/limits.js';
import type { Location } from '../../model/locations.js';
import { isTemplate } from '../parse5/builder.js';
import { infoOf, originalOf, type TagWithAttributes } from '../parse5/tracking/element-info.js';
import type { TokenBounds } from '../parse5/tracking/token-bounds.js';
import { addProperties, infoOn, isProperty } from './properties.js';

type Position = NonNullable<Root['position']>;

function startOf({ startLine, startCol, startOffset }: Location): Position['start'] {
  return { line: startLine, column: startCol, offset: startOffset };
}

function endOf({ endLine, endCol, endOffset }: Pick<Location, 'endLine' | 'endCol' | 'endOffset'>): Position['end'] {
  return { line: endLine, column: endCol, offset: endOffset };
}

export function positionOf(location: Location): Position {
  return { start: startOf(location), end: endOf(location) };
}

function createRoot(): Root {
  return { type: 'root', children: [], data: { quirksMode: false } };
}

/** For `verbose`. */
function tagPositions(start: TagWithAttributes, endTag: Location | undefined, namespace: string): object {
  const places = Object.entries(start.attrs ?? {})
    .filter(([name]) => isProperty(name))
    .map(([name, at]) => [infoOn(name, namespace).property, positionOf(at)]);
  return {
    opening: positionOf(start),
    ...(endTag && { closing: positionOf(endTag) }),
    properties: Object.fromEntries(places),
  };
}

/** Builds the hast tree that rehype-parse does, from the events of parse5's tracking stages. */
export class HastBuilder implements Handler {
  readonly root = createRoot();
  private readonly elements: Element[] = [];
  private children: RootContent[] = this.root.children;
  private nodes = 0;
  private hasPosition = false;

  constructor(
    private readonly bounds: TokenBounds,
    private readonly mostNodes: number,
    private readonly isVerbose: boolean,
    private readonly isFiltered: boolean,
  ) {}

  open(record: ElementRecord): void {
    const { name, attribs, namespace } = record;
    const element: Element = {
      type: 'element',
      tagName: name,
      properties: addProperties({}, attribs, namespace),
      children: [],
    };
    this.append(element);
    this.elements.push(element);
    if (isTemplate(record)) element.content = createRoot();
    this.children = (element.content ?? element).children;
  }

  close(record: ElementRecord): void {
    const element = this.elements.pop();
    // A filter may close more than it opened.
    if (element === undefined) return;
    const parent = this.elements.at(-1);
    this.children = (parent?.content ?? parent ?? this.root).children;
    const { start, end } = infoOf(this.isFiltered ? originalOf(record) : record);
    if (!start) return;
    // An element without an end tag ends with its last child.
    const last =
      end?.endTag === undefined ? (element.children.at(-1) as ElementContent | undefined)?.position : undefined;
    if (this.isVerbose)
      element.data = { position: tagPositions(start, end?.endTag, record.namespace) } as Element['data'];
    element.position = { start: startOf(start), end: last === undefined ? endOf(end ?? start) : { ...last.end } };
    this.hasPosition = true;
    if (element.content === undefined) return;
    element.content.position = end?.endTag
      ? { start: endOf(start), end: startOf(end.endTag) }
      : positionOf(this.bounds.ofInput());
  }

  text(value: string, location?: Location): void {
    const position = location && positionOf(this.bounds.ofText(location));
    const last = this.children.at(-1);
    if (last?.type === 'text') {
      last.value += value;
      if (last.position && position) last.position.end = position.end;
    } else if (value !== '') {
      this.appendLeaf({ type: 'text', value, position });
    }
  }

  comment(value: string, location?: Location): void {
    this.appendLeaf({ type: 'comment', value, position: location && positionOf(location) });
  }

  doctype(_: Doctype, location?: Location): void {
    this.appendLeaf({ type: 'doctype', position: location && positionOf(location) });
  }

  mode(mode: DocumentMode): void {
    this.root.data = { quirksMode: mode !== 'no-quirks' } as Root['data'];
  }

  attributes({ name }: ElementRecord, added: Attributes): void {
    const element = this.elements.slice(0, 2).find(({ tagName }) => tagName === name);
    if (element !== undefined) addProperties(element.properties, added, HTML_NAMESPACE);
  }

  end(): void {
    if (this.hasPosition) this.root.position = positionOf(this.bounds.ofInput());
  }

  private appendLeaf(node: RootContent): void {
    // What a filter has made has no place.
    if (node.position === undefined) delete node.position;
    else this.hasPosition = true;
    this.append(node);
  }

  private append(node: RootContent): void {
    if (++this.nodes > this.mostNodes) throw new LimitError('nodes', this.mostNodes);
    this.children.push(node);
  }
}
