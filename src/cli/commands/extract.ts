import { CleanWriter } from '../../content/cleaner/clean-writer.js';
import type { Options, Source } from '../../index.js';
import { CLEAN_FLAGS } from '../flags/clean-flags.js';
import { escapeJson } from '../io/escape.js';
import { jsonLine } from '../io/json-line.js';
import { CLEAN } from './clean.js';
import type { Command, Job } from './command.js';
import { cleaningRules, cleaningSettings, JOBS_FLAG, writeMainContent } from './content.js';

export const EXTRACT: Command = {
  ...CLEAN,
  summary: "print each page's main content and metadata as a line of JSON",
  flags: [...CLEAN_FLAGS, JOBS_FLAG],
  examples: ['extract page.html', 'extract crawl > pages.jsonl'],
  run: extractSource,
  holdsInput: true,
  readsCrawls: true,
  suffix: '.json',
};

async function* extractSource(source: Source, options: Options, job: Job): AsyncGenerator<string, void> {
  const settings = cleaningSettings(source, options);
  const pieces = writeMainContent(job, source, settings, cleaningRules(job), new CleanWriter());
  let html = '';
  let step = await pieces.next();
  for (; !step.done; step = await pieces.next()) html += step.value;
  yield* jsonLine({ file: job.name, ...step.value, html }, (value) => escapeJson(JSON.stringify(value)));
}
