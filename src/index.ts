export { type CleanOptions, clean, cleaner, convertPastes, dropUnseen } from './clean/clean.js';
export type { CleanRules } from './clean/policy.js';
export type { Attributes, Doctype, DocumentMode, ElementRecord, Filter, Handler } from './events.js';
export { normalizeAttributes } from './filters/attribute-space.js';
export { dropComments } from './filters/comments.js';
export { containing } from './filters/contain/containing.js';
export { type DoctypeOptions, setDoctype } from './filters/doctype.js';
export {
  type AttributeEdit,
  type ElementMatch,
  editAttributes,
  removeElements,
  renameElements,
  unwrapElements,
} from './filters/elements.js';
export { stripScriptWrappers } from './filters/script-wrappers.js';
export type { RepairCode } from './html/repairs.js';
export type { Input, Part, Source } from './input/sources.js';
export { LimitError, type Limits } from './limits.js';
export type { AttributeLocation, ElementLocation, Location } from './locations.js';
export type { Context, ContextItem } from './options/context.js';
export type { ElementRules } from './options/elements.js';
export type { Options } from './options/options.js';
export { balance, createParser, type Parser, parseDocument, parseFragment } from './parse.js';
export type { RecordOptions } from './records/options.js';
export { parseEach } from './records/parse-each.js';
export type { Repair } from './report/repair.js';
export type { SanitizerConfig, SanitizerElement, SanitizerName } from './sanitize/config.js';
export { type SanitizeOptions, sanitize, sanitizer } from './sanitize/sanitize.js';
export type { EncodingChoice } from './settings.js';
export { BalanceStream } from './stream/balance-stream.js';
export { events, type ParseEvent } from './stream/events.js';
export { type TextOptions, toText } from './text/to-text.js';
export { type TruncateOptions, type TruncateRules, truncate, truncating } from './text/truncate.js';
export type { Nodes } from './trees/nodes.js';
export { type ReplayOptions, replay } from './trees/replay.js';
export { type SerializeOptions, serialize } from './trees/serialize.js';
