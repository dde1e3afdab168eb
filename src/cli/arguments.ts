import { type ParseArgsConfig, parseArgs } from 'node:util';
import { createParser } from '../index.js';
import type { Command } from './commands/command.js';
import { DEFAULT_COMMAND, SUBCOMMANDS } from './commands/registry.js';
import { CommandError } from './errors.js';
import { DEFAULT_TIMEOUT, FLAGS } from './flags/common-flags.js';
import type { Flag, FlagSettings } from './flags/flag.js';
import { STANDARD_INPUT } from './io/input.js';

export interface Invocation {
  command: Command;
  /** Files, folders, addresses and `-`. */
  inputs: string[];
  settings: FlagSettings;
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
  const uses: FlagUse[] = [];
  const inputs: string[] = [];
  let command: Command | undefined;
  let asksForHelp = false;
  for (const token of tokens) {
    if (token.kind === 'option') uses.push(token);
    else if (token.kind === 'option-terminator') command ??= DEFAULT_COMMAND;
    else if (command === undefined && token.value === 'help') asksForHelp = true;
    else if (command === undefined && SUBCOMMANDS.has(token.value)) command = SUBCOMMANDS.get(token.value);
    else {
      command ??= DEFAULT_COMMAND;
      inputs.push(token.value);
    }
  }
  command ??= DEFAULT_COMMAND;
  const settings: FlagSettings = { options: {}, timeout: DEFAULT_TIMEOUT };
  if (asksForHelp && inputs.length > 0) {
    throw new CommandError(`no help on '${inputs[0]}': the commands are ${[...SUBCOMMANDS.keys()].join(', ')}`);
  }
  for (const use of uses) applyFlag(use, flagsOf(command), settings);
  if (asksForHelp) settings.show = 'help';
  if (settings.show !== undefined) return { command, inputs, settings };
  refuseConflicts(settings, inputs);
  validateOptions(command, settings);
  if (inputs.indexOf(STANDARD_INPUT) !== inputs.lastIndexOf(STANDARD_INPUT)) {
    throw new CommandError('standard input (-) can be read only once');
  }
  return { command, inputs: inputs.length > 0 ? inputs : [STANDARD_INPUT], settings };
}

function refuseConflicts(
  { inPlace, outDir, isHtml, readsLines, options }: FlagSettings,
  inputs: readonly string[],
): void {
  if (isHtml && options.xml) throw new CommandError('--html and --xml do not go together');
  if (inPlace && outDir !== undefined) throw new CommandError(`--${inPlace} and --out-dir do not go together`);
  if (readsLines && outDir !== undefined) throw new CommandError('--jsonl and --out-dir do not go together');
  if (inPlace === 'write' && inputs.length === 0) throw new CommandError('--write needs files or folders to mend');
}

function flagsOf(command: Command): Flag[] {
  return [...FLAGS, ...(command.flags ?? [])];
}

function flagShapes(): ParseArgsConfig['options'] {
  const flags = [DEFAULT_COMMAND, ...SUBCOMMANDS.values()].flatMap(flagsOf);
  return Object.fromEntries(
    flags.map(({ name, short, value }) => [name, { type: value ? 'string' : 'boolean', ...(short && { short }) }]),
  );
}

function adviceOn(flagName: string): string {
  const takers = [...SUBCOMMANDS].filter(([, { flags }]) => flags?.some(({ name }) => name === flagName));
  return takers.length === 0 ? 'see tagmend --help' : `it is for tagmend ${takers.map(([name]) => name).join(', ')}`;
}

function applyFlag({ name, rawName, value, inlineValue }: FlagUse, flags: Flag[], settings: FlagSettings): void {
  const flag = flags.find((candidate) => candidate.name === name);
  if (!flag) throw new CommandError(`unknown flag ${rawName} (${adviceOn(name)})`);
  if (flag.optionalValue && value === '')
    throw new CommandError(`${rawName}= needs a value: ${rawName}=<${flag.optionalValue}>`);
  if (!flag.value && !flag.optionalValue && value !== undefined) throw new CommandError(`${rawName} takes no value`);
  const tookNextFlag = !inlineValue && value?.startsWith('--');
  if (flag.value && (value === undefined || tookNextFlag)) {
    throw new CommandError(`${rawName} needs a value: ${rawName} <${flag.value}>`);
  }
  flag.apply(settings, value ?? '');
}

/** The library knows which options go together. Asking now saves waiting for input that would be refused. */
function validateOptions(command: Command, settings: FlagSettings): void {
  try {
    command.tryOptions?.(settings);
    createParser({}, settings.options);
  } catch (error) {
    throw error instanceof TypeError ? new CommandError(namingFlags(error.message, flagsOf(command))) : error;
  }
}

/** `Option "elements.a.parent"` becomes `--elements: "a.parent"`. */
function namingFlags(message: string, flags: Flag[]): string {
  return message
    .replace(/must be left out for this function.*/, 'does not go with this command')
    .replace(/^(Option "(?:schemes|embeds|onlyElements|allow[A-Za-z]+))[^"]*"/, '$1"')
    .replace('with "xml"', 'with --xml')
    .replace(/(Unknown )?\boption "([a-z]+)\.?([^"]*)"/gi, (whole, unknown, option: string, path: string) => {
      const name = option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
      if (!flags.some((flag) => flag.name === name)) return whole;
      return path === '' ? `--${name}` : `--${name}: ${unknown ? 'unknown key ' : ''}"${path}"`;
    });
}
