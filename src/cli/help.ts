import { readFileSync } from 'node:fs';
import { DEFAULT_COMMAND, SUBCOMMANDS } from './commands/registry.js';
import { FLAGS } from './flags/common-flags.js';
import type { Flag } from './flags/flag.js';

type Row = [term: string, summary: string];

export function helpText(): string {
  const commands: Row[] = [
    ['tagmend [flags] [files]', DEFAULT_COMMAND.summary],
    ...[...SUBCOMMANDS].map(([name, { summary }]): Row => [`tagmend ${name} [flags] [files]`, summary]),
  ];
  const sections = [
    flagSection('Flags', FLAGS),
    ...[...SUBCOMMANDS].map(([name, { flags }]) => (flags ? flagSection(`Flags of ${name}`, flags) : '')),
  ];
  return `Repair broken HTML as a browser would, and supply missing parents.

Usage:
${columns(commands)}

A file may be an http(s) address. With no file, or with -, standard input is read.

${sections.join('')}Examples:
  echo '<td>Oak<td>12' | tagmend
  tagmend tree --context table,tbody rows.html
  tagmend check page.html
  tagmend --out-dir mended pages/*.html
`;
}

export function versionText(): string {
  const manifest: { version: string } = JSON.parse(
    readFileSync(new URL('../../package.json', import.meta.url), 'utf8'),
  );
  return `${manifest.version}\n`;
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
