import { parentPort, workerData } from 'node:worker_threads';
import { type Invocation, parseArguments } from './arguments.js';
import { describeFailure } from './errors.js';
import { helpText, versionText } from './help.js';
import { mendFiles } from './in-place/write.js';
import { expandFolders } from './io/folders.js';
import { inputName, refuseOwnOutput } from './io/input.js';
import { reportFailure } from './io/messages.js';
import { exactArguments } from './io/paths.js';
import { StandardOutput } from './io/standard-output.js';
import { runLines } from './jsonl/run-lines.js';
import { runIntoFolder } from './out-dir.js';
import { attempt, resultFor } from './run.js';
import { WORKER_MARK } from './threads/protocol.js';
import { serve } from './threads/worker.js';

async function main(args: string[], script: URL): Promise<void> {
  const output = new StandardOutput();
  const given = parseArguments(args);
  const { show, outDir, inPlace, readsLines } = given.settings;
  if (show !== undefined) return output.write([show === 'help' ? helpText(given.command) : versionText()]);
  const { inputs, relativeNames } = expandFolders(given.inputs, given.settings, given.command.readsCrawls);
  const invocation = { ...given, inputs };
  if (readsLines) return runLines(invocation, output, script);
  if (outDir !== undefined) return runIntoFolder(invocation, outDir, relativeNames, script);
  if (inPlace === undefined) return runIntoOutput(invocation, output);
  if (inPlace === 'write') return mendFiles(invocation, script);
  // Its encoders and its diff would slow the start of every other run.
  const { showDiffs } = await import('./in-place/diff.js');
  return showDiffs(invocation, output);
}

async function runIntoOutput(invocation: Invocation, output: StandardOutput): Promise<void> {
  const { command, inputs } = invocation;
  for (const [index, input] of inputs.entries()) {
    const separator = index > 0 ? command.separator : undefined;
    const heading = inputs.length > 1 ? (command.heading?.(inputName(input)) ?? separator) : undefined;
    await attempt(input, () => {
      refuseOwnOutput(input);
      return output.write(resultFor(input, invocation), heading, command.escapesItself);
    });
  }
}

/** `script` is what a worker thread has to run to get here. */
export async function start(script: URL): Promise<void> {
  const args = exactArguments();
  if (parentPort !== null && workerData === WORKER_MARK) serve(parentPort, args);
  else await main(args, script).catch((error: unknown) => reportFailure(describeFailure(error)));
}
