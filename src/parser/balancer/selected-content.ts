// A browser copies a select's chosen option into each `selectedcontent` of that select. The select is held back
// until it closes, and the copying is done on its held events.
// https://html.spec.whatwg.org/multipage/form-elements.html#the-selectedcontent-element

import { copyAttributes } from '../../html/attributes.js';
import { tagNamed } from '../../html/elements.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import { Tag, type TagName } from '../../html/tags.js';
import type { Attributes, ElementRecord } from '../../model/events.js';
import type { Settings } from '../../model/settings.js';
import type { Tracker } from '../../model/tracking/tracker.js';
import type { OpenElement } from './element.js';
import { type Held, type HoldBack, heldEvent, Kind, resolve, weigh } from './hold-back.js';
import type { OpenElements } from './open-elements.js';

/** What it needs of the state of tree construction. */
interface Tree {
  readonly stack: OpenElements;
  readonly held: HoldBack;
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
  open: Held;
  close: Held;
}

/** From the first to the last event of each select that is done, so that nested selects are not walked again and again. */
const shortcuts = new WeakMap<Held, Held>();

/** `select` has left the stack, and has no close event yet. */
export function fillSelectedContent(tree: Tree, select: OpenElement): void {
  const { attribs } = select.record;
  const outer = tree.stack.topmostOf(OUTER_ELEMENTS);
  const isNested = outer !== null && outer.id !== Tag.Template;
  if (select.gate === null || isNested || 'multiple' in attribs) return;
  tree.hasSelectedContent = tree.stack.topmost(Tag.Select) !== null || tree.context?.id === Tag.Select;
  // Preserved output leaves the copying to whoever parses it.
  if (tree.settings.preserve) return;
  if (select.gate.isReleased) {
    tree.tracker?.report('hold-back-exceeded', 'select');
    return;
  }
  const afterGate = select.gate.next as Held;
  const first = afterGate.element === select.record ? (afterGate.next as Held) : afterGate;
  const end = resolve(select.anchor);
  const { chosen, targets, targetsBeforeChosen } = survey(first, end, attribs);

  // An option is copied as it closes, into the targets that exist by then. A target also gets a copy on joining the
  // document: as it opens or, in a fragment, after all parsing. A template's content never joins.
  const around = select.id === Tag.Select ? tree.settings.context : tree.settings.context.slice(0, -1);
  const joins =
    outer === null &&
    !around.some(({ name, namespace }) => namespace === HTML_NAMESPACE && OUTER_ELEMENTS.includes(tagNamed(name).id));
  targets.forEach(({ open, close }, index) => {
    const isReplaced = index < targetsBeforeChosen || (joins && tree.context !== null);
    if (isReplaced && tree.tracker !== null) {
      const written = textIn({ open, close });
      if (written !== '' && written !== (chosen && textIn(chosen))) {
        const message = 'Dropped the text of <$>, which shows the chosen option';
        tree.tracker.report('stray-text', 'selectedcontent', { at: open.element?.location, message });
      }
    }
    if (isReplaced) tree.held.discard(open.next as Held, close);
    if (chosen !== null && (isReplaced || joins)) copyContent(tree, chosen, open.next as Held);
  });
  if (first !== afterGate && tree.hasSelectedContent) shortcuts.set(afterGate, end.previous as Held);
}

interface Survey {
  chosen: Span | null;
  targets: Span[];
  targetsBeforeChosen: number;
}

function survey(first: Held, end: Held, select: Attributes): Survey {
  const found: Survey = { chosen: null, targets: [], targetsBeforeChosen: 0 };
  const choosesFirst = !(Number.parseInt(select.size ?? '', 10) > 1);
  const groups: ElementRecord[] = [];
  let datalists = 0;

  for (let event = first; event !== end; event = event.next as Held) {
    const element = event.element;
    if (element?.namespace !== HTML_NAMESPACE) continue;
    const opens = event.kind === Kind.Open;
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

function spanOf(open: Held): Span {
  let close = open.next as Held;
  while (close.element !== open.element) close = (shortcuts.get(close) ?? close).next as Held;
  return { open, close };
}

function textIn({ open, close }: Span): string {
  let text = '';
  for (let event = open; event !== close; event = event.next as Held) if (event.kind === Kind.Text) text += event.data;
  return text.trim();
}

function copyContent(tree: Tree, { open, close }: Span, before: Held): void {
  const copies: ElementRecord[] = [];
  for (let event = open.next as Held; event !== close; event = event.next as Held) {
    let element = event.element;
    if (event.kind === Kind.Close) element = copies.pop() as ElementRecord;
    else if (element !== null) {
      element = { ...element, attribs: copyAttributes(element.attribs), synthesized: true };
      copies.push(element);
    }
    if (event.kind !== Kind.Close) tree.countCopies(weigh(event));
    tree.held.add(before, heldEvent(event.kind, element, event.data, event.target, event.location));
  }
}
