import type { Options, Repair, Source } from '../../../index.js';
import { resolveOptions } from '../../../model/options/options.js';
import { Tracker, TrackingLevel } from '../../../model/tracking/tracker.js';
import { decodeWhole } from '../../../pipeline/decode-whole.js';
import { Pipeline } from '../../../pipeline/pipeline.js';
import { pull, settingsFor } from '../../../pipeline/pull.js';
import type { FlagSettings } from '../../flags/flag.js';
import { FILTER_FLAGS } from '../../flags/syntax-and-filter-flags.js';
import { LARGEST_WHOLE } from '../../io/file-source.js';
import { raiseStatus, report } from '../../io/messages.js';
import { peek } from '../../io/peek.js';
import { isPartial } from '../../kinds/partial.js';
import { languageOf, reviewTemplate } from '../../templates/template.js';
import type { Command, Job } from '../command.js';
import { CheckText, type Counts, repairAsJson } from './format.js';
import { RecentText } from './recent-text.js';

const ERRORS_STATUS = 1;
/** Nothing can be printed in the middle of a token, and one huge token may hold an error in every character. */
const MOST_WAITING = 200_000;
const BATCH_LENGTH = 2 ** 16;

export const CHECK: Command = {
  summary: 'list what needs repair, and where',
  flags: [
    {
      name: 'notes',
      summary: 'also list what valid HTML allows, such as an omitted </li>',
      apply: (settings) => {
        settings.showsNotes = true;
      },
    },
    {
      name: 'json',
      summary: 'print each repair as a line of JSON',
      apply: (settings) => {
        settings.asJson = true;
      },
    },
  ],
  unusedFlags: ['preserve', ...FILTER_FLAGS.map(({ name }) => name)],
  examples: ['check site', 'check --notes --json page.html'],
  takesXhtml: 'as-written',
  run: check,
  suffix: '.txt',
  escapesItself: true,
};

async function* check(source: Source, options: Options, job: Job): AsyncGenerator<string, void> {
  const listing = new RepairListing(job.name, job.settings);
  try {
    yield* listRepairs(source, options, job, listing);
  } finally {
    yield* listing.take(true);
  }
  yield listing.summary();
  const { unlisted } = listing;
  if (unlisted > 0) report(`${job.name}: warning: ${unlisted} repairs came too many at once to be listed`);
}

async function* listRepairs(
  given: Source,
  options: Options,
  { name, settings, input }: Job,
  listing: RepairListing,
): AsyncGenerator<string, void> {
  // What a server sends is for a browser, whatever is in it.
  const isFile = input.address === undefined;
  let source = given;
  if (isFile && languageOf(input.sample, name, input.kind, settings) !== null) {
    source = (await peek(input.bytes, ({ length }) => length > LARGEST_WHOLE)).bytes;
    if (source instanceof Uint8Array && listTemplateFaults(source, options, { name, settings, input }, listing)) return;
  }
  const lacksParent = isFile && isPartial(input.sample, options);
  const onRepair = (repair: Repair): void =>
    listing.add(lacksParent && repair.code === 'missing-parent' ? { ...repair, level: 'note' } : repair);
  const parsing = settingsFor(source, resolveOptions({ ...options, onRepair }, { isStream: true }));
  const pipeline = new Pipeline({}, parsing);
  listing.input.attachTo((pipeline.tracker as Tracker).lines);
  yield* pull(source, pipeline, parsing.signal, () => listing.take(false));
}

/** Says whether the whole text is a template too, as its start seemed to be. */
function listTemplateFaults(bytes: Uint8Array, options: Options, job: Job, listing: RepairListing): boolean {
  const parsing = resolveOptions(options, {});
  const language = languageOf(decodeWhole(bytes, parsing), job.name, job.input.kind, job.settings);
  if (language === null) return false;
  const tracker = new Tracker(TrackingLevel.Warnings, (repair) => listing.add(repair));
  listing.input.attachTo(tracker.lines);
  const { faults, source } = reviewTemplate(decodeWhole(bytes, parsing, tracker), language, job.settings);
  const repairs = [...source.syntaxErrors, ...faults.map(({ repair }) => repair)];
  for (const repair of repairs.sort((one, other) => one.offset - other.offset)) listing.add(repair);
  return true;
}

function hasColour({ outDir }: FlagSettings): boolean {
  return outDir === undefined && process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
}

/** The repairs of one input. Each waits until the rest of its excerpt has been read. */
class RepairListing {
  readonly input = new RecentText();
  unlisted = 0;
  private readonly counts: Counts = { error: 0, note: 0 };
  private readonly text: CheckText | null;
  private waiting: Repair[] = [];

  constructor(
    private readonly file: string,
    private readonly settings: FlagSettings,
  ) {
    this.text = settings.asJson ? null : new CheckText(file, hasColour(settings));
  }

  add(repair: Repair): void {
    const isFirst = this.counts[repair.level]++ === 0;
    if (repair.level === 'error' && isFirst) raiseStatus(ERRORS_STATUS);
    if (repair.level === 'note' && !this.settings.showsNotes) return;
    if (this.waiting.length < MOST_WAITING) this.waiting.push(repair);
    else this.unlisted++;
  }

  *take(isLast: boolean): Generator<string, void> {
    const { input, text, waiting } = this;
    const unsettled = isLast || text === null ? -1 : waiting.findIndex((repair) => !input.isSettled(repair));
    this.waiting = unsettled < 0 ? [] : waiting.splice(unsettled);
    let batch = '';
    for (const repair of waiting) {
      batch += text === null ? repairAsJson(this.file, repair) : text.repair(repair, input.excerpt(repair));
      if (batch.length < BATCH_LENGTH) continue;
      yield batch;
      batch = '';
    }
    if (batch !== '') yield batch;
  }

  summary(): string {
    return this.text?.summary(this.counts, this.settings.showsNotes === true) ?? '';
  }
}
