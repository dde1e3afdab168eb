import { attributeNames } from '../../html/attributes.js';
import { asciiLowerCase, MASK_START } from '../../html/characters.js';
import type { Attributes, ElementRecord } from '../../model/events.js';
import { type Location, typedAt } from '../../model/locations.js';
import { HtmlWriter } from './html-writer.js';
import { isSelfClosed, typedEndTag, typedStartTag } from './input-spelling.js';
import { escapeAttribute, escapeText } from './syntax.js';

const LONGEST_OPENER = 40;

function referenceTo(text: string): string {
  return `&#${text.codePointAt(0)};`;
}

/** Writes template blocks as they were typed, and keeps all other text from becoming one. */
export class TemplateWriter extends HtmlWriter {
  private recentText = '';

  opaque(data: string, _location?: Location): void {
    this.write(data);
  }

  override text(data: string, location?: Location): void {
    if (data === '') return;
    const parted = this.isInLiteralText || !this.joinsOpener(this.recentText, data) ? '' : referenceTo(data);
    const rest = data.slice(parted === '' ? 0 : String.fromCodePoint(data.codePointAt(0) as number).length);
    const recentText = (this.recentText + data).slice(-LONGEST_OPENER);
    if (this.isAtSwallowedNewline && data.startsWith('\n')) this.write('\n');
    this.write(this.isInLiteralText ? data : parted + this.withoutOpeners(rest, escapeText, typedAt(location)?.markup));
    this.recentText = recentText;
  }

  protected override write(markup: string): void {
    super.write(markup);
    if (markup !== '') this.recentText = '';
  }

  /** Whether two texts that were apart, as around a dropped tag, would make an opener. */
  protected joinsOpener(before: string, after: string): boolean {
    return (this.settings.opaque ?? []).some(([opener]) => {
      const reach = opener.length - 1;
      return reach > 0 && (before.slice(-reach) + after.slice(0, reach)).includes(opener);
    });
  }

  protected override startTag(element: ElementRecord, attribs: Attributes): string {
    const typed = typedAt(element.location);
    // Between attributes a block may stand for anything, so the tag cannot be put together anew.
    if (typed?.hasLooseBlock && typedStartTag(element, attribs) !== undefined) return typed.markup;
    let tag = `<${element.name}`;
    for (const name of attributeNames(attribs)) {
      const value = attribs[name] as string;
      const attribute = typed?.attributes?.get(asciiLowerCase(name));
      if (attribute?.markup && attribute.value === value) tag += ` ${name}${attribute.markup.slice(name.length)}`;
      else tag += ` ${name}="${this.withoutOpeners(value, escapeAttribute)}"`;
    }
    return `${tag}>`;
  }

  protected override endTag(element: ElementRecord): string {
    const { name, attribs, location } = element;
    const start = typedStartTag(element, attribs);
    const endTag = typedAt(location?.endTag)?.hasLooseBlock ? typedEndTag(element) : undefined;
    if (endTag !== undefined) return endTag;
    if (!start?.hasLooseBlock) return `</${name}>`;
    if (isSelfClosed(element, start.markup)) return '';
    return `</${name.includes(MASK_START) ? start.markup.slice(1, name.length + 1) : name}>`;
  }

  /** A label that a block supplies is the template's own business. */
  protected override redeclared(meta: ElementRecord): Attributes {
    const typed = typedAt(meta.location);
    const hasBlock = typed?.hasLooseBlock || ['charset', 'content'].some((key) => typed?.attributes?.get(key)?.markup);
    return hasBlock ? meta.attribs : super.redeclared(meta);
  }

  /** `&#123;{` was no block, and must not come out as `{{`. An opener that was typed, and never closed, stays. */
  private withoutOpeners(text: string, escaped: (text: string) => string, typed = ''): string {
    const starts = new Set<number>();
    for (const [opener] of this.settings.opaque ?? []) {
      if (typed.includes(opener) || escaped(opener) !== opener) continue;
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
