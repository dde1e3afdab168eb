import type { Options, Repair, Source } from '../../../index.js';
import { resolveOptions } from '../../../model/options/options.js';
import type { Tracker } from '../../../model/tracking/tracker.js';
import { Pipeline } from '../../../pipeline/pipeline.js';
import { pull, settingsFor } from '../../../pipeline/pull.js';
import type { FlagSettings } from '../../flags/flag.js';
import { FILTER_FLAGS } from '../../flags/syntax-and-filter-flags.js';
import { raiseStatus, report } from '../../io/messages.js';
import type { Command } from '../command.js';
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

async function* check(
  source: Source,
  options: Options,
  { name, settings }: { name: string; settings: FlagSettings },
): AsyncGenerator<string, void> {
  const listing = new RepairListing(name, settings);
  const onRepair = (repair: Repair): void => listing.add(repair);
  const parsing = settingsFor(source, resolveOptions({ ...options, onRepair }, { isStream: true }));
  const pipeline = new Pipeline({}, parsing);
  listing.input.attachTo((pipeline.tracker as Tracker).lines);
  try {
    yield* pull(source, pipeline, parsing.signal, () => listing.take(false));
  } finally {
    yield* listing.take(true);
  }
  yield listing.summary();
  if (listing.unlisted > 0) report(`${name}: warning: ${listing.unlisted} repairs came too many at once to be listed`);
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
