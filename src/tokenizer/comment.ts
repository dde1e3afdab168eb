// A comment ends at `-->` or `--!>`. The dashes of `<!--` count towards the first, so `<!-->` is complete.
// https://html.spec.whatwg.org/multipage/parsing.html#comment-start-state

import { Char } from '../html/characters.js';
import type { TokenSink } from '../tokens.js';
import type { Source } from './source.js';
import { Read } from './tag.js';

/** Reads the comment whose `<!--` is at `open`, and returns the index after it. */
export function readComment(source: Source, open: number, isLast: boolean, sink: TokenSink): number {
  const text = source.text;
  const start = open + 4;
  for (let at = text.indexOf('--', open + 2); at >= 0 && at + 2 < text.length; at = text.indexOf('--', at + 1)) {
    const closesPlainly = text.charCodeAt(at + 2) === Char.GreaterThan;
    if (closesPlainly || (at >= start && text.startsWith('!>', at + 2))) {
      sink.comment(at > start ? source.literal(start, at) : '');
      return at + (closesPlainly ? 3 : 4);
    }
  }
  if (!isLast) return Read.Unfinished;
  const begunEnd = ['--!', '--', '-'].find((end) => text.length - end.length >= start && text.endsWith(end)) ?? '';
  sink.comment(source.literal(start, text.length - begunEnd.length));
  return text.length;
}
