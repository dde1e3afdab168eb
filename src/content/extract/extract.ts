import type { Handler } from '../../model/events.js';
import type { Settings } from '../../model/settings.js';
import { flattened } from '../../model/strings.js';
import type { Input } from '../../parser/input/sources.js';
import type { Pipeline } from '../../pipeline/pipeline.js';
import { asInput } from '../../trees/as-input.js';
import type { Nodes } from '../../trees/nodes.js';
import { CleanWriter } from '../cleaner/clean-writer.js';
import { cleaning, resolveCleanParsing } from '../cleaner/cleaner.js';
import { DrawnTree } from '../reading/drawn-tree.js';
import { readingPipeline } from '../reading/reading-pipeline.js';
import type { RuleList } from '../reading/rule-list.js';
import { send } from '../support/held-tree.js';
import { htmlElement } from '../support/vocabulary.js';
import { mainContentOf } from './main-content.js';
import { type Metadata, metadataOf, NO_METADATA } from './metadata/metadata.js';
import type { ExtractOptions, ExtractRules } from './options.js';
import { splitExtractOptions } from './options.js';
import { readPage } from './read-page.js';
import { Recording } from './recording.js';

export interface Findings extends Metadata {
  /** Whether no main content was found, so that the whole page is given. */
  isFallback: boolean;
}

/** The main content of a page, and what the page says about itself. */
export interface Extracted extends Findings {
  /** The main content as `clean` would write it, or the whole cleaned page if it has none. */
  html: string;
}

export interface Extraction {
  pipeline: Pipeline;
  metadata: () => Findings;
}

/**
 * For `extract` and the command. At the end of the input, `output` gets the cleaned events of the main content, and
 * `metadata` has its values. `rules` have been checked. `withHeadline` is for an output that has no other place for the title.
 */
export function extractingPipeline(
  rules: ExtractRules,
  settings: Settings,
  output: Required<Handler>,
  withHeadline = false,
  readingRules?: RuleList,
): Extraction {
  const createCleaner = cleaning(rules, settings.context, settings, readingRules);
  let metadata: Findings = { ...NO_METADATA, isFallback: true };
  const recording: Recording = new Recording(settings.limits.nodes, () => {
    const page = readPage(recording, settings, rules.keepHidden);
    const content = mainContentOf(page, rules, settings);
    const range = content?.range ?? [0, page.blocks.length];
    metadata = { ...metadataOf(page, range, rules, pipeline.inputEncoding), isFallback: content === null };
    const cleaner = createCleaner(output, () => pipeline.inputEncoding);
    const title = metadata.title ?? '';
    if (withHeadline && content?.keepHeadline(title)) send({ element: htmlElement('h1'), children: [title] }, cleaner);
    if (content === null) page.recording.send(cleaner);
    else content.send(cleaner);
    cleaner.end();
  });
  const pipeline: Pipeline = readingPipeline(new DrawnTree(recording), settings);
  pipeline.readsPageTags = true;
  return { pipeline, metadata: () => metadata };
}

/** The main content of a page, without its menus, teasers and notices, and what the page says about it. */
export function extract(input: Input | Nodes, options: ExtractOptions = {}): Extracted {
  const [rules, parsing] = splitExtractOptions(options);
  const settings = resolveCleanParsing(parsing);
  const writer = new CleanWriter();
  const { pipeline, metadata } = extractingPipeline(rules, settings, writer);
  pipeline.write(asInput(input), true);
  return { html: flattened(writer.take()), ...metadata() };
}
