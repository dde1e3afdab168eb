export { DomHandler, DomHandler as DefaultHandler, type DomHandlerOptions } from 'domhandler';
// htmlparser2 is installed under another name, so that an alias of `htmlparser2` does not lead back here.
export {
  DomUtils,
  ElementType,
  type Feed,
  getFeed,
  QuoteType,
  Tokenizer,
  type TokenizerCallbacks,
} from 'htmlparser2-original';
export { createDocumentStream, type Options, parseDocument, parseFeed } from './documents.js';
export type { ParserOptions } from './options.js';
export { type Handler, Parser } from './parser.js';
