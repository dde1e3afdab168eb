import type { Attributes, Doctype, ElementRecord, Handler } from '../events.js';
import { Char } from '../html/characters.js';
import { metaDeclaringUtf8, xmlDeclaringUtf8 } from '../html/charset.js';
import { flagsOf } from '../html/elements.js';
import { HTML_NAMESPACE } from '../html/namespaces.js';
import { Is } from '../html/tags.js';
import type { Settings } from '../settings.js';
import { attributesMarkup, doctypeMarkup, escapeText } from './syntax.js';
import { TextBuffer } from './text-buffer.js';

/** `html` or `body`, which a later tag may give more attributes. */
interface Root {
  readonly name: string;
  readonly depth: number;
  /** Adds to its start tag, or says that this has gone. */
  readonly amend: (markup: string) => boolean;
  lateAttributes: string;
}

/** Writes events as a browser's `innerHTML` does. */
export class HtmlWriter implements Handler {
  private readonly buffer = new TextBuffer();
  private readonly roots: Root[] = [];
  private readonly names: string[] = [];
  /** Those of the context, then those of each open element. */
  private readonly flags: number[];
  private isAtSwallowedNewline = false;

  /** Text that came from bytes will be stored as UTF-8, so it must not go on declaring the encoding that it had. */
  constructor(
    private readonly settings: Settings,
    private readonly isFromBytes: () => boolean,
  ) {
    const context = settings.context.at(-1);
    this.flags = [context === undefined ? 0 : this.flagsOf(context)];
  }

  /** The output since the last call. */
  take(): string {
    return this.buffer.take();
  }

  open(element: ElementRecord): void {
    const { name, attribs } = element;
    const flags = this.flagsOf(element);
    const depth = this.names.length;
    this.write(
      `<${name}${attributesMarkup(name === 'meta' && this.isFromBytes() ? metaDeclaringUtf8(attribs) : attribs)}`,
    );
    if (depth < 2 && (name === 'html' || name === 'body')) {
      this.roots.push({ name, depth, amend: this.buffer.mark(), lateAttributes: '' });
    }
    this.write('>');
    this.names.push(name);
    this.flags.push(flags);
    this.isAtSwallowedNewline = (flags & Is.SkipsNewline) !== 0;
  }

  close(): void {
    const name = this.names.pop();
    if (name === undefined) return;
    if (this.names.length < 2 && this.roots.at(-1)?.depth === this.names.length) {
      const { lateAttributes } = this.roots.pop() as Root;
      // A parser merges a second start tag into the first, so the tree comes out the same.
      if (lateAttributes !== '') this.write(`<${name}${lateAttributes}>`);
    }
    if (!((this.flags.pop() as number) & Is.Void)) this.write(`</${name}>`);
  }

  text(data: string): void {
    if (data === '') return;
    if (this.isAtSwallowedNewline && data.charCodeAt(0) === Char.LineFeed) this.write('\n');
    this.write((this.flags[this.flags.length - 1] as number) & Is.LiteralText ? data : escapeText(data));
  }

  comment(data: string): void {
    this.write(`<!--${data.startsWith('?xml') && this.isFromBytes() ? xmlDeclaringUtf8(data) : data}-->`);
  }

  instruction(target: string, data: string): void {
    this.write(`<?${target} ${data}?>`);
  }

  doctype(doctype: Doctype): void {
    this.write(doctypeMarkup(doctype));
  }

  attributes({ name }: ElementRecord, added: Attributes): void {
    const root = this.roots.find((each) => each.name === name);
    const markup = attributesMarkup(added);
    if (root !== undefined && !root.amend(markup)) root.lateAttributes += markup;
  }

  private write(markup: string): void {
    this.buffer.add(markup);
    this.isAtSwallowedNewline = false;
  }

  private flagsOf({ name, namespace }: Pick<ElementRecord, 'name' | 'namespace'>): number {
    if (namespace !== HTML_NAMESPACE) return 0;
    return name === 'noscript' && this.settings.scripting ? Is.LiteralText : flagsOf(name);
  }
}
