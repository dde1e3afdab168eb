import type { Document as Tree } from 'domhandler';
import type { Part, Source } from 'tagmend';
import * as core from 'tagmend/core';
import { type DomOptions, type DomParent, parseInto } from 'tagmend/dom';
import { FileChangedError, type FollowOptions, follow, fromFile, fromFiles } from 'tagmend/node';

declare function use<Type>(...values: Type[]): void;
declare const signal: AbortSignal;

const handler: core.Handler = {
  open: (record: core.ElementRecord) => use<core.Attributes>(record.attribs),
  doctype: (doctype: core.Doctype) => use<string | null>(doctype.name),
  mode: (mode: core.DocumentMode) => use<string>(mode),
};
const filter: core.Filter = (next) => ({ text: (data) => next.text(data) });
const item: core.ContextItem = { name: 'td' };
const context: core.Context = ['tr', item];
const limits: Partial<core.Limits> = { depth: 9 };
const options: core.Options = {
  as: 'fragment',
  context,
  synthesizeParents: true,
  scripting: true,
  keepText: true,
  partial: true,
  filters: [filter],
  limits,
  signal,
};
use<string>(core.balance('a'), core.balance('a', options));
use<Tree>(core.parseFragment('a', options), core.parseDocument('a', options));
use<Error>(new core.LimitError('nodes', 1));
const parser: core.Parser = core.createParser(handler, options);
parser.write('a');
parser.end('b');
parser.stop();

declare const row: HTMLTableRowElement;
declare const shadow: ShadowRoot;
const domOptions: DomOptions = {
  context: row,
  synthesizeParents: true,
  scripting: true,
  keepText: true,
  partial: true,
  filters: [filter],
  limits,
  signal,
  selfClosing: true,
  ignoreOutsideContent: true,
  elements: {},
  opaque: [],
  contain: true,
  positions: true,
  copyStrings: true,
  encoding: 'utf-8',
  defaultEncoding: 'utf-8',
  onEncoding() {},
  onRepair() {},
};
use<DomParent>(row, shadow, document.createDocumentFragment());
use<HTMLTableRowElement>(
  parseInto(row, 'a'),
  parseInto(row, new Uint8Array(), domOptions),
  parseInto(row, 'a', { context }),
);

const followOptions: FollowOptions = { keepOpen: true, signal };
const url = new URL('file:///a.html');
use<AsyncIterable<Uint8Array>>(fromFile('a'), fromFile(url), follow('a'), follow(url, followOptions));
use<Part[]>(fromFiles(['a', url]));
use<Source>(fromFile('a'), fromFiles(['a']));
const changed = new FileChangedError('a', 'truncated');
use<Error>(changed);
use<string>(changed.path, changed.change);
use<FileChangedError['change']>('truncated', 'replaced', 'removed');
