// What the page and its worker say to each other.

import type { EncodingChoice, Repair } from 'tagmend';

export type View = 'balanced' | 'tree' | 'cleaned' | 'main' | 'markdown' | 'text' | 'live';

/** The options that have been chosen. A switch that is left out has the default of each view. */
export interface Choices {
  as: '' | 'document' | 'fragment' | 'xml';
  context: string;
  baseUrl: string;
  synthesizeParents?: boolean;
  preserve?: boolean;
  selfClosing?: boolean;
  rescue?: boolean;
}

export interface Request {
  input: string;
  /** Whether the input was decoded from a file. */
  isFile: boolean;
  view: View;
  choices: Choices;
  /** How much of the result, and of the repairs, the page wants to show. Each starts at 1. */
  portions: { result: number; repairs: number };
}

export type Mark = 'inserted' | 'dropped' | 'moved';

/** A stretch of the input. */
export interface Place {
  start: number;
  end: number;
}

/** A stretch of what is shown. A dropped one is no part of the result. */
export interface Piece {
  text: string;
  mark?: Mark;
  place?: Place;
}

export interface Result {
  /** All of it, to be copied. */
  text: string;
  /** Its start, to be shown. */
  pieces: Piece[];
  isCut: boolean;
  /** The HTML to draw, or in the live view to play. */
  drawing?: string;
  metadata?: Record<string, string | boolean | null>;
  /** The first repairs, and how many there are. */
  repairs: (Repair & { place: Place })[];
  counts: Record<Repair['level'], number>;
  isDocument: boolean;
  /** Whether the input was given as bytes, so that the encoding which it declares became UTF-8. */
  isRedeclared?: boolean;
}

export interface FileToDecode {
  file: File;
  /** Left out, it is worked out. */
  encoding?: string;
}

export interface DecodedFile extends EncodingChoice {
  text: string;
}

export type Answer<Value> = { value: Value } | { error: string };
