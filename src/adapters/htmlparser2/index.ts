export { DomHandler, DomHandler as DefaultHandler, type DomHandlerOptions } from 'domhandler';
export { createDocumentStream, type Options, parseDocument } from './documents.js';
export type { ParserOptions } from './options.js';
export { type Handler, Parser } from './parser.js';
