// How each kind of input is read.

import type { Options, Source } from '../../index.js';
import { resolveOptions } from '../../model/options/options.js';
import type { Command, Job } from '../commands/command.js';
import type { FlagSettings } from '../flags/flag.js';
import type { OpenInput } from '../io/input.js';
import { report } from '../io/messages.js';
import type { InputKind } from './detection.js';
import { closeVoidElements, xhtmlAsHtml } from './xhtml.js';

/** What a command gets for an input. Warns of XML that is about to be read as HTML. */
export function readingFor(
  input: OpenInput,
  options: Options,
  { takesXhtml }: Command,
  { name, settings }: Job,
): { source: Source; options: Options } {
  const source = input.source();
  const kind = settings.isHtml ? 'html' : input.kind;
  if (kind === 'xml' && !options.xml) {
    const advice = takesXhtml === 'as-html' ? 'tagmend split --xml' : '--xml';
    report(`${name}: warning: The input looks like XML, but was read as HTML (to read it as XML, use ${advice})`);
  }
  if (kind === 'xhtml' && takesXhtml === 'as-html') {
    // Every tag in it is a real one, and has its end.
    return { source: xhtmlAsHtml(source, options), options: { ...options, rescue: false, keepText: false } };
  }
  return { source, options: { ...optionsForKind(kind, settings, takesXhtml !== 'as-written'), ...options } };
}

/** The options that a kind of input adds to those of the flags. */
export function optionsForKind(kind: InputKind, { options, isHtml }: FlagSettings, closesVoids: boolean): Options {
  if (isHtml || kind === 'html' || kind === 'xml') return {};
  const tokenFilters = closesVoids ? [closeVoidElements] : [];
  if (options.xml) return { tokenFilters };
  if (kind === 'loose-xhtml' || !goWithXml(options)) return { selfClosing: true, cdata: true };
  // Respelling `<script></script>` or its CDATA would break a page that is also served as HTML.
  return { xml: true, preserve: true, tokenFilters };
}

export function goWithXml(options: Options): boolean {
  try {
    resolveOptions({ ...options, xml: true }, {});
    return true;
  } catch (error) {
    if (error instanceof TypeError) return false;
    throw error;
  }
}
