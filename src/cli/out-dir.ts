import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { RepairCode } from '../index.js';
import type { Invocation } from './arguments.js';
import { CommandError, describeFailure } from './errors.js';
import { inputName } from './io/input.js';
import { report, showProgress } from './io/messages.js';
import { planTargets, type Target } from './io/output-names.js';
import { cleanUpWhenInterrupted, writeWholeFile } from './io/whole-file.js';
import { attempt, resultFor } from './run.js';

const PROGRESS_STEP = 2 ** 20;

/** Writes each input's result to a file of its own. */
export async function runIntoFolder(invocation: Invocation, folder: string): Promise<void> {
  makeFolder(folder);
  cleanUpWhenInterrupted();
  const targets = planTargets([...new Set(invocation.inputs)], folder, invocation.command.suffix ?? '');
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

/** Advice to try another encoding would come too late once the only copy of the bytes is gone. */
async function* checkedResult({ input, replacesInput }: Target, invocation: Invocation): AsyncGenerator<string, void> {
  const warned = new Set<RepairCode>();
  yield* resultFor(input, invocation, warned);
  if (replacesInput && warned.has('undecodable-bytes') && invocation.settings.options.encoding === undefined) {
    throw new CommandError('not replaced, as its undecodable bytes would be lost (to go ahead, give --encoding)');
  }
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
