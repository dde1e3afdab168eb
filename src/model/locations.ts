import type { Spelling } from './spelling.js';
import { SPELLING, textSpelling } from './spelling.js';

/** A stretch of the input as given. Lines and columns count from 1, offsets from 0, all in UTF-16 code units. */
export interface Location {
  startLine: number;
  startCol: number;
  startOffset: number;
  /** The end is just after the last character. */
  endLine: number;
  endCol: number;
  endOffset: number;
  /** The name of the part that it starts in, if the input came in named parts. */
  source?: string;
  /** For filters, with `preserve`: the parts of a run of text that was not typed as one. */
  pieces?: readonly Piece[];
}

/** White space that is no content has no data. */
export type Piece = [data: string, location: Location];

/** An attribute, from its name to the end of its value. */
export interface AttributeLocation extends Location {
  /** The value as written, without its quotes: nothing is decoded or normalized. */
  rawValue: string;
}

/** An element with all its content. The end is known once the element has closed. */
export interface ElementLocation extends Location {
  startTag: Location | undefined;
  endTag: Location | undefined;
  /** Keyed as `attribs` is. Left out if the tag has none. */
  attrs: Record<string, AttributeLocation> | undefined;
  /** It has no start tag, and starts at the token that called for it. */
  synthesizedStart: boolean;
  /** It needed an end tag and has none, so it ends in front of the token that closed it. */
  synthesizedEnd: boolean;
}

export const START: Location = { startLine: 1, startCol: 1, startOffset: 0, endLine: 1, endCol: 1, endOffset: 0 };

export type SpelledLocation = Location & { [SPELLING]?: Spelling };

export function spellingAt(location: SpelledLocation | undefined | null): Spelling | undefined {
  return location?.[SPELLING];
}

/** From the start of one stretch of text to the end of a later one. */
export function joinLocations(first: SpelledLocation, last: SpelledLocation): Location {
  const joined: SpelledLocation = {
    startLine: first.startLine,
    startCol: first.startCol,
    startOffset: first.startOffset,
    endLine: last.endLine,
    endCol: last.endCol,
    endOffset: last.endOffset,
  };
  if (first.source !== undefined) joined.source = first.source;
  const before = first[SPELLING];
  const after = last[SPELLING];
  if (before !== undefined && after !== undefined && first.endOffset === last.startOffset) {
    joined[SPELLING] = textSpelling(before.markup + after.markup, before.meaning + after.meaning, before.textMode);
  }
  return joined;
}

/** An element that so far is just this start tag. */
export function elementAt(tag: SpelledLocation, attrs: ElementLocation['attrs']): ElementLocation {
  const location: ElementLocation & SpelledLocation = {
    startLine: tag.startLine,
    startCol: tag.startCol,
    startOffset: tag.startOffset,
    endLine: tag.endLine,
    endCol: tag.endCol,
    endOffset: tag.endOffset,
    startTag: tag,
    endTag: undefined,
    attrs,
    synthesizedStart: false,
    synthesizedEnd: false,
  };
  if (tag.source !== undefined) location.source = tag.source;
  if (tag[SPELLING] !== undefined) location[SPELLING] = tag[SPELLING];
  return location;
}

/** An element without a start tag, in front of `token`. A copy is spelled like its `original`. */
export function elementBefore(token: Location, original?: SpelledLocation | null): ElementLocation {
  const location: ElementLocation & SpelledLocation = elementAt(token, undefined);
  location.startTag = undefined;
  location.synthesizedStart = true;
  if (location[SPELLING] !== undefined || original?.[SPELLING] !== undefined) location[SPELLING] = original?.[SPELLING];
  endBefore(location, token);
  return location;
}

export function endAtTag(element: ElementLocation, tag: Location): void {
  element.endTag = tag;
  element.synthesizedEnd = false;
  element.endLine = tag.endLine;
  element.endCol = tag.endCol;
  element.endOffset = tag.endOffset;
}

export function endBefore(element: ElementLocation, token: Location): void {
  element.synthesizedEnd = true;
  element.endLine = token.startLine;
  element.endCol = token.startCol;
  element.endOffset = token.startOffset;
}

/** The empty stretch right after this one. */
export function pointAfter(location: Location): Location {
  const { endLine, endCol, endOffset, source } = location;
  const point: Location = { startLine: endLine, startCol: endCol, startOffset: endOffset, endLine, endCol, endOffset };
  if (source !== undefined) point.source = source;
  return point;
}

/** Says what a token has turned out to stand for, if its spelling is being kept. */
export function setMeaning(token: SpelledLocation | null, meaning: string): void {
  const spelling = token?.[SPELLING];
  if (token !== null && spelling !== undefined) token[SPELLING] = { ...spelling, meaning };
}

/** The empty stretch right in front of this one. */
export function pointBefore(location: Location): Location {
  const { startLine, startCol, startOffset } = location;
  return pointAfter({ ...location, endLine: startLine, endCol: startCol, endOffset: startOffset });
}
