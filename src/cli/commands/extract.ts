import { CleanWriter } from '../../content/cleaner/clean-writer.js';
import type { Options, Source } from '../../index.js';
import { CLEAN_FLAGS } from '../flags/clean-flags.js';
import { escapeJson } from '../io/escape.js';
import { jsonLine } from '../io/json-line.js';
import { CLEAN } from './clean.js';
import type { Command, Job } from './command.js';
import { CONTENT_FLAGS, cleaningRules, cleaningSettings, JOBS_FLAG, joined, writeMainContent } from './content.js';

export const EXTRACT: Command = {
  ...CLEAN,
  summary: "print each page's main content and metadata as a line of JSON",
  flags: [...CONTENT_FLAGS, ...CLEAN_FLAGS, JOBS_FLAG],
  examples: ['extract page.html', 'extract crawl > pages.jsonl'],
  run: extractSource,
  holdsInput: true,
  readsCrawls: true,
  suffix: '.json',
};

async function* extractSource(source: Source, options: Options, job: Job): AsyncGenerator<string, void> {
  const settings = cleaningSettings(source, options);
  const [html, metadata] = await joined(writeMainContent(job, source, settings, cleaningRules(job), new CleanWriter()));
  yield* jsonLine({ file: job.name, ...metadata, html }, (value) => escapeJson(JSON.stringify(value)));
}
