import { CleanWriter } from '../../content/cleaner/clean-writer.js';
import type { Options, Source } from '../../index.js';
import { CommandError } from '../errors.js';
import { CLEAN_FLAGS } from '../flags/clean-flags.js';
import type { Flag, FlagSettings } from '../flags/flag.js';
import { escapedJson } from '../io/escape.js';
import { jsonLine } from '../io/json-line.js';
import { CLEAN } from './clean.js';
import type { Command, Fields, Job } from './command.js';
import { CONTENT_FLAGS, CRAWL_FLAGS, cleaningRules, cleaningSettings, joined, writeMainContent } from './content.js';
import { FOR_HTML, FRONT_MATTER_FLAG, NO_LINKS_FLAG, writeMainMarkdown } from './markdown.js';

const MARKDOWN_FLAG: Flag = {
  name: 'markdown',
  summary: 'give the content as Markdown, in place of HTML',
  apply: (settings) => {
    settings.asMarkdown = true;
  },
};

const FOR_MARKDOWN: readonly Flag[] = [
  { ...NO_LINKS_FLAG, summary: 'with --markdown, keep only the text of links' },
  { ...FRONT_MATTER_FLAG, summary: 'with --markdown, start it with the metadata as YAML' },
];

export const EXTRACT: Command = {
  ...CLEAN,
  summary: "print each page's main content and metadata as a line of JSON",
  flags: [MARKDOWN_FLAG, ...CONTENT_FLAGS, ...CLEAN_FLAGS, ...FOR_MARKDOWN, ...CRAWL_FLAGS],
  examples: ['extract page.html', 'extract crawl > pages.jsonl', 'extract --jsonl --markdown crawl.jsonl.gz'],
  tryOptions,
  run: extractSource,
  fieldsOf,
  holdsInput: true,
  readsCrawls: true,
  suffix: '.json',
};

function tryOptions(settings: FlagSettings): void {
  const { asMarkdown, frontMatter, writingRules, cleanRules = {} } = settings;
  if (!asMarkdown && (frontMatter || writingRules !== undefined)) {
    throw new CommandError(`--${frontMatter ? 'front-matter' : 'no-links'} needs --markdown`);
  }
  const forHtml = FOR_HTML.find(
    (flag) => flag.replace(/-(.)/, (_, letter: string) => letter.toUpperCase()) in cleanRules,
  );
  if (asMarkdown && forHtml !== undefined) throw new CommandError(`--${forHtml} and --markdown do not go together`);
  CLEAN.tryOptions?.(settings);
}

async function fieldsOf(source: Source, options: Options, job: Job): Promise<Fields> {
  const { asMarkdown } = job.settings;
  const [content, metadata] = await joined(
    asMarkdown
      ? writeMainMarkdown(source, options, job)
      : writeMainContent(job, source, cleaningSettings(source, options), cleaningRules(job), new CleanWriter()),
  );
  return { metadata, content: { [asMarkdown ? 'markdown' : 'html']: content } };
}

async function* extractSource(source: Source, options: Options, job: Job): AsyncGenerator<string, void> {
  const { metadata, content } = await fieldsOf(source, options, job);
  yield* jsonLine({ file: job.name, ...metadata, ...content }, escapedJson);
}
