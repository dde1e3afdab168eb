import type { Attributes } from '../../html/attributes.js';
import { attributeNames } from '../../html/attributes.js';
import { asciiLowerCase } from '../../html/characters.js';
import type { ElementRecord } from '../../model/events.js';
import type { Location } from '../../model/locations.js';
import { spellingAt } from '../../model/locations.js';
import type { Delimiters } from '../../model/settings.js';
import { MASK_START } from '../../model/spelling.js';
import { isSelfClosed, spelledEndTag, spelledStartTag } from './input-spelling.js';
import type { Syntax } from './syntax.js';
import { escapeAttribute, escapeText } from './syntax.js';

const LONGEST_OPENER = 40;

function referenceTo(text: string): string {
  return `&#${text.codePointAt(0)};`;
}

/** Writes template blocks as they were typed, and keeps all other text from becoming one. */
export class TemplateSyntax implements Syntax {
  private recentText = '';

  constructor(private readonly delimiters: readonly Delimiters[]) {}

  text(data: string, followsText: boolean, location?: Location): string {
    const before = followsText ? this.recentText : '';
    const parted = this.joinsOpener(before, data) ? referenceTo(data) : '';
    const rest = data.slice(parted === '' ? 0 : String.fromCodePoint(data.codePointAt(0) as number).length);
    this.recentText = (before + data).slice(-LONGEST_OPENER);
    return parted + this.withoutOpeners(rest, escapeText, spellingAt(location)?.markup);
  }

  /** Whether two texts that were apart, as around a dropped tag, would make an opener. */
  joinsOpener(before: string, after: string): boolean {
    return this.delimiters.some(([opener]) => {
      const reach = opener.length - 1;
      return reach > 0 && (before.slice(-reach) + after.slice(0, reach)).includes(opener);
    });
  }

  startTag(element: ElementRecord, attribs: Attributes): string {
    const spelling = spellingAt(element.location);
    // Between attributes a block may stand for anything, so the tag cannot be put together anew.
    if (spelling?.hasBlockOutsideValues && spelledStartTag(element, attribs) !== undefined) return spelling.markup;
    let tag = `<${element.name}`;
    for (const name of attributeNames(attribs)) {
      const value = attribs[name] as string;
      const attribute = spelling?.attributes?.get(asciiLowerCase(name));
      if (attribute?.markup && attribute.value === value) tag += ` ${name}${attribute.markup.slice(name.length)}`;
      else tag += ` ${name}="${this.attributeValue(value)}"`;
    }
    return `${tag}>`;
  }

  attributeValue(value: string): string {
    return this.delimiters.length === 0 ? escapeAttribute(value) : this.withoutOpeners(value, escapeAttribute);
  }

  endTag(element: ElementRecord): string {
    const { name, attribs, location } = element;
    const start = spelledStartTag(element, attribs);
    const endTag = spellingAt(location?.endTag)?.hasBlockOutsideValues ? spelledEndTag(element) : undefined;
    if (endTag !== undefined) return endTag;
    if (!start?.hasBlockOutsideValues) return `</${name}>`;
    if (isSelfClosed(element, start.markup)) return '';
    return `</${name.includes(MASK_START) ? start.markup.slice(1, name.length + 1) : name}>`;
  }

  /** A label that a block supplies is the template's own business. */
  mayRedeclare(meta: ElementRecord): boolean {
    const spelling = spellingAt(meta.location);
    if (spelling?.hasBlockOutsideValues) return false;
    return !['charset', 'content'].some((key) => spelling?.attributes?.get(key)?.markup);
  }

  /** `&#123;{` was no block, and must not come out as `{{`. An opener that was typed, and never closed, stays. */
  private withoutOpeners(text: string, escaped: (text: string) => string, spelling = ''): string {
    const starts = new Set<number>();
    for (const [opener] of this.delimiters) {
      if (spelling.includes(opener) || escaped(opener) !== opener) continue;
      for (let at = text.indexOf(opener); at >= 0; at = text.indexOf(opener, at + 1)) starts.add(at);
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
