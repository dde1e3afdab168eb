import type { Handler } from '../../model/events.js';
import { extendOptions, refuse } from '../../model/options/extend.js';
import { aBoolean } from '../../model/options/validators.js';
import type { Settings } from '../../model/settings.js';
import { flattened } from '../../model/strings.js';
import type { Writer } from '../../output/markup/html-writer.js';
import type { Input } from '../../parser/input/sources.js';
import type { Pipeline } from '../../pipeline/pipeline.js';
import { WritingStream } from '../../pipeline/writing-stream.js';
import { asInput } from '../../trees/as-input.js';
import type { Nodes } from '../../trees/nodes.js';
import { CLEAN_VALIDATORS, type CleanRules, policyOf } from '../allow-list/policy.js';
import { UrlResolver } from '../allow-list/urls.js';
import type { CleanOptions } from '../cleaner/cleaner.js';
import { allowing, cleaning, pipelineInto, REFUSED, resolveCleanParsing } from '../cleaner/cleaner.js';
import { createReader } from '../reading/reader.js';
import { batched } from '../support/tape.js';
import { markLayoutTables } from '../tidier/layout-tables.js';
import { EmptyElements } from './empty-elements.js';
import { MarkdownWriter, type WritingRules } from './markdown-writer.js';
import { MARKDOWN_ATTRIBUTES, MARKDOWN_RULES } from './rules.js';

export { MARKDOWN_RULES, MarkdownWriter, type WritingRules };

/** These keep what Markdown cannot say. */
type HtmlOnly = 'allowElements' | 'allowAttributes' | 'allowStyles' | 'anchors';

/** The options of `clean`, less those that keep more HTML. */
export type MarkdownOptions = Omit<CleanOptions, HtmlOnly> & WritingRules;

export const MARKDOWN_VALIDATORS = /* @__PURE__ */ (() => ({
  ...CLEAN_VALIDATORS,
  links: aBoolean,
  allowElements: refuse,
  allowAttributes: refuse,
  allowStyles: refuse,
  anchors: refuse,
}))();

const splitOptions = /* @__PURE__ */ extendOptions<CleanRules & WritingRules>(MARKDOWN_VALIDATORS, REFUSED);

/** The options for a cleaner that reads by `MARKDOWN_RULES`, and whose events go to a `MarkdownWriter`. */
export function markdownRules(rules: CleanRules): CleanRules {
  return { ...rules, allowAttributes: MARKDOWN_ATTRIBUTES };
}

/** The cleaner up to its allow-list. The writer does its own tidying, which keeps more of what Markdown can say. */
function converting(
  rules: CleanRules,
  settings: Settings,
  writer: MarkdownWriter,
  inputEncoding: () => string | null,
): Required<Handler> {
  const policy = policyOf(rules, !settings.scripting);
  const allowed = new EmptyElements(
    allowing(batched(writer, settings), policy, new UrlResolver(policy, inputEncoding)),
  );
  return createReader(policy.unwrapLayout ? markLayoutTables(allowed, policy) : allowed, MARKDOWN_RULES, policy);
}

/** The parser, the cleaner and the writer, for `toMarkdown` and the command. `rules` have been checked. */
export function markdownPipeline(
  rules: CleanRules & WritingRules,
  settings: Settings,
): { pipeline: Pipeline; writer: Writer } {
  const writer = new MarkdownWriter(rules);
  const inputEncoding = (): string | null => pipeline.inputEncoding;
  const steps =
    rules.onlyElements === undefined
      ? converting(markdownRules(rules), settings, writer, inputEncoding)
      : cleaning(markdownRules(rules), [], { ...settings, onRepair: null }, MARKDOWN_RULES)(writer, inputEncoding);
  const pipeline: Pipeline = pipelineInto(steps, settings);
  return { pipeline, writer };
}

function pipelineFor(options: MarkdownOptions, isStream: boolean): { pipeline: Pipeline; writer: Writer } {
  const [rules, parsing] = splitOptions(options);
  return markdownPipeline(rules, resolveCleanParsing(parsing, isStream));
}

/** The content of a page or a paste, as GitHub-flavoured Markdown without raw HTML. It leaves out what `clean` drops. */
export function toMarkdown(input: Input | Nodes, options: MarkdownOptions = {}): string {
  const { pipeline, writer } = pipelineFor(options, false);
  pipeline.write(asInput(input), true);
  return flattened(writer.take());
}

/** A web `TransformStream` from markup, as strings or bytes, to strings of the Markdown that `toMarkdown` gives. */
export class MarkdownStream extends WritingStream {
  constructor(options: MarkdownOptions = {}) {
    super(pipelineFor(options, true));
  }
}
