// `--write` and `--diff`.

import { statSync } from 'node:fs';
import type { Invocation } from '../arguments.js';
import { CommandError } from '../errors.js';
import type { FlagSettings } from '../flags/flag.js';
import { isAddress } from '../io/address-source.js';
import { firstSightings } from '../io/file-identity.js';
import { inputName, refuseOwnOutput, STANDARD_INPUT } from '../io/input.js';
import { raiseStatus, report, showProgress } from '../io/messages.js';
import type { StandardOutput } from '../io/standard-output.js';
import { cleanUpWhenInterrupted, writeWholeFile } from '../io/whole-file.js';
import { attempt } from '../run.js';
import { changeFor } from './change.js';
import { refusal } from './refusals.js';

const DIFFERENCES_STATUS = 1;

export async function runInPlace({ inputs, settings }: Invocation, output: StandardOutput): Promise<void> {
  const files = inputs.filter(firstSightings());
  if (settings.inPlace === 'diff') {
    for (const file of files) await attempt(file, () => showDiff(file, settings, output));
    return;
  }
  cleanUpWhenInterrupted();
  let mended = 0;
  for (const [index, file] of files.entries()) {
    showProgress(`[${index + 1}/${files.length}] ${inputName(file)}`);
    await attempt(file, async () => {
      if (!(await mend(file, settings))) return;
      mended++;
      if (process.stderr.isTTY) report(`${file}: mended`);
    });
  }
  if (process.stderr.isTTY) report(`${mended} of ${files.length} mended`);
}

/** Whether the file needed it. */
export async function mend(file: string, settings: FlagSettings): Promise<boolean> {
  const read = file === STANDARD_INPUT || isAddress(file) ? null : statSync(file);
  if (!read?.isFile()) throw new CommandError('is not a file that --write can replace (use --out-dir)');
  const change = await changeFor(file, settings);
  if (change === null) return false;
  const bytes = change.encode(change.after);
  const { mtimeMs, size } = statSync(file);
  if (mtimeMs !== read.mtimeMs || size !== read.size) throw refusal('it changed while it was read', 'try again');
  await writeWholeFile(file, [bytes], true);
  return true;
}

async function showDiff(file: string, settings: FlagSettings, output: StandardOutput): Promise<void> {
  if (isAddress(file)) throw new CommandError('is not a file that --diff can compare (save it first)');
  refuseOwnOutput(file);
  const change = await changeFor(file, settings);
  if (change === null) return;
  raiseStatus(DIFFERENCES_STATUS);
  const { unifiedDiff } = await import('./unified-diff.js');
  const { header, hunks } = unifiedDiff(inputName(file), change.before, change.after);
  if (process.stdout.isTTY || change.encoding.startsWith('utf-')) await output.write([header, hunks]);
  // A patch applies only if its lines have the file's own bytes.
  else await output.writeExactly(Buffer.concat([Buffer.from(header), change.encode(hunks)]));
}
