import { parseDocument, parseFragment } from 'tagmend';

function linesOf(node, depth) {
  const indent = '  '.repeat(Math.min(depth, 40)) + (depth > 40 ? `[${depth}] ` : '');
  if (node.type === 'text') return [indent + JSON.stringify(node.data)];
  if (node.type === 'root') return node.children.flatMap((child) => linesOf(child, depth));
  if (node.children === undefined) return [`${indent}<!>`];
  const attributes = Object.entries(node.attribs).map(([name, value]) => ` ${name}=${JSON.stringify(value)}`);
  return [
    `${indent}<${node.name}${attributes.join('')}>`,
    ...node.children.flatMap((child) => linesOf(child, depth + 1)),
  ];
}

/** The lines of the playground's tree, and those of this one. Comments and declarations are only counted. */
export function treeLines(shown, root) {
  const lines = shown.split('\n').slice(0, -1);
  const plain = lines.map((line) =>
    line.replace(/ \(synthesized\)$/, '').replace(/^( *(?:\[\d+\] )?)<[!?].*/s, '$1<!>'),
  );
  return [plain, linesOf(root, 0)];
}

export const treeOfCall = (input, { isDocument }, options) =>
  (isDocument ? parseDocument : parseFragment)(input, options);
