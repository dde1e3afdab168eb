import type { Attributes } from '../../html/attributes.js';
import { isAllSpace } from '../../html/characters.js';
import { BLOCKS } from '../../html/display.js';
import { HTML_NAMESPACE, MATHML_NAMESPACE } from '../../html/namespaces.js';
import { styleReader } from '../../html/style.js';
import type { ElementRecord } from '../../model/events.js';
import type { Settings } from '../../model/settings.js';
import type { Writer } from '../../output/markup/html-writer.js';
import { EMOJI_CLASS, FORMULA_CLASS } from '../reading/producers/text-images.js';
import { LONGEST_LINK_TEXT, WIDEST_TEXT_INDENT } from '../support/limits.js';
import { MathText } from '../support/math-text.js';
import { withoutSoftHyphens } from '../support/padding.js';
import { RaisedText, type ScriptSign } from '../support/raised-text.js';
import { STARTS_APART, STARTS_WORD, TextCounter } from '../support/styled-layout.js';
import { TableColumns } from '../support/table-columns.js';
import { TextLines } from '../support/text-lines.js';
import { Role, TextLayout } from './layout.js';
import { urlAfter } from './link-urls.js';
import { ListMarkers } from './list-markers.js';
import { reachOfQuote } from './quotes.js';

const EMOJI =
  /^(?:[\p{Extended_Pictographic}\p{Regional_Indicator}\p{Emoji_Modifier}\u{e0020}-\u{e007f}]|\u200d|\ufe0f|[\d#*]\ufe0f?\u20e3){1,32}$/u;
/** The classes of images that stand for text. Text can take more than Markdown, which has to read a formula as TeX. */
const TEXT_CLASS = new RegExp(
  `${EMOJI_CLASS.source}|${FORMULA_CLASS.source}|(?:[_-]latex|(?:^|\\s)equation)(?:$|\\s)`,
  'i',
);

const alignmentOf = /* @__PURE__ */ styleReader('vertical-align');

function scriptSignOf(name: string, style: string | undefined): ScriptSign | null {
  const alignment = alignmentOf(style);
  if (alignment === 'super' || alignment === 'sub') return alignment === 'super' ? '^' : '_';
  return name === 'sup' ? '^' : name === 'sub' ? '_' : null;
}

/** What `toText` writes beside the text that is shown. Each is off by default. */
export interface TextRules {
  /** Start each list item with its number or a bullet, and indent it by its depth. Start quoted lines with `>`. */
  markers?: boolean;
  /** Put a link's URL in brackets after its text. */
  links?: boolean;
  /** Put an image's description in its place. */
  alt?: boolean;
  /** Keep what `hidden` or a `style` attribute hides. */
  keepHidden?: boolean;
}

/** Writes events as readable text. */
export class TextWriter implements Writer {
  readonly #lines = new TextLines();
  readonly #raised = new RaisedText(this.#lines);
  readonly #math = new MathText(this.#lines);
  readonly #layout: TextLayout;
  /** Each ends with the element at its depth. */
  readonly #quotes: { readonly depth: number; readonly list: ListMarkers }[] = [];
  /** What has to be done when the element at a depth closes. */
  readonly #endings: { readonly depth: number; run(): void }[] = [];
  /** Rows and items may come without their parents, in a context. */
  #table = new TableColumns(false);
  #list: ListMarkers;
  /** How many `br` there have been. */
  #breaks = 0;
  readonly #counter = new TextCounter();
  /** An image that comes next is that formula's drawing. */
  #isAfterHiddenFormula = false;
  /** The innermost link, with the start of the text that its URL has yet to follow. */
  #link: { readonly href: string; text: string } | null = null;

  constructor(
    { scripting, context }: Settings,
    private readonly rules: TextRules,
  ) {
    this.#layout = new TextLayout(!scripting, rules.keepHidden);
    this.#list = new ListMarkers(context.at(-1)?.name ?? 'ul', {}, '');
    for (const { name, namespace } of context) {
      if (name === 'pre' || name === 'textarea') this.#layout.open({ name, namespace, attribs: {}, synthesized: true });
    }
  }

  take(): string {
    return this.#lines.take();
  }

  open(element: ElementRecord): void {
    const { name, namespace, attribs } = element;
    const role = this.#layout.open(element);
    if (role === Role.Break) this.#breaks++;
    else if (this.#layout.isBox && BLOCKS.has(name) && !this.#math.isOpen) this.#openBlockInLine();
    if (this.#math.isOpen) {
      this.#math.open(role === Role.Unseen ? { ...element, name: '' } : element);
    } else if (role === Role.Unseen) {
      this.#isAfterHiddenFormula ||= name === 'math';
    } else if (namespace === MATHML_NAMESPACE) {
      this.#raised.flush();
      this.#passEdge(role);
      this.#math.open(element);
    } else if (role === Role.Inline) {
      if (namespace === HTML_NAMESPACE) this.#openInline(name, attribs);
    } else if (name === 'img') {
      this.#openImage(attribs, role);
    } else {
      this.#passEdge(role);
      if (role === Role.Break) this.#lines.breakLine();
      else if (role === Role.Row) this.#table.startRow();
      else if (role === Role.Cell) this.#openCell(attribs);
      else if (role === Role.Block || name !== 'li') this.#openBlock(name, attribs);
      if (role === Role.Block && this.rules.markers) this.#openQuote(element);
    }
  }

  close({ name }: ElementRecord): void {
    const { depth } = this.#layout;
    const role = this.#layout.close();
    if (this.#math.isOpen) this.#math.close();
    while (this.#quotes.at(-1)?.depth === depth) this.#closeQuote();
    while (this.#endings.at(-1)?.depth === depth) this.#endings.pop()?.run();
    if (this.#math.isOpen || name === 'img') return;
    if (role === Role.Box) this.#endBox(STARTS_APART);
    else this.#passEdge(role);
  }

  text(data: string): void {
    if (data === '') return;
    if (this.#layout.showsText) this.#write(data);
    else if (this.#layout.leavesSpaceFor(data) && !this.#math.isOpen) this.#raised.add(' ', false);
  }

  end(): void {
    this.#raised.flush();
  }

  #write(written: string): void {
    const data = withoutSoftHyphens(written);
    if (data === '') return;
    this.#counter.add(data);
    this.#isAfterHiddenFormula &&= isAllSpace(data);
    const link = this.#link;
    if (link !== null && link.text.length < LONGEST_LINK_TEXT)
      link.text = (link.text + data).trimStart().slice(0, LONGEST_LINK_TEXT);
    if (this.#math.isOpen) this.#math.text(data);
    else this.#raised.add(data, this.#layout.keepsSpace);
  }

  #atClose(run: () => void): void {
    this.#endings.push({ depth: this.#layout.depth, run });
  }

  #passEdge(role: Role): void {
    if (role === Role.Inline || role === Role.Unseen) return;
    this.#raised.flush();
    if (role === Role.Block) this.#lines.endLine();
    else if (role === Role.Row) this.#lines.endRow();
    else if (role !== Role.Break) this.#lines.space();
  }

  #endBox(apart: RegExp): void {
    this.#raised.flush();
    this.#lines.spaceBefore(apart);
  }

  /** A block that stands in a line with several lines of its own shares the last of them with nothing. */
  #openBlockInLine(): void {
    const breaks = this.#breaks;
    this.#atClose(() => {
      if (this.#breaks > breaks) this.#passEdge(Role.Block);
    });
  }

  #openWordBox(): void {
    const { length } = this.#counter;
    this.#atClose(() => {
      if (this.#counter.hasWordSince(length)) this.#endBox(STARTS_WORD);
    });
  }

  #openInline(name: string, attribs: Attributes): void {
    if (name === 'a') this.#openLink(attribs);
    if (this.#layout.mayEndWord) this.#openWordBox();
    const sign = scriptSignOf(name, attribs.style);
    if (sign === null) return;
    this.#raised.start(sign, this.#layout.keepsSpace);
    this.#atClose(() => this.#raised.end());
  }

  #openLink({ href }: Attributes): void {
    if (!this.rules.links || href === undefined) return;
    const outer = this.#link;
    // A long URL after each stretch of its text would make the output quadratic.
    if (outer !== null && outer.href.length <= LONGEST_LINK_TEXT) this.#writeUrl();
    this.#link = { href, text: '' };
    this.#atClose(() => {
      this.#writeUrl();
      this.#link = outer;
    });
  }

  #writeUrl(): void {
    const link = this.#link;
    if (link === null) return;
    const suffix = urlAfter(link.text, link.href);
    link.text = '';
    if (suffix === '') return;
    this.#raised.flush();
    this.#lines.append(suffix);
  }

  #openImage({ alt = '', class: classes = '' }: Attributes, role: Role): void {
    const description = this.#layout.showsImages ? alt.trim() : '';
    const isFormula = this.#isAfterHiddenFormula;
    this.#isAfterHiddenFormula = false;
    if (role === Role.Box && EMOJI.test(description)) {
      this.#write(description);
      return;
    }
    this.#passEdge(role);
    if (description === '' || !(this.rules.alt || isFormula || TEXT_CLASS.test(classes) || EMOJI.test(description)))
      return;
    this.#write(description);
    this.#passEdge(role);
  }

  #openCell(attribs: Attributes): void {
    this.#lines.startCell(this.#table.place(attribs));
    this.#lines.margin = this.#table.margin;
  }

  #openBlock(name: string, attribs: Attributes): void {
    switch (name) {
      case 'a':
        this.#openLink(attribs);
        break;
      case 'table':
        this.#openTable(attribs);
        break;
      case 'thead':
      case 'tbody':
      case 'tfoot':
        this.#table.startGroup();
        this.#lines.margin = 0;
        break;
      case 'h1':
      case 'h2':
      case 'h3':
        this.#table.laysOutPage = true;
        this.#lines.margin = 0;
        break;
      case 'ol':
      case 'ul':
      case 'menu':
      case 'dir':
        if (this.rules.markers) this.#openList(name, attribs);
        break;
      case 'li':
        if (this.rules.markers) this.#openItem(attribs);
    }
  }

  #openQuote(element: ElementRecord): void {
    const reach = reachOfQuote(element);
    // Clients wrap their headers in more than one sign of a quote.
    if (reach === null || (element.name !== 'blockquote' && this.#lines.isAtQuoteStart)) return;
    const least = Math.max(this.#quotes.at(-1)?.depth ?? 0, this.#endings.at(-1)?.depth ?? 0);
    this.#quotes.push({ depth: Math.max(this.#layout.depth - reach, least), list: this.#list });
    this.#list = new ListMarkers('ul', {}, '');
    this.#lines.openQuote();
  }

  #closeQuote(): void {
    this.#raised.flush();
    this.#list = this.#quotes.pop()?.list ?? this.#list;
    this.#lines.closeQuote();
  }

  #openTable({ role }: Attributes): void {
    const outer = this.#table;
    outer.laysOutPage = true;
    this.#table = new TableColumns(role === 'presentation' || role === 'none');
    this.#lines.margin = 0;
    this.#atClose(() => {
      this.#table = outer;
      this.#lines.margin = 0;
    });
  }

  #openList(name: string, attribs: Attributes): void {
    const outer = this.#list;
    // A list directly in a list belongs to the item before it.
    this.#list = new ListMarkers(name, attribs, outer.sublistIndent);
    // Without such an item, it is indented all the same.
    this.#list.itemIndent = this.#list.sublistIndent = `${outer.sublistIndent}  `.slice(0, WIDEST_TEXT_INDENT);
    this.#atClose(() => {
      this.#list = outer;
    });
  }

  #openItem(attribs: Attributes): void {
    const lines = this.#lines;
    const list = this.#list;
    const { indent, marker: waiting } = lines;
    const marker = list.markerOf(attribs);
    // An item that starts with a list shares its line with that list's first item.
    lines.marker = waiting === null ? marker : waiting.slice(0, list.itemIndent.length) + marker.slice(waiting.length);
    lines.indent = list.itemIndent;
    this.#atClose(() => {
      if (lines.marker !== null) lines.marker = waiting;
      lines.indent = indent;
    });
  }
}
