// What the commands ask of a template's source.

import { resolveOptions } from '../../model/options/options.js';
import type { FlagSettings } from '../flags/flag.js';
import type { InputKind } from '../kinds/detection.js';
import { type Block, findBlocks } from './blocks.js';
import { TemplateFaults } from './faults.js';
import { type TemplateLanguage, templateLanguageOf } from './languages.js';

export interface TemplateReview extends Pick<TemplateFaults, 'faults' | 'source'> {
  readonly blocks: readonly Block[];
}

/** Null for a plain page. `text` is the file, or its start. */
export function languageOf(
  text: string,
  name: string,
  kind: InputKind,
  { options }: FlagSettings,
): TemplateLanguage | null {
  return templateLanguageOf(text, name, options.opaque ?? [], options.xml === true || kind === 'xhtml');
}

export function reviewTemplate(
  text: string,
  { syntaxes, isSelfContained }: TemplateLanguage,
  { options }: FlagSettings,
): TemplateReview {
  const blocks = findBlocks(text, syntaxes);
  const { faults, source } = new TemplateFaults(text, blocks, isSelfContained, resolveOptions(options, {}));
  return { blocks, faults, source };
}
