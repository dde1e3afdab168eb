import { type ParseArgsConfig, parseArgs } from 'node:util';
import { createParser, type Options } from '../index.js';
import { type Command, DEFAULT_COMMAND, SUBCOMMANDS } from './commands.js';
import { CommandError } from './errors.js';
import { FLAGS, type Settings } from './flags.js';
import { STANDARD_INPUT } from './input.js';

export interface Invocation {
  command: Command;
  files: string[];
  settings: Settings;
}

interface FlagUse {
  name: string;
  rawName: string;
  value: string | undefined;
  inlineValue: boolean | undefined;
}

export function parseArguments(args: string[]): Invocation {
  // Strict mode's messages run to several lines, so the tokens are checked here.
  const { tokens } = parseArgs({ args, options: flagShapes(), strict: false, tokens: true });
  const settings: Settings = { options: {} };
  const files: string[] = [];
  let command: Command | undefined;
  for (const token of tokens) {
    if (token.kind === 'option') applyFlag(token, settings);
    else if (token.kind === 'option-terminator') command ??= DEFAULT_COMMAND;
    else if (command === undefined && SUBCOMMANDS.has(token.value)) command = SUBCOMMANDS.get(token.value);
    else {
      command ??= DEFAULT_COMMAND;
      files.push(token.value);
    }
  }
  checkOptions(settings.options);
  return { command: command ?? DEFAULT_COMMAND, files: files.length > 0 ? files : [STANDARD_INPUT], settings };
}

function flagShapes(): ParseArgsConfig['options'] {
  return Object.fromEntries(
    FLAGS.map(({ name, short, value }) => [name, { type: value ? 'string' : 'boolean', ...(short && { short }) }]),
  );
}

function applyFlag({ name, rawName, value, inlineValue }: FlagUse, settings: Settings): void {
  const flag = FLAGS.find((candidate) => candidate.name === name);
  if (!flag) throw new CommandError(`unknown flag ${rawName} (see tagmend --help)`);
  if (!flag.value && value !== undefined) throw new CommandError(`${rawName} takes no value`);
  const tookNextFlag = !inlineValue && value?.startsWith('--');
  if (flag.value && (value === undefined || tookNextFlag)) {
    throw new CommandError(`${rawName} needs a value: ${rawName} <${flag.value}>`);
  }
  flag.apply(settings, value ?? '');
}

/** The library knows which options go together. Asking now saves waiting for input that would be refused. */
function checkOptions(options: Options): void {
  try {
    createParser({}, options);
  } catch (error) {
    throw error instanceof TypeError ? new CommandError(error.message) : error;
  }
}
