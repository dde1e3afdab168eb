import { mkdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { RepairCode } from '../index.js';
import type { Invocation } from './arguments.js';
import { BALANCE } from './commands/balance.js';
import { CommandError, describeFailure } from './errors.js';
import { refuseDoubtfulKind, refuseDoubtfulReading, refuseTemplate } from './in-place/refusals.js';
import { firstSightings } from './io/file-identity.js';
import { inputName } from './io/input.js';
import { report, showProgress } from './io/messages.js';
import { planTargets, type Target } from './io/output-names.js';
import { cleanUpWhenInterrupted, writeWholeFile } from './io/whole-file.js';
import { attempt, resultFor } from './run.js';
import { Thread, threadCount } from './threads/thread.js';

const PROGRESS_STEP = 2 ** 20;
/** Mending holds a file in memory. A larger one is balanced as a stream. */
const LARGEST_MENDED = 2 ** 26;

/** Writes each input's result to a file of its own. `entry` is the command's module, which threads start from. */
export async function runIntoFolder(
  invocation: Invocation,
  folder: string,
  relativeNames: ReadonlyMap<string, string>,
  entry: URL,
): Promise<void> {
  makeFolder(folder);
  cleanUpWhenInterrupted();
  const isNewFile = firstSightings();
  const inputs = [...new Set(invocation.inputs)];
  // A file with two names is replaced once, or its result would be read as if it were the original.
  const targets = planTargets(inputs, folder, invocation.command.suffix ?? '', relativeNames).filter(
    ({ input, replacesInput }) => !replacesInput || isNewFile(input),
  );
  const queue = targets.entries();
  let written = 0;

  async function work(resultOf: (target: Target) => AsyncIterable<string>): Promise<void> {
    for (const [index, target] of queue) {
      const { input, wanted, name, replacesInput } = target;
      const path = join(folder, name);
      const label = `[${index + 1}/${targets.length}] ${inputName(input)}`;
      const write = (): Promise<void> =>
        replacesInput && invocation.command === BALANCE && statSync(input).size <= LARGEST_MENDED
          ? mendInPlace(input, invocation, label)
          : writeWholeFile(path, withProgress(resultOf(target), label), replacesInput);
      if (!(await attempt(input, write))) continue;
      written++;
      if (name !== wanted)
        report(`${inputName(input)}: warning: written to ${path}, as another input has the name ${wanted}`);
    }
  }

  const threads = Array.from({ length: threadCount(invocation, targets) }, () => new Thread(entry));
  if (threads.length === 0) await work((target) => checkedResult(target, invocation));
  await Promise.all(threads.map((thread) => work(({ input }) => thread.resultFor(input)).finally(() => thread.end())));
  if (process.stderr.isTTY) report(`${written} of ${targets.length} written to ${folder}`);
}

function makeFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    const isFile = (error as NodeJS.ErrnoException).code === 'EEXIST';
    throw new CommandError(`--out-dir ${folder}: ${isFile ? 'not a directory' : describeFailure(error)}`);
  }
}

async function mendInPlace(file: string, { settings }: Invocation, label: string): Promise<void> {
  showProgress(label);
  const { mend } = await import('./in-place/run-in-place.js');
  await mend(file, settings);
}

/** Advice to try another reading would come too late once the only copy is gone. */
async function* checkedResult({ input, replacesInput }: Target, invocation: Invocation): AsyncGenerator<string, void> {
  const { settings } = invocation;
  const warned = new Set<RepairCode>();
  yield* resultFor(input, invocation, warned, (opened) => {
    if (!replacesInput) return;
    refuseDoubtfulKind(input, opened, settings);
    refuseTemplate(opened.sample, settings);
  });
  if (replacesInput) refuseDoubtfulReading(warned, settings);
}

async function* withProgress(pieces: AsyncIterable<string>, label: string): AsyncGenerator<string, void> {
  showProgress(label);
  let length = 0;
  let shown = 0;
  for await (const piece of pieces) {
    yield piece;
    length += Buffer.byteLength(piece);
    if (length - shown < PROGRESS_STEP) continue;
    shown = length;
    showProgress(`${label} ${Math.round(length / 1e6)} MB`);
  }
}
