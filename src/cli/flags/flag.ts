import type { ContentRules } from '../../content/extract/options.js';
import type { WritingRules } from '../../content/markdown/markdown-writer.js';
import type { TextRules } from '../../content/text/text-writer.js';
import type { CleanRules, Options } from '../../index.js';
import type { Casing } from '../../model/settings.js';

/** What the flags ask for. */
export interface FlagSettings {
  options: Omit<Options, 'names'> & { context?: string[]; names?: { elements?: Casing; attributes?: Casing } };
  /** In seconds. */
  timeout: number;
  outDir?: string;
  /** Mend files where they are, or show what that would change. */
  inPlace?: 'write' | 'diff';
  /** Every input is HTML, whatever it looks like. */
  isHtml?: boolean;
  onlyMain?: boolean;
  frontMatter?: boolean;
  /** Every input is JSON Lines of pages. */
  readsLines?: boolean;
  asMarkdown?: boolean;
  /** How many threads to work on. */
  jobs?: number;
  cleanRules?: CleanRules;
  contentRules?: ContentRules;
  writingRules?: WritingRules;
  textRules?: TextRules;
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
  apply(settings: FlagSettings, value: string): void;
}
