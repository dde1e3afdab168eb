export { balance, createParser, type Parser, parseDocument, parseFragment } from './api/parse.js';
export type { RecordOptions } from './api/records/options.js';
export { parseEach } from './api/records/parse-each.js';
export { createBalancer, createTokenizer } from './api/stages.js';
export { BalanceStream } from './api/streams/balance-stream.js';
export { events, type ParseEvent } from './api/streams/events.js';
export type { CleanRules } from './content/allow-list/policy.js';
export { clean, cleaner, convertPastes, dropUnseen } from './content/clean/clean.js';
export type { CleanOptions } from './content/cleaner/cleaner.js';
export type { Removal, SanitizerAdjustments } from './content/sanitize/adjustments.js';
export type { SanitizerConfig, SanitizerElement, SanitizerName } from './content/sanitize/config.js';
export { type SanitizeOptions, sanitize, sanitizer } from './content/sanitize/sanitize.js';
export { type TextOptions, toText } from './content/text/to-text.js';
export { type TruncateOptions, type TruncateRules, truncate, truncating } from './content/text/truncate.js';
export { dropComments } from './filters/comments.js';
export { containing } from './filters/contain/containing.js';
export { type DoctypeOptions, setDoctype } from './filters/doctype.js';
export type { ElementMatch } from './filters/element-match.js';
export {
  type AttributeEdit,
  editAttributes,
  removeElements,
  renameElements,
  unwrapElements,
} from './filters/elements.js';
export { normalizeAttributes } from './filters/normalize-attributes.js';
export { stripScriptWrappers } from './filters/script-wrappers.js';
export { selector } from './filters/selectors/selector.js';
export type { Attributes } from './html/attributes.js';
export type { Doctype, DocumentMode } from './html/doctype.js';
export type { ElementRecord, Filter, Handler } from './model/events.js';
export { LimitError, type Limits } from './model/limits.js';
export type { AttributeLocation, ElementLocation, Location } from './model/locations.js';
export type { Context, ContextItem } from './model/options/context.js';
export type { Options } from './model/options/options.js';
export type { ElementRules } from './model/options/user-elements.js';
export type { RepairCode } from './model/repairs/codes.js';
export type { Repair } from './model/repairs/repair.js';
export type { EncodingChoice } from './model/settings.js';
export type { TokenFilter, TokenHandler } from './model/tokens.js';
export type { Input, Part, Source } from './parser/input/sources.js';
export type { Nodes } from './trees/nodes.js';
export { type ReplayOptions, replay } from './trees/replay.js';
export { select, selectOne } from './trees/select.js';
export { type SerializeOptions, serialize } from './trees/serialize.js';

// The nodes of a tree.

export {
  type AnyNode,
  CDATA,
  type ChildNode,
  Comment,
  Document,
  Element,
  hasChildren,
  isCDATA,
  isComment,
  isDirective,
  isDocument,
  isTag,
  isText,
  type ParentNode,
  ProcessingInstruction,
  Text,
} from 'domhandler';
