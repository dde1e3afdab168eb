// A comment ends at `-->` or `--!>`. The dashes of `<!--` count towards the first, so `<!-->` is complete.
// https://html.spec.whatwg.org/multipage/parsing.html#comment-start-state

import { Char } from '../../html/characters.js';

interface FoundComment {
  dataEnd: number;
  end: number;
  closed: boolean;
}

/** Where the data and the whole of the comment at `open` end. Null if that depends on text yet to come. */
export function findComment(text: string, open: number, isLast: boolean): FoundComment | null {
  const start = open + '<!--'.length;
  for (let at = text.indexOf('--', open + 2); at >= 0 && at + 2 < text.length; at = text.indexOf('--', at + 1)) {
    if (text.charCodeAt(at + 2) === Char.GreaterThan)
      return { dataEnd: Math.max(at, start), end: at + 3, closed: true };
    if (at >= start && text.startsWith('!>', at + 2)) return { dataEnd: at, end: at + 4, closed: true };
  }
  if (!isLast) return null;
  const begunEnd = ['--!', '--', '-'].find((end) => text.length - end.length >= start && text.endsWith(end)) ?? '';
  return { dataEnd: text.length - begunEnd.length, end: text.length, closed: false };
}
