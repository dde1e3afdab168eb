import type { Attributes, Doctype, ElementRecord, Handler } from '../events.js';
import { Char } from '../html/characters.js';
import { flagsOf } from '../html/elements.js';
import { HTML_NAMESPACE } from '../html/namespaces.js';
import { Is } from '../html/tags.js';
import type { Settings } from '../settings.js';
import { attributesMarkup, doctypeMarkup, escapeText } from './syntax.js';

/** Writes events as a browser's `innerHTML` does. */
export class HtmlWriter implements Handler {
  /** The output up to the `>` of the `html` and `body` start tags, which may still gain attributes. */
  private readonly sealed: { name: string; markup: string }[] = [];
  private markup = '';
  private readonly names: string[] = [];
  /** Those of the context, then those of each open element. */
  private readonly flags: number[];
  private isAtSwallowedNewline = false;

  constructor(private readonly settings: Settings) {
    const context = settings.context.at(-1);
    this.flags = [context === undefined ? 0 : this.flagsOf(context)];
  }

  get output(): string {
    return this.sealed.reduce((all, { markup }) => all + markup, '') + this.markup;
  }

  open(element: ElementRecord): void {
    const { name } = element;
    const flags = this.flagsOf(element);
    this.markup += `<${name}${attributesMarkup(element.attribs)}`;
    if (this.names.length < 2 && (name === 'html' || name === 'body')) {
      this.sealed.push({ name, markup: this.markup });
      this.markup = '';
    }
    this.markup += '>';
    this.names.push(name);
    this.flags.push(flags);
    this.isAtSwallowedNewline = (flags & Is.SkipsNewline) !== 0;
  }

  close(): void {
    const name = this.names.pop();
    if (name !== undefined && !((this.flags.pop() as number) & Is.Void)) this.write(`</${name}>`);
  }

  text(data: string): void {
    if (data === '') return;
    if (this.isAtSwallowedNewline && data.charCodeAt(0) === Char.LineFeed) this.write('\n');
    this.write((this.flags[this.flags.length - 1] as number) & Is.LiteralText ? data : escapeText(data));
  }

  comment(data: string): void {
    this.write(`<!--${data}-->`);
  }

  instruction(target: string, data: string): void {
    this.write(`<?${target} ${data}?>`);
  }

  doctype(doctype: Doctype): void {
    this.write(doctypeMarkup(doctype));
  }

  attributes({ name }: ElementRecord, added: Attributes): void {
    const part = this.sealed.find((each) => each.name === name);
    if (part !== undefined) part.markup += attributesMarkup(added);
  }

  private write(markup: string): void {
    this.markup += markup;
    this.isAtSwallowedNewline = false;
  }

  private flagsOf({ name, namespace }: Pick<ElementRecord, 'name' | 'namespace'>): number {
    if (namespace !== HTML_NAMESPACE) return 0;
    return name === 'noscript' && this.settings.scripting ? Is.LiteralText : flagsOf(name);
  }
}
