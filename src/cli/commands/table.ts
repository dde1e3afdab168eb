import { balanceSource } from '../../api/streams/balance-stream.js';
import type { Command } from '../flags/flag.js';
import { escapeLine } from '../io/escape.js';
import { CHECK } from './check/check.js';
import { CLEAN } from './clean.js';
import { SPLIT } from './split.js';
import { TEXT } from './text.js';
import { treeView } from './tree.js';

export const DEFAULT_COMMAND: Command = { summary: 'write balanced HTML', run: balanceSource };

export const SUBCOMMANDS: ReadonlyMap<string, Command> = new Map<string, Command>([
  ['check', CHECK],
  ['clean', CLEAN],
  ['split', SPLIT],
  ['text', TEXT],
  [
    'tree',
    {
      summary: 'show the tree, marking what was synthesized',
      run: treeView,
      heading: (inputName: string) => `==> ${escapeLine(inputName)} <==\n`,
      suffix: '.txt',
    },
  ],
]);
