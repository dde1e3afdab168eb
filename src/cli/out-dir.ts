import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { RepairCode } from '../index.js';
import type { Invocation } from './arguments.js';
import { CommandError, describeFailure } from './errors.js';
import { refuseDoubtfulKind, refuseDoubtfulReading, refuseTemplate } from './in-place/doubts.js';
import { firstSightings } from './io/file-identity.js';
import { inputName } from './io/input.js';
import { report, showProgress } from './io/messages.js';
import { planTargets, type Target } from './io/output-names.js';
import { cleanUpWhenInterrupted, writeWholeFile } from './io/whole-file.js';
import { attempt, resultFor } from './run.js';

const PROGRESS_STEP = 2 ** 20;

/** Writes each input's result to a file of its own. */
export async function runIntoFolder(
  invocation: Invocation,
  folder: string,
  relativeNames: ReadonlyMap<string, string>,
): Promise<void> {
  makeFolder(folder);
  cleanUpWhenInterrupted();
  const isNewFile = firstSightings();
  const inputs = [...new Set(invocation.inputs)];
  // A file with two names is replaced once, or its result would be read as if it were the original.
  const targets = planTargets(inputs, folder, invocation.command.suffix ?? '', relativeNames).filter(
    ({ input, replacesInput }) => !replacesInput || isNewFile(input),
  );
  let written = 0;
  for (const [index, target] of targets.entries()) {
    const { input, wanted, name, replacesInput } = target;
    const path = join(folder, name);
    const pieces = withProgress(
      checkedResult(target, invocation),
      `[${index + 1}/${targets.length}] ${inputName(input)}`,
    );
    if (!(await attempt(input, () => writeWholeFile(path, pieces, replacesInput)))) continue;
    written++;
    if (name !== wanted)
      report(`${inputName(input)}: warning: written to ${path}, as another input has the name ${wanted}`);
  }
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
