import type { Document } from 'domhandler';
import type { Handler } from '../model/events.js';
import { type Options, resolveOptions } from '../model/options/options.js';
import { validateHandler } from '../model/options/validators.js';
import { DomBuilder } from '../output/tree/dom-builder.js';
import { LocatedBuilder } from '../output/tree/located-builder.js';
import { NotingBuilder } from '../output/tree/noting-builder.js';
import type { Input } from '../parser/input/sources.js';
import { type Flushable, flush } from '../pipeline/flush.js';
import { Pipeline } from '../pipeline/pipeline.js';
import { writingPipeline } from '../pipeline/writing.js';

/** Takes input in chunks, cut anywhere, even inside a character. */
export interface Parser {
  /** Adds a chunk. Events go to the handler as soon as they are settled. */
  write(chunk: Input): void;
  /** Ends the input, after a last chunk if one is given, and closes whatever is still open. */
  end(chunk?: Input): void;
  /**
   * Ends the parse early, also from inside the handler. All that still comes is `close` for the elements that the
   * handler has seen open, and `end`. Further input is ignored.
   */
  stop(): void;
}

const PLAIN_FRAGMENT = /* @__PURE__ */ resolveOptions({}, { as: 'fragment' });

function buildTree(input: Input, options: Options | undefined, as: 'document' | 'fragment'): Document {
  const preserve = options?.preserve;
  const settings = options === undefined ? PLAIN_FRAGMENT : resolveOptions(options, { as, locates: preserve });
  const takesNotes = settings.xml || settings.opaque !== null;
  const builder = settings.positions
    ? new LocatedBuilder(settings, preserve ? input : undefined)
    : new (takesNotes ? NotingBuilder : DomBuilder)(settings);
  new Pipeline(builder, settings).write(input, true);
  return builder.root;
}

/** Parses a snippet as `innerHTML` would in its `context`, supplying missing parents, into a domhandler tree. */
export function parseFragment(input: Input, options?: Options): Document {
  return buildTree(input, options, 'fragment');
}

/** Parses a page into the tree that a browser builds, made of domhandler nodes. */
export function parseDocument(input: Input, options: Options = {}): Document {
  return buildTree(input, options, 'document');
}

/** Repairs a page or a snippet, and returns it as HTML. If the input is bytes, a declared encoding becomes UTF-8. */
export function balance(input: Input, options: Options = {}): string {
  const { pipeline, writer } = writingPipeline(resolveOptions(options, { writesMarkup: true }));
  pipeline.write(input, true);
  return writer.take();
}

/** Makes a parser that takes input in chunks and sends balanced events to `handler`. */
export function createParser(handler: Handler, options: Options = {}): Parser & Flushable {
  validateHandler(handler);
  const pipeline = new Pipeline(handler, resolveOptions(options, { isStream: true, hasOwnHandler: true }));
  return { ...parserFor(pipeline), flush: () => flush(pipeline) };
}

export function parserFor(pipeline: Pipeline): Parser {
  return {
    write: (chunk) => pipeline.write(chunk, false),
    end: (chunk = '') => pipeline.write(chunk, true),
    stop: () => pipeline.stop(),
  };
}
