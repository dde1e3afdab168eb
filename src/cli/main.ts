#!/usr/bin/env node
import { type Invocation, parseArguments } from './arguments.js';
import { describeFailure } from './errors.js';
import { helpText, versionText } from './help.js';
import { inputName, refuseOwnOutput } from './io/input.js';
import { reportFailure } from './io/messages.js';
import { StandardOutput } from './io/standard-output.js';
import { runIntoFolder } from './out-dir.js';
import { attempt, resultFor } from './run.js';

async function main(args: string[]): Promise<void> {
  const output = new StandardOutput();
  const invocation = parseArguments(args);
  const { show, outDir } = invocation.settings;
  if (show === 'help') await output.write([helpText()]);
  else if (show === 'version') await output.write([versionText()]);
  else if (outDir !== undefined) await runIntoFolder(invocation, outDir);
  else await runIntoOutput(invocation, output);
}

async function runIntoOutput(invocation: Invocation, output: StandardOutput): Promise<void> {
  const { command, inputs } = invocation;
  for (const input of inputs) {
    const heading = inputs.length > 1 ? command.heading?.(inputName(input)) : undefined;
    await attempt(input, () => {
      refuseOwnOutput(input);
      return output.write(resultFor(input, invocation), heading, command.escapesItself);
    });
  }
}

await main(process.argv.slice(2)).catch((error: unknown) => reportFailure(describeFailure(error)));
