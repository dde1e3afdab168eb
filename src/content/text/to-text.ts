import { chain } from '../../filters/chain.js';
import { toStandardNames } from '../../filters/standard-names.js';
import { extendOptions } from '../../model/options/extend.js';
import { type Options, resolveOptions } from '../../model/options/options.js';
import type { Settings } from '../../model/settings.js';
import { flattened } from '../../model/strings.js';
import type { Writer } from '../../output/markup/html-writer.js';
import type { Input } from '../../parser/input/sources.js';
import { Pipeline } from '../../pipeline/pipeline.js';
import { TextWriter } from './text-writer.js';

/** The options of parsing, for HTML. `scripting` is on by default, which leaves `noscript` out. */
export type TextOptions = Omit<Options, 'xml' | 'preserve'>;

/** How `toText` reads its input, unless told otherwise: as a browser shows it. */
export const TEXT_PARSING: Options = { scripting: true };

const splitOptions = /* @__PURE__ */ extendOptions<object>({}, ['xml', 'preserve']);

/** The parser and the writer, for `toText` and the command. */
export function textPipeline(settings: Settings): { pipeline: Pipeline; writer: Writer } {
  const writer = new TextWriter(settings);
  return {
    pipeline: new Pipeline(settings.names === null ? writer : chain([toStandardNames], writer), settings),
    writer,
  };
}

/** The text that a reader sees, with a line for each block and a tab between cells. It is not escaped. */
export function toText(input: Input, options: TextOptions = {}): string {
  const [, parsing] = splitOptions(options);
  const settings = resolveOptions({ ...TEXT_PARSING, ...parsing }, { rescues: true });
  const { pipeline, writer } = textPipeline(settings);
  pipeline.write(input, true);
  return flattened(writer.take());
}
