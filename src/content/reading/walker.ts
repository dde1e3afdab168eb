// Takes balanced events through a list of rules. While an element is held for one rule, its content passes the rules in
// front of that. What the rule returns is then walked through the rules behind it. So each rule sees the work of all
// earlier ones, as in a chain of filters, at the cost of one.

import { type Attributes, hasAttributes } from '../../html/attributes.js';
import { isAllSpace } from '../../html/characters.js';
import type { Doctype, DocumentMode } from '../../html/doctype.js';
import { Hiding, partsWords } from '../../html/hidden.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import type { ElementRecord, Handler } from '../../model/events.js';
import { emptyList } from '../../model/lists.js';
import type { Location } from '../../model/locations.js';
import { type HeldElement, type HeldNode, isElement, send, TreeBuilder, walk } from '../support/held-tree.js';
import { DEEPEST_HELD, LONGEST_GAP, MOST_HELD, sizeOf } from '../support/limits.js';
import { DROP, type Rule, type StepContext, type StepOptions, type SubtreeRule } from './rule.js';
import type { RuleList } from './rule-list.js';
import { StepChain } from './step-chain.js';
import { hidingIn, leavesSpace } from './unseen.js';

export interface WalkerOptions extends StepOptions {
  /** Rules of the list that are not to run. */
  readonly skipped: readonly Rule[];
}

/** An element, and perhaps its next siblings, being held for a rule. */
interface Hold {
  readonly rule: SubtreeRule;
  readonly index: number;
  /** Its content passes the rules before this index. */
  readonly until: number;
  /** The number of its ancestors. */
  readonly depth: number;
  /** How much was held when it began. */
  readonly sizeBefore: number;
  readonly tree: TreeBuilder;
  readonly outer: Hold | null;
  readonly outermostDepth: number;
}

export class Walker implements Required<Handler>, StepContext {
  readonly ancestors = emptyList<ElementRecord>();
  /** For each ancestor, the hiding around it. */
  readonly #outerHiding: number[] = [];
  #hiding: number = Hiding.None;
  /** Whether a space has been passed on for the hidden text since the last tag. */
  #hasLeftSpace = false;
  /** How many elements are open in the one that is being dropped, itself included. */
  #droppedDepth = 0;
  /** The same for the outermost template there, or 0. */
  #templateDepth = 0;
  #hold: Hold | null = null;
  #heldSize = 0;
  /** The index of the first rule that the current events have yet to pass. */
  #from = 0;
  /** The start of a list or a bare `div`, and the space after it. They wait for its first child, whose rule may need them. */
  #start: HeldElement | null = null;
  readonly #steps: StepChain;
  readonly #list: RuleList;
  readonly options: WalkerOptions;

  constructor(next: Required<Handler>, list: RuleList, options: WalkerOptions) {
    this.#steps = new StepChain(next);
    this.#list = list;
    this.options = options;
  }

