import { copyAttributes } from '../../html/attributes.js';
import { Content } from '../../html/content.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import { Is, NO_SLOT, Tag, type TagName } from '../../html/tags.js';
import type { Attributes, ElementRecord } from '../../model/events.js';
import { LimitError } from '../../model/limits.js';
import { type Location, setMeaning } from '../../model/locations.js';
import type { Settings } from '../../model/settings.js';
import type { Tracker } from '../../model/tracking/tracker.js';
import { type FormattingEntry, type OpenElement, openElement } from './element.js';
import type { Ledger } from './element-tracker.js';
import type { Outlet } from './emitter.js';
import { FormattingList } from './formatting.js';
import { type Gate, HoldBack, Kind, weighElement } from './hold-back.js';
import { OpenElements } from './open-elements.js';
import { fillSelectedContent } from './selected-content.js';
import { Mode, NO_ATTRIBUTES, type Token } from './token.js';

const DOCUMENT: TagName = { name: '', id: Tag.None, flags: Is.Special | Is.Boundary, slot: NO_SLOT };
const WEIGHT_OF_ONE_COPY = 100;
const TABLE_OR_TEMPLATE = [Tag.Table, Tag.Template];

export function htmlRecord(name: string, attribs: Attributes, synthesized: boolean): ElementRecord {
  return { name, namespace: HTML_NAMESPACE, attribs, synthesized };
}

const DOCUMENT_RECORD = /* @__PURE__ */ htmlRecord('', NO_ATTRIBUTES, true);

/**
 * The state of tree construction, and the steps that the modes share. No tree is kept: inserting a node adds its
 * events to the output, at the place that the node has in the final tree.
 */
export class Tree {
  readonly held: HoldBack;
  readonly stack: OpenElements;
  readonly formatting = new FormattingList();
  mode: Mode = Mode.Undecided;
  /** The mode to go back to after raw text. */
  modeBeforeText: Mode = Mode.InBody;
  /** The mode to go back to after one of those that last for a run of text. */
  modeBeforeRun: Mode = Mode.InBody;
  readonly templateModes: Mode[] = [];
  /** How the tokenizer is to go on after the current start tag. */
  content: Content = Content.Markup;
  pendingSpace = '';
  pendingLocation: Location | null = null;
  isQuirky: boolean;
  isFostering = false;
  /** The innermost context element of a fragment; null in a document. */
  context: TagName | null = null;
  head: OpenElement | null = null;
  form: OpenElement | null = null;
  /** Holds the body back while a frameset may still replace it. */
  framesetGate: Gate | null = null;
  /** What `html` and `body` have been given so far, whatever a handler has done to their records since. */
  htmlAttribs: Attributes = NO_ATTRIBUTES;
  bodyAttribs: Attributes = NO_ATTRIBUTES;
  mergedAttributes = 0;
  hasSelectedContent = false;
  suppliesParents = false;
  /** The open elements that were supplied as missing parents, outermost first. */
  readonly supplied: OpenElement[] = [];
  /** How many copies of elements the recent tags have caused. */
  copies = 0;
  /** How many characters a stream has read since what it holds back was last compacted. */
  readSinceCompacting = 0;

  constructor(
    readonly outlet: Outlet,
    readonly settings: Settings,
    readonly tracker: Tracker | null,
    public ledger: Ledger | null,
  ) {
    this.isQuirky = settings.isQuirky;
    this.held = new HoldBack(outlet, settings, tracker);
    this.stack = new OpenElements(openElement(DOCUMENT, DOCUMENT_RECORD, this.held.end, null));
  }

  insert(token: Token): OpenElement {
    this.ledger?.inserted(token);
    return this.open(token.tag, htmlRecord(token.tag.name, token.attribs, false));
  }

  /** Inserts an element for which there is no tag. */
  synthesize(tag: TagName): OpenElement {
    this.ledger?.synthesized(tag.name);
    return this.open(tag, htmlRecord(tag.name, {}, true));
  }

  /** `original` is the element that this one is a copy of. */
  open(tag: TagName, record: ElementRecord, original: OpenElement | null = null): OpenElement {
    const { held, stack } = this;
    const anchor = this.place();
    const element = openElement(tag, record, anchor, stack.current);
    if (this.ledger !== null) element.location = this.ledger.opened(record, this.movesOut, original);
    stack.push(element);
    if (tag.flags & Is.Special && (element.isFormatted || tag.id === Tag.Table || tag.id === Tag.Select)) {
      element.gate = held.addGate(anchor, Kind.Gate);
    }
    held.open(anchor, record);
    // Stray content in rows that have no table goes after them.
    if (tag.flags & Is.Fosters && tag.id !== Tag.Table && !(element.below.flags & Is.Fosters))
      this.keepEndOpen(element);
    return element;
  }

  /** Lets content be added after an element while the element itself is still growing. */
  keepEndOpen(element: OpenElement): void {
    element.gate = element.anchor = this.held.addGate(element.anchor, Kind.EndGate);
    element.gate.data = element.tag.name;
  }

  /** Lets the content of an element that nothing will move go out as it comes. */
  settle(element: OpenElement): void {
    if (element.gate === null) return;
    this.held.release(element.gate);
    element.gate = null;
  }

  insertEmpty(token: Token): void {
    this.openAndClose(htmlRecord(token.tag.name, token.attribs, false));
  }

  openAndClose(record: ElementRecord): void {
    const anchor = this.place();
    this.ledger?.opened(record, this.movesOut, null);
    this.held.open(anchor, record);
    this.held.close(anchor, record);
  }

