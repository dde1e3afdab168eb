#!/usr/bin/env node
import { parseArguments } from './arguments.js';
import type { Command } from './commands.js';
import { CommandError } from './errors.js';
import type { Settings } from './flags.js';
import { helpText, versionText } from './help.js';
import { inputName, readInput } from './input.js';
import { Output, reportFailure } from './output.js';

async function main(args: string[]): Promise<void> {
  const output = new Output();
  const { command, files, settings } = parseArguments(args);
  if (settings.show === 'help') await output.write(helpText());
  else if (settings.show === 'version') await output.write(versionText());
  else await runOnFiles(command, files, settings, output);
}

async function runOnFiles(command: Command, files: string[], settings: Settings, output: Output): Promise<void> {
  for (const file of files) {
    // As with cat, one unreadable file does not cost the others.
    const html = await readInput(file).catch(reportCommandError);
    if (html === undefined) continue;
    const heading = files.length > 1 ? command.heading?.(inputName(file)) : undefined;
    await output.write((heading ?? '') + command.run(html, settings.options));
  }
}

/** Anything else is a bug, and keeps its stack trace. */
function reportCommandError(error: unknown): undefined {
  if (!(error instanceof CommandError)) throw error;
  reportFailure(error.message);
  return undefined;
}

await main(process.argv.slice(2)).catch(reportCommandError);
