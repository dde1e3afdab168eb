import { withAllMethods } from '../../filters/chain.js';
import type { Handler } from '../../model/events.js';
import type { Settings } from '../../model/settings.js';
import { Pipeline } from '../../pipeline/pipeline.js';
import { type CleanOptions, clean, cleaning } from '../clean/clean.js';
import type { CleanRules } from '../clean/policy.js';

export type ExtractOptions = CleanOptions;
export interface Metadata {
  title: string | null;
  author: string | null;
  published: string | null;
  language: string | null;
}
export interface Extracted extends Metadata {
  html: string;
}
const NONE = { title: null, author: null, published: null, language: null };

export function extractingPipeline(
  rules: CleanRules,
  settings: Settings,
  output: Required<Handler>,
): { pipeline: Pipeline; metadata: () => Metadata } {
  const create = cleaning(rules, settings.context, settings.onRepair, !settings.scripting);
  const pipeline: Pipeline = new Pipeline(
    create(withAllMethods(output), () => pipeline.inputEncoding),
    settings,
  );
  pipeline.readsPageTags = true;
  return { pipeline, metadata: () => NONE };
}

export function extract(input: Parameters<typeof clean>[0], options: ExtractOptions = {}): Extracted {
  return { html: clean(input, options), ...NONE };
}
