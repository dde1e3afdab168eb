import { readFileSync } from 'node:fs';
import type { Command } from './commands/command.js';
import { DEFAULT_COMMAND, SUBCOMMANDS } from './commands/registry.js';
import { FLAGS } from './flags/common-flags.js';
import type { Flag } from './flags/flag.js';
import { LIMIT_FLAGS } from './flags/limit-flags.js';
import { FILTER_FLAGS } from './flags/syntax-and-filter-flags.js';

type Row = [term: string, summary: string];

/** The general flags that most people need, in the order shown. */
const EVERYDAY = ['out-dir', 'encoding', 'context', 'preserve', 'xml', 'html', 'help', 'version'];

const INPUTS = `A file may be a folder or an http(s) address, and may be packed with gzip or brotli.
With no file, or with -, standard input is read.`;

export function helpText(command: Command): string {
  const examples = command.examples.map((example) => `  tagmend ${example}\n`).join('');
  return `${introduction(command)}\n\n${INPUTS}\n\n${flagSections(command)}Examples:\n${examples}`;
}

export function versionText(): string {
  const manifest: { version: string } = JSON.parse(
    readFileSync(new URL('../../package.json', import.meta.url), 'utf8'),
  );
  return `${manifest.version}\n`;
}

function introduction(command: Command): string {
  const name = [...SUBCOMMANDS].find(([, candidate]) => candidate === command)?.[0];
  if (name !== undefined) return `Usage:\n${columns([[`tagmend ${name} [flags] [files]`, command.summary]])}`;
  const commands: Row[] = [
    ['tagmend [flags] [files]', DEFAULT_COMMAND.summary],
    ...[...SUBCOMMANDS].map(([name, { summary }]): Row => [`tagmend ${name} [flags] [files]`, summary]),
    ['tagmend help [command]', "show a command's flags"],
  ];
  return `Repair broken HTML as a browser would, and supply missing parents.\n\nUsage:\n${columns(commands)}`;
}

function flagSections({ flags = [], unusedFlags = [] }: Command): string {
  const general = FLAGS.filter(({ name }) => !unusedFlags.includes(name));
  const everyday = EVERYDAY.flatMap((name) => general.filter((flag) => flag.name === name));
  const filters = general.filter((flag) => FILTER_FLAGS.includes(flag));
  const limits = general.filter((flag) => LIMIT_FLAGS.some(({ name }) => name === flag.name));
  const reading = general.filter((flag) => ![...everyday, ...filters, ...limits].includes(flag));
  return Object.entries({ 'Common flags': [...flags, ...everyday], Reading: reading, Filters: filters, Limits: limits })
    .map(([title, listed]) => (listed.length > 0 ? flagSection(title, listed) : ''))
    .join('');
}

function flagSection(title: string, flags: readonly Flag[]): string {
  return `${title}:\n${columns(flags.map((flag): Row => [spelling(flag), flag.summary]))}\n\n`;
}

function spelling({ name, short, value, optionalValue }: Flag): string {
  const operand = value ? ` <${value}>` : optionalValue ? `[=<${optionalValue}>]` : '';
  return `${short ? `-${short}, ` : ''}--${name}${operand}`;
}

function columns(rows: Row[]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  return rows.map(([term, summary]) => `  ${term.padEnd(width)}  ${summary}`).join('\n');
}
