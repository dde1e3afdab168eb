// `--write`.

import { statSync } from 'node:fs';
import type { Invocation } from '../arguments.js';
import { CommandError } from '../errors.js';
import { isAddress } from '../io/address-source.js';
import { firstSightings } from '../io/file-identity.js';
import { inputName, STANDARD_INPUT } from '../io/input.js';
import { report, showProgress } from '../io/messages.js';
import { systemPath } from '../io/paths.js';
import { cleanUpWhenInterrupted, writeWholeFile } from '../io/whole-file.js';
import { attempt } from '../run.js';
import { Thread } from '../threads/thread.js';
import { refusal } from './refusals.js';

/** `entry` is the command's module, which a thread starts from. */
export async function mendFiles({ inputs }: Invocation, entry: URL): Promise<void> {
  const files = inputs.filter(firstSightings());
  const thread = new Thread(entry);
  cleanUpWhenInterrupted();
  let mended = 0;
  for (const [index, file] of files.entries()) {
    showProgress(`[${index + 1}/${files.length}] ${inputName(file)}`);
    await attempt(file, async () => {
      if (!(await mend(file, thread))) return;
      mended++;
      if (process.stderr.isTTY) report(`${file}: mended`);
    });
  }
  await thread.end();
  if (process.stderr.isTTY) report(`${mended} of ${files.length} mended`);
}

/** Whether the file needed it. */
export async function mend(file: string, thread: Thread): Promise<boolean> {
  const read = file === STANDARD_INPUT || isAddress(file) ? null : statSync(systemPath(file));
  if (!read?.isFile()) throw new CommandError('is not a file that --write can replace (use --out-dir)');
  for await (const bytes of thread.run('mending', file)) {
    const { mtimeMs, size } = statSync(systemPath(file));
    if (mtimeMs !== read.mtimeMs || size !== read.size) throw refusal('it changed while it was read', 'try again');
    await writeWholeFile(file, [bytes], true);
    return true;
  }
  return false;
}
