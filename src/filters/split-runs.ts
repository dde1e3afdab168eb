import type { Filter } from '../model/events.js';

/**
 * For `preserve`, behind the user's filters: takes a run of text apart again, so that each piece is written as it was
 * typed. Of a run that has been changed, that goes for the pieces that it still starts or ends with.
 */
export const splitRuns: Filter = (next) => ({
  text(data, location) {
    const pieces = location?.pieces;
    if (pieces === undefined) {
      next.text(data, location);
      return;
    }
    let rest = data;
    let start = 0;
    let end = pieces.length;
    for (let piece = pieces[0]; piece && rest.startsWith(piece[0]); piece = pieces[++start]) {
      next.text(...piece);
      rest = rest.slice(piece[0].length);
    }
    for (let piece = pieces[end - 1]; piece && end > start && rest.endsWith(piece[0]); piece = pieces[--end - 1])
      rest = rest.slice(0, rest.length - piece[0].length);
    if (rest !== '') next.text(rest, end - start === 1 ? pieces[start]?.[1] : undefined);
    for (const piece of pieces.slice(end)) next.text(...piece);
  },
});
