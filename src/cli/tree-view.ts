import { createParser, type ElementRecord, type Handler, type Options } from '../index.js';
import { escapeLine } from './escape.js';

type Doctype = Parameters<Required<Handler>['doctype']>[0];

/** Deeper nodes show their depth as a number: indenting them all would make the output quadratic. */
const MAX_INDENT = 40;

const FOREIGN_LABELS: ReadonlyMap<string, string> = new Map([
  ['http://www.w3.org/2000/svg', 'SVG'],
  ['http://www.w3.org/1998/Math/MathML', 'MathML'],
]);

/** The tree as indented lines, one for each node. */
export function treeView(html: string, options: Options): string {
  const lines: string[] = [];
  const openElements: { element: ElementRecord; line: number }[] = [];
  let pendingText = '';

  function flushText(): void {
    if (pendingText !== '') lines.push(formatLine(openElements.length, quote(pendingText)));
    pendingText = '';
  }

  function add(label: string): void {
    flushText();
    lines.push(formatLine(openElements.length, label));
  }

  const handler: Handler = {
    open(element) {
      add(elementLabel(element));
      openElements.push({ element, line: lines.length - 1 });
    },
    close() {
      flushText();
      openElements.pop();
    },
    attributes(element, added) {
      const depth = openElements.findIndex((entry) => entry.element === element);
      const entry = openElements[depth];
      const merged = { ...element, attribs: { ...element.attribs, ...added } };
      if (entry) lines[entry.line] = formatLine(depth, elementLabel(merged));
    },
    text(data) {
      pendingText += data;
    },
    comment: (data) => add(`<!--${data}-->`),
    instruction: (target, data) => add(`<?${target} ${data}?>`),
    doctype: (doctype) => add(doctypeLabel(doctype)),
    end: flushText,
  };
  createParser(handler, options).end(html);
  return lines.join('');
}

function formatLine(depth: number, label: string): string {
  const indent = '  '.repeat(Math.min(depth, MAX_INDENT));
  return `${indent}${depth > MAX_INDENT ? `[${depth}] ` : ''}${escapeLine(label)}\n`;
}

function elementLabel({ name, namespace, attribs, synthesized }: ElementRecord): string {
  const attributes = Object.entries(attribs).map(([key, value]) => ` ${key}=${quote(value)}`);
  const notes = [FOREIGN_LABELS.get(namespace), synthesized && 'synthesized'].filter(Boolean);
  return `<${name}${attributes.join('')}>${notes.length > 0 ? ` (${notes.join(', ')})` : ''}`;
}

function doctypeLabel({ name, publicId, systemId }: Doctype): string {
  const parts = ['!DOCTYPE'];
  if (name !== null) parts.push(name);
  if (publicId !== null) parts.push('PUBLIC', quote(publicId));
  else if (systemId !== null) parts.push('SYSTEM');
  if (systemId !== null) parts.push(quote(systemId));
  return `<${parts.join(' ')}>`;
}

function quote(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}
