import type { Metadata } from './metadata/metadata.js';

/**
 * What YAML does not print or takes for a line break. Also the starts of a tag and of a link's address, for a renderer
 * that takes the front matter for Markdown.
 */
const ESCAPED = /[\x7F-\x9F\u2028\u2029\uFEFF\uFFFE\uFFFF<]|(?<=\])\(/g;

/** A string of JSON is one of YAML too, and is never read as a date, a number or a boolean. */
function quoted(value: string): string {
  return JSON.stringify(value).replace(ESCAPED, (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** The Markdown under a block of YAML with the fields that have a text. */
export function withFrontMatter(markdown: string, metadata: Metadata): string {
  const lines = Object.entries(metadata).flatMap(([key, value]) =>
    typeof value === 'string' ? `${key}: ${quoted(value)}\n` : [],
  );
  // An empty block would be read as null, or as two rules.
  return `---\n${lines.join('') || '{}\n'}---\n${markdown === '' ? '' : '\n'}${markdown}`;
}
