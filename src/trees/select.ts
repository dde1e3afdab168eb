import { selectOne as first, type Options, selectAll } from 'css-select';
import type { AnyNode, Element } from 'domhandler';
import * as domutils from 'domutils';
import { asciiLowerCase } from '../html/characters.js';
import { describe } from '../model/options/validators.js';
import { isElement, isXmlTree, listed, type Nodes } from './nodes.js';

function attributeOf({ attribs }: Element, name: string): string | undefined {
  const key = Object.hasOwn(attribs, name) ? name : Object.keys(attribs).find((each) => asciiLowerCase(each) === name);
  return key === undefined ? undefined : attribs[key];
}

/** css-select puts a selector's names in lower case, and SVG has names such as `foreignObject` and `viewBox`. */
const IN_HTML: Options<AnyNode, Element> = {
  adapter: {
    ...domutils,
    isTag: isElement,
    getName: ({ name }) => asciiLowerCase(name),
    getAttributeValue: attributeOf,
    hasAttrib: (element, name) => attributeOf(element, name) !== undefined,
  },
};

function query<Result>(
  find: (css: string, nodes: AnyNode | AnyNode[], options: Options<AnyNode, Element>) => Result,
  nodes: Nodes,
  css: string,
): Result {
  const list = listed(nodes);
  if (typeof css !== 'string') throw new TypeError(`Expected a CSS selector, not ${describe(css)}`);
  try {
    return find(css, 'length' in nodes ? list : nodes, isXmlTree(list) ? { xmlMode: true } : IN_HTML);
  } catch (cause) {
    throw new TypeError(`Cannot use the selector ${describe(css)}: ${(cause as Error).message}`, { cause });
  }
}

/** The elements that match a CSS selector: below a node, or in and below a list of nodes. */
export function select(nodes: Nodes, css: string): Element[] {
  return query(selectAll<AnyNode, Element>, nodes, css);
}

/** The first element that `select` would give, or null. */
export function selectOne(nodes: Nodes, css: string): Element | null {
  return query(first<AnyNode, Element>, nodes, css);
}
