import type { Attributes } from '../../html/attributes.js';
import { asciiLowerCase, Char } from '../../html/characters.js';
import type { DECLARE_UTF8 } from '../../html/charset.js';
import type { Doctype } from '../../html/doctype.js';
import { doctypeMarkup } from '../../html/doctype.js';
import { Is } from '../../html/tags.js';
import type { ElementRecord, Handler } from '../../model/events.js';
import { emptyList } from '../../model/lists.js';
import type { Location } from '../../model/locations.js';
import type { Settings } from '../../model/settings.js';
import { TextBuffer } from '../text-buffer.js';
import type { Syntax } from './syntax.js';
import { HTML_SYNTAX, markupOfName, type NameMarkup, writingFlagsOf } from './syntax.js';

/** What a writer has to know of the input. */
export interface InputInfo {
  /** Null unless it came as bytes. */
  readonly declareUtf8: typeof DECLARE_UTF8 | null;
  readonly startsWithBom: boolean;
}

const TEXT: InputInfo = { declareUtf8: null, startsWithBom: false };

/** For markup that has no encoding to redeclare. */
export function textInputInfo(): InputInfo {
  return TEXT;
}

/** An output that turns events into markup. */
export interface Writer extends Handler {
  /** The output since the last call. */
  take(): string;
}

/** `html` or `body`, which a later tag may give more attributes. */
interface Root {
  readonly name: string;
  readonly depth: number;
  /** Empty while it is left out. */
  tag: string;
  /** Says whether the tag could still be replaced. */
  readonly replace: (tag: string) => boolean;
  lateAttributes: string;
}

/** Writes events as a browser's `innerHTML` does. */
export class HtmlWriter implements Writer {
  protected readonly buffer = new TextBuffer();
  readonly #roots: Root[] = [];
  protected readonly path = emptyList<ElementRecord>();
  readonly #outer = emptyList<NameMarkup>();
  /** That of the innermost open element, or of the context. */
  #level: NameMarkup;
  protected isAtSwallowedNewline = false;
  #isAfterText = false;
  readonly #syntax: Syntax;

  constructor(
    protected readonly settings: Settings,
    protected readonly inputInfo: () => InputInfo,
    syntax: Syntax = HTML_SYNTAX,
  ) {
    this.#syntax = syntax;
    const context = settings.context.at(-1);
    this.#level = context === undefined ? markupOfName('body') : this.#levelFor(context.name, context.namespace);
  }

  take(): string {
    return this.buffer.take();
  }

  open(element: ElementRecord): void {
    const name = this.keyOf(element.name);
    const depth = this.path.length;
    this.enter(element);
    const tag = this.startTag(element, name === 'meta' ? this.#redeclared(element) : element.attribs);
    if (depth < 2 && (name === 'html' || name === 'body')) {
      this.#roots.push({
        name: element.name,
        depth,
        tag,
        replace: this.buffer.addReplaceable(tag),
        lateAttributes: '',
      });
    } else {
      this.write(tag);
    }
    this.beginContent(element);
  }

  close(): void {
    const element = this.path.pop();
    if (element === undefined) return;
    if (this.path.length < 2 && this.#roots.at(-1)?.depth === this.path.length) {
      const { name, lateAttributes } = this.#roots.pop() as Root;
      // A parser merges a second start tag into the first, so the tree comes out the same.
      if (lateAttributes !== '') this.write(`<${name}${lateAttributes}>`);
    }
    if (!(this.#level.flags & Is.Void)) this.writeEndTag(element);
    this.#level = this.#outer.pop() as NameMarkup;
  }

  text(data: string, location?: Location): void {
    if (data === '') return;
    const markup = this.isInLiteralText ? data : this.#syntax.text(data, this.#isAfterText, location);
    if (this.isAtSwallowedNewline && data.charCodeAt(0) === Char.LineFeed) this.write('\n');
    this.write(markup);
    this.#isAfterText = true;
  }

  opaque(data: string, location?: Location): void {
    if (this.settings.opaque === null) this.text(data, location);
    else this.write(data);
  }

  comment(data: string): void {
    this.write(`<!--${data.startsWith('?xml') ? (this.inputInfo().declareUtf8?.xml(data) ?? data) : data}-->`);
  }

  instruction(target: string, data: string): void {
    this.write(`<?${target} ${data}?>`);
  }

  doctype(doctype: Doctype): void {
    this.write(doctypeMarkup(doctype));
  }

  attributes({ name }: ElementRecord, added: Attributes): void {
    const markup = this.#syntax.attributes(added);
    const root = this.#roots.find((each) => each.name === name);
    if (root !== undefined && !this.amendRoot(name, markup)) root.lateAttributes += markup;
  }

  /** Adds to the start tag of `html` or `body`, and writes it if it was left out. Says whether there was still time. */
  protected amendRoot(name: string, markup: string): boolean {
    const root = this.#roots.find((each) => each.name === name);
    if (root === undefined) return false;
    const tag = `${root.tag === '' ? `<${name}` : root.tag.slice(0, -1)}${markup}>`;
    if (!root.replace(tag)) return false;
    root.tag = tag;
    return true;
  }

  protected get isInLiteralText(): boolean {
    return (this.#level.flags & Is.LiteralText) !== 0;
  }

  #redeclared(meta: ElementRecord): Attributes {
    if (!this.#syntax.mayRedeclare(meta)) return meta.attribs;
    return this.inputInfo().declareUtf8?.meta(meta.attribs) ?? meta.attribs;
  }

  protected startTag(element: ElementRecord, attribs: Attributes): string {
    return this.#syntax.startTag(element, attribs, this.#level);
  }

  protected endTag(element: ElementRecord): string {
    return this.#syntax.endTag(element, this.#level);
  }

  /** An element's start tag is about to be written. */
  protected enter({ name, namespace }: ElementRecord): void {
    this.#outer.push(this.#level);
    this.#level = this.#levelFor(name, namespace);
  }

  /** Its start tag has been written. */
  protected beginContent(element: ElementRecord): void {
    this.path.push(element);
    this.isAtSwallowedNewline = (this.#level.flags & Is.SkipsNewline) !== 0;
  }

  protected writeEndTag(element: ElementRecord): void {
    this.write(this.endTag(element));
  }

  protected write(markup: string): void {
    this.buffer.add(markup);
    this.#isAfterText &&= markup === '';
    this.isAtSwallowedNewline = false;
  }

  #levelFor(name: string, namespace: string): NameMarkup {
    const markup = markupOfName(name);
    const key = this.keyOf(name);
    const flags = writingFlagsOf(key, namespace, this.settings, key === name ? markup.flags : undefined);
    return flags === markup.flags ? markup : { ...markup, flags };
  }

  /** The name as the element table has it. */
  protected keyOf(name: string): string {
    return this.settings.names === null ? name : asciiLowerCase(name);
  }
}
