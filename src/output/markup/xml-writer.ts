import { attributeNames } from '../../html/attributes.js';
import { Content } from '../../html/content.js';
import { doctypeMarkup, xmlDoctypeMarkup } from '../../html/doctype.js';
import { FORBIDDEN, referenceTo } from '../../html/xml.js';
import type { Doctype, ElementRecord } from '../../model/events.js';
import { type Location, type Typed, typedAt } from '../../model/locations.js';
import type { Settings } from '../../model/settings.js';
import { TextBuffer } from '../text-buffer.js';
import type { Origin, Writer } from './html-writer.js';

// A parser would turn a CR into a line feed, and in a value all three kinds of white space into spaces.
const IN_TEXT = new RegExp(`([&<>\\r])|[${FORBIDDEN}]`, 'gu');
const IN_VALUE = new RegExp(`([&<>"\\t\\n\\r])|[${FORBIDDEN}]`, 'gu');

function escapeAll(text: string, special: RegExp): string {
  special.lastIndex = 0;
  let found = special.exec(text);
  if (found === null) return text;
  const escaped = new TextBuffer();
  let from = 0;
  for (; found !== null; found = special.exec(text)) {
    escaped.add(text.slice(from, found.index) + (found[1] === undefined ? '\uFFFD' : referenceTo(found[1])));
    from = special.lastIndex;
  }
  escaped.add(text.slice(from));
  return escaped.take();
}

/** Writes events as well-formed XML: with `preserve`, as they were typed where that is well-formed. */
export class XmlWriter implements Writer {
  private readonly buffer = new TextBuffer();
  private readonly path: ElementRecord[] = [];
  /** The last start tag without its `>`, until it is known whether the element is empty. */
  private startTag = '';
  /** Whether that tag was typed with `>` rather than `/>`. */
  private needsEndTag = false;
  private hasBegun = false;
  /** Where the text that was last written as typed ended, if nothing has been written since, and how. */
  private textEnd = -1;
  private textTail = '';
  private isInCdata = false;

  constructor(
    private readonly settings: Settings,
    private readonly origin: () => Origin,
  ) {}

  take(): string {
    return this.buffer.take();
  }

  open(element: ElementRecord): void {
    this.write('');
    const typed = this.typedStartTag(element);
    this.needsEndTag = typed !== undefined && !typed.endsWith('/>');
    this.startTag = typed?.slice(0, this.needsEndTag ? -1 : -2) ?? this.madeStartTag(element);
    this.path.push(element);
  }

  close(): void {
    const element = this.path.pop();
    if (element === undefined) return;
    if (this.startTag !== '' && !this.needsEndTag) {
      this.buffer.add(`${this.startTag}/>`);
      this.startTag = '';
    } else {
      const typed = typedAt(element.location?.endTag);
      const endTag = typed?.hasLooseBlock ? typed : this.spelling(element.location?.endTag, element.name);
      this.write(endTag?.meaning === element.name ? endTag.markup : `</${element.name}>`);
    }
  }

  text(data: string, location?: Location): void {
    const typed = this.spelling(location, data);
    if (typed !== undefined && location !== undefined) this.writeTyped(typed, location);
    else if (data !== '') this.write(this.escaped(data, IN_TEXT, typedAt(location)?.markup));
  }

  opaque(data: string): void {
    this.write(data);
  }

  comment(data: string, location?: Location): void {
    this.write(this.spelling(location, data)?.markup ?? `<!--${data.replace(/-(?=-|$)/g, '- ')}-->`);
  }

  instruction(target: string, data: string, location?: Location): void {
    const made = data === '' ? `<?${target}?>` : `<?${target} ${data.replaceAll('?>', '? >')}?>`;
    const markup = this.spelling(location, `${target} ${data}`)?.markup ?? made;
    this.write(this.origin().redeclaring?.xml(markup) ?? markup);
  }

  doctype(doctype: Doctype, location?: Location): void {
    this.write(this.spelling(location, doctypeMarkup(doctype))?.markup ?? xmlDoctypeMarkup(doctype));
  }

  end(): void {
    this.write('');
  }

  /** How a token was typed, if that is to be kept and no filter has changed what it says. */
  private spelling(location: Location | undefined, meaning: string): Typed | undefined {
    const typed = this.settings.preserve ? typedAt(location) : undefined;
    return typed?.meaning === meaning && (typed.markup !== '' || meaning === '') ? typed : undefined;
  }

  private typedStartTag({ name, attribs, location }: ElementRecord): string | undefined {
    const typed = typedAt(location);
    // Between attributes a template block may stand for anything, so the tag cannot be put together anew.
    if (typed?.meaning !== name || typed.markup === '' || !(this.settings.preserve || typed.hasLooseBlock)) return;
    const names = Object.keys(attribs);
    const isSame = (each: string): boolean => typed.attributes?.get(each)?.value === attribs[each];
    return names.length === (typed.attributes?.size ?? 0) && names.every(isSame) ? typed.markup : undefined;
  }

  private madeStartTag({ name, attribs, location }: ElementRecord): string {
    let tag = `<${name}`;
    for (const each of attributeNames(attribs)) {
      const value = attribs[each] as string;
      const typed = typedAt(location)?.attributes?.get(each);
      if (typed?.markup && typed.value === value) tag += ` ${typed.markup}`;
      else tag += ` ${each}="${this.escaped(value, IN_VALUE)}"`;
    }
    return tag;
  }

  /** `&#123;{` was no template block, and must not come out as `{{`. An opener that was typed, and never closed, stays. */
  private escaped(text: string, special: RegExp, typed = ''): string {
    let markup = escapeAll(text, special);
    for (const [opener] of this.settings.opaque ?? []) {
      if (typed.includes(opener) || !text.includes(opener)) continue;
      markup = markup.replaceAll(opener, () => Array.from(opener, referenceTo).join(''));
    }
    return markup;
  }

  private writeTyped({ markup, content }: Typed, { startOffset, endOffset }: Location): void {
    const isCdata = content === Content.Cdata;
    const tail = this.isInCdata ? '' : this.textTail;
    if (startOffset === this.textEnd && isCdata === this.isInCdata) {
      // A dropped tag may have stood between "]]" and ">".
      this.buffer.add(isCdata ? markup : parted(tail, markup));
    } else {
      this.write(isCdata ? `<![CDATA[${markup}` : parted(tail, markup));
    }
    this.textEnd = endOffset;
    this.textTail = (tail + markup).slice(-2);
    this.isInCdata = isCdata;
  }

  private write(markup: string): void {
    if (!this.hasBegun && this.settings.preserve && this.origin().startsWithMark) this.buffer.add('\uFEFF');
    if (this.isInCdata) this.buffer.add(']]>');
    this.buffer.add(this.startTag === '' ? markup : `${this.startTag}>${markup}`);
    this.hasBegun = true;
    this.isInCdata = false;
    this.startTag = this.textTail = '';
    this.textEnd = -1;
  }
}

/** The markup, changed so that it cannot join the text before it into `]]>` or into one line end. */
function parted(tail: string, markup: string): string {
  if (tail.endsWith('\r') && markup.startsWith('\n')) return `\n${markup}`;
  return (tail + markup.slice(0, 2)).includes(']]>') ? markup.replace('>', '&gt;') : markup;
}
