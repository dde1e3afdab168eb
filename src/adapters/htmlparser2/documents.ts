import { type Document, DomHandler, type DomHandlerOptions, type Element } from 'domhandler';
import type { ParserOptions } from './options.js';
import { Parser } from './parser.js';

/** The options of the parser and of `DomHandler`. */
export type Options = ParserOptions & DomHandlerOptions;

/** Parses a page or a snippet into `DomHandler`'s tree. As in htmlparser2, a snippet gains no `html` or `body`. */
export function parseDocument(data: string, options?: Options): Document {
  const handler = new DomHandler(undefined, options);
  new Parser(handler, options).end(data);
  return handler.root;
}

/** Makes a parser that gives `callback` the tree at the end, and `elementCallback` each element as it closes. */
export function createDocumentStream(
  callback: (error: Error | null, document: Document) => void,
  options?: Options,
  elementCallback?: (element: Element) => void,
): Parser {
  const handler: DomHandler = new DomHandler((error) => callback(error, handler.root), options, elementCallback);
  return new Parser(handler, options);
}
