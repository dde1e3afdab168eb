// One document, copied from Word, Word on the web and Google Docs, has to clean to one outline.

import { clean, parseFragment, removeElements } from 'tagmend';
import { readDataFolder } from '../support/data.js';
import { check, expectSame } from './check.js';

/** The programs disagree on which rows and cells are headers, and on emphasis. */
const BLOCK = /^(?:h[1-6]|p|pre|blockquote|[ou]l|li|table|tr|t[dh])$/;

/** A line for each run of text and each empty cell, with the blocks that it is in. */
function outline(html) {
  const lines = [];
  let text = '';
  const endLine = (path) => {
    const line = path.endsWith('pre') ? text : text.replace(/\s+/g, ' ').trim();
    if (line !== '') lines.push(`${path}: ${line}`);
    text = '';
  };
  const visit = (node, path) => {
    if (node.type === 'text') text += node.data;
    if (node.name === 'br') text += '\n';
    const isBlock = BLOCK.test(node.name ?? '');
    const inner = isBlock ? `${path}/${node.name.replace('th', 'td')}${node.attribs.start ?? ''}` : path;
    if (isBlock) endLine(path);
    if (inner.endsWith('td')) lines.push(inner);
    for (const child of node.children ?? []) visit(child, inner);
    if (isBlock) endLine(inner);
  };
  visit(parseFragment(html), '');
  return lines;
}

export function* guideOutline() {
  // Some copies have their pictures only as files, which leave a description.
  const copies = readDataFolder('pastes/guide', '.html').map(({ name, text }) => ({
    name,
    cleaned: clean(text, { filters: [removeElements(['img'])] }),
  }));
  const expected = outline(copies[0].cleaned);
  for (const { name, cleaned } of copies) {
    yield check(name, () => {
      expectSame('cleaned again', clean(cleaned), cleaned);
      expectSame('numbered headings', expected.filter((line) => /^\/h2: \d\. /.test(line)).length, 7);
      expectSame('outline', outline(cleaned).join('\n'), expected.join('\n'));
    });
  }
}