  fork(next: Required<Handler>): Required<Handler> {
    const skipped = [...this.options.skipped, ...this.#list.rules.filter((rule) => 'step' in rule)];
    return new Walker(next, this.#list, { ...this.options, skipped });
  }

  open(written: ElementRecord): void {
    if (this.#droppedDepth === 0 && this.#hold !== null) this.#endHoldsBefore(written);
    if (this.#droppedDepth > 0) {
      this.#drop(written);
      return;
    }
    const list = this.#list;
    const until = this.#hold?.until ?? list.rules.length;
    let element = written;
    let hiding = this.#hiding;
    for (let from = this.#from; from < until; ) {
      const index = Math.min(list.find(element, this.ancestors, from), until);
      if (from <= list.unseenIndex && list.unseenIndex < index) hiding = hidingIn(element, hiding, this.options);
      if (hiding & Hiding.Gone) {
        this.#drop(element);
        if (leavesSpace(element)) this.#output().text(' ');
        return;
      }
      if (index === until) break;
      const result = this.#apply(index, element);
      if (result === DROP) {
        this.#drop(element);
        return;
      }
      if (result === null) break;
      element = result;
      from = index + 1;
    }
    this.#enter(element, hiding);
  }

  close(): void {
    if (this.#droppedDepth > 0) {
      if (this.#droppedDepth-- === this.#templateDepth) this.#templateDepth = 0;
      return;
    }
    if (this.#hold !== null) this.#endHoldsBefore(null);
    const element = this.ancestors.pop();
    if (element === undefined) return;
    this.#hiding = this.#outerHiding[this.ancestors.length] as number;
    this.#hasLeftSpace = false;
    this.#output().close(element);
    const hold = this.#hold;
    if (hold?.depth === this.ancestors.length && hold.rule.takesSibling === undefined) this.#endHold('');
  }

  text(written: string, location?: Location): void {
    if (this.#droppedDepth > 0) return;
    if (this.#hold !== null) this.#endHoldsBefore(written);
    let data = written;
    if (this.#isHidden()) {
      if (this.#hasLeftSpace || !partsWords(data, this.#hiding)) return;
      this.#hasLeftSpace = true;
      data = ' ';
    }
    if (this.#start !== null && isAllSpace(data)) this.#addOther((next) => next.text(data, location), data.length);
    else this.#output().text(data, data === written ? location : undefined);
    if (this.#hold !== null) this.#grow(data.length);
  }

  opaque(data: string, location?: Location): void {
    if (!this.#isHidden()) this.#addOther((next) => next.opaque(data, location), sizeOf(data));
  }

  comment(data: string, location?: Location): void {
    this.#addOther((next) => next.comment(data, location), sizeOf(data));
  }

  instruction(target: string, data: string, location?: Location): void {
    this.#addOther((next) => next.instruction(target, data, location), sizeOf(target + data));
  }

  doctype(doctype: Doctype, location?: Location): void {
    this.#steps.first.doctype(doctype, location);
  }

  mode(mode: DocumentMode): void {
    this.#steps.first.mode(mode);
  }

  attributes(element: ElementRecord, added: Attributes): void {
    this.#steps.first.attributes(element, added);
  }

  /** A filter may have left elements open. */
  end(): void {
    while (this.#hold !== null) this.#endHold('');
    if (this.#start !== null) this.#sendStart(this.#start);
    this.#steps.first.end();
  }

  #output(): Pick<Required<Handler>, 'open' | 'close' | 'text'> {
    if (this.#hold !== null) return this.#hold.tree;
    if (this.#start !== null) this.#sendStart(this.#start);
    return this.#steps.first;
  }

  #isHidden(): boolean {
    const { unseenIndex, rules } = this.#list;
    return (
      this.#hiding !== Hiding.None && this.#from <= unseenIndex && unseenIndex < (this.#hold?.until ?? rules.length)
    );
  }

  /** Returns the element to go on with, or null if it is now being held. */
  #apply(index: number, element: ElementRecord): ElementRecord | typeof DROP | null {
    const rule = this.#list.rules[index] as Rule;
    if (this.options.skipped.includes(rule)) return element;
    if ('element' in rule) return rule.element(element, this.ancestors);
    if ('step' in rule) this.#steps.switchOn(index, (next) => rule.step(next, this), rule.outlastsParent);
    if (!('subtree' in rule)) return element;
    const tree = new TreeBuilder();
    if (rule.startsAtBareDiv && this.#start?.element.name === 'div') {
      tree.open(this.#start.element);
      for (const child of this.#start.children) tree.add(child);
      this.#start = null;
    }
    if (this.#start !== null) this.#sendStart(this.#start);
    const depth = this.ancestors.length - tree.unclosed.length;
    const outer = this.#hold;
    const until = rule.isOutermostOnly ? index : index + 1;
    const outermostDepth = outer?.outermostDepth ?? depth;
    this.#hold = {
      rule,
      index,
      until,
      depth,
      sizeBefore: this.#heldSize,
      tree,
      outer,
      outermostDepth,
    };
    return null;
  }

  #enter(element: ElementRecord, hiding: number): void {
    const output = this.#output();
    const { name } = element;
    const waits = name === 'ul' || name === 'ol' || (name === 'div' && !hasAttributes(element.attribs));
    if (waits && this.#hold === null) this.#start = { element, children: [] };
    else output.open(element);
    this.#outerHiding[this.ancestors.length] = this.#hiding;
    this.ancestors.push(element);
    this.#hiding = hiding;
    this.#hasLeftSpace = false;
    if (this.#hold !== null) this.#grow(sizeOf(element));
  }

  #sendStart({ element, children }: HeldElement): void {
    this.#start = null;
    this.#heldSize = 0;
    this.#steps.first.open(element);
    for (const child of children) send(child, this.#steps.first);
  }

  /** For the dropped element, and each in it. */
  #drop(element: ElementRecord): void {
    this.#droppedDepth++;
    if (element.name === 'template') this.#templateDepth ||= this.#droppedDepth;
    // A `base` counts whether or not it is shown, but a template's content is no part of the page.
    if (element.name !== 'base' || element.namespace !== HTML_NAMESPACE || this.#templateDepth > 0) return;
    this.#output().open(element);
    this.#output().close(element);
  }

  #addOther(event: Exclude<HeldNode, HeldElement | string>, size: number): void {
    if (this.#droppedDepth > 0) return;
    if (this.#hold !== null) {
      this.#hold.tree.add(event);
      this.#grow(size);
    } else if (this.#start !== null) {
      this.#start.children.push(event);
      this.#heldSize += size;
      if (this.#heldSize > LONGEST_GAP) this.#sendStart(this.#start);
    } else {
      event(this.#steps.first);
    }
  }

  /** Ends the holds that are waiting for siblings here, and do not take this one. Null is the end of their parent. */
  #endHoldsBefore(next: ElementRecord | string | null): void {
    for (let hold = this.#hold; hold?.depth === this.ancestors.length; hold = this.#hold) {
      if (next !== null && hold.rule.takesSibling?.(next, hold.tree.first, hold.tree.siblings)) return;
      this.#endHold(typeof next === 'string' ? next : '');
    }
  }

  #grow(size: number): void {
    this.#heldSize += size;
    for (let hold = this.#hold; hold !== null; hold = this.#hold) {
      if (this.#heldSize <= MOST_HELD && this.ancestors.length - hold.outermostDepth <= DEEPEST_HELD) return;
      this.#endHold('', true);
    }
  }

  #endHold(nextText: string, isTooLarge = false): void {
    const { rule, index, depth, sizeBefore, tree, outer } = this.#hold as Hold;
    const { first, siblings, unclosed } = tree;
    this.#hold = outer;
    this.#heldSize = sizeBefore;
    if (this.ancestors.length > depth) this.#hiding = this.#outerHiding[depth] as number;
    this.ancestors.length = depth;
    const isWhole = !isTooLarge && unclosed.length === 0;
    const nodes = isWhole ? rule.subtree(first, this.ancestors, siblings, nextText) : [first, ...siblings];
    if (!isWhole) for (const root of nodes) walk(root, (node) => void (isElement(node) && rule.whenTooLarge?.(node)));
    const from = this.#from;
    const stayOpen = isWhole ? undefined : new Set(unclosed);
    this.#from = index + 1;
    for (const node of nodes) send(node, this, stayOpen);
    this.#from = from;
  }
}
