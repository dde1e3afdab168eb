import { balance, type Options } from '../index.js';
import { escapeLine } from './escape.js';
import { treeView } from './tree-view.js';

export interface Command {
  summary: string;
  /** What to print for one input. */
  run(html: string, options: Options): string;
  /** What to print ahead of each input when there are several. */
  heading?(inputName: string): string;
}

export const DEFAULT_COMMAND: Command = { summary: 'write balanced HTML', run: balance };

export const SUBCOMMANDS: ReadonlyMap<string, Command> = new Map([
  [
    'tree',
    {
      summary: 'show the tree, marking what was synthesized',
      run: treeView,
      heading: (inputName: string) => `==> ${escapeLine(inputName)} <==\n`,
    },
  ],
]);
