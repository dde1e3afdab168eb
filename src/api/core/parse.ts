// The four functions for strings of HTML and the basic options. A bundler cannot tell which options a program gives,
// so with the main entry it keeps XML, reports, decoding and the settings. These never refer to them.

import type { Document } from 'domhandler';
import type { Handler } from '../../model/events.js';
import { BASIC_VALIDATORS, type BasicOptions, basicSettings, type Caller } from '../../model/options/basic.js';
import { shape, validateHandler, validateText } from '../../model/options/validators.js';
import type { Settings } from '../../model/settings.js';
import { CopyingWriter } from '../../output/markup/copying-writer.js';
import { GuardedWriter } from '../../output/markup/guarded-writer.js';
import { HtmlWriter, textInputInfo } from '../../output/markup/html-writer.js';
import { DomBuilder } from '../../output/tree/dom-builder.js';
import { BASIC_STAGES } from '../../pipeline/basic-stages.js';
import { type Flushable, flush } from '../../pipeline/flush.js';
import { StringPipeline } from '../../pipeline/string-pipeline.js';

/** Takes text in chunks, cut anywhere. */
export interface Parser {
  /** Adds a chunk. Events go to the handler as soon as they are settled. */
  write(chunk: string): void;
  /** Ends the input, after a last chunk if one is given, and closes whatever is still open. */
  end(chunk?: string): void;
  /** Ends the parse early, also from inside the handler. Open elements are closed, and further input is ignored. */
  stop(): void;
}

const validateOptions = /* @__PURE__ */ shape(BASIC_VALIDATORS, '. For further options, import from "tagmend"');

function settingsOf(options: BasicOptions, caller: Caller): Settings {
  validateOptions(options, '');
  return basicSettings(options, caller);
}

function textOf(input: unknown): string {
  if (ArrayBuffer.isView(input))
    throw new TypeError('Input must be a string, not bytes. For those, import from "tagmend"');
  validateText(input);
  return input;
}

function buildTree(input: string, settings: Settings): Document {
  const builder = new DomBuilder(settings);
  new StringPipeline(builder, settings, BASIC_STAGES).writeText(textOf(input), true);
  return builder.root;
}

/** Parses a snippet as `innerHTML` would in its `context`, supplying missing parents, into a domhandler tree. */
export function parseFragment(input: string, options: BasicOptions = {}): Document {
  return buildTree(input, settingsOf(options, { as: 'fragment' }));
}

/** Parses a page into the tree that a browser builds, made of domhandler nodes. */
export function parseDocument(input: string, options: BasicOptions = {}): Document {
  return buildTree(input, settingsOf(options, { as: 'document' }));
}

/** Repairs a page or a snippet, and returns it as HTML. */
export function balance(input: string, options: BasicOptions = {}): string {
  const settings = settingsOf(options, {});
  const verbatim = settings.filters.length === 0 ? new CopyingWriter(settings, textInputInfo) : null;
  const writer = verbatim ?? new GuardedWriter(new HtmlWriter(settings, textInputInfo), settings);
  new StringPipeline(writer, settings, BASIC_STAGES, verbatim).writeText(textOf(input), true);
  return writer.take();
}

/** Makes a parser that takes text in chunks and sends balanced events to `handler`. */
export function createParser(handler: Handler, options: BasicOptions = {}): Parser & Flushable {
  validateHandler(handler);
  const settings = settingsOf(options, { isStream: true, hasOwnHandler: true });
  const pipeline = new StringPipeline(handler, settings, BASIC_STAGES);
  return {
    write: (chunk) => pipeline.writeText(textOf(chunk), false),
    end: (chunk = '') => pipeline.writeText(textOf(chunk), true),
    flush: () => flush(pipeline),
    stop: () => pipeline.stop(),
  };
}
