// A plain page gets the repairs that a browser makes.

import { balance, createParser, createTokenizer, type Options, type RepairCode } from '../../index.js';
import type { FlagSettings } from '../flags/flag.js';
import { report } from '../io/messages.js';
import { withWarnings } from '../io/warnings.js';
import type { InputKind } from '../kinds/detection.js';
import { isPartial, withoutSuppliedParents } from '../kinds/partial.js';
import { optionsForKind } from '../kinds/reading.js';
import { mendTemplate } from './mend-template.js';
import { refuseDoubtfulReading, refusePartOfPage } from './refusals.js';

export interface MendedPage {
  text: string;
  /** Whether it has been written anew, and now declares UTF-8. */
  isRewritten: boolean;
}

/** `--write` and `--diff` change only what is broken. `--out-dir` writes the page as it would to another file. */
export function mendPage(text: string, name: string, kind: InputKind, settings: FlagSettings): MendedPage {
  const { filters = [], names, ...reading } = settings.options;
  const isRewritten = settings.inPlace === undefined;
  const lacksParent = isPartial(text, reading);
  const { hasErrors, endsOtherPage } = survey(text, name, kind, lacksParent, settings);
  const unchanged = { text, isRewritten: false };
  if (!isRewritten && !hasErrors && filters.length === 0 && names === undefined) return unchanged;

  // Inside an element that is still open, the last line end would no longer be last.
  let end = text.length;
  while (text[end - 1] === '\n' || text[end - 1] === '\r') end--;
  const content = text.slice(0, end);
  const unwrapping = lacksParent ? [withoutSuppliedParents] : [];
  const options = { ...optionsForKind(kind, settings, true), ...reading, filters: unwrapping };
  const editing = { ...options, names, filters: [...unwrapping, ...filters] };
  // As text, the file keeps its byte order mark and what it declares about its encoding.
  const mended = isRewritten
    ? balance(Buffer.from(content), { ...editing, encoding: 'utf-8' })
    : balance(content, { ...editing, preserve: true });
  if (mended === content) return { text, isRewritten };
  // Optional end tags alone are no reason to touch a file.
  if (!isRewritten && !hasErrors && mended === balance(content, { ...options, preserve: true })) return unchanged;
  refusePartOfPage(endsOtherPage, settings);

  const lost = lostPageTag(content, mended, options);
  if (lost === undefined) return { text: mended + text.slice(end), isRewritten };
  const careful = mendTemplate(text, name, { syntaxes: [], isSelfContained: true }, settings);
  report(`${name}: warning: only end tags are mended, as what stands in front of <${lost}> makes a browser drop that`);
  return { text: careful, isRewritten: false };
}

/** The first of the doctype and the `html`, `head` and `body` tags that a page has, and its mended form has not. */
function lostPageTag(page: string, mended: string, options: Options): string | undefined {
  // These flags ask for a part of a page.
  if (options.as === 'fragment' || options.context !== undefined || options.contain) return undefined;
  const kept = pageTagsOf(mended, options);
  return [...pageTagsOf(page, options)].find((name) => !kept.has(name));
}

function pageTagsOf(text: string, { xml, scripting, opaque, selfClosing, cdata, limits }: Options): Set<string> {
  const names = new Set<string>();
  createTokenizer(
    {
      doctype: () => void names.add('!doctype'),
      startTag(name) {
        if (/^(?:html|head|body)$/i.test(name)) names.add(name.toLowerCase());
      },
    },
    { xml, scripting, opaque, selfClosing, cdata, limits },
  ).end(text);
  return names;
}

/** Reads the text as `check` does. */
function survey(text: string, name: string, kind: InputKind, lacksParent: boolean, settings: FlagSettings) {
  const { filters: _, names: __, ...reading } = settings.options;
  const options = { ...optionsForKind(kind, settings, false), ...reading };
  const found = { hasErrors: false, endsOtherPage: false };
  const warned = new Set<RepairCode>();
  const warn = withWarnings(options, name, warned).onRepair;
  let hasPageStart = false;
  let isDocument = options.xml === true;
  createParser(
    {
      mode() {
        isDocument = true;
      },
    },
    {
      ...options,
      onRepair(repair) {
        found.hasErrors ||= repair.level === 'error' && !(lacksParent && repair.code === 'missing-parent');
        found.endsOtherPage ||=
          !isDocument && repair.code === 'stray-end-tag' && repair.name === 'html' && !hasPageStart;
        hasPageStart ||= repair.code === 'stray-start-tag' && repair.name === 'html';
        warn?.(repair);
      },
    },
  ).end(text);
  refuseDoubtfulReading(warned, settings);
  return found;
}
