import { Comment, Element, Text } from 'domhandler';
import { append, appendChild, prepend, prependChild, removeElement } from 'domutils';
import { parseDocument, parseFragment, replay, serialize } from 'tagmend';
import { contextElements } from './contexts.js';

const HTML = 'http://www.w3.org/1999/xhtml';

/** In the order of the tree. A template's content is no node that could be moved. */
function nodesIn(root) {
  const nodes = [];
  for (const pending = root.children.toReversed(); pending.length > 0; ) {
    const node = pending.pop();
    if (node.type !== 'root') nodes.push(node);
    pending.push(...(node.children ?? []).toReversed());
  }
  return nodes;
}

function newNode(random) {
  const element = (name, children) => {
    const node = Object.assign(new Element(name, { id: 'new' }), { namespace: HTML });
    for (const child of children) appendChild(node, child);
    return node;
  };
  return random.pick([
    () => new Text(random.pick(['new', ' ', '\n', 'amp; <b>'])),
    () => new Comment('new'),
    () => element(random.pick(['span', 'div', 'p', 'b', 'li', 'td', 'script']), [new Text('new')]),
    () => element('br', []),
    () => parseFragment(random.pick(['<P class=other>a&copy', '<SPAN><I>a</b>']), { preserve: true }).firstChild,
  ])();
}

function place(node, target, random) {
  const parent = target.children?.[0]?.type === 'root' ? target.children[0] : target;
  if (target.children && random.oneIn(2)) random.pick([appendChild, prependChild])(parent, node);
  else random.pick([append, prepend])(target, node);
}

/** Each gets a node of the tree, and all of its nodes. */
const EDITS = {
  attribute(node, _, random) {
    const [name = 'title'] = Object.keys(node.attribs ?? {});
    if (node.attribs && random.oneIn(3)) delete node.attribs[name];
    else if (node.attribs) node.attribs[random.pick([name, 'data-new'])] = 'a "b" & c';
  },
  text(node, _, random) {
    if (node.type === 'text' || node.type === 'comment')
      node.data = random.pick([`${node.data}<!`, `\n${node.data}`, 'b']);
  },
  rename(node, _, random) {
    if (node.type === 'tag' && node.name !== 'template') node.name = random.pick(['section', 'span']);
  },
  remove: (node) => removeElement(node),
  add: (node, _, random) => place(newNode(random), node, random),
  clone: (node, nodes, random) => place(node.cloneNode(true), random.pick(nodes), random),
  move(node, nodes, random) {
    const target = random.pick(nodes);
    for (let each = target; each !== null; each = each.parent) if (each === node) return;
    place(node, target, random);
  },
};

/** The nodes in order, with text that is cut into several nodes as one. */
function eventsOf(tree) {
  const events = [];
  replay(tree, {
    open: ({ name, namespace, attribs }) =>
      events.push(JSON.stringify([name, namespace, Object.entries(attribs).sort()])),
    close: () => events.push('</>'),
    text: (data) => events.push(JSON.stringify(data).slice(1, -1).replaceAll('<', '&lt;')),
    comment: (data) => events.push(`<!--${data}-->`),
    instruction: (target, data) => events.push(`<?${target} ${data}?>`),
    doctype: (doctype) => events.push(JSON.stringify(doctype)),
  });
  return events.join('');
}

/** What is wrong with `preserve` on this case, before and after a few edits, if anything. */
export function preservationFailure({ input, context }, random) {
  const options = context !== null && random.oneIn(2) ? { context: contextElements(context) } : {};
  const parse = (markup, more) => (context === null ? parseDocument : parseFragment)(markup, { ...options, ...more });
  const tree = parse(input, { preserve: true });
  if (serialize(tree, { preserve: true }) !== input) return 'changed without an edit';
  for (let count = 1 + random.below(3); count > 0; count--) {
    const nodes = nodesIn(tree);
    if (nodes.length > 0) random.pick(Object.values(EDITS))(random.pick(nodes), nodes, random);
  }
  const preserved = serialize(tree, { preserve: true });
  const givesTree = (markup) => eventsOf(parse(markup)) === eventsOf(tree);
  if (!givesTree(preserved) && givesTree(serialize(tree))) return `gave ${JSON.stringify(preserved.slice(0, 500))}`;
}
