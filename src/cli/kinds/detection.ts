// Tells HTML, XHTML and other XML apart, by an input's content type, its name and how it starts.

import { HTML_NAMESPACE } from '../../html/namespaces.js';
import { mimeTypeOf } from '../../parser/input/content-type.js';
import { createDecoder } from '../../parser/input/decoders.js';
import { byteOrderMark, wideEncoding } from '../../parser/input/detection.js';
import { mayBeJsonLines } from './crawls.js';

/** `loose-xhtml` declares itself XHTML, but is served or written as HTML. */
export type InputKind = 'html' | 'xhtml' | 'loose-xhtml' | 'xml';

export const LONGEST_SAMPLE = 2 ** 20;
/** A stream waits no longer than this for its root element. */
export const LONGEST_PROLOG = 2 ** 16;

const DECLARATION = /^\s*<\?xml\s/;
/** White space, an instruction, a comment, or a doctype up to its end or its subset, or a part of that subset. */
const PROLOG_PART = /\s+|<\?[^>]*>|<!--.*?-->|<!(?!--)(?:[^"'>[]|"[^"]*"|'[^']*')*[>[]|%[^;\s]+;|\]\s*>/sy;
const START_TAG = /^<([^\s<>/!?]+)(?=[\s/>])(?:[^"'>]|"[^"]*"|'[^']*')*>/;
/** XML that often comes without a declaration. `svg` is not here, as it is HTML too. */
const XML_ROOTS = /^(?:rss|feed|rdf:RDF|opml|urlset|sitemapindex|xsl:stylesheet|[\w-]+:Envelope)$/;

const COMMENTS_AND_CDATA = /<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$)/gs;
const UNCLOSED_VOID = /<(area|base|br|col|embed|hr|img|input|link|meta|param)(?:\s[^<>]*)?(?<!\/)>(?!\s*(?:<\/\1|$))/i;
const UNESCAPED_SCRIPT = /<script(?:\s[^<>]*)?(?<!\/)>[^<]*<[^/]/i;

export function kindByName(name: string): InputKind | null {
  if (/\.s?html?$/i.test(name)) return 'html';
  if (/\.xht(?:ml?)?$/i.test(name)) return 'xhtml';
  return /\.(?:xml|svg|rss|atom|rdf|opml|xslt?|xsd|kml|gpx|opf|ncx)$/i.test(name) ? 'xml' : null;
}

function kindByType(contentType: string): InputKind | null {
  const type = mimeTypeOf(contentType)?.essence ?? '';
  if (type === 'text/html') return 'html';
  if (type === 'application/xhtml+xml') return 'xhtml';
  return /[/+]xml$/.test(type) ? 'xml' : null;
}

export function kindOf(sample: string, name: string, contentType: string): InputKind {
  const served = kindByType(contentType);
  const labelled = served ?? kindByName(name);
  if (labelled === 'xhtml') return 'xhtml';
  const [rootTag = '', root = ''] = rootOf(sample) ?? [];
  const isPage = /^(?:[^:]+:)?html$/i.test(root);
  const isXhtml = isPage && rootTag.includes(HTML_NAMESPACE);
  if (labelled === 'xml') return isXhtml ? 'xhtml' : 'xml';
  if (!DECLARATION.test(sample)) return XML_ROOTS.test(root) ? 'xml' : 'html';
  if (isXhtml) return served === 'html' || isWrittenAsHtml(sample) ? 'loose-xhtml' : 'xhtml';
  return isPage || /<!doctype\s+html/i.test(sample.slice(0, LONGEST_PROLOG)) ? 'html' : 'xml';
}

/** Whether these first bytes are those of a whole page of HTML. */
export function startsPage(start: Uint8Array): boolean {
  const sample = sampleOf(start).replace(COMMENTS_AND_CDATA, '');
  return /^\s*<!doctype\s+html/i.test(sample) || rootOf(sample)?.[1]?.toLowerCase() === 'html';
}

/** A stream is kept waiting only for the root's tag after an XML declaration, or for the end of a line of JSON. */
export function showsKind(start: Uint8Array): boolean {
  if (start.length >= LONGEST_PROLOG) return true;
  const sample = sampleOf(start);
  if ('<?xml'.startsWith(sample.trimStart()) || mayBeJsonLines(sample)) return false;
  return !DECLARATION.test(sample) || rootOf(sample) !== null;
}

/** Markup reads the same in all encodings but UTF-16 and UTF-32, so the others need not be told apart. */
export function sampleOf(start: Uint8Array): string {
  const mark = byteOrderMark(start, true);
  const [encoding, { length }] =
    mark === null || mark === 'unsure' ? [wideEncoding(start.subarray(0, 1024)), []] : mark;
  const bytes = start.subarray(length, LONGEST_SAMPLE);
  if (encoding !== null && encoding !== 'utf-8') return createDecoder(encoding)(bytes, false);
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
}

/** The first start tag and its name, if only a prolog comes before it. */
function rootOf(sample: string): RegExpExecArray | null {
  const start = sample.slice(0, LONGEST_PROLOG);
  let index = 0;
  PROLOG_PART.lastIndex = 0;
  while (PROLOG_PART.test(start)) index = PROLOG_PART.lastIndex;
  return START_TAG.exec(start.slice(index));
}

/** Many old pages have the declaration and the namespace, and were only ever read as HTML. */
function isWrittenAsHtml(sample: string): boolean {
  const markup = sample.replace(COMMENTS_AND_CDATA, '');
  return UNCLOSED_VOID.test(markup) || UNESCAPED_SCRIPT.test(markup);
}
