import type { Options } from '../index.js';
import { CommandError } from './errors.js';

/** What the flags ask for. */
export interface Settings {
  options: Options & { context?: string[] };
  show?: 'help' | 'version';
}

export interface Flag {
  name: string;
  short?: string;
  /** What help calls the flag's value. A flag without one is a switch. */
  value?: string;
  summary: string;
  /** Called for each use of the flag, in the order given. */
  apply(settings: Settings, value: string): void;
}

/** Every flag. Both parsing and help are made from this table. */
export const FLAGS: readonly Flag[] = [
  {
    name: 'context',
    short: 'c',
    value: 'elements',
    summary: 'where the input is headed, outermost first: table,tbody,tr',
    apply: ({ options }, chain) => {
      options.context = [...(options.context ?? []), ...elementNames(chain)];
    },
  },
  {
    name: 'as',
    value: 'kind',
    summary: 'document or fragment (default: told from how the input starts)',
    apply: ({ options }, kind) => {
      options.as = oneOf('as', kind, ['document', 'fragment']);
    },
  },
  {
    name: 'synthesize-parents',
    summary: 'give an orphan <td> or <li> its parents (default for fragments)',
    apply: ({ options }) => {
      options.synthesizeParents = true;
    },
  },
  {
    name: 'no-synthesize-parents',
    summary: 'treat orphans as a browser does (default for documents)',
    apply: ({ options }) => {
      options.synthesizeParents = false;
    },
  },
  {
    name: 'scripting',
    summary: 'read <noscript> as text, as a browser with scripts on does',
    apply: ({ options }) => {
      options.scripting = true;
    },
  },
  {
    name: 'help',
    short: 'h',
    summary: 'show this help',
    apply: (settings) => {
      settings.show = 'help';
    },
  },
  {
    name: 'version',
    summary: 'show the version',
    apply: (settings) => {
      settings.show = 'version';
    },
  },
];

function elementNames(chain: string): string[] {
  const names = chain.split(/[\s,>]+/).filter((name) => name !== '');
  if (names.length === 0 || !names.every((name) => /^[a-z][^</]*$/i.test(name))) {
    throw new CommandError(`--context takes element names, as in table,tbody,tr, not '${chain}'`);
  }
  return names;
}

function oneOf<Choice extends string>(flag: string, value: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((candidate) => candidate === value);
  if (choice === undefined) throw new CommandError(`--${flag} takes ${choices.join(' or ')}, not '${value}'`);
  return choice;
}
