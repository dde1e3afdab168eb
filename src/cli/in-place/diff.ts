// `--diff`.

import type { Invocation } from '../arguments.js';
import { CommandError } from '../errors.js';
import type { FlagSettings } from '../flags/flag.js';
import { isAddress } from '../io/address-source.js';
import { firstSightings } from '../io/file-identity.js';
import { inputName, refuseOwnOutput } from '../io/input.js';
import { raiseStatus } from '../io/messages.js';
import { refuseTooMany } from '../io/size-limit.js';
import type { StandardOutput } from '../io/standard-output.js';
import { attempt } from '../run.js';
import { changeFor } from './change.js';

const DIFFERENCES_STATUS = 1;

export async function showDiffs({ inputs, settings }: Invocation, output: StandardOutput): Promise<void> {
  for (const file of inputs.filter(firstSightings())) await attempt(file, () => showDiff(file, settings, output));
}

async function showDiff(file: string, settings: FlagSettings, output: StandardOutput): Promise<void> {
  if (isAddress(file)) throw new CommandError('is not a file that --diff can compare (save it first)');
  refuseOwnOutput(file);
  const change = await changeFor(file, settings);
  if (change === null) return;
  refuseTooMany('lines', '\n', change.before, settings);
  raiseStatus(DIFFERENCES_STATUS);
  const { unifiedDiff } = await import('./unified-diff.js');
  const { header, hunks } = unifiedDiff(inputName(file), change.before, change.after);
  if (process.stdout.isTTY || change.encoding.startsWith('utf-')) await output.write([header, hunks]);
  // A patch applies only if its lines have the file's own bytes.
  else await output.writeExactly(Buffer.concat([Buffer.from(header), change.encode(hunks)]));
}
