export type { ContentOptions } from './edit.js';
export type { Element } from './element.js';
export type { DocumentHandlers, ElementHandlers } from './handlers.js';
export { HTMLRewriter } from './html-rewriter.js';
export type { Comment, Doctype, DocumentEnd, EndTag, TextChunk } from './tokens.js';
