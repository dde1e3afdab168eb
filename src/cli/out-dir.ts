import { mkdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Invocation } from './arguments.js';
import { BALANCE } from './commands/balance.js';
import { CommandError, describeFailure } from './errors.js';
import { mend } from './in-place/write.js';
import { firstSightings } from './io/file-identity.js';
import { inputName } from './io/input.js';
import { report, showProgress } from './io/messages.js';
import { planTargets } from './io/output-names.js';
import { systemPath } from './io/paths.js';
import { cleanUpWhenInterrupted, type Piece, writeWholeFile } from './io/whole-file.js';
import { attempt } from './run.js';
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
  const isNewFile = firstSightings();
  const inputs = [...new Set(invocation.inputs)];
  // A file with two names is replaced once, or its result would be read as if it were the original.
  const targets = planTargets(inputs, folder, invocation.command.suffix ?? '', relativeNames).filter(
    ({ input, replacesInput }) => !replacesInput || isNewFile(input),
  );
  const queue = targets.entries();
  let written = 0;

  async function work(thread: Thread): Promise<void> {
    for (const [index, target] of queue) {
      const { input, wanted, name, replacesInput } = target;
      const path = join(folder, name);
      const label = `[${index + 1}/${targets.length}] ${inputName(input)}`;
      const isWritten = await attempt(input, async () => {
        showProgress(label);
        if (replacesInput && invocation.command === BALANCE && statSync(systemPath(input)).size <= LARGEST_MENDED) {
          await mend(input, thread);
        } else {
          const pieces = thread.run(replacesInput ? 'replacement' : 'result', input);
          await writeWholeFile(path, withProgress(pieces, label), replacesInput);
        }
      });
      if (!isWritten) continue;
      written++;
      if (name !== wanted)
        report(`${inputName(input)}: warning: written to ${path}, as another input has the name ${wanted}`);
    }
  }

  const threads = Array.from({ length: threadCount(invocation, targets) }, () => new Thread(entry));
  cleanUpWhenInterrupted();
  await Promise.all(threads.map((thread) => work(thread).finally(() => thread.end())));
  if (process.stderr.isTTY) report(`${written} of ${targets.length} written to ${folder}`);
}

function makeFolder(folder: string): void {
  try {
    mkdirSync(systemPath(folder), { recursive: true });
  } catch (error) {
    const isFile = (error as NodeJS.ErrnoException).code === 'EEXIST';
    throw new CommandError(`--out-dir ${folder}: ${isFile ? 'not a directory' : describeFailure(error)}`);
  }
}

async function* withProgress(pieces: AsyncIterable<Piece>, label: string): AsyncGenerator<Piece, void> {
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
