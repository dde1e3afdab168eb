import { extendOptions } from '../../model/options/extend.js';
import { aBoolean } from '../../model/options/validators.js';
import type { Settings } from '../../model/settings.js';
import { flattened } from '../../model/strings.js';
import type { Writer } from '../../output/markup/html-writer.js';
import type { Input } from '../../parser/input/sources.js';
import { asInput } from '../../trees/as-input.js';
import type { Nodes } from '../../trees/nodes.js';
import { REFUSED, resolveCleanParsing } from '../cleaner/cleaner.js';
import {
  MARKDOWN_RULES,
  MARKDOWN_VALIDATORS,
  type MarkdownOptions,
  MarkdownWriter,
  markdownRules,
  type WritingRules,
} from '../markdown/to-markdown.js';
import type { Findings } from './extract.js';
import { type Extraction, extractingPipeline } from './extract.js';
import { withFrontMatter } from './front-matter.js';
import type { ContentRules, ExtractRules } from './options.js';
import { CONTENT_VALIDATORS } from './options.js';

interface FrontMatterRule {
  /** `true` starts the Markdown with the metadata, as YAML. */
  frontMatter?: boolean;
}

/** The options of `toMarkdown`, what counts as the main content, and `frontMatter`. */
export type ExtractMarkdownOptions = MarkdownOptions & ContentRules & FrontMatterRule;

const splitOptions = /* @__PURE__ */ (() =>
  extendOptions<ExtractRules & WritingRules & FrontMatterRule>(
    { ...MARKDOWN_VALIDATORS, ...CONTENT_VALIDATORS, frontMatter: aBoolean },
    REFUSED,
  ))();

/** The main content of a page as Markdown, and what the page says about itself. */
export interface ExtractedMarkdown extends Findings {
  /** It starts with the title, as a heading. */
  markdown: string;
}

/** For `extractMarkdown` and the command. `rules` have been checked. */
export function markdownExtraction(
  rules: ExtractRules & WritingRules,
  settings: Settings,
): Extraction & { writer: Writer } {
  const writer = new MarkdownWriter(rules);
  return { ...extractingPipeline(markdownRules(rules), settings, writer, true, MARKDOWN_RULES), writer };
}

/** What `extract` finds, as the Markdown that `toMarkdown` writes. */
export function extractMarkdown(input: Input | Nodes, options: ExtractMarkdownOptions = {}): ExtractedMarkdown {
  const [{ frontMatter, ...rules }, parsing] = splitOptions(options);
  const { pipeline, metadata, writer } = markdownExtraction(rules, resolveCleanParsing(parsing));
  pipeline.write(asInput(input), true);
  const markdown = writer.take();
  return { markdown: flattened(frontMatter ? withFrontMatter(markdown, metadata()) : markdown), ...metadata() };
}
