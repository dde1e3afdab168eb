export type { Attributes, Doctype, DocumentMode, ElementRecord, Filter, Handler } from '../events.js';
export { LimitError, type Limits } from '../limits.js';
export type { BasicOptions as Options } from '../options/basic.js';
export type { Context, ContextItem } from '../options/context.js';
export { balance, createParser, type Parser, parseDocument, parseFragment } from './parse.js';
