import { Content } from '../html/content.js';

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
}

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

/** The key under which a location carries the input's own spelling, for the settings that write it back. */
export const TYPED: unique symbol = Symbol('typed');

export interface Typed {
  readonly markup: string;
  /** The text, the comment's data or the tag's name that it stands for. If a filter has changed that, it is void. */
  readonly meaning: string;
  /** How text was read. It means the same only in an element that is read that way. */
  readonly content: Content;
  /** Of a start tag, by name as the tokenizer gave it. */
  readonly attributes: ReadonlyMap<string, TypedAttribute> | null;
  /** Of a start tag: whether a template block stands in it outside the attribute values. */
  readonly hasLooseBlock: boolean;
}

export interface TypedAttribute {
  readonly name: string;
  readonly value: string;
  /** The whole attribute, if its value holds a template block. */
  readonly markup: string | null;
}

export type TypedLocation = Location & { [TYPED]?: Typed };

/** An attribute as it was written. */
export interface WrittenAttribute {
  readonly name: string;
  readonly quote: string | null | undefined;
  readonly start: number;
  readonly end: number;
}

/** The place of a start tag, which travels with its element however long that is held back. */
export type TagLocation = TypedLocation & { attributes?: readonly WrittenAttribute[] };

export function typedAt(location: TypedLocation | undefined | null): Typed | undefined {
  return location?.[TYPED];
}

export function typedText(markup: string, meaning: string, content: Content = Content.Markup): Typed {
  return { markup, meaning, content, attributes: null, hasLooseBlock: false };
}

/** From the start of one stretch of text to the end of a later one. */
export function joinLocations(first: TypedLocation, last: TypedLocation): Location {
  const joined: TypedLocation = {
    startLine: first.startLine,
    startCol: first.startCol,
    startOffset: first.startOffset,
    endLine: last.endLine,
    endCol: last.endCol,
    endOffset: last.endOffset,
  };
  if (first.source !== undefined) joined.source = first.source;
  const before = first[TYPED];
  const after = last[TYPED];
  if (before !== undefined && after !== undefined && first.endOffset === last.startOffset) {
    joined[TYPED] = typedText(before.markup + after.markup, before.meaning + after.meaning, before.content);
  }
  return joined;
}

/** An element that so far is just this start tag. */
export function elementAt(tag: TypedLocation, attrs: ElementLocation['attrs']): ElementLocation {
  const location: ElementLocation & TypedLocation = {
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
  if (tag[TYPED] !== undefined) location[TYPED] = tag[TYPED];
  return location;
}

/** An element without a start tag, in front of `token`. A copy is spelled like its `original`. */
export function elementBefore(token: Location, original?: TypedLocation | null): ElementLocation {
  const location: ElementLocation & TypedLocation = elementAt(token, undefined);
  location.startTag = undefined;
  location.synthesizedStart = true;
  if (location[TYPED] !== undefined || original?.[TYPED] !== undefined) location[TYPED] = original?.[TYPED];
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
export function setMeaning(token: TypedLocation | null, meaning: string): void {
  const typed = token?.[TYPED];
  if (token !== null && typed !== undefined) token[TYPED] = { ...typed, meaning };
}
