import {
  type AttributeEdit,
  type CleanOptions,
  type CleanRules,
  clean,
  cleaner,
  containing,
  convertPastes,
  type DoctypeOptions,
  dropComments,
  dropUnseen,
  type ElementMatch,
  editAttributes,
  type Filter,
  normalizeAttributes,
  removeElements,
  renameElements,
  type SanitizeOptions,
  type SanitizerConfig,
  type SanitizerElement,
  type SanitizerName,
  sanitize,
  sanitizer,
  setDoctype,
  stripScriptWrappers,
  type TextOptions,
  type TruncateOptions,
  type TruncateRules,
  toText,
  truncate,
  truncating,
  unwrapElements,
} from 'tagmend';

declare function use<Type>(...values: Type[]): void;

// A spread is not checked for unknown properties, so `Pick` says that each function has these.
const shared = {
  context: 'div',
  synthesizeParents: true,
  keepText: true,
  partial: true,
  filters: [],
  limits: { depth: 9 },
  signal: new AbortController().signal,
  selfClosing: true,
  ignoreOutsideContent: true,
  positions: true,
  copyStrings: true,
  encoding: 'utf-8',
  defaultEncoding: 'utf-8',
  onEncoding() {},
  onRepair() {},
};
type Shared = keyof typeof shared;
use<
  Pick<CleanOptions, Shared> & Pick<SanitizeOptions, Shared> & Pick<TextOptions, Shared> & Pick<TruncateOptions, Shared>
>(shared);

const rules: CleanRules = {
  baseUrl: new URL('https://example.org/'),
  schemes: ['https'],
  rewriteUrl: (url, { element, attribute }) => (element === 'a' && attribute === 'href' ? url : null),
  images: false,
  allowElements: ['span'],
  allowAttributes: { '*': ['id'] },
};
const cleanOptions: CleanOptions = {
  ...shared,
  ...rules,
  baseUrl: 'https://example.org/',
  allowAttributes: ['id'],
  scripting: false,
};
use<string>(clean('a'), clean(new Uint8Array(), cleanOptions));

const name: SanitizerName = { name: 'id', namespace: null };
const element: SanitizerElement = { name: 'p', namespace: null, attributes: [name], removeAttributes: ['class'] };
const config: SanitizerConfig = {
  elements: ['b', element],
  removeElements: ['i', name],
  replaceWithChildrenElements: ['u', name],
  attributes: ['id', name],
  removeAttributes: ['class', name],
  processingInstructions: ['a', { target: 'b' }],
  removeProcessingInstructions: ['a', { target: 'b' }],
  comments: true,
  dataAttributes: true,
};
const sanitizeOptions: SanitizeOptions = { ...shared, sanitizer: config, contain: true };
use<string>(sanitize('a'), sanitize('a', { sanitizer: 'default' }), sanitize(new Uint8Array(), sanitizeOptions));

const textOptions: TextOptions = {
  as: 'document',
  scripting: false,
  names: 'lower',
  elements: {},
  opaque: [],
  contain: false,
};
use<string>(toText('a'), toText(new Uint8Array(), textOptions));

const excerpt: TruncateRules = { length: 9, ellipsis: '...' };
const truncateOptions: TruncateOptions = {
  length: 9,
  ellipsis: '...',
  as: 'document',
  scripting: false,
  names: 'lower',
  elements: {},
  opaque: [],
  contain: false,
  preserve: true,
};
use<string>(truncate('a', { length: 9 }), truncate(new Uint8Array(), truncateOptions));

const doctype: DoctypeOptions = { name: 'html', publicId: null, systemId: 'about:legacy-compat', override: true };
const edit: AttributeEdit = (attribute, value, record) => (attribute === record.name ? null : value || undefined);
const match: ElementMatch = (record) => record.name === 'b';
use<ElementMatch>('a', ['a', 'b']);
use<Filter>(
  cleaner(),
  cleaner({ ...rules, context: 'td' }),
  containing(['p', 'a']),
  convertPastes(),
  dropComments(),
  dropUnseen(),
  editAttributes(edit),
  normalizeAttributes(),
  removeElements(match),
  renameElements(match, 'i'),
  sanitizer(),
  sanitizer('default'),
  sanitizer(config),
  setDoctype(),
  setDoctype(doctype),
  stripScriptWrappers(),
  truncating(excerpt),
  unwrapElements(match),
);
