// The reasons for leaving a file as it is, rather than replacing the only copy of it.

import { extname } from 'node:path';
import type { RepairCode } from '../../index.js';
import { CommandError } from '../errors.js';
import type { FlagSettings } from '../flags/flag.js';
import { type OpenInput, STANDARD_INPUT } from '../io/input.js';
import { kindByName } from '../kinds/detection.js';
import { goWithXml } from '../kinds/reading.js';

const PAGE_START = /^\s*<(?:!doctype\s+html|html[\s>])/i;
const JSON_START = /^\s*(?:\{\s*"|\[\s*(?:\{\s*"|["[]))/;
const TEMPLATE_BLOCKS = [
  [/\{%[-+\s]/, '{%', '%}'],
  [/\{\{[-~\s]*(?:#|(?:if|range|with)\s)/, '{{', '}}'],
  [/<%[-=@#\s]/, '<%', '%>'],
  [/<\?(?:php\s|=)/, '<?', '?>'],
] as const;

export function refusal(reason: string, advice: string): CommandError {
  return new CommandError(`not replaced, as ${reason} (${advice})`);
}

export function refuseDoubtfulKind(path: string, input: OpenInput, { isHtml, options }: FlagSettings): void {
  const { kind, sample, isCompressed } = input;
  if (isCompressed) throw refusal('it is compressed', 'to write it unpacked, use --out-dir with another folder');
  if (isHtml || options.xml) return;
  const either = 'say which with --html or --xml';
  if (kind === 'xml') throw refusal('it looks like XML', 'to mend it as XML, use --xml; as HTML, --html');
  if (kind === 'loose-xhtml') throw refusal('it declares XHTML but is written as HTML', either);
  if (kind === 'xhtml' && !goWithXml(options)) throw refusal('it is XHTML, and a flag is for HTML alone', either);
  const isNamedAsMarkup = path === STANDARD_INPUT || kindByName(path) !== null;
  if (!isNamedAsMarkup && kind === 'html' && !(extname(path) === '' && PAGE_START.test(sample))) {
    throw refusal('its name is not that of an HTML file', `if it is HTML or XML, ${either}`);
  }
  if (JSON_START.test(sample)) throw refusal('it looks like JSON', 'if it is HTML, use --html');
  if (sample.includes('\0')) throw refusal('it has NUL bytes, as binary files do', 'if it is HTML, use --html');
}

/** For the commands that read a template's blocks as text. */
export function refuseTemplate(text: string, { isHtml, options }: FlagSettings): void {
  if (isHtml || options.xml || options.opaque !== undefined) return;
  for (const [pattern, opener, closer] of TEMPLATE_BLOCKS) {
    const start = text.search(pattern);
    if (start < 0 || !text.includes(closer, start)) continue;
    throw refusal('it looks like a template', `if ${opener} ${closer} is only text here, use --html`);
  }
}

/** The other half of such a page is in another file, so the end tags that look stray here are needed. */
export function refusePartOfPage(endsOtherPage: boolean, { isHtml }: FlagSettings): void {
  if (endsOtherPage && !isHtml)
    throw refusal('it ends a page that it does not start, as a footer does', 'to drop those end tags, use --html');
}

/** `warned` has what came up while the whole file was read. */
export function refuseDoubtfulReading(warned: ReadonlySet<RepairCode>, { options, inPlace }: FlagSettings): void {
  if (warned.has('mislabelled-encoding')) {
    throw refusal('it looks like UTF-8 but is labelled otherwise', 'if it is UTF-8, give --encoding utf-8');
  }
  if (warned.has('guessed-encoding') && options.defaultEncoding === undefined) {
    throw refusal('its encoding is a guess', 'name it with --encoding or --default-encoding');
  }
  if (warned.has('undecodable-bytes') && (inPlace !== undefined || options.encoding === undefined)) {
    const advice = inPlace
      ? 'give the right --encoding, or write a copy with --out-dir'
      : 'to go ahead, give --encoding';
    throw refusal('its undecodable bytes would be lost', advice);
  }
  if (warned.has('too-deep') && options.limits?.depth === undefined) {
    throw refusal('its nesting would be flattened', 'raise --max-depth');
  }
}
