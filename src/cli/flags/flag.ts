// The rows that the tables of flags and of commands are made of.

import type { CleanRules, Options, Source } from '../../index.js';
import type { Casing } from '../../model/settings.js';

/** What the flags ask for. */
export interface Settings {
  options: Omit<Options, 'names'> & { context?: string[]; names?: { elements?: Casing; attributes?: Casing } };
  /** In seconds. */
  timeout: number;
  outDir?: string;
  cleanRules?: CleanRules;
  showsNotes?: boolean;
  asJson?: boolean;
  show?: 'help' | 'version';
}

export interface Flag {
  name: string;
  short?: string;
  /** What help calls the flag's value. A flag without one is a switch. */
  value?: string;
  /** What help calls a value that a switch may be given, after `=`. */
  optionalValue?: string;
  summary: string;
  /** Called for each use of the flag, in the order given. */
  apply(settings: Settings, value: string): void;
}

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
