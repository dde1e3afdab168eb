import { withFrontMatter } from '../../content/extract/front-matter.js';
import type { Options, Source } from '../../index.js';
import { pull } from '../../pipeline/pull.js';
import { outputOf } from '../../pipeline/writing.js';
import { CLEAN_FLAGS } from '../flags/clean-flags.js';
import type { Flag } from '../flags/flag.js';
import { CLEAN } from './clean.js';
import type { Command, Job } from './command.js';
import { cleaningRules, cleaningSettings, JOBS_FLAG, joined, MAIN_FLAGS, writeExtraction } from './content.js';

/** Markdown has no place for what these keep. */
const FOR_HTML = ['allow-elements', 'allow-attributes', 'allow-styles', 'anchors'];

const NO_LINKS_FLAG: Flag = {
  name: 'no-links',
  summary: 'keep only the text of links',
  apply: (settings) => {
    settings.writingRules = { links: false };
  },
};

const FRONT_MATTER_FLAG: Flag = {
  name: 'front-matter',
  summary: 'as --main, under the metadata as YAML',
  apply: (settings) => {
    settings.onlyMain = settings.frontMatter = true;
  },
};

export const MARKDOWN: Command = {
  ...CLEAN,
  summary: 'write the content as Markdown',
  flags: [
    ...MAIN_FLAGS,
    ...CLEAN_FLAGS.filter(({ name }) => !FOR_HTML.includes(name)),
    NO_LINKS_FLAG,
    FRONT_MATTER_FLAG,
    JOBS_FLAG,
  ],
  examples: ['markdown page.html', 'markdown --main --out-dir notes crawl'],
  run: markdownOf,
  separator: '\n',
  readsCrawls: true,
  suffix: '.md',
};

async function* markdownOf(source: Source, options: Options, job: Job): AsyncGenerator<string, void> {
  const settings = cleaningSettings(source, options);
  const rules = { ...cleaningRules(job), ...job.settings.writingRules };
  if (job.settings.onlyMain) {
    const { markdownExtraction } = await import('../../content/extract/extract-markdown.js');
    const pieces = writeExtraction(job, source, markdownExtraction(rules, settings));
    if (job.settings.frontMatter) yield withFrontMatter(...(await joined(pieces)));
    else yield* pieces;
    return;
  }
  const { markdownPipeline } = await import('../../content/markdown/to-markdown.js');
  const { pipeline, writer } = markdownPipeline(rules, settings);
  yield* pull(source, pipeline, settings.signal, () => outputOf(writer));
}
