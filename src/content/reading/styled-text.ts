// Google Docs, and many editors like it, put emphasis in the styles of spans, and wrap the whole paste in a `b` that
// is styled not to be bold.

import { ForwardingHandler } from '../../filters/forwarding-handler.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import { styleReader } from '../../html/style.js';
import type { ElementRecord, Handler } from '../../model/events.js';
import { emptyList } from '../../model/lists.js';
import type { Location } from '../../model/locations.js';
import { LARGEST_REPEATED, MOST_REPEATED, sizeOf } from '../support/limits.js';
import { htmlElement } from '../support/vocabulary.js';

const enum Mark {
  Bold = 1 << 0,
  Italic = 1 << 1,
  Underlined = 1 << 2,
  Struck = 1 << 3,
  Raised = 1 << 4,
  Lowered = 1 << 5,
  /** No mark, but inherited like one: this is inside a paste from Google Docs. */
  InDocs = 1 << 6,
}

/** In the order of the bits. */
const MARK_NAMES = ['strong', 'em', 'u', 's', 'sup', 'sub'];

/** What an element shows by itself, which therefore needs no other. */
const SHOWN_BY: ReadonlyMap<string, Mark> = new Map([
  ...['b', 'strong', 'th', 'h1', 'h2', 'h3', 'h4', 'h5', 'h6'].map((name): [string, Mark] => [name, Mark.Bold]),
  ...['i', 'em', 'cite', 'var', 'dfn'].map((name): [string, Mark] => [name, Mark.Italic]),
  ...['u', 'ins', 'a'].map((name): [string, Mark] => [name, Mark.Underlined]),
  ...['s', 'strike', 'del'].map((name): [string, Mark] => [name, Mark.Struck]),
  ['sup', Mark.Raised],
  ['sub', Mark.Lowered],
]);

const MAY_MARK = /font-weight|font-style|text-decoration|vertical-align/i;
const weightOf = /* @__PURE__ */ styleReader('font-weight');
const slantOf = /* @__PURE__ */ styleReader('font-style');
const decorationOf = /* @__PURE__ */ styleReader('text-decoration(?:-line)?');
const alignmentOf = /* @__PURE__ */ styleReader('vertical-align');

/** The marks that a style turns on, and those that it turns off. */
function marksOf(style: string): [on: number, off: number] {
  const weight = weightOf(style);
  const slant = slantOf(style);
  const decoration = decorationOf(style);
  const alignment = alignmentOf(style);
  const on =
    (weight.startsWith('bold') || Number(weight) >= 600 ? Mark.Bold : 0) |
    (slant === 'italic' || slant.startsWith('oblique') ? Mark.Italic : 0) |
    (decoration.includes('underline') ? Mark.Underlined : 0) |
    (decoration.includes('line-through') ? Mark.Struck : 0) |
    (alignment === 'super' ? Mark.Raised : alignment === 'sub' ? Mark.Lowered : 0);
  const isLight = weight === 'normal' || weight === 'lighter' || (weight !== '' && Number(weight) < 600);
  return [on, (isLight ? Mark.Bold : 0) | (slant === 'normal' ? Mark.Italic : 0)];
}

/** The marks for which these properties stand. */
function marksBy(properties: ReadonlySet<string> | null): number {
  if (properties === null) return 0;
  const decorates = properties.has('text-decoration') || properties.has('text-decoration-line');
  return (
    (properties.has('font-weight') ? Mark.Bold : 0) |
    (properties.has('font-style') ? Mark.Italic : 0) |
    (decorates ? Mark.Underlined | Mark.Struck : 0) |
    (properties.has('vertical-align') ? Mark.Raised | Mark.Lowered : 0)
  );
}

function canRepeat(element: ElementRecord | undefined): boolean {
  if (element?.namespace !== HTML_NAMESPACE || !/^(?:span|font|[abius]|em|strong)$/.test(element.name)) return false;
  const { id, style = '' } = element.attribs;
  return sizeOf(element) < LARGEST_REPEATED && id === undefined && !/display/i.test(style);
}

function repeated({ name, attribs }: ElementRecord): ElementRecord {
  return htmlElement(name, { ...attribs });
}

interface Styling {
  /** The depth of the element whose style it is. */
  readonly depth: number;
  readonly marks: number;
  /** What an element further out than `cancelledAt` shows, and a style has taken back. */
  readonly cancelled: number;
  readonly cancelledAt: number;
}

/** Outside all styles that mark. Nearly all events have it, and then only keep the path. */
const PLAIN: Styling = { depth: -1, marks: 0, cancelled: 0, cancelledAt: 0 };

export class StyledText extends ForwardingHandler {
  readonly #path = emptyList<ElementRecord>();
  /** What the elements up to each depth show by themselves. Worked out only where there is styled text. */
  readonly #shown: number[] = [0];
  readonly #outer: Styling[] = [];
  #styling = PLAIN;
  /** While text stands outside the emphasis around it: the elements that were closed, and those opened in their place. */
  #interrupted: { readonly from: number; readonly reopened: ElementRecord[] } | null = null;

  readonly #converted: number;

  /** A style that is kept does its own work. */
  constructor(next: Required<Handler>, keptStyles: ReadonlySet<string> | null = null) {
    super(next);
    this.#converted = ~marksBy(keptStyles);
  }

