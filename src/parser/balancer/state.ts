import type { Attributes } from '../../html/attributes.js';
import { copyAttributes } from '../../html/attributes.js';
import { Is, NO_SLOT, Tag, type TagName } from '../../html/tags.js';
import { TextMode } from '../../html/text-mode.js';
import { htmlRecord } from '../../model/element-record.js';
import type { ElementRecord } from '../../model/events.js';
import { LimitError } from '../../model/limits.js';
import { emptyList } from '../../model/lists.js';
import { type Location, setMeaning } from '../../model/locations.js';
import type { ParseInfo } from '../../model/parse-info.js';
import type { Settings } from '../../model/settings.js';
import type { Tracker } from '../../model/tracking/tracker.js';
import { type FormattingEntry, type OpenElement, openElement } from './element.js';
import type { ElementTracker } from './element-tracker.js';
import type { Emitter } from './emitter.js';
import { FormattingList } from './formatting.js';
import { type Barrier, EventKind, type HoldBack, weighElement } from './hold-back.js';
import { Mode } from './mode.js';
import { OpenElements } from './open-elements.js';
import { fillSelectedContent } from './selected-content.js';
import { NO_ATTRIBUTES, type Token } from './token.js';

const DOCUMENT: TagName = { name: '', id: Tag.None, flags: Is.Special | Is.Boundary, slot: NO_SLOT };
const WEIGHT_OF_ONE_COPY = 100;
/** In a stream `limits.reopened` holds for each window of this many tags, so that it may go on for ever. */
const TAGS_PER_WINDOW = 100_000;
const TABLE_OR_TEMPLATE = [Tag.Table, Tag.Template];

const DOCUMENT_RECORD = /* @__PURE__ */ htmlRecord('', NO_ATTRIBUTES, true);

/**
 * The state of tree construction, and the steps that the modes share. No tree is kept: inserting a node adds its
 * events to the output, at the place that the node has in the final tree.
 */
export class BalancerState {
  readonly emitter: Emitter;
  readonly settings: Settings;
  readonly tracker: Tracker | null;
  readonly stack: OpenElements;
  readonly formatting = new FormattingList();
  mode: Mode = Mode.Undecided;
  /** The mode to go back to after raw text. */
  modeBeforeText: Mode = Mode.InBody;
  /** The mode to go back to after one of those that last for a run of text. */
  modeBeforeRun: Mode = Mode.InBody;
  readonly templateModes: Mode[] = [];
  /** How the tokenizer is to go on after the current start tag. */
  textMode: TextMode = TextMode.Markup;
  pendingSpace = '';
  pendingLocation: Location | null = null;
  isQuirky: boolean;
  isFostering = false;
  /** The innermost context element of a fragment; null in a document. */
  context: TagName | null = null;
  parse: ParseInfo | null = null;
  /** The rules of the `elements` option. It brings them, so that a bundle without it lacks them. */
  startUserElement: ((state: BalancerState, token: Token) => TagName | null) | null = null;
  head: OpenElement | null = null;
  form: OpenElement | null = null;
  /** Holds the body back while a frameset may still replace it. */
  framesetBarrier: Barrier | null = null;
  /** What `html` and `body` have been given so far, whatever a handler has done to their records since. */
  htmlAttribs: Attributes = NO_ATTRIBUTES;
  bodyAttribs: Attributes = NO_ATTRIBUTES;
  mergedAttributes = 0;
  hasSelectedContent = false;
  suppliesParents = false;
  /** The open elements that were supplied as missing parents, outermost first. */
  readonly supplied = emptyList<OpenElement>();
  /** A supplied parent that is known to go on after the current token, which it would otherwise not take. */
  keptParent: OpenElement | null = null;
  /** Whether the current token is a missing `<svg>` or `<math>`, and not the author's. */
  isSupplyingRoot = false;
  /** How many copies of elements the recent tags have caused. */
  copies = 0;
  #tagsInWindow = 0;
  /** How many characters a stream has read since what it holds back was last compacted. */
  uncompacted = 0;

  constructor(
    readonly holdBack: HoldBack,
    public elementTracker: ElementTracker | null,
  ) {
    this.emitter = holdBack.emitter;
    this.settings = holdBack.settings;
    this.tracker = holdBack.tracker;
    this.isQuirky = this.settings.isQuirky;
    this.stack = new OpenElements(openElement(DOCUMENT, DOCUMENT_RECORD, this.holdBack.end, null));
  }

  insert(token: Token): OpenElement {
    this.elementTracker?.inserted(token);
    return this.open(token.tag, htmlRecord(token.tag.name, token.attribs, false));
  }

  /** Inserts an element for which there is no tag. */
  synthesize(tag: TagName): OpenElement {
    this.elementTracker?.synthesized(tag.name);
    return this.open(tag, htmlRecord(tag.name, {}, true));
  }

