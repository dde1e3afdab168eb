// What XHTML needs beyond being read as XML.

import { flagsOf } from '../../html/elements.js';
import { HTML_NAMESPACE, MATHML_NAMESPACE, SVG_NAMESPACE } from '../../html/namespaces.js';
import { Is } from '../../html/tags.js';
import { referenceTo } from '../../html/xml.js';
import type { ElementRecord, Handler, Options, Source, TokenFilter } from '../../index.js';
import { resolveOptions } from '../../model/options/options.js';
import { Pipeline } from '../../pipeline/pipeline.js';
import { pull, settingsFor } from '../../pipeline/pull.js';

const NAMESPACES_OF_HTML = [HTML_NAMESPACE, SVG_NAMESPACE, MATHML_NAMESPACE];

const isVoid = (name: string): boolean => (flagsOf(name) & Is.Void) !== 0;
const escaped = (text: string): string => text.replace(/[&<>"\r]/g, referenceTo);

/** To XML a `<br>` with no end tag holds all that follows it, and a browser would show none of that. */
export const closeVoidElements: TokenFilter = (next) => {
  let unclosed: string | null = null;
  function close(): void {
    if (unclosed !== null) next.endTag(unclosed);
    unclosed = null;
  }
  return {
    startTag(name, attribs, selfClosing) {
      close();
      next.startTag(name, attribs, selfClosing);
      if (!selfClosing && isVoid(name)) unclosed = name;
    },
    endTag(name) {
      if (name === unclosed) unclosed = null;
      close();
      next.endTag(name);
    },
    text(data) {
      if (data.trim() !== '') close();
      next.text(data);
    },
  };
};

/** XHTML spelled as HTML. The cleaner's output is safe only for trees that HTML's own parser has built. */
export function xhtmlAsHtml(source: Source, options: Options): AsyncIterable<string> {
  const { encoding, defaultEncoding, limits, partial, onRepair } = options;
  const reading = {
    encoding,
    defaultEncoding,
    limits,
    partial,
    onRepair,
    xml: true,
    tokenFilters: [closeVoidElements],
  };
  const settings = settingsFor(source, resolveOptions(reading, { isStream: true, onlyWarns: true }));
  const pieces: string[] = [];
  const writer: Handler = {
    open(element) {
      const name = htmlName(element);
      if (name === null) return;
      const attributes = Object.entries(element.attribs).map(([key, value]) => ` ${key}="${escaped(value)}"`);
      // HTML drops a line feed at the start of these.
      pieces.push(`<${name}${attributes.join('')}>${/^(?:pre|textarea|listing)$/.test(name) ? '\n' : ''}`);
    },
    close(element) {
      const name = htmlName(element);
      if (name !== null && !isVoid(name)) pieces.push(`</${name}>`);
    },
    text: (data) => void pieces.push(escaped(data)),
  };
  return pull(source, new Pipeline(writer, settings), settings.signal, () => [pieces.splice(0).join('')]);
}

/** Null for a name that HTML would read as text. */
function htmlName({ name, namespace }: ElementRecord): string | null {
  const local = NAMESPACES_OF_HTML.includes(namespace) ? name.slice(name.indexOf(':') + 1) : name;
  if (!/^[a-z]/i.test(local)) return null;
  // HTML would show the references in these as they are written.
  return /^(?:xmp|plaintext)$/i.test(local) ? 'pre' : local.toLowerCase();
}
