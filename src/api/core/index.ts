export type { Attributes } from '../../html/attributes.js';
export type { Doctype, DocumentMode } from '../../html/doctype.js';
export type { ElementRecord, Filter, Handler } from '../../model/events.js';
export { LimitError, type Limits } from '../../model/limits.js';
export type { BasicOptions as Options } from '../../model/options/basic.js';
export type { Context, ContextItem } from '../../model/options/context.js';
export { balance, createParser, type Parser, parseDocument, parseFragment } from './parse.js';