  /** `original` is the element that this one is a copy of. */
  open(tag: TagName, record: ElementRecord, original: OpenElement | null = null): OpenElement {
    const { holdBack, stack } = this;
    const insertionPoint = this.#place();
    const element = openElement(tag, record, insertionPoint, stack.current);
    if (this.elementTracker !== null) element.location = this.elementTracker.opened(record, this.#movesOut(), original);
    stack.push(element);
    if (tag.flags & Is.Special && (element.isFormatted || tag.id === Tag.Table || tag.id === Tag.Select)) {
      element.barrier = holdBack.addBarrier(insertionPoint, EventKind.Barrier);
    }
    holdBack.open(insertionPoint, record);
    // Stray content in rows that have no table goes after them.
    if (tag.flags & Is.Fosters && tag.id !== Tag.Table && !(element.below.flags & Is.Fosters))
      this.keepEndOpen(element);
    return element;
  }

  /** Lets content be added after an element while the element itself is still growing. */
  keepEndOpen(element: OpenElement): void {
    element.barrier = element.insertionPoint = this.holdBack.addBarrier(element.insertionPoint, EventKind.EndBarrier);
    element.barrier.data = element.tag.name;
  }

  /** Lets the content of an element that nothing will move go out as it comes. */
  releaseBarrier(element: OpenElement): void {
    if (element.barrier === null) return;
    this.holdBack.release(element.barrier);
    element.barrier = null;
  }

  insertEmpty(token: Token): void {
    this.openAndClose(htmlRecord(token.tag.name, token.attribs, false));
  }

  openAndClose(record: ElementRecord): void {
    const insertionPoint = this.#place();
    this.elementTracker?.opened(record, this.#movesOut(), null);
    this.holdBack.open(insertionPoint, record);
    this.holdBack.close(insertionPoint, record);
  }

  /** Inserts an element that holds nothing but text. */
  insertWithText(token: Token, textMode: TextMode): void {
    this.releaseBarrier(this.insert(token));
    this.textMode = textMode;
    this.modeBeforeText = this.mode;
    this.mode = Mode.Text;
  }

  insertFormatting(token: Token): void {
    const attribs = this.settings.handlerMayEdit ? copyAttributes(token.attribs) : token.attribs;
    this.formatting.add(this.insert(token), attribs);
  }

  insertText(data: string): void {
    this.elementTracker?.text(data, this.#movesOut());
    this.holdBack.text(this.#place(), data);
  }

  /** The current token is white space that is no content. Preserved output keeps it all the same. */
  skipText(): void {
    if (!this.settings.preserve) return;
    setMeaning(this.holdBack.location, '');
    this.holdBack.text(this.stack.current.insertionPoint, '');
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

  countTags(count: number): void {
    this.#tagsInWindow += count;
    if (this.#tagsInWindow < TAGS_PER_WINDOW) return;
    this.#tagsInWindow = 0;
    if (this.settings.isStream) this.copies = 0;
  }

  countCopies(weight: number): void {
    const limit = this.settings.limits.reopened;
    this.copies += Math.ceil(weight / WEIGHT_OF_ONE_COPY);
    if (this.copies > limit) throw new LimitError('reopened', limit);
  }

  /** Closes the current element, because something else has come. */
  pop(): void {
    this.elementTracker?.closed(this.stack.current, false);
    this.finish();
  }

  /** Closes the current element, whose end the element tracker already knows of. */
  finish(): void {
    const element = this.stack.current;
    this.stack.remove(element);
    // A supplied select fills no `selectedcontent`, since that would drop the text written there.
    if (this.supplied.length > 0 && this.supplied.at(-1) === element) this.supplied.pop();
    else if (this.hasSelectedContent && element.id === Tag.Select) fillSelectedContent(this, element);
    this.holdBack.close(element.insertionPoint, element.record);
    this.releaseBarrier(element);
    if (element.detachedParent !== null) this.closeDetachedParents(element, element.insertionPoint);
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
    this.elementTracker?.closed(element, true);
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
    this.elementTracker?.detached(element);
    this.stack.remove(element);
    this.stack.refresh(above, this.stack.current);
    this.releaseBarrier(element);
    let outermost = above;
    while (outermost.detachedParent !== null) outermost = outermost.detachedParent;
    outermost.detachedParent = element;
  }

  closeDetachedParents(element: OpenElement, before: Barrier): void {
    for (let outer = element.detachedParent; outer !== null; outer = outer.detachedParent) {
      this.elementTracker?.closedAround(outer, element, before === element.barrier);
      this.holdBack.close(before, outer.record);
    }
    element.detachedParent = null;
  }

  forbidFrameset(): void {
    if (this.framesetBarrier === null) return;
    this.holdBack.release(this.framesetBarrier);
    this.framesetBarrier = null;
  }

  /** Switches to a mode that lasts for one run of text. */
  beginRun(mode: Mode): void {
    this.modeBeforeRun = this.mode;
    this.mode = mode;
  }

  #movesOut(): boolean {
    return this.isFostering && (this.stack.current.flags & Is.Fosters) !== 0;
  }

  /** https://html.spec.whatwg.org/multipage/parsing.html#appropriate-place-for-inserting-a-node */
  #place(): Barrier {
    const current = this.stack.current;
    if (!this.#movesOut()) return current.insertionPoint;
    const outer = this.stack.topmostOf(TABLE_OR_TEMPLATE) ?? this.stack.bottom;
    if (outer.id !== Tag.Table) return outer.insertionPoint;
    if (outer.barrier?.kind === EventKind.EndBarrier) return outer.barrier.successor as Barrier;
    if (outer.barrier?.isReleased) this.tracker?.report('hold-back-exceeded', 'table');
    return outer.barrier ?? current.insertionPoint;
  }
}
