import type { Document, Element } from 'domhandler';
import {
  type AttributeLocation,
  type Attributes,
  BalanceStream,
  balance,
  type Context,
  type ContextItem,
  createParser,
  type Doctype,
  type DocumentMode,
  type ElementLocation,
  type ElementRecord,
  type ElementRules,
  type EncodingChoice,
  events,
  type Filter,
  type Handler,
  type Input,
  LimitError,
  type Limits,
  type Location,
  type Nodes,
  type Options,
  type ParseEvent,
  type Parser,
  type Part,
  parseDocument,
  parseEach,
  parseFragment,
  type RecordOptions,
  type Repair,
  type RepairCode,
  type ReplayOptions,
  replay,
  type SerializeOptions,
  type Source,
  serialize,
} from 'tagmend';

declare function use<Type>(...values: Type[]): void;
declare const element: Element;

function useLocation(at: Location) {
  use<number>(at.startLine, at.startCol, at.startOffset, at.endLine, at.endCol, at.endOffset);
  use<string | undefined>(at.source);
}

function useElementLocation(at: ElementLocation) {
  use<Location | undefined>(at, at.startTag, at.endTag);
  use<boolean>(at.synthesizedStart, at.synthesizedEnd);
  const id: AttributeLocation | undefined = at.attrs?.id;
  use<string | undefined>(id?.rawValue);
}

const handler: Handler = {
  open({ name, namespace, attribs, synthesized, location }: ElementRecord) {
    use<string>(name, namespace);
    use<Attributes>(attribs);
    use<boolean>(synthesized);
    if (location) useElementLocation(location);
  },
  close: (record) => use<ElementRecord>(record),
  text: (data, at) => at && data && useLocation(at),
  opaque: (data, at) => use<[string, Location | undefined]>([data, at]),
  comment: (data, at) => use<[string, Location | undefined]>([data, at]),
  instruction: (target, data, at) => use<[string, string, Location | undefined]>([target, data, at]),
  doctype({ name, publicId, systemId, internalSubset }: Doctype) {
    use<string | null>(name, publicId, systemId, internalSubset ?? null);
  },
  mode: (mode) => use<DocumentMode>(mode, 'no-quirks', 'limited-quirks', 'quirks'),
  attributes: (record, added) => use<Attributes>(record.attribs, added),
  end() {},
};

const filter: Filter = (next) => ({ text: (data, at) => next.text(data.trim(), at) });
const item: ContextItem = { name: 'td', attribs: { id: 'a' }, namespace: 'html' };
const rules: ElementRules = { void: false, rawText: false, parent: 'x-list', closes: ['x-item'] };
const limits: Partial<Limits> = {
  depth: 1,
  holdBack: 1,
  tokenLength: 1,
  attributes: 1,
  nodes: 1,
  reopened: 1,
  expansion: 1,
};
use<Context>('tr', item, ['tr', item], element);

const options: Options = {
  as: 'fragment',
  context: item,
  synthesizeParents: true,
  scripting: true,
  keepText: true,
  partial: true,
  filters: [filter],
  limits,
  signal: new AbortController().signal,
  xml: false,
  selfClosing: ['div'],
  names: { elements: 'upper', attributes: 'preserve' },
  ignoreOutsideContent: true,
  elements: { 'x-item': rules },
  opaque: [['{{', '}}']],
  preserve: true,
  contain: true,
  positions: true,
  copyStrings: true,
  encoding: 'utf-8',
  defaultEncoding: 'koi8-r',
  onEncoding: ({ encoding, reason }: EncodingChoice) => use<string>(encoding, reason),
  onRepair({ code, level, message, name, offset, line, column, source }: Repair) {
    use<RepairCode>(code);
    use<string>(level, message, name ?? '', source ?? '');
    use<number>(offset, line, column);
  },
};
use<Options>({ as: 'document', selfClosing: true, names: 'lower' });
use<Repair['level']>('note', 'error');
use<EncodingChoice['reason']>(
  'byte-order-mark',
  'option',
  'content-type',
  'zero-bytes',
  'meta',
  'xml-declaration',
  'valid-utf-8',
  'default',
);

declare const input: Input;
use<Input>('a', new Uint8Array());
use<string>(balance(input), balance(input, options));
use<Document>(parseFragment(input), parseFragment(input, options), parseDocument(input), parseDocument(input, options));

const parser: Parser = createParser(handler, options);
parser.write(input);
parser.end(input);
parser.stop();
createParser({}).end();

declare const source: Source;
declare const chunks: AsyncIterable<Uint8Array>;
const part: Part = { name: 'a', input: chunks };
use<Source>(input, new Response(), new ReadableStream<string>(), ['a'], chunks, [part]);
use<TransformStream<Input, string>>(new BalanceStream(), new BalanceStream(options));
use<AsyncGenerator<ParseEvent, void>>(events(source));

for await (const event of events(source, options)) {
  if (event.type === 'open' || event.type === 'close') use<ElementRecord>(event.element);
  if (event.type === 'text' || event.type === 'opaque' || event.type === 'comment') use<string>(event.data);
  if (event.type === 'text') use<Location | undefined>(event.location);
  if (event.type === 'instruction') use<string>(event.target, event.data);
  if (event.type === 'doctype') use<Doctype>(event.doctype);
  if (event.type === 'mode') use<DocumentMode>(event.mode);
  if (event.type === 'attributes') use<Attributes>(event.element.attribs, event.added);
}

const recordOptions: RecordOptions = {
  ...options,
  match: ({ name }) => name === 'a',
  each: 'element',
  delimiter: input,
};
use<AsyncGenerator<Element, void>>(parseEach(source), parseEach(source, { match: 'tr' }));
use<AsyncGenerator<Document, void>>(parseEach(source, { each: 'document' }), parseEach(source, { delimiter: '\0' }));
use<AsyncGenerator<Element | Document, void>>(parseEach(source, recordOptions));

const nodes: Nodes = element.children;
const replayOptions: ReplayOptions = { filters: [filter], xml: true };
const serializeOptions: SerializeOptions = { filters: [filter], xml: true, scripting: true };
replay(nodes, handler, replayOptions);
use<string>(serialize(element), serialize(nodes, serializeOptions));

const error = new LimitError('nodes', 1);
use<Error>(error);
use<[string, number, string | null]>([error.limit, error.value, error.option]);
use<LimitError['limit']>('tokenLength', 'attributes', 'nodes', 'reopened', 'expansion', 'stringLength');
