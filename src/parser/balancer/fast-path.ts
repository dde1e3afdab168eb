// Most elements of a page close nothing when they open, and end at their own end tag. For those the standard's steps
// come down to sending two events. This sends them, and keeps such elements on a short stack of its own. They are put
// on the balancer's stack only when a token comes that needs the full rules.

import type { Attributes } from '../../html/attributes.js';
import { copyAttributes } from '../../html/attributes.js';
import { Char, isAllSpace, lengthOf } from '../../html/characters.js';
import type { DoctypeToken } from '../../html/doctype.js';
import { tagNamed } from '../../html/elements.js';
import { Is, NO_SLOT, Tag, type TagName } from '../../html/tags.js';
import { TextMode } from '../../html/text-mode.js';
import { htmlRecord } from '../../model/element-record.js';
import type { ElementRecord } from '../../model/events.js';
import { type ElementLocation, elementAt, endAtTag } from '../../model/locations.js';
import type { ParseInfo } from '../../model/parse-info.js';
import type { Settings } from '../../model/settings.js';
import type { TokenSink } from '../../model/tokens.js';
import { type Tracker, tracksEachToken } from '../../model/tracking/tracker.js';
import type { Balancer } from './balancer.js';
import { openElement } from './element.js';
import type { Emitter } from './emitter.js';
import { BRINGS, In, NEEDS_RULES, placeOf } from './fast-path-places.js';
import { type Barrier, EventKind, type HoldBack, heldEvent } from './hold-back.js';
import { maySupplyParents } from './missing-parents.js';
import { Mode } from './mode.js';
import type { BalancerState } from './state.js';
import { maxStackHeight } from './stream-memory.js';

const LIST = /* @__PURE__ */ tagNamed('ul');
/** With this many on the formatting list, another may push one out. */
const MOST_FORMATTING = 3;

/** An open element that the balancer has not been told of. The next one at its depth fills the same object anew. */
interface SimpleElement {
  tag: TagName;
  record: ElementRecord;
  readonly below: SimpleElement | null;
  above: SimpleElement | null;
  /** The `In` flags that hold around it. */
  outerPlace: number;
  /** For the formatting list. Null if it does not go there. */
  written: Attributes | null;
  barrier: Barrier | null;
  location: ElementLocation | null;
}

/** The full rules. */
export interface FullBalancer {
  readonly balancer: Balancer;
  /** The balancer, or the lookahead in front of it. */
  readonly sink: TokenSink;
  /** It does nothing to the tokens that the fast path takes. */
  readonly lookahead: { readonly waiting: readonly unknown[]; noteStartTag(): void; noteText(): void } | null;
}

/** What a fragment has begun with, as far as the lookahead has yet to be told. */
const enum Beginning {
  Nothing,
  Text,
  StartTag,
}

export class FastPathBalancer implements TokenSink {
  parse: ParseInfo | null = null;
  readonly emitter: Emitter;
  readonly #holdBack: HoldBack;
  /** Many snippets never need it. */
  full: FullBalancer | null = null;
  #beginning = Beginning.Nothing;
  #first: SimpleElement | null = null;
  #current: SimpleElement | null = null;
  #place: number = In.Unknown;
  /** White space that waits where words would end the element, since they would take it along. */
  #pendingSpace = '';
  /** The input's first token, if that is text and a page may still follow. */
  #leadingText = '';
  #insertionPoint: Barrier;
  /** How many more elements may open, and how many more of them may be formatting elements. */
  #room: number;
  #formattingRoom = MOST_FORMATTING;
  /** How many start tags the full balancer has not been told of. */
  #startTags = 0;
  readonly #suppliesParents: boolean;
  /** Only there if elements are to have locations. */
  readonly #locator: Tracker | null;
  readonly #settings: Settings;
  readonly #createFull: (holdBack: HoldBack) => FullBalancer;

  constructor(holdBack: HoldBack, createFull: (holdBack: HoldBack) => FullBalancer) {
    const { settings, tracker } = holdBack;
    this.#settings = settings;
    this.#createFull = createFull;
    this.#holdBack = holdBack;
    this.emitter = holdBack.emitter;
    this.#locator = tracksEachToken(tracker) ? tracker : null;
    this.#insertionPoint = this.#holdBack.end;
    this.#room = maxStackHeight(settings) - 1;
    this.#suppliesParents = maySupplyParents(settings);
    if (settings.as === 'fragment' && settings.context.length === 0) this.#beginFragment();
  }

