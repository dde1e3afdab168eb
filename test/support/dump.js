/**
 * Writes a tree in html5lib's format. `view` says what a node is, in one shape for every kind of tree.
 * This also runs inside Chromium, so it may use nothing from outside itself.
 */
export function dumpTree(root, view) {
  const prefixes = {
    'http://www.w3.org/1999/xhtml': '',
    'http://www.w3.org/2000/svg': 'svg ',
    'http://www.w3.org/1998/Math/MathML': 'math ',
  };
  const label = (node) => {
    if ('name' in node) return `<${prefixes[node.namespace]}${node.name}>`;
    if ('text' in node) return `"${node.text}"`;
    if ('comment' in node) return `<!-- ${node.comment} -->`;
    if ('instruction' in node) return `<${node.instruction}>`;
    if (!('doctype' in node)) return 'content';
    const ids = node.publicId || node.systemId ? ` "${node.publicId}" "${node.systemId}"` : '';
    return `<!DOCTYPE ${node.doctype}${ids}>`;
  };

  const lines = [];
  const pending = [];
  const schedule = ({ children = [] }, indent) => {
    for (let index = children.length - 1; index >= 0; index--) pending.push([children[index], indent]);
  };
  schedule(view(root), '| ');
  while (pending.length > 0) {
    const [next, indent] = pending.pop();
    const node = view(next);
    lines.push(indent + label(node));
    const attributes = (node.attributes ?? []).toSorted(([a], [b]) => (a < b ? -1 : 1));
    for (const [name, value] of attributes) lines.push(`${indent}  ${name}="${value}"`);
    schedule(node, `${indent}  `);
  }
  return lines.join('\n');
}
