// The code that gives a view's result.

import type { Request, View } from '../messages.js';
import { optionsFor } from '../options.js';

const FUNCTIONS: Readonly<Record<View, readonly [name: string, entry: string]>> = {
  balanced: ['balance', 'tagmend'],
  tree: ['parseFragment', 'tagmend'],
  cleaned: ['clean', 'tagmend'],
  main: ['extract', 'tagmend/extract'],
  markdown: ['toMarkdown', 'tagmend/markdown'],
  text: ['toText', 'tagmend'],
};

function literalOf(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literalOf).join(', ')}]`;
  return typeof value === 'string' ? `'${value.replace(/['\\]/g, '\\$&')}'` : String(value);
}

/** Input beyond `longestInput` characters is left out. */
export function callFor({ input, view, choices }: Request, isDocument: boolean, longestInput = Infinity): string {
  const [usual, entry] = FUNCTIONS[view];
  const name = view === 'tree' && isDocument ? 'parseDocument' : usual;
  const options = Object.entries(optionsFor(view, choices))
    .filter(([key]) => view !== 'tree' || key !== 'as')
    .map(([key, value]) => `${key}: ${literalOf(value)}`);
  const html = input.slice(0, longestInput).replace(/[\\`]|\$\{/g, '\\$&') + (input.length > longestInput ? '…' : '');
  const parameters = options.length === 0 ? 'html' : `html, { ${options.join(', ')} }`;
  return `import { ${name} } from '${entry}';\n\nconst html = \`${html}\`;\nconst result = ${name}(${parameters});\n`;
}
