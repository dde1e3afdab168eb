// The code that gives a view's result.

import type { Request, Result, View } from '../messages.js';
import { optionsFor } from '../options.js';

const PLAYING = `for (const piece of html.match(/.{1,3}/gsu) ?? []) await writer.write(piece);
await writer.close();`;

const FUNCTIONS: Readonly<Record<View, readonly [name: string, entry: string]>> = {
  balanced: ['balance', 'tagmend'],
  tree: ['parseFragment', 'tagmend'],
  cleaned: ['clean', 'tagmend'],
  main: ['extract', 'tagmend/extract'],
  markdown: ['toMarkdown', 'tagmend/markdown'],
  text: ['toText', 'tagmend'],
  live: ['streamInto', 'tagmend/live'],
};

function literalOf(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literalOf).join(', ')}]`;
  return typeof value === 'string' ? `'${value.replace(/['\\]/g, '\\$&')}'` : String(value);
}

/** Input beyond `longestInput` characters is left out. */
export function callFor({ input, view, choices }: Request, result: Result | null, longestInput = Infinity): string {
  const [usual, entry] = FUNCTIONS[view];
  const name = view === 'tree' && result?.isDocument ? 'parseDocument' : usual;
  const options = Object.entries({ ...optionsFor(view, choices), ...(result?.isRedeclared && { encoding: 'utf-8' }) })
    .filter(([key]) => view !== 'tree' || key !== 'as')
    .map(([key, value]) => `${key}: ${literalOf(value)}`);
  // A template literal reads CRLF as LF.
  const escaped = input
    .slice(0, longestInput)
    .replace(/[\\`]|\$\{/g, '\\$&')
    .replaceAll('\r', '\\r');
  const html = `\`${escaped}${input.length > longestInput ? '…' : ''}\``;
  const rest = options.length === 0 ? '' : `, { ${options.join(', ')} }`;
  const call =
    view === 'live'
      ? `const writer = ${name}(document.body${rest}).getWriter();\n${PLAYING}`
      : `const result = ${name}(${result?.isRedeclared ? 'new TextEncoder().encode(html)' : 'html'}${rest});`;
  return `import { ${name} } from '${entry}';\n\nconst html = ${html};\n${call}\n`;
}
