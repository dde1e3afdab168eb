import { asciiLowerCase, Char } from '../../html/characters.js';
import type { AS_UTF8 } from '../../html/charset.js';
import { doctypeMarkup } from '../../html/doctype.js';
import { Is } from '../../html/tags.js';
import type { Attributes, Doctype, ElementRecord, Handler } from '../../model/events.js';
import type { Settings } from '../../model/settings.js';
import { TextBuffer } from '../text-buffer.js';
import { attributesMarkup, escapeText, type Spelling, spellingOf, startTagMarkup, writingFlagsOf } from './syntax.js';

/** What a writer has to know of the input. */
export interface Origin {
  /** Null unless it came as bytes. */
  readonly redeclaring: typeof AS_UTF8 | null;
  readonly startsWithMark: boolean;
}

const TEXT: Origin = { redeclaring: null, startsWithMark: false };

/** For markup that has no encoding to redeclare. */
export function fromText(): Origin {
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
  private readonly roots: Root[] = [];
  protected readonly path: ElementRecord[] = [];
  private readonly outer: Spelling[] = [];
  /** That of the innermost open element, or of the context. */
  private level: Spelling;
  protected isAtSwallowedNewline = false;

  constructor(
    protected readonly settings: Settings,
    protected readonly origin: () => Origin,
  ) {
    const context = settings.context.at(-1);
    this.level = context === undefined ? spellingOf('body') : this.levelFor(context.name, context.namespace);
  }

  take(): string {
    return this.buffer.take();
  }

  open(element: ElementRecord): void {
    const name = this.keyOf(element.name);
    const depth = this.path.length;
    this.enter(element);
    const tag = this.startTag(element, name === 'meta' ? this.redeclared(element) : element.attribs);
    if (depth < 2 && (name === 'html' || name === 'body')) {
      this.roots.push({ name: element.name, depth, tag, replace: this.buffer.addReplaceable(tag), lateAttributes: '' });
    } else {
      this.write(tag);
    }
    this.beginContent(element);
  }

  close(): void {
    const element = this.path.pop();
    if (element === undefined) return;
    if (this.path.length < 2 && this.roots.at(-1)?.depth === this.path.length) {
      const { name, lateAttributes } = this.roots.pop() as Root;
      // A parser merges a second start tag into the first, so the tree comes out the same.
      if (lateAttributes !== '') this.write(`<${name}${lateAttributes}>`);
    }
    if (!(this.level.flags & Is.Void)) this.writeEndTag(element);
    this.level = this.outer.pop() as Spelling;
  }

  text(data: string): void {
    if (data === '') return;
    if (this.isAtSwallowedNewline && data.charCodeAt(0) === Char.LineFeed) this.write('\n');
    this.write(this.isInLiteralText ? data : escapeText(data));
  }

  comment(data: string): void {
    this.write(`<!--${data.startsWith('?xml') ? (this.origin().redeclaring?.xml(data) ?? data) : data}-->`);
  }

  instruction(target: string, data: string): void {
    this.write(`<?${target} ${data}?>`);
  }

  doctype(doctype: Doctype): void {
    this.write(doctypeMarkup(doctype));
  }

  attributes({ name }: ElementRecord, added: Attributes): void {
    const markup = attributesMarkup(added);
    const root = this.roots.find((each) => each.name === name);
    if (root !== undefined && !this.amendRoot(name, markup)) root.lateAttributes += markup;
  }

  /** Adds to the start tag of `html` or `body`, and writes it if it was left out. Says whether there was still time. */
  protected amendRoot(name: string, markup: string): boolean {
    const root = this.roots.find((each) => each.name === name);
    if (root === undefined) return false;
    const tag = `${root.tag === '' ? `<${name}` : root.tag.slice(0, -1)}${markup}>`;
    if (!root.replace(tag)) return false;
    root.tag = tag;
    return true;
  }

  protected get isInLiteralText(): boolean {
    return (this.level.flags & Is.LiteralText) !== 0;
  }

  protected redeclared(meta: ElementRecord): Attributes {
    return this.origin().redeclaring?.meta(meta.attribs) ?? meta.attribs;
  }

  protected startTag(_element: ElementRecord, attribs: Attributes): string {
    return startTagMarkup(this.level, attribs);
  }

  protected endTag(_element: ElementRecord): string {
    return this.level.endTag;
  }

  /** An element's start tag is about to be written. */
  protected enter({ name, namespace }: ElementRecord): void {
    this.outer.push(this.level);
    this.level = this.levelFor(name, namespace);
  }

  /** Its start tag has been written. */
  protected beginContent(element: ElementRecord): void {
    this.path.push(element);
    this.isAtSwallowedNewline = (this.level.flags & Is.SkipsNewline) !== 0;
  }

  protected writeEndTag(element: ElementRecord): void {
    this.write(this.endTag(element));
  }

  protected write(markup: string): void {
    this.buffer.add(markup);
    this.isAtSwallowedNewline = false;
  }

  private levelFor(name: string, namespace: string): Spelling {
    const spelling = spellingOf(name);
    const key = this.keyOf(name);
    const flags = writingFlagsOf(key, namespace, this.settings, key === name ? spelling.flags : undefined);
    return flags === spelling.flags ? spelling : { ...spelling, flags };
  }

  /** The name as the element table has it. */
  protected keyOf(name: string): string {
    return this.settings.names === null ? name : asciiLowerCase(name);
  }
}
