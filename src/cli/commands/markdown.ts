import { withFrontMatter } from '../../content/extract/front-matter.js';
import type { Metadata } from '../../content/extract/metadata/metadata.js';
import type { WritingRules } from '../../content/markdown/markdown-writer.js';
import type { CleanRules, Options, Source } from '../../index.js';
import { pull } from '../../pipeline/pull.js';
import { outputOf } from '../../pipeline/writing.js';
import { CLEAN_FLAGS } from '../flags/clean-flags.js';
import type { Flag } from '../flags/flag.js';
import { CLEAN } from './clean.js';
import type { Command, Job } from './command.js';
import {
  asField,
  CRAWL_FLAGS,
  cleaningRules,
  cleaningSettings,
  joined,
  MAIN_FLAGS,
  writeExtraction,
} from './content.js';

/** Markdown has no place for what these keep. */
export const FOR_HTML = ['allow-elements', 'allow-attributes', 'allow-styles', 'anchors'];

export const NO_LINKS_FLAG: Flag = {
  name: 'no-links',
  summary: 'keep only the text of links',
  apply: (settings) => {
    settings.writingRules = { links: false };
  },
};

export const FRONT_MATTER_FLAG: Flag = {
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
    ...CRAWL_FLAGS,
  ],
  examples: ['markdown page.html', 'markdown --main --out-dir notes crawl'],
  run: markdownOf,
  fieldsOf: asField('markdown', markdownOf),
  separator: '\n',
  readsCrawls: true,
  suffix: '.md',
};

function rulesOf(job: Job): CleanRules & WritingRules {
  return { ...cleaningRules(job), ...job.settings.writingRules };
}

export async function* writeMainMarkdown(source: Source, options: Options, job: Job): AsyncGenerator<string, Metadata> {
  const { markdownExtraction } = await import('../../content/extract/extract-markdown.js');
  const pieces = writeExtraction(job, source, markdownExtraction(rulesOf(job), cleaningSettings(source, options)));
  if (!job.settings.frontMatter) return yield* pieces;
  const [markdown, metadata] = await joined(pieces);
  yield withFrontMatter(markdown, metadata);
  return metadata;
}

async function* markdownOf(source: Source, options: Options, job: Job): AsyncGenerator<string, unknown> {
  if (job.settings.onlyMain) return yield* writeMainMarkdown(source, options, job);
  const settings = cleaningSettings(source, options);
  const { markdownPipeline } = await import('../../content/markdown/to-markdown.js');
  const { pipeline, writer } = markdownPipeline(rulesOf(job), settings);
  return yield* pull(source, pipeline, settings.signal, () => outputOf(writer));
}
