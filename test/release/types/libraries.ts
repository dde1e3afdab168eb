import type { Writable } from 'node:stream';
import type { CheerioAPI } from 'cheerio';
import type { Root } from 'hast';
import { type Options, parseFragment } from 'tagmend';
import { type LoadOptions, load } from 'tagmend/cheerio';
import { type DomParent, parseInto } from 'tagmend/dom';
import * as htmlparser2 from 'tagmend/htmlparser2';
import { WebWritableStream } from 'tagmend/htmlparser2/WebWritableStream';
import { WritableStream as NodeStream } from 'tagmend/htmlparser2/WritableStream';
import * as parse5 from 'tagmend/parse5';
import rehypeTagmend, { type Options as RehypeOptions } from 'tagmend/rehype';
import { unified } from 'unified';

declare function use<Type>(...values: Type[]): void;

use<DomParent>(document);
use<Document>(parseInto(document, 'a'));

declare const parsing: Omit<Options, 'xml' | 'preserve'>;
const loadOptions: LoadOptions = { xml: false, baseURI: 'https://example.org/', rescue: true, onRepair() {} };
const tree = parseFragment('a');
use<CheerioAPI>(load('a'), load('a', null, false), load(new Uint8Array(), loadOptions), load('a', parsing));
use<CheerioAPI>(load(tree), load(tree.children));

const rehypeOptions: RehypeOptions = {
  fragment: true,
  verbose: true,
  space: 'svg',
  emitParseErrors: true,
  limits: { depth: 9 },
  missingDoctype: 0,
  duplicateAttribute: 1,
  eofInTag: 2,
  nestedComment: false,
};
use<RehypeOptions>({ fragment: null, verbose: null, space: 'html', emitParseErrors: null, missingDoctype: null });
use<Root>(unified().use(rehypeTagmend).parse('a'), unified().use(rehypeTagmend, rehypeOptions).parse('a'));

// Each of parse5's errors has a severity.
type CamelCase<Code> = Code extends `${infer First}-${infer Rest}` ? `${First}${Capitalize<CamelCase<Rest>>}` : Code;
use<Pick<RehypeOptions, CamelCase<`${parse5.ErrorCodes}`>>>({});

const parserOptions: htmlparser2.ParserOptions = { tokenFilters: [(next) => ({ text: (data) => next.write(data) })] };
use<Writable>(new NodeStream({}), new NodeStream({ onend() {} }, parserOptions));
use<WritableStream<string | Uint8Array>>(new WebWritableStream({}), new WebWritableStream({}, parserOptions));
use<htmlparser2.Feed | null>(
  htmlparser2.parseFeed('a'),
  htmlparser2.parseFeed('a', { xmlMode: true }),
  htmlparser2.getFeed(tree.children),
);
use<string>(htmlparser2.DomUtils.textContent(tree), htmlparser2.ElementType.Tag);
use<htmlparser2.QuoteType>(htmlparser2.QuoteType.Double);
declare const callbacks: htmlparser2.TokenizerCallbacks;
new htmlparser2.Tokenizer({}, callbacks).write('a');

export class OwnParser extends htmlparser2.Parser {
  protected override isVoidElement(name: string): boolean {
    return name === 'x-a' || super.isVoidElement(name);
  }
}

declare const tokenHandler: parse5.TokenHandler;
const tokenizerOptions: parse5.TokenizerOptions = { sourceCodeLocationInfo: true };
new parse5.Tokenizer(tokenizerOptions, tokenHandler).state = parse5.TokenizerMode.DATA;
use<parse5.InsertionMode>(
  new parse5.Parser<parse5.DefaultTreeAdapterMap>().insertionMode,
  parse5.InsertionMode.INITIAL,
);