  /** Inserts an element that holds nothing but text. */
  insertWithText(token: Token, content: Content): void {
    this.settle(this.insert(token));
    this.content = content;
    this.modeBeforeText = this.mode;
    this.mode = Mode.Text;
  }

  insertFormatting(token: Token): void {
    const attribs = this.settings.handlerMayEdit ? copyAttributes(token.attribs) : token.attribs;
    this.formatting.add(this.insert(token), attribs);
  }

  insertText(data: string): void {
    this.ledger?.text(data, this.movesOut);
    this.held.text(this.place(), data);
  }

  /** The current token is white space that is no content. Preserved output keeps it all the same. */
  skipText(): void {
    if (!this.settings.preserve) return;
    setMeaning(this.held.location, '');
    this.held.text(this.stack.current.anchor, '');
  }

  /** Inserts the white space that a text token starts with. Says whether that was all of it. */
  insertLeadingSpace(token: Token): boolean {
    const space = token.takeSpace();
    if (space !== '') this.insertText(space);
    return token.data === '';
  }

  /** https://html.spec.whatwg.org/multipage/parsing.html#reconstruct-the-active-formatting-elements */
  reopenFormatting(): void {
    for (let entry = this.formatting.firstToReopen(); entry !== null; entry = entry.next) {
      entry.element = this.open(entry.element.tag, this.copyOf(entry), entry.element);
      entry.element.entry = entry;
    }
  }

  copyOf(entry: FormattingEntry): ElementRecord {
    return this.counted(htmlRecord(entry.element.tag.name, copyAttributes(entry.attribs), true));
  }

  /** Copies are how a little input makes a lot of output. One with long attributes counts as several. */
  counted(copy: ElementRecord): ElementRecord {
    this.countCopies(weighElement(copy));
    return copy;
  }

  countCopies(weight: number): void {
    const limit = this.settings.limits.reopened;
    this.copies += Math.ceil(weight / WEIGHT_OF_ONE_COPY);
    if (this.copies > limit) throw new LimitError('reopened', limit);
  }

  /** Closes the current element, because something else has come. */
  pop(): void {
    this.ledger?.closed(this.stack.current, false);
    this.finish();
  }

  /** Closes the current element, whose end the ledger already knows of. */
  finish(): void {
    const element = this.stack.current;
    this.stack.remove(element);
    // A supplied select fills no `selectedcontent`, since that would drop the text written there.
    if (this.supplied.length > 0 && this.supplied.at(-1) === element) this.supplied.pop();
    else if (this.hasSelectedContent && element.id === Tag.Select) fillSelectedContent(this, element);
    this.held.close(element.anchor, element.record);
    this.settle(element);
    if (element.lingering !== null) this.closeLingering(element, element.anchor);
  }

  popAbove(element: OpenElement): void {
    while (this.stack.current !== element) this.pop();
  }

  /** Closes an element, and all in it, because something else has come. */
  popThrough(element: OpenElement): void {
    this.popAbove(element);
    this.pop();
  }

  /** Closes an element, and all in it, at its own end tag. */
  close(element: OpenElement): void {
    if (element !== this.stack.current) this.popAbove(element);
    this.ledger?.closed(element, true);
    this.finish();
  }

  /** https://html.spec.whatwg.org/multipage/parsing.html#generate-implied-end-tags */
  popImplied(except: Tag = Tag.None): void {
    while (this.stack.current.flags & Is.ImpliedEnd && this.stack.current.id !== except) this.pop();
  }

  closeParagraph(): void {
    const paragraph = this.stack.inButtonScope(Tag.P);
    if (paragraph !== null) this.popThrough(paragraph);
  }

  /** Takes an element off the stack and leaves those in it open. It closes when they do. */
  detach(element: OpenElement): void {
    const { above } = element;
    if (above === null) {
      this.pop();
      return;
    }
    this.ledger?.detached(element);
    this.stack.remove(element);
    this.stack.refresh(above, this.stack.current);
    this.settle(element);
    let outermost = above;
    while (outermost.lingering !== null) outermost = outermost.lingering;
    outermost.lingering = element;
  }

  closeLingering(element: OpenElement, before: Gate): void {
    for (let outer = element.lingering; outer !== null; outer = outer.lingering) {
      this.ledger?.closedAround(outer, element, before === element.gate);
      this.held.close(before, outer.record);
    }
    element.lingering = null;
  }

  forbidFrameset(): void {
    if (this.framesetGate === null) return;
    this.held.release(this.framesetGate);
    this.framesetGate = null;
  }

  /** Switches to a mode that lasts for one run of text. */
  beginRun(mode: Mode): void {
    this.modeBeforeRun = this.mode;
    this.mode = mode;
  }

  private get movesOut(): boolean {
    return this.isFostering && (this.stack.current.flags & Is.Fosters) !== 0;
  }

  /** https://html.spec.whatwg.org/multipage/parsing.html#appropriate-place-for-inserting-a-node */
  private place(): Gate {
    const current = this.stack.current;
    if (!this.movesOut) return current.anchor;
    const outer = this.stack.topmostOf(TABLE_OR_TEMPLATE) ?? this.stack.bottom;
    if (outer.id !== Tag.Table) return outer.anchor;
    if (outer.gate?.isReleased) this.tracker?.report('hold-back-exceeded', 'table');
    return outer.gate ?? current.anchor;
  }
}
