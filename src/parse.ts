import type { Document } from 'domhandler';
import { Balancer } from './balancer/balancer.js';
import type { Handler } from './events.js';
import { chain } from './filters/chain.js';
import { Char } from './html/characters.js';
import { describe, isRecord } from './options/check.js';
import { type Options, resolveOptions } from './options/options.js';
import { DomBuilder } from './output/dom-builder.js';
import { HtmlWriter } from './output/html-writer.js';
import type { Settings } from './settings.js';
import { Tokenizer } from './tokenizer/tokenizer.js';

/** Markup to parse. A leading byte order mark is dropped. */
export type Input = string;

/** Takes input in chunks, cut anywhere. */
export interface Parser {
  /** Adds a chunk. Events go to the handler as soon as they are settled. */
  write(chunk: Input): void;
  /** Ends the input, after a last chunk if one is given, and closes whatever is still open. */
  end(chunk?: Input): void;
}

class Pipeline implements Parser {
  private readonly tokenizer: Tokenizer;
  private isAtStart = true;
  private isOver = false;

  constructor(output: Handler, settings: Settings) {
    const balancer = new Balancer(chain(settings.filters, output), settings);
    this.tokenizer = new Tokenizer(balancer);
    this.tokenizer.switchTo(balancer.initialContent, '');
  }

  write(chunk: Input): void {
    this.tokenizer.write(this.textOf(chunk));
  }

  end(chunk: Input = ''): void {
    const text = this.textOf(chunk);
    this.isOver = true;
    this.tokenizer.end(text);
  }

  private textOf(chunk: Input): string {
    if (this.isOver) throw new Error('The parser has ended, and takes no more input');
    if (typeof chunk !== 'string') throw new TypeError(`Input must be a string, not ${describe(chunk)}`);
    if (!this.isAtStart || chunk === '') return chunk;
    this.isAtStart = false;
    return chunk.charCodeAt(0) === Char.ByteOrderMark ? chunk.slice(1) : chunk;
  }
}

function parseWhole(input: Input, output: Handler, settings: Settings): void {
  new Pipeline(output, settings).end(input ?? null);
}

function buildTree(input: Input, settings: Settings): Document {
  const builder = new DomBuilder();
  parseWhole(input, builder, settings);
  return builder.root;
}

/** Parses a snippet as `innerHTML` would in its `context`, supplying missing parents, into a domhandler tree. */
export function parseFragment(input: Input, options: Options = {}): Document {
  return buildTree(input, resolveOptions(options, 'fragment', false));
}

/** Parses a page into the tree that a browser builds, made of domhandler nodes. */
export function parseDocument(input: Input, options: Options = {}): Document {
  return buildTree(input, resolveOptions(options, 'document', false));
}

/** Repairs a page or a snippet, and returns it as HTML. */
export function balance(input: Input, options: Options = {}): string {
  const settings = resolveOptions(options, null, false);
  const writer = new HtmlWriter(settings);
  parseWhole(input, writer, settings);
  return writer.output;
}

/** Makes a parser that takes input in chunks and sends balanced events to `handler`. */
export function createParser(handler: Handler, options: Options = {}): Parser {
  if (!isRecord(handler)) throw new TypeError(`The handler must be an object, not ${describe(handler)}`);
  return new Pipeline(handler, resolveOptions(options, null, true));
}