  override open(written: ElementRecord): void {
    const { style } = written.attribs;
    if (this.#interrupted !== null) this.#resume();
    let element = style !== undefined && MAY_MARK.test(style) ? this.#takeStyle(written, style) : written;
    if (element.name === 'p') element = this.#paragraphFor(element);
    this.#path.push(element);
    this.next.open(element);
  }

  override close(): void {
    if (this.#interrupted !== null) this.#resume();
    const element = this.#path.pop();
    if (element === undefined) return;
    const depth = this.#path.length;
    if (this.#styling.depth === depth) this.#styling = this.#outer.pop() as Styling;
    if (this.#shown.length > depth + 1) this.#shown.pop();
    this.next.close(element);
  }

  override text(data: string, location?: Location): void {
    if (this.#styling === PLAIN) this.next.text(data, location);
    else this.#styledText(data, location);
  }

  #paragraphFor(paragraph: ElementRecord): ElementRecord {
    const { role } = paragraph.attribs;
    // Word's web version has no other headings.
    if (role === 'heading')
      return { ...paragraph, name: `h${/^[1-6]$/.exec(paragraph.attribs['aria-level'] ?? '')?.[0] ?? 2}` };
    // Docs puts a paragraph in every item, which is not the author's.
    const isSupplied = this.#styling.marks & Mark.InDocs || role === 'presentation';
    return isSupplied && this.#path.at(-1)?.name === 'li' ? { ...paragraph, name: 'div' } : paragraph;
  }

  /** Returns the element, or a `span` in place of one whose style takes back what it shows. */
  #takeStyle(element: ElementRecord, style: string): ElementRecord {
    const { name, attribs } = element;
    const [on, off] = marksOf(style);
    const isVoided = (SHOWN_BY.get(name) ?? 0) & off && /^(?:b|strong|i|em)$/.test(name);
    const isDocs = isVoided && attribs.id?.startsWith('docs-internal-guid');
    this.#outer.push(this.#styling);
    const depth = this.#path.length;
    const cancels = off === 0 ? 0 : off & this.#converted & this.#shownHere();
    this.#styling = {
      depth,
      marks: (this.#styling.marks & ~off) | (on & this.#converted) | (isDocs ? Mark.InDocs : 0),
      cancelled: (this.#styling.cancelled | cancels) & ~on,
      cancelledAt: cancels === 0 ? this.#styling.cancelledAt : depth,
    };
    return isVoided ? { ...element, name: 'span' } : element;
  }

  /** Ends the emphasis that a style has taken back, if only a few inline elements are in between. */
  #interrupt(): void {
    const { next } = this;
    const path = this.#path;
    const { cancelled, cancelledAt } = this.#styling;
    const isCancelled = (index: number): boolean =>
      index < cancelledAt && ((SHOWN_BY.get(path[index]?.name ?? '') ?? 0) & cancelled) !== 0;
    let from = path.length;
    for (let index = from - 1; index >= path.length - MOST_REPEATED && canRepeat(path[index]); index--)
      if (isCancelled(index)) from = index;
    if (from === path.length) return;
    const closed = path.slice(from);
    const reopened = closed.filter((_, index) => !isCancelled(from + index)).map(repeated);
    for (const element of closed.reverse()) next.close(element);
    for (const element of reopened) next.open(element);
    this.#interrupted = { from, reopened };
  }

  #resume(): void {
    const { next } = this;
    const path = this.#path;
    const interrupted = this.#interrupted;
    if (interrupted === null) return;
    this.#interrupted = null;
    for (const element of interrupted.reopened.reverse()) next.close(element);
    for (const [index, element] of path.slice(interrupted.from).map(repeated).entries()) {
      path[interrupted.from + index] = element;
      next.open(element);
    }
  }

  #shownHere(): number {
    const path = this.#path;
    const shown = this.#shown;
    while (shown.length <= path.length) {
      const { name, namespace } = path[shown.length - 1] as ElementRecord;
      shown.push((shown.at(-1) as number) | (namespace === HTML_NAMESPACE ? (SHOWN_BY.get(name) ?? 0) : ~0));
    }
    return shown.at(-1) as number;
  }

  #styledText(data: string, location?: Location): void {
    if (this.#styling.cancelled !== 0 && this.#interrupted === null) this.#interrupt();
    const styled = this.#styling.marks & ~Mark.InDocs;
    const marks = styled === 0 ? 0 : styled & ~this.#shownHere();
    // Docs strikes out a task that is done, but not its box.
    const box = marks & Mark.Struck && data.startsWith('☑ ') ? '☑ ' : '';
    if (box !== '') this.next.text(box);
    if (marks === 0) this.next.text(data, location);
    else if (data !== box) this.#marked(data.slice(box.length), marks, box === '' ? location : undefined);
  }

  #marked(data: string, marks: number, location?: Location): void {
    const wrappers = MARK_NAMES.filter((_, bit) => marks & (1 << bit)).map((name) => htmlElement(name));
    for (const wrapper of wrappers) this.next.open(wrapper);
    this.next.text(data, location);
    for (const wrapper of wrappers.reverse()) this.next.close(wrapper);
  }
}
