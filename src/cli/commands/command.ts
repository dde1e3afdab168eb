import type { Options, Source } from '../../index.js';
import type { Flag, FlagSettings } from '../flags/flag.js';
import type { OpenInput } from '../io/input.js';

export interface Job {
  /** What messages call the input. */
  name: string;
  settings: FlagSettings;
  input: Pick<OpenInput, 'address' | 'isCompressed' | 'bytes' | 'kind' | 'sample'>;
}

/** What a line of JSON says of a page. */
export interface Fields {
  metadata?: object;
  /** The result, under the name of its format. */
  content: Record<string, string>;
}

export interface Command {
  summary: string;
  /** Those that only this command takes. */
  flags?: readonly Flag[];
  /** The names of general flags that it refuses or that do nothing for it. Its help leaves them out. */
  unusedFlags?: readonly string[];
  /** What follows `tagmend` in the examples of its help. */
  examples: readonly string[];
  /** How XHTML reaches it, if not as XML with its empty elements closed. */
  takesXhtml?: 'as-html' | 'as-written';
  /** Throws the library's `TypeError` if it refuses these settings for this command's job. */
  tryOptions?(settings: FlagSettings): void;
  /** The text for one input, in pieces. A command with a verdict gives it through `raiseStatus`. */
  run(source: Source, options: Options, job: Job): AsyncIterable<string>;
  /** The same for a line of `--jsonl`, if it takes that flag. */
  fieldsOf?(source: Source, options: Options, job: Job): Promise<Fields>;
  /** What to print ahead of each input when there are several. */
  heading?(inputName: string): string;
  /** What to print between two results, besides ending the line. */
  separator?: string;
  /** Whether it keeps all of an input in memory, as any command does with `--main`. */
  holdsInput?: boolean;
  /** Whether `--out-dir` shares many files out among threads. */
  usesThreads?: boolean;
  /** Whether a folder also stands for the pages in it whose names do not say that they are HTML. */
  readsCrawls?: boolean;
  /** What `--out-dir` adds to a file's name, if the result is not HTML. */
  suffix?: string;
  /** Its text is safe for a terminal as it is, and may have colours. */
  escapesItself?: boolean;
}
