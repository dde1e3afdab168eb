export {
  type DefaultTreeAdapterMap,
  type DefaultTreeAdapterTypes,
  defaultTreeAdapter,
  type ElementCreationContext,
  ErrorCodes,
  foreignContent,
  html,
  type ParserError,
  type ParserErrorHandler,
  type SerializerOptions,
  serialize,
  serializeOuter,
  Token,
  type TreeAdapter,
  type TreeAdapterTypeMap,
} from 'parse5';
export { type ParserOptions, parse, parseFragment } from './parse.js';
