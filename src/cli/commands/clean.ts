import { cleaningPipeline } from '../../content/clean/clean.js';
import { CleanWriter } from '../../content/cleaner/clean-writer.js';
import { clean, type Options, type Source } from '../../index.js';
import { pull } from '../../pipeline/pull.js';
import { outputOf } from '../../pipeline/writing.js';
import { CLEAN_FLAGS } from '../flags/clean-flags.js';
import type { Command, Job } from './command.js';
import { asField, CRAWL_FLAGS, cleaningRules, cleaningSettings, MAIN_FLAGS, writeMainContent } from './content.js';

export const CLEAN: Command = {
  summary: 'write the content, tidy and without script',
  flags: [...MAIN_FLAGS, ...CLEAN_FLAGS, ...CRAWL_FLAGS],
  unusedFlags: ['as', 'contain', 'elements', 'opaque', 'preserve', 'xml', 'names', 'element-names', 'attribute-names'],
  examples: ['clean --base-url https://example.org/ page.html', 'clean --no-images --out-dir tidy pages'],
  takesXhtml: 'as-html',
  tryOptions: ({ options, cleanRules }) => clean('', { ...options, ...cleanRules }),
  usesThreads: true,
  run: cleanSource,
  fieldsOf: asField('html', cleanSource),
};

function cleanSource(source: Source, options: Options, job: Job): AsyncIterable<string> {
  const settings = cleaningSettings(source, options);
  if (job.settings.onlyMain) return writeMainContent(job, source, settings, cleaningRules(job), new CleanWriter());
  const { pipeline, writer } = cleaningPipeline(cleaningRules(job), settings);
  return pull(source, pipeline, settings.signal, () => outputOf(writer));
}
