import { BALANCE } from './balance.js';
import { CHECK } from './check/check.js';
import { CLEAN } from './clean.js';
import type { Command } from './command.js';
import { EXTRACT } from './extract.js';
import { MARKDOWN } from './markdown.js';
import { SPLIT } from './split.js';
import { TEXT } from './text.js';
import { TREE } from './tree.js';

export const DEFAULT_COMMAND: Command = BALANCE;

export const SUBCOMMANDS: ReadonlyMap<string, Command> = new Map<string, Command>([
  ['check', CHECK],
  ['clean', CLEAN],
  ['extract', EXTRACT],
  ['markdown', MARKDOWN],
  ['split', SPLIT],
  ['text', TEXT],
  ['tree', TREE],
]);
