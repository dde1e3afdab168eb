import { type Document, DomHandler, type DomHandlerOptions, type Element } from 'domhandler';
import { type Feed, getFeed } from 'htmlparser2-original';
import { buildDirectly, mayBuildDirectly } from './direct-builder.js';
import { type ParserOptions, resolveParserOptions } from './options.js';
import { Parser } from './parser.js';

/** The options of the parser and of `DomHandler`. */
export type Options = ParserOptions & DomHandlerOptions;

/** Parses a page or a snippet into `DomHandler`'s tree. As in htmlparser2, a snippet gains no `html` or `body`. */
export function parseDocument(data: string, options?: Options): Document {
  const { whole } = resolveParserOptions(options ?? undefined);
  if (!options?.withStartIndices && !options?.withEndIndices && mayBuildDirectly(whole))
    return buildDirectly(data ?? '', whole.settings);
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

/** Reads an RSS, RDF or Atom feed. Null if it is none. Options replace the default, which is `xmlMode`. */
export function parseFeed(feed: string, options: Options = { xmlMode: true }): Feed | null {
  return getFeed(parseDocument(feed, options).children);
}