  startTag(tag: TagName, attribs: Attributes, selfClosing: boolean): TextMode {
    const { id, flags } = tag;
    if (this.#place === In.Unknown && NEEDS_RULES[id] !== In.Anything) {
      if (this.#leadingText !== '' && id !== Tag.Br) this.#beginFragment();
      else this.#takeOver();
    }
    if (id === Tag.Li && this.#isAtOrphan()) this.#supplyList();
    const place = this.#place;
    const holdBack = this.#holdBack;
    const insertionPoint = this.#insertionPoint;
    if (
      (place & (NEEDS_RULES[id] as number)) !== 0 ||
      this.#room <= 0 ||
      (id === Tag.Formatting && this.#formattingRoom <= 0) ||
      // It may be SVG or MathML without its root, or the style sheet that such a drawing starts with.
      ((tag.slot === NO_SLOT || (id === Tag.Style && this.#beginning === Beginning.Nothing)) &&
        this.#suppliesParents === true)
    )
      return this.#handOver().startTag(tag, attribs, selfClosing);

    if ((place & In.NoWords) !== 0) this.#insertPendingSpace();
    this.#beginning = Beginning.StartTag;
    this.#startTags++;
    const record = htmlRecord(tag.name, attribs, false);
    if ((flags & Is.Void) === 0) this.#push(tag, record);
    if (this.#locator !== null) this.#locate(record, flags, this.#locator);
    holdBack.open(insertionPoint, record);
    if ((flags & Is.Void) !== 0) holdBack.close(insertionPoint, record);
    if (holdBack.isOverLimit) holdBack.releaseOverLimit(insertionPoint);
    return (flags & Is.LiteralText) === 0 ? TextMode.Markup : id === Tag.Script ? TextMode.Script : TextMode.RawText;
  }

  endTag(tag: TagName): void {
    const current = this.#current;
    const holdBack = this.#holdBack;
    if (current === null || current.tag !== tag) {
      // With nothing open, only these two make an element.
      const isIgnored =
        current === null && this.full === null && this.#place !== In.Unknown && tag.id !== Tag.P && tag.id !== Tag.Br;
      if (!isIgnored) this.#handOver().endTag(tag);
      return;
    }
    if ((this.#place & In.NoWords) !== 0) this.#insertPendingSpace();
    if (this.#locator !== null) endAtTag(current.location as ElementLocation, this.#locator.token);
    this.#pop(current);
    if (holdBack.isOverLimit) holdBack.releaseOverLimit(this.#insertionPoint);
  }

  text(data: string): void {
    const holdBack = this.#holdBack;
    if ((this.#place & In.NoFlow) !== 0) {
      if (this.#mayWait(data)) this.#pendingSpace = data;
      else if (this.#mayLead(data)) this.#leadingText = data;
      else this.#handOver().text(data);
      return;
    }
    if (this.#beginning === Beginning.Nothing && !isAllSpace(data)) this.#beginning = Beginning.Text;
    holdBack.text(this.#insertionPoint, data);
    if (holdBack.isOverLimit) holdBack.releaseOverLimit(this.#insertionPoint);
  }

  comment(data: string): void {
    const holdBack = this.#holdBack;
    if ((this.#place & In.SpecialPlace) !== 0) {
      this.#handOver().comment(data);
      return;
    }
    this.#insertPendingSpace();
    holdBack.add(this.#insertionPoint, heldEvent(EventKind.Comment, null, data, '', holdBack.location));
    if (holdBack.isOverLimit) holdBack.releaseOverLimit(this.#insertionPoint);
  }

  nul(): void {
    this.#handOver().nul();
  }

  instruction(target: string, data: string): void {
    this.#handOver().instruction(target, data);
  }

  doctype(doctype: DoctypeToken): void {
    this.#handOver().doctype(doctype);
  }

  allowsCdata(): boolean {
    return (this.#place & In.SpecialPlace) !== 0 && this.#handOver().allowsCdata();
  }

  takesTextWhole(): boolean {
    return (this.#place & In.SpecialPlace) === 0 || this.#handOver().takesTextWhole?.() !== false;
  }

  end(): void {
    if (this.#locator !== null) this.#handOver();
    if (this.#leadingText !== '') this.#beginFragment();
    this.#insertPendingSpace();
    while (this.#current !== null) this.#pop(this.#current);
    if (this.full === null && this.#place !== In.Unknown) this.emitter.end();
    else this.#handOver().end();
  }

  releaseInput(chunkLength: number): void {
    this.#handOver();
    this.#first = null;
    this.full?.balancer.releaseInput(chunkLength);
  }

  /** Whether an item here would need only a list around it. Snippets often start among the items of one. */
  #isAtOrphan(): boolean {
    const isPlain = (this.#place & (NEEDS_RULES[Tag.Li] as number)) === In.NoList;
    return isPlain && this.full === null && this.#locator === null && this.#room > 1;
  }

  #beginFragment(): void {
    this.#place = this.#suppliesParents ? In.Anything | In.NoList : In.Anything;
    this.#sendLeadingText(this);
  }

  /** White space and front matter are left to the full rules. */
  #mayLead(data: string): boolean {
    const isFirst = this.full === null && this.#place === In.Unknown && this.#leadingText === '';
    return isFirst && this.#settings.as === null && this.#locator === null && data.charCodeAt(0) > Char.Dash;
  }

  #sendLeadingText(sink: TokenSink): void {
    const leadingText = this.#leadingText;
    this.#leadingText = '';
    if (leadingText !== '') sink.text(leadingText);
  }

  #supplyList(): void {
    const record = htmlRecord(LIST.name, {}, true);
    this.#push(LIST, record);
    this.#place |= In.SuppliedList;
    this.#holdBack.open(this.#insertionPoint, record);
  }

  #mayWait(data: string): boolean {
    const isFirst = (this.#place & In.NoWords) !== 0 && this.#pendingSpace === '';
    return isFirst && lengthOf(data) <= this.#holdBack.allowance && isAllSpace(data);
  }

  #insertPendingSpace(): void {
    if (this.#pendingSpace === '') return;
    this.#holdBack.text(this.#insertionPoint, this.#pendingSpace);
    this.#pendingSpace = '';
  }

  #push(tag: TagName, record: ElementRecord): void {
    const place = this.#place;
    const { flags } = tag;
    const brought = BRINGS[tag.id] as number;
    let written: Attributes | null = null;
    let barrier: Barrier | null = null;
    if ((brought & In.Formatting) !== 0) {
      written = this.#settings.handlerMayEdit ? copyAttributes(record.attribs) : record.attribs;
      this.#formattingRoom--;
    } else if ((place & In.Formatting) !== 0 && (flags & (Is.Special | Is.LiteralText)) === Is.Special) {
      barrier = this.#holdBack.addBarrier(this.#insertionPoint, EventKind.Barrier);
    }
    const endsItem = (flags & (Is.Special | Is.ItemSeesThrough)) === Is.Special;
    const ended = In.Heading | In.NoWords | (endsItem ? In.Item : 0);
    const below = this.#current;
    let element = below === null ? this.#first : below.above;
    if (element === null) {
      element = { tag, record, below, above: null, outerPlace: place, written, barrier, location: null };
      if (below === null) this.#first = element;
      else below.above = element;
    }
    element.tag = tag;
    element.record = record;
    element.outerPlace = place;
    element.written = written;
    element.barrier = barrier;
    this.#current = element;
    this.#place = ((place & ~ended) | brought) ^ (brought & In.NoList);
    this.#room--;
  }

  #locate(record: ElementRecord, flags: number, { token, attrs }: Tracker): void {
    record.location = elementAt(token, attrs);
    if ((flags & Is.Void) === 0) (this.#current as SimpleElement).location = record.location;
  }

  #pop({ record, below, outerPlace, written, barrier }: SimpleElement): void {
    this.#current = below;
    this.#place = outerPlace;
    this.#room++;
    if (written !== null) this.#formattingRoom++;
    this.#holdBack.close(this.#insertionPoint, record);
    if (barrier !== null) this.#holdBack.release(barrier);
  }

  /** Brings the full balancer up to date, and returns the sink that leads to it. */
  #handOver(): TokenSink {
    const { balancer, sink, lookahead } = this.full ?? this.#startFull();
    const place = this.#place;
    const pendingSpace = this.#pendingSpace;
    this.#place = In.Unknown;
    if ((place & In.SpecialPlace) !== 0) return sink;
    if (this.#current !== null) this.#putOnStack(balancer.state, this.#current.above, place);
    if (this.#beginning === Beginning.StartTag) lookahead?.noteStartTag();
    else if (this.#beginning === Beginning.Text) lookahead?.noteText();
    balancer.state.countTags(this.#startTags);
    this.#startTags = 0;
    this.#pendingSpace = '';
    if (pendingSpace !== '') sink.text(pendingSpace);
    return sink;
  }

  #startFull(): FullBalancer {
    this.full = this.#createFull(this.#holdBack);
    this.full.balancer.state.parse = this.parse;
    if (this.#place !== In.Unknown) this.full.balancer.decide();
    this.#sendLeadingText(this.full.sink);
    return this.full;
  }

  #putOnStack(state: BalancerState, end: SimpleElement | null, place: number): void {
    this.#current = null;
    for (let each = this.#first; each !== null && each !== end; each = each.above) {
      const element = openElement(each.tag, each.record, this.#insertionPoint, state.stack.current);
      element.barrier = each.barrier;
      element.location = each.location;
      state.stack.push(element);
      const inside = each.above === end ? place : (each.above as SimpleElement).outerPlace;
      if ((inside & In.SuppliedList) !== 0) state.supplied.push(element);
      if (each.written !== null) state.formatting.add(element, each.written);
    }
    if (state.stack.current.flags & Is.LiteralText) {
      state.modeBeforeText = state.mode;
      state.mode = Mode.Text;
    }
  }

  /** Looks where the balancer is. */
  #takeOver(): void {
    const { balancer, lookahead } = this.full ?? this.#startFull();
    const { state } = balancer;
    const { current } = state.stack;
    this.#place = lookahead?.waiting.length ? In.Anything | In.SpecialPlace : placeOf(state);
    if ((this.#place & In.SpecialPlace) !== 0) return;
    this.#insertionPoint = current.insertionPoint;
    this.#room = maxStackHeight(this.#settings) - current.order;
    this.#formattingRoom = MOST_FORMATTING - state.formatting.length;
  }
}
