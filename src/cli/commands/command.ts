import type { Options, Source } from '../../index.js';
import type { Flag, FlagSettings } from '../flags/flag.js';

export interface Command {
  summary: string;
  /** Those that only this command takes. */
  flags?: readonly Flag[];
  /** Throws the library's `TypeError` if it refuses these settings for this command's job. */
  tryOptions?(settings: FlagSettings): void;
  /** The text for one input, in pieces. A command with a verdict gives it through `raiseStatus`. */
  run(source: Source, options: Options, job: { name: string; settings: FlagSettings }): AsyncIterable<string>;
  /** What to print ahead of each input when there are several. */
  heading?(inputName: string): string;
  /** What `--out-dir` adds to a file's name, if the result is not HTML. */
  suffix?: string;
  /** Its text is safe for a terminal as it is, and may have colours. */
  escapesItself?: boolean;
}
