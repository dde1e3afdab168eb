import type { Attributes } from '../../html/attributes.js';
import { attributeNames } from '../../html/attributes.js';
import { asciiLowerCase } from '../../html/characters.js';
import type { ElementRecord } from '../../model/events.js';
import type { Location } from '../../model/locations.js';
import { spellingAt } from '../../model/locations.js';
import { withoutBlocks } from '../../model/masker.js';
import { notesOn, templateOf } from '../../model/references.js';
import type { Delimiters } from '../../model/settings.js';
import type { TypedTag } from '../../model/spelling.js';
import { editedTag, madeAttribute, type TagRules } from './edited-tag.js';
import { isSelfClosed } from './input-spelling.js';
import type { Syntax } from './syntax.js';
import { escapeAttribute, escapeText } from './syntax.js';

const LONGEST_OPENER = 40;

function referenceTo(text: string): string {
  return `&#${text.codePointAt(0)};`;
}

/** The markup, changed so that its end is not the start of an opener. */
export function parted(markup: string, delimiters: readonly Delimiters[] | null): string {
  const last = markup.slice(-1);
  const isBegun = delimiters?.some(([opener]) =>
    [...opener].some((_, at) => at > 0 && markup.endsWith(opener.slice(0, at))),
  );
  return isBegun && last !== ';' ? markup.slice(0, -1) + referenceTo(last) : markup;
}

/** Under another name, or without a location to tell, `/>` may or may not close the element. */
function endOf({ name, end }: TypedTag, element: ElementRecord): string {
  const isKnown = element.location !== undefined && asciiLowerCase(element.name) === asciiLowerCase(name);
  return isKnown || !end.endsWith('/>') ? end : '>';
}

/** An end tag that holds a template block, under the element's name. */
export function templateEndTag({ name, location }: ElementRecord, rules: TagRules): string | undefined {
  const template = spellingAt(location?.endTag)?.template;
  if (!template?.hasBlockOutsideValues) return undefined;
  const attribs = Object.fromEntries([...template.attributes].reverse().map(({ key, value = '' }) => [key, value]));
  return `</${editedTag(template, name, attribs, rules)}`;
}

/** Writes template blocks as they were typed, and keeps all other text from becoming one. */
export class TemplateSyntax implements Syntax {
  readonly rules: TagRules = {
    keyOf: asciiLowerCase,
    escapeValue: (value) =>
      this.#delimiters.length === 0 ? escapeAttribute(value) : this.#withoutOpeners(value, escapeAttribute),
    parted: (markup) => parted(markup, this.#delimiters),
  };
  #recentText = '';
  /** The closers of openers that were typed, and never closed. */
  readonly #awaited = new Set<string>();
  readonly #delimiters: readonly Delimiters[];

  constructor(delimiters: readonly Delimiters[]) {
    this.#delimiters = delimiters;
  }

  text(data: string, followsText: boolean, location?: Location): string {
    const before = followsText ? this.#recentText : '';
    const start = this.joinsOpener(before, data) ? referenceTo(data) : '';
    const rest = data.slice(start === '' ? 0 : String.fromCodePoint(data.codePointAt(0) as number).length);
    this.#recentText = (before + data).slice(-LONGEST_OPENER);
    const typed = spellingAt(location)?.markup ?? '';
    this.noteTyped(typed);
    const markup = start + this.#withoutOpeners(rest, escapeText, typed);
    // A block may follow. It can have followed typed text only if that did not join it.
    const safe = typed.endsWith(markup.slice(-1)) ? markup : parted(markup, this.#delimiters);
    if (safe !== markup) this.#recentText = '';
    return safe;
  }

  /** An opener in typed text was never closed, and no other text may close it. */
  noteTyped(markup: string): void {
    for (const [opener, closer] of this.#delimiters) if (markup.includes(opener)) this.#awaited.add(closer);
  }

  /** Whether two texts that were apart, as around a dropped tag, would make an opener. */
  joinsOpener(before: string, after: string): boolean {
    return this.#delimiters.some(([opener]) => {
      const reach = opener.length - 1;
      return reach > 0 && (before.slice(-reach) + after.slice(0, reach)).includes(opener);
    });
  }

  startTag(element: ElementRecord, attribs: Attributes): string {
    const template = templateOf(element);
    // Between attributes a block may stand for anything, so the tag cannot be put together anew.
    if (template?.hasBlockOutsideValues)
      return `<${editedTag({ ...template, end: endOf(template, element) }, element.name, attribs, this.rules)}`;
    return `<${element.name}${this.attributes(attribs, template)}>`;
  }

  attributes(attribs: Attributes, template = notesOn(attribs)?.template): string {
    let markup = '';
    for (const name of attributeNames(attribs)) {
      const value = attribs[name] as string;
      const isBlock = value === '' && name !== '_' && /^_+$/.test(withoutBlocks(name, this.#delimiters));
      markup += isBlock ? ` ${name}` : madeAttribute(name, value, template, this.rules);
    }
    return markup;
  }

  endTag(element: ElementRecord): string {
    const template = templateOf(element);
    const isClosed = template?.hasBlockOutsideValues && isSelfClosed(element, endOf(template, element));
    return isClosed ? '' : (templateEndTag(element, this.rules) ?? `</${element.name}>`);
  }

  /** A label that a block supplies is the template's own business. */
  mayRedeclare(meta: ElementRecord): boolean {
    const template = templateOf(meta);
    return (
      !template?.hasBlockOutsideValues &&
      !template?.attributes.some(({ key, parts }) => parts && /^(?:charset|content)$/.test(key))
    );
  }

  /** `&#123;{` was no block, and must not come out as `{{`. An opener that was typed, and never closed, stays. */
  #withoutOpeners(text: string, escaped: (text: string) => string, spelling = ''): string {
    const starts = new Set<number>();
    for (const delimiter of [...this.#delimiters.map(([opener]) => opener), ...this.#awaited]) {
      if (spelling.includes(delimiter) || escaped(delimiter) !== delimiter) continue;
      for (let at = text.indexOf(delimiter); at >= 0; at = text.indexOf(delimiter, at + 1)) starts.add(at);
    }
    let markup = '';
    let from = 0;
    for (const at of [...starts].sort((one, other) => one - other)) {
      const point = text.codePointAt(at) as number;
      markup += `${escaped(text.slice(from, at))}&#${point};`;
      from = at + (point > 0xffff ? 2 : 1);
    }
    return markup + escaped(text.slice(from));
  }
}
