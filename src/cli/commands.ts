import type { Options, Source } from '../index.js';
import { balanceSource } from '../stream/balance-stream.js';
import { CHECK } from './check.js';
import { CLEAN } from './clean.js';
import { escapeLine } from './escape.js';
import type { Flag, Settings } from './flags.js';
import { SPLIT } from './split.js';
import { TEXT } from './text.js';
import { treeView } from './tree-view.js';

export interface Command {
  summary: string;
  /** Those that only this command takes. */
  flags?: readonly Flag[];
  /** Throws the library's `TypeError` if it refuses these settings for this command's job. */
  tryOptions?(settings: Settings): void;
  /** The text for one input, in pieces. A command with a verdict gives it through `raiseStatus`. */
  run(source: Source, options: Options, job: { name: string; settings: Settings }): AsyncIterable<string>;
  /** What to print ahead of each input when there are several. */
  heading?(inputName: string): string;
  /** What `--out-dir` adds to a file's name, if the result is not HTML. */
  suffix?: string;
  /** Its text is safe for a terminal as it is, and may have colours. */
  escapesItself?: boolean;
}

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
