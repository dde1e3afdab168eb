import { extendOptions } from '../../model/options/extend.js';
import { type Options, resolveOptions } from '../../model/options/options.js';
import { flattened } from '../../model/strings.js';
import type { Input } from '../../parser/input/sources.js';
import { Pipeline } from '../../pipeline/pipeline.js';
import { TextWriter } from './text-writer.js';

/** The options of parsing, for HTML. `scripting` is on by default, which leaves `noscript` out. */
export type TextOptions = Omit<Options, 'xml' | 'preserve'>;

/** How `toText` reads its input, unless told otherwise: as a browser shows it. */
export const TEXT_PARSING: Options = { scripting: true };

const splitOptions = /* @__PURE__ */ extendOptions<object>({}, ['xml', 'preserve']);

/** The text that a reader sees, with a line for each block and a tab between cells. It is not escaped. */
export function toText(input: Input, options: TextOptions = {}): string {
  const [, parsing] = splitOptions(options);
  const settings = resolveOptions({ ...TEXT_PARSING, ...parsing }, { rescues: true });
  const writer = new TextWriter(settings);
  new Pipeline(writer, settings).write(input, true);
  return flattened(writer.take());
}
