import type { Attributes, ElementRecord } from '../events.js';
import { attributeNames } from '../html/attributes.js';
import { asciiLowerCase, MASK_START } from '../html/characters.js';
import { type Location, typedAt } from '../locations.js';
import { HtmlWriter } from './html-writer.js';
import { typedStartTag } from './spelling.js';
import { escapeAttribute, escapeText } from './syntax.js';

/** Writes template blocks as they were typed, and keeps all other text from becoming one. */
export class TemplateWriter extends HtmlWriter {
  opaque(data: string, _location?: Location): void {
    this.write(data);
  }

  override text(data: string, location?: Location): void {
    const markup = this.isInLiteralText ? data : this.withoutOpeners(data, escapeText, typedAt(location)?.markup);
    if (this.isAtSwallowedNewline && data.startsWith('\n')) this.write('\n');
    if (markup !== '') this.write(markup);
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

  protected override endTag({ name, location }: ElementRecord): string {
    const typed = typedAt(location);
    if (!typed?.hasLooseBlock || !name.includes(MASK_START)) return `</${name}>`;
    return `</${typed.markup.slice(1, name.length + 1)}>`;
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
