export { type Extracted, extract } from './extract.js';
export { type ExtractedMarkdown, type ExtractMarkdownOptions, extractMarkdown } from './extract-markdown.js';
export type { Metadata } from './metadata/metadata.js';
export type { ExtractOptions } from './options.js';
