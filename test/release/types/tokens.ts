import {
  type Attributes,
  createBalancer,
  createTokenizer,
  type Doctype,
  type ElementMatch,
  type Handler,
  type LimitError,
  type Limits,
  type Options,
  type Parser,
  parseEach,
  type RecordOptions,
  type RepairCode,
  type SanitizeOptions,
  selector,
  type TextOptions,
  type TokenFilter,
  type TokenHandler,
  type TruncateOptions,
} from 'tagmend';
import type { DomOptions } from 'tagmend/dom';

declare function use<Type>(...values: Type[]): void;
declare const handler: Handler;

const tokens: TokenHandler = {
  startTag: (name, attribs, selfClosing) => use<[string, Attributes, boolean]>([name, attribs, selfClosing]),
  endTag: (name) => use<string>(name),
  text: (data) => use<string>(data),
  opaque: (data) => use<string>(data),
  comment: (data) => use<string>(data),
  instruction: (target, data) => use<string>(target, data),
  doctype: (doctype) => use<[Doctype, boolean | undefined]>([doctype, doctype.forceQuirks]),
  end() {},
};
const filter: TokenFilter = (next) => ({ comment: (data) => next.write(data), text: (data) => next.text(data) });
const options = { tokenFilters: [filter], rescue: true, cdata: true } satisfies Options;

type Shared = keyof typeof options;
use<Pick<TextOptions, Shared> & Pick<TruncateOptions, Shared> & Pick<SanitizeOptions, Shared>>(options);
use<Pick<RecordOptions, Shared> & Pick<DomOptions, Shared>>(options);

use<Parser>(createTokenizer(tokens), createTokenizer(createBalancer(handler), options));
const balancer: Required<TokenHandler> = createBalancer(handler, options);
balancer.doctype({ name: 'html', publicId: null, systemId: null, forceQuirks: true });
balancer.startTag('p', { id: 'a' }, false);
balancer.text('a');
balancer.opaque('{{a}}');
balancer.comment('a');
balancer.instruction('a', 'b');
balancer.endTag('p');
balancer.end();

const match: ElementMatch = selector('p > b');
parseEach('a', { match });
parseEach('a', { match: ['a', 'b'] });

use<Partial<Limits>>({ nestedMatches: 1 });
use<LimitError['limit']>('nestedMatches', 'writeDepth');
use<RepairCode>('rescued-element', 'rescued-text', 'rescued-cdata', 'rescued-surrogate-pair', 'text-outside-root');
