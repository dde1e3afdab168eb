import type { Attributes } from '../html/attributes.js';
import type { Doctype, DocumentMode } from '../html/doctype.js';
import type { ElementLocation, Location } from './locations.js';

/** An element as handlers see it. `open` and `close` get the same object. */
export interface ElementRecord {
  /** Lower case, except for SVG's mixed-case names such as `foreignObject`. */
  name: string;
  /** The URI of the HTML, SVG or MathML namespace. */
  namespace: string;
  attribs: Attributes;
  /** No start tag was written for it: a missing parent, an implied `tbody`, a reopened `b`. */
  synthesized: boolean;
  /** Where it is in the input, with `positions: true`. */
  location?: ElementLocation;
}

/**
 * Receives balanced events: always properly nested, and in the order of the final tree. A `location` comes with
 * `positions: true`.
 */
export interface Handler {
  /** An element starts. */
  open?(element: ElementRecord): void;
  /** An element ends. Comes exactly once for each `open`, for void elements too. */
  close?(element: ElementRecord): void;
  /** Text, with character references decoded and line ends normalized. */
  text?(data: string, location?: Location): void;
  /** A template block, by the `opaque` option, with its delimiters. An output without this method gets it as text. */
  opaque?(data: string, location?: Location): void;
  /** A comment, without its delimiters. */
  comment?(data: string, location?: Location): void;
  /** A processing instruction: `<?target data?>`. */
  instruction?(target: string, data: string, location?: Location): void;
  /** The doctype of a document. */
  doctype?(doctype: Doctype, location?: Location): void;
  /** The mode of a document, once, before its `html` element opens. Fragments have none. */
  mode?(mode: DocumentMode): void;
  /** A second `<html>` or `<body>` tag gave that element, which is still open, these further attributes. */
  attributes?(element: ElementRecord, added: Attributes): void;
  /** The input is over and every element is closed. */
  end?(): void;
}

/**
 * A step between the balancer and the output. It gets the next handler, with every method present, and returns its
 * own. Events for which it returns no method pass through.
 */
export type Filter = (next: Required<Handler>) => Handler;

/** The events of content that is only elements and text. */
export type ContentHandler = Required<Pick<Handler, 'open' | 'close' | 'text' | 'end'>>;
