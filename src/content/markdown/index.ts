export { type MarkdownOptions, MarkdownStream, toMarkdown } from './to-markdown.js';
