import type { Document, Element } from 'domhandler';
import {
  createDocumentStream,
  DefaultHandler,
  DomHandler,
  type DomHandlerOptions,
  type Handler,
  type Options,
  Parser,
  type ParserOptions,
  parseDocument,
} from 'tagmend/htmlparser2';

declare function use<Type>(...values: Type[]): void;

const handler: Partial<Handler> = {
  onparserinit: (parser) => use<number>(parser.startIndex),
  onreset() {},
  onend() {},
  onerror: (error) => use<Error>(error),
  onopentagname: (name) => use<string>(name),
  onattribute: (name, value, quote) => use<string>(name, value, quote ?? ''),
  onopentag: (name, attribs, isImplied) => use<[string, Record<string, string>, boolean]>([name, attribs, isImplied]),
  onclosetag: (name, isImplied) => use<[string, boolean]>([name, isImplied]),
  ontext: (data) => use<string>(data),
  oncomment: (data) => use<string>(data),
  oncommentend() {},
  oncdatastart() {},
  oncdataend() {},
  onprocessinginstruction: (name, data) => use<string>(name, data),
};
const parserOptions: ParserOptions = {
  xmlMode: false,
  decodeEntities: true,
  lowerCaseTags: true,
  lowerCaseAttributeNames: true,
  recognizeSelfClosing: true,
  recognizeCDATA: true,
  as: 'fragment',
  context: 'tr',
  synthesizeParents: true,
  scripting: true,
  elements: { 'x-a': { void: true } },
  filters: [],
  onRepair: ({ code }) => use<string>(code),
  limits: { depth: 9 },
};
const handlerOptions: DomHandlerOptions = { withStartIndices: true, withEndIndices: true, xmlMode: false };
const options: Options = { ...parserOptions, ...handlerOptions };

const parser = new Parser(handler, parserOptions);
parser.write('a');
parser.pause();
parser.resume();
parser.end('b');
parser.end();
parser.reset();
parser.parseComplete('a');
use<number>(parser.startIndex, parser.endIndex);

use<Parser>(new Parser(), new Parser(null), new Parser(new DomHandler()), new Parser(new DefaultHandler()));
use<Document>(parseDocument('a'), parseDocument('a', options));
use<Parser>(
  createDocumentStream(
    (error, tree) => use<[Error | null, Document]>([error, tree]),
    options,
    (element) => use<Element>(element),
  ),
);
