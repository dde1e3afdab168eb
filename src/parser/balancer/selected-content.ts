// A browser copies a select's chosen option into each `selectedcontent` of that select. The select is held back
// until it closes, and the copying is done on its held events.
// https://html.spec.whatwg.org/multipage/form-elements.html#the-selectedcontent-element

import type { Attributes } from '../../html/attributes.js';
import { copyAttributes } from '../../html/attributes.js';
import { tagNamed } from '../../html/elements.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import { Tag, type TagName } from '../../html/tags.js';
import type { ElementRecord } from '../../model/events.js';
import type { Settings } from '../../model/settings.js';
import type { Tracker } from '../../model/tracking/tracker.js';
import type { OpenElement } from './element.js';
import { EventKind, type HeldEvent, type HoldBack, heldEvent, resolve, weigh } from './hold-back.js';
import type { OpenElements } from './open-elements.js';

/** What it needs of the state of tree construction. */
interface BalancerState {
  readonly stack: OpenElements;
  readonly holdBack: HoldBack;
  readonly settings: Settings;
  readonly tracker: Tracker | null;
  readonly context: TagName | null;
  hasSelectedContent: boolean;
  countCopies(weight: number): void;
}

/** Nothing is copied in a select that is inside one of the first three. A template hides what is around it. */
const OUTER_ELEMENTS = [Tag.Select, Tag.Option, Tag.Selectedcontent, Tag.Template];

/** The events of one element. */
interface Span {
  open: HeldEvent;
  close: HeldEvent;
}

/** From the first to the last event of each select that is done, so that nested selects are not walked again and again. */
const shortcuts = new WeakMap<HeldEvent, HeldEvent>();

/** `select` has left the stack, and has no close event yet. */
export function fillSelectedContent(state: BalancerState, select: OpenElement): void {
  const { attribs } = select.record;
  const outer = state.stack.topmostOf(OUTER_ELEMENTS);
  const isNested = outer !== null && outer.id !== Tag.Template;
  if (select.barrier === null || isNested || 'multiple' in attribs) return;
  state.hasSelectedContent = state.stack.topmost(Tag.Select) !== null || state.context?.id === Tag.Select;
  // Preserved markup leaves the copying to whoever parses it.
  if (state.settings.preserve && !state.settings.isTree) return;
  if (select.barrier.isReleased) {
    state.tracker?.report('hold-back-exceeded', 'select');
    return;
  }
  const afterBarrier = select.barrier.next as HeldEvent;
  const first = afterBarrier.element === select.record ? (afterBarrier.next as HeldEvent) : afterBarrier;
  const end = resolve(select.insertionPoint);
  const { chosen, targets, targetsBeforeChosen } = findOptionAndTargets(first, end, attribs);

  // An option is copied as it closes, into the targets that exist by then. A target also gets a copy on joining the
  // document: as it opens or, in a fragment, after all parsing. A template's content never joins.
  const around = select.id === Tag.Select ? state.settings.context : state.settings.context.slice(0, -1);
  const joins =
    outer === null &&
    !around.some(({ name, namespace }) => namespace === HTML_NAMESPACE && OUTER_ELEMENTS.includes(tagNamed(name).id));
  targets.forEach(({ open, close }, index) => {
    const isReplaced = index < targetsBeforeChosen || (joins && state.context !== null);
    if (isReplaced && state.tracker !== null) {
      const written = textIn({ open, close });
      if (written !== '' && written !== (chosen && textIn(chosen))) {
        const message = 'Dropped the text of <$>, which shows the chosen option';
        state.tracker.report('stray-text', 'selectedcontent', { at: open.element?.location, message });
      }
    }
    if (isReplaced) state.holdBack.discard(open.next as HeldEvent, close);
    if (chosen !== null && (isReplaced || joins)) copyContent(state, chosen, open.next as HeldEvent);
  });
  if (first !== afterBarrier && state.hasSelectedContent) shortcuts.set(afterBarrier, end.previous as HeldEvent);
}

interface OptionAndTargets {
  chosen: Span | null;
  targets: Span[];
  targetsBeforeChosen: number;
}

function findOptionAndTargets(first: HeldEvent, end: HeldEvent, select: Attributes): OptionAndTargets {
  const found: OptionAndTargets = { chosen: null, targets: [], targetsBeforeChosen: 0 };
  const choosesFirst = !(Number.parseInt(select.size ?? '', 10) > 1);
  const groups: ElementRecord[] = [];
  let datalists = 0;

  for (let event = first; event !== end; event = event.next as HeldEvent) {
    const element = event.element;
    if (element?.namespace !== HTML_NAMESPACE) continue;
    const opens = event.kind === EventKind.Open;
    if (element.name === 'datalist') datalists += opens ? 1 : -1;
    else if (element.name === 'optgroup' && opens) groups.push(element);
    else if (element.name === 'optgroup') groups.pop();
    if (!['option', 'selectedcontent', 'select', 'template'].includes(element.name)) continue;

    // Nothing inside any of these four counts.
    const span = spanOf(event);
    event = span.close;
    if (element.name === 'selectedcontent') found.targets.push(span);
    if (element.name !== 'option' || datalists > 0 || groups.length > 1) continue;
    const isDisabled = [element, ...groups].some(({ attribs }) => 'disabled' in attribs);
    if ('selected' in element.attribs || (found.chosen === null && choosesFirst && !isDisabled)) {
      found.chosen = span;
      found.targetsBeforeChosen = found.targets.length;
    }
  }
  return found;
}

function spanOf(open: HeldEvent): Span {
  let close = open.next as HeldEvent;
  while (close.element !== open.element) close = (shortcuts.get(close) ?? close).next as HeldEvent;
  return { open, close };
}

function textIn({ open, close }: Span): string {
  let text = '';
  for (let event = open; event !== close; event = event.next as HeldEvent)
    if (event.kind === EventKind.Text) text += event.data;
  return text.trim();
}

function copyContent(state: BalancerState, { open, close }: Span, before: HeldEvent): void {
  const copies: ElementRecord[] = [];
  for (let event = open.next as HeldEvent; event !== close; event = event.next as HeldEvent) {
    let element = event.element;
    if (event.kind === EventKind.Close) element = copies.pop() as ElementRecord;
    else if (element !== null) {
      element = { ...element, attribs: copyAttributes(element.attribs), synthesized: true };
      copies.push(element);
    }
    if (event.kind !== EventKind.Close) state.countCopies(weigh(event));
    state.holdBack.add(before, heldEvent(event.kind, element, event.data, event.target, event.location));
  }
}
