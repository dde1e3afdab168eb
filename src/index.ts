export type { Attributes, Doctype, DocumentMode, ElementRecord, Filter, Handler } from './events.js';
export type { Context, ContextItem } from './options/context.js';
export type { Options } from './options/options.js';
export { balance, createParser, type Input, type Parser, parseDocument, parseFragment } from './parse.js';
