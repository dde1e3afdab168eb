import {
  type CleanOptions,
  type CleanRules,
  cleaner,
  type Input,
  type TextOptions,
  type TruncateOptions,
  type TruncateRules,
} from 'tagmend';
import { type Extracted, type ExtractOptions, extract, type Metadata } from 'tagmend/extract';
import { type MarkdownOptions, MarkdownStream, toMarkdown } from 'tagmend/markdown';

declare function use<Type>(...values: Type[]): void;
declare const input: Input;

const rules: CleanRules = {
  onlyElements: ['p'],
  allowStyles: ['color'],
  anchors: true,
  embeds: ['example.org'],
  unwrapLayout: true,
  keepHidden: true,
};
cleaner({ ...rules, embeds: true });
use<TextOptions>({ markers: true, links: true, alt: true, keepHidden: true });
use<TruncateRules>({ length: 9, words: true });
use<TruncateOptions>({ length: 9, words: true });

const markdownOptions = {
  baseUrl: new URL('https://example.org/'),
  schemes: ['https'],
  rewriteUrl: (url, { element, attribute }) => (element === attribute ? null : url),
  images: false,
  onlyElements: ['p'],
  embeds: true,
  unwrapLayout: true,
  keepHidden: true,
  context: 'div',
  synthesizeParents: true,
  scripting: true,
  keepText: true,
  rescue: true,
  cdata: true,
  partial: true,
  filters: [],
  tokenFilters: [],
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
} satisfies MarkdownOptions;
use<string>(toMarkdown(input), toMarkdown(input, markdownOptions));
use<TransformStream<Input, string>>(new MarkdownStream(), new MarkdownStream(markdownOptions));

type Cleaning = keyof typeof markdownOptions | 'allowElements' | 'allowAttributes' | 'allowStyles' | 'anchors';
use<Pick<CleanOptions, Cleaning> & Pick<ExtractOptions, Cleaning>>(markdownOptions);

// A result may gain fields, so one is only ever read.
declare const cleanOptions: CleanOptions;
const page: Extracted = extract(input, cleanOptions);
const { title, author, published, language }: Metadata = extract(input);
use<string>(page.html);
use<string | null>(title, author, published, language);
