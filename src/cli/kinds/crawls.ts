// Files of many pages, which would pass for one page of broken HTML.

import { CommandError } from '../errors.js';
import type { FlagSettings } from '../flags/flag.js';

const WARC_START = /^WARC\/\d+\.\d+\r?\n/;
const OBJECT_START = /^\s*\{[ \t]*"[^"\n]*"[ \t]*:/;
const MAY_START_OBJECT = /^\s*\{[ \t]*(?:"|$)/;

export function isNamedAsJsonLines(name: string): boolean {
  return /\.(?:jsonl|ndjson)$/i.test(name);
}

/** Whether the end of the first line has yet to show if this is JSON Lines. */
export function mayBeJsonLines(sample: string): boolean {
  return MAY_START_OBJECT.test(sample) && !sample.trimStart().includes('\n');
}

/** `isCut` says that the sample may end inside the first line. Markup after an object makes that front matter. */
function startsJsonLines(sample: string, isCut: boolean): boolean {
  if (!OBJECT_START.test(sample)) return false;
  const [first = '', second] = sample.trimStart().split(/\n\s*/, 2);
  if (second === undefined && isCut) return true;
  return first.trimEnd().endsWith('}') && !second?.startsWith('<');
}

export function refuseCrawl(sample: string, isCut: boolean, name: string, settings: FlagSettings): void {
  if (settings.isHtml || settings.options.xml) return;
  if (WARC_START.test(sample)) {
    throw new CommandError(
      'looks like a WARC file: make lines of { url, html } of it with the warcio package, and use --jsonl',
    );
  }
  if (!settings.readsLines && (isNamedAsJsonLines(name) || startsJsonLines(sample, isCut))) {
    throw new CommandError(
      'looks like JSON Lines: use --jsonl with extract, markdown, text or clean (if it is one page, use --html)',
    );
  }
}
