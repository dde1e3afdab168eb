import { chain, withAllMethods } from '../../filters/chain.js';
import { toStandardNames } from '../../filters/standard-names.js';
import type { Handler } from '../../model/events.js';
import { extendOptions } from '../../model/options/extend.js';
import { type Options, resolveOptions } from '../../model/options/options.js';
import { aBoolean } from '../../model/options/validators.js';
import type { Settings } from '../../model/settings.js';
import { flattened } from '../../model/strings.js';
import type { Writer } from '../../output/markup/html-writer.js';
import type { Input } from '../../parser/input/sources.js';
import type { Pipeline } from '../../pipeline/pipeline.js';
import { asInput } from '../../trees/as-input.js';
import type { Nodes } from '../../trees/nodes.js';
import { DrawnTree } from '../reading/drawn-tree.js';
import { readingPipeline } from '../reading/reading-pipeline.js';
import { REVERSED_LISTS, REVERSED_LISTS_OF_SHOWN_ITEMS } from '../reading/reversed-lists.js';
import { Walker } from '../reading/walker.js';
import { DROPPED } from '../support/vocabulary.js';
import { TEXT_RULES } from './rules.js';
import { type TextRules, TextWriter } from './text-writer.js';

/** The rules of the text, and the options of parsing, for HTML. `scripting` is on by default, which leaves `noscript` out. */
export type TextOptions = TextRules & Omit<Options, 'xml' | 'preserve'>;

/** How `toText` reads its input, unless told otherwise: as a browser shows it. */
export const TEXT_PARSING: Options = { scripting: true };

const VALIDATORS = { markers: aBoolean, links: aBoolean, alt: aBoolean, keepHidden: aBoolean };
const splitOptions = /* @__PURE__ */ extendOptions<TextRules>(VALIDATORS, ['xml', 'preserve']);

/** The writer, and the steps in front of it. */
export function textSteps(rules: TextRules, settings: Settings): { firstStep: Handler; writer: Writer } {
  const writer = new TextWriter(settings, rules);
  const counting = rules.keepHidden ? REVERSED_LISTS : REVERSED_LISTS_OF_SHOWN_ITEMS;
  const skipped = [REVERSED_LISTS, REVERSED_LISTS_OF_SHOWN_ITEMS].filter((rule) => !rules.markers || rule !== counting);
  const options = { dropped: DROPPED, keepHidden: true, skipped };
  return { firstStep: new DrawnTree(new Walker(withAllMethods(writer), TEXT_RULES, options)), writer };
}

/** The parser and the writer, for `toText` and the command. */
export function textPipeline(rules: TextRules, settings: Settings): { pipeline: Pipeline; writer: Writer } {
  const { firstStep, writer } = textSteps(rules, settings);
  return {
    pipeline: readingPipeline(settings.names === null ? firstStep : chain([toStandardNames], firstStep), settings),
    writer,
  };
}

/** The text that a reader sees, with a line for each block and a tab between cells. It is not escaped. */
export function toText(input: Input | Nodes, options: TextOptions = {}): string {
  const [rules, parsing] = splitOptions(options);
  const settings = resolveOptions({ ...TEXT_PARSING, ...parsing }, { rescues: true });
  const { pipeline, writer } = textPipeline(rules, settings);
  pipeline.write(asInput(input), true);
  return flattened(writer.take());
}
