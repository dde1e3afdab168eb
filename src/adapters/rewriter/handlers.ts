import type { Element } from './element.js';
import type { Comment, Doctype, DocumentEnd, TextChunk } from './tokens.js';

/** For the elements that a selector matches. A method may return a promise, and the rewriter then waits for it. */
export interface ElementHandlers {
  /** Gets each of them, at its start tag. */
  element?(element: Element): unknown;
  /** Gets the comments in them, at any depth. */
  comments?(comment: Comment): unknown;
  /** Gets the text in them, at any depth. */
  text?(text: TextChunk): unknown;
}

/** For the whole input. A method may return a promise, and the rewriter then waits for it. */
export interface DocumentHandlers {
  doctype?(doctype: Doctype): unknown;
  comments?(comment: Comment): unknown;
  text?(text: TextChunk): unknown;
  /** Comes once, after all else. */
  end?(end: DocumentEnd): unknown;
}
