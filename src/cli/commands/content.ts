// What `clean`, `text`, `markdown` and `extract` share.

import { CLEAN_PARSING } from '../../content/cleaner/cleaner.js';
import type { Extraction } from '../../content/extract/extract.js';
import type { Metadata } from '../../content/extract/metadata/metadata.js';
import type { ExtractRules } from '../../content/extract/options.js';
import { withAllMethods } from '../../filters/chain.js';
import { selector } from '../../filters/selectors/selector.js';
import type { CleanRules, Options, Source } from '../../index.js';
import type { Handler } from '../../model/events.js';
import { resolveOptions } from '../../model/options/options.js';
import type { Settings } from '../../model/settings.js';
import type { Writer } from '../../output/markup/html-writer.js';
import { pull, settingsFor } from '../../pipeline/pull.js';
import { outputOf } from '../../pipeline/writing.js';
import { CommandError } from '../errors.js';
import type { Flag } from '../flags/flag.js';
import { report } from '../io/messages.js';
import type { Command, Job } from './command.js';

/** Each says what the main content is, and so implies `--main`. */
export const CONTENT_FLAGS: Flag[] = [
  {
    name: 'content',
    value: 'selector',
    summary: 'take these elements as the main content',
    apply: (settings, content) => {
      try {
        selector(content);
      } catch (error) {
        throw new CommandError(`--content: ${(error as Error).message}`);
      }
      settings.onlyMain = true;
      settings.contentRules = { ...settings.contentRules, content };
    },
  },
  {
    name: 'comments',
    summary: "the main content with the readers' comments",
    apply: (settings) => {
      settings.onlyMain = true;
      settings.contentRules = { ...settings.contentRules, comments: true };
    },
  },
];

export const MAIN_FLAGS: Flag[] = [
  {
    name: 'main',
    summary: 'only the main content, without menus and the like',
    apply: (settings) => {
      settings.onlyMain = true;
    },
  },
  ...CONTENT_FLAGS,
];

const JSONL_FLAG: Flag = {
  name: 'jsonl',
  summary: 'read lines of { url, html }, and write a line of JSON for each',
  apply: (settings) => {
    settings.readsLines = true;
  },
};

const JOBS_FLAG: Flag = {
  name: 'jobs',
  value: 'n',
  summary: 'threads for --jsonl and --out-dir (default: one for each core)',
  apply: (settings, value) => {
    if (!/^[1-9]\d{0,2}$/.test(value))
      throw new CommandError(`--jobs takes a whole number from 1 to 999, not '${value}'`);
    settings.jobs = Number(value);
  },
};

export const CRAWL_FLAGS = [JSONL_FLAG, JOBS_FLAG];

/** For a command whose line of JSON has all that it writes in one field. */
export function asField(name: string, run: Command['run']): Command['fieldsOf'] {
  return async (source, options, job) => {
    let content = '';
    for await (const piece of run(source, options, job)) content += piece;
    return { content: { [name]: content } };
  };
}

/** As in `clean`, the filters of the flags come first, so that they cannot undo the cleaning. */
export function cleaningSettings(source: Source, options: Options): Settings {
  const caller = { isStream: true, writesMarkup: true, onlyWarns: true, rescues: true };
  return settingsFor(source, resolveOptions({ ...CLEAN_PARSING, ...options }, caller));
}

export function cleaningRules({ input, settings }: Job): ExtractRules {
  return { baseUrl: input.address, ...settings.cleanRules, ...settings.contentRules };
}

/** Writes the main content of a source, once that has ended. Returns what the page says about itself. */
export async function* writeExtraction(
  { name }: Job,
  source: Source,
  { pipeline, metadata, writer }: Extraction & { writer: Writer },
): AsyncGenerator<string, Metadata> {
  let isEmpty = true;
  for await (const piece of pull(source, pipeline, pipeline.settings.signal, () => outputOf(writer))) {
    isEmpty &&= piece === '';
    yield piece;
  }
  if (isEmpty) report(`${name}: warning: The page shows no text (if a script builds it, save it from a browser)`);
  return metadata();
}

/** The same as HTML or text. */
export async function* writeMainContent(
  job: Job,
  source: Source,
  settings: Settings,
  rules: CleanRules,
  writer: Writer,
  { firstStep = writer }: { firstStep?: Handler } = {},
): AsyncGenerator<string, Metadata> {
  // Its model would slow the start of every other run.
  const { extractingPipeline } = await import('../../content/extract/extract.js');
  return yield* writeExtraction(job, source, {
    ...extractingPipeline(rules, settings, withAllMethods(firstStep)),
    writer,
  });
}

/** All of the main content, for an output that starts with the metadata. */
export async function joined(pieces: AsyncGenerator<string, Metadata>): Promise<[content: string, metadata: Metadata]> {
  let content = '';
  let step = await pieces.next();
  for (; !step.done; step = await pieces.next()) content += step.value;
  return [content, step.value];
}
