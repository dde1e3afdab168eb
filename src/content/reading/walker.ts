// Most of what the cleaner knows concerns one producer of markup, such as Word or a highlighter. Such a step joins the
// chain only once the input shows its sign, so other input does not pay for it.

import { ForwardingHandler } from '../../filters/forwarding-handler.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import type { ElementRecord, Handler } from '../../model/events.js';
import { emptyList } from '../../model/lists.js';
import type { Location } from '../../model/locations.js';
import { type Sign, type Signs, shows, signsOf } from './triggers.js';

/** What a step can ask of the chain that it is in. */
export interface Chain {
  /** Takes the step out for good. It must have nothing open or waiting. */
  leave(): void;
  /** Lets later steps join for an element that the step has changed, before it is passed on. */
  notice(element: ElementRecord): void;
}

export interface CleaningStep<Rules> {
  readonly sign: Sign;
  /**
   * It also has work with what other steps make, so it is in the chain whenever any step is. SVG and MathML are a sign
   * for it too.
   */
  readonly isPermanent?: boolean;
  /** Elements that a permanent step drops without a trace, whatever the rules. They need not wake an idle chain. */
  readonly drops?: readonly string[];
  /**
   * The step gets the element that shows its sign, and all that follows. That includes the close events of `ancestors`,
   * the input's elements that are open by then, outermost first.
   */
  create(next: Required<Handler>, rules: Rules, ancestors: readonly ElementRecord[], chain: Chain): Required<Handler>;
}

/** What a step may say about itself. */
interface Joined extends Required<Handler> {
  /** Changes its next step. The steps that most events pass have this, which saves a `Link` behind each. */
  forwardTo?(next: Required<Handler>): void;
  /** Whether it holds nothing and has nothing to do before its next sign. It may then leave the chain until that. */
  isIdle?(): boolean;
  /** Takes what it holds out of a list of open elements, for a step that joins behind it. */
  rewind?(ancestors: ElementRecord[]): void;
  /** Tells a permanent step that the innermost `count` of these have opened while the chain was passed by. */
  catchUp?(ancestors: readonly ElementRecord[], count: number): void;
}

const MOST_REMEMBERED = 256;
/** A set of steps is the bits of a small integer. */
const MOST_STEPS = 30;

/** A place in the chain whose next step can change. */
class Link extends ForwardingHandler {
  declare next: Required<Handler>;
}

interface Place {
  /** In the list of steps. */
  readonly index: number;
  readonly step: Joined;
  readonly link: Link;
}

/** Steps in the order in which they run. */
export class StepList<Rules> {
  /** By the set of steps, as bits. Input meets few of the possible sets. */
  private readonly signs = new Map<number, Signs>();

  private readonly byName = new Map<string, number>();
  /** As bits. */
  readonly permanent: number = 0;
  readonly dropped: ReadonlySet<string>;

  constructor(readonly steps: readonly CleaningStep<Rules>[]) {
    if (steps.length > MOST_STEPS) throw new RangeError(`A list may have ${MOST_STEPS} steps`);
    this.dropped = new Set(steps.flatMap(({ drops = [] }) => drops));
    for (const [index, { sign, isPermanent }] of steps.entries()) {
      if (isPermanent) this.permanent |= 1 << index;
      for (const name of sign.elements ?? []) this.byName.set(name, this.calledByName(name) | (1 << index));
    }
  }

  /** The steps for which this name is a sign by itself, as bits. */
  calledByName(name: string): number {
    return this.byName.get(name) ?? 0;
  }

  signsOf(set: number): Signs {
    let signs = this.signs.get(set);
    if (signs !== undefined) return signs;
    signs = signsOf(this.steps.flatMap(({ sign }, index) => (set & (1 << index) ? [sign] : [])));
    if (this.signs.size === MOST_REMEMBERED) this.signs.clear();
    this.signs.set(set, signs);
    return signs;
  }
}

/** Runs events through those steps of a list that the input has called for, and past the chain while all are idle. */
export class OnDemandSteps<Rules> extends Link {
  /** Empty until a step is called for, which most snippets never do. */
  private joined = emptyList<Place | null>();
  /** The same without the gaps. */
  private chain: Place[] = [];
  private readonly ancestors = emptyList<ElementRecord>();
  private absent: number;
  private signs: Signs;
  private signsWhenIdle: Signs;
  private isIdle = true;
  /** How many of the innermost ancestors no step has seen. */
  private passedBy = 0;
  /** An open element that would only be dropped. The chain gets it after all if it turns out to hold an element. */
  private skipped: ElementRecord | null = null;

  constructor(
    private readonly last: Required<Handler>,
    private readonly list: StepList<Rules>,
    private readonly rules: Rules,
  ) {
    super(last);
    this.absent = (1 << list.steps.length) - 1;
    this.signs = this.signsWhenIdle = list.signsOf(this.absent);
  }

  override open(element: ElementRecord): void {
    const { ancestors } = this;
    if (this.skipped !== null) this.openInChain(this.skipped);
    if (this.isIdle === false) this.removeIdle();
    const mayPassBy = this.isIdle === true && element.namespace === HTML_NAMESPACE;
    if (mayPassBy && !shows(element, ancestors, this.signsWhenIdle)) {
      ancestors.push(element);
      this.passedBy++;
      this.last.open(element);
    } else if (mayPassBy && this.list.dropped.has(element.name) && !shows(element, ancestors, this.signs)) {
      this.skipped = element;
    } else {
      this.openInChain(element);
    }
  }

  override close(element: ElementRecord): void {
    if (this.skipped !== null) {
      this.skipped = null;
      return;
    }
    this.ancestors.pop();
    if (this.passedBy > 0) {
      this.passedBy--;
      this.last.close(element);
    } else {
      this.isIdle = false;
      this.next.close(element);
    }
  }

  override text(data: string, location?: Location): void {
    if (this.skipped !== null) return;
    if (this.isIdle === true) this.last.text(data, location);
    else this.next.text(data, location);
  }

  override comment(data: string, location?: Location): void {
    if (this.isIdle === true) this.last.comment(data, location);
    else this.next.comment(data, location);
  }

  private openInChain(element: ElementRecord): void {
    const { ancestors } = this;
    this.isIdle = false;
    this.skipped = null;
    if (this.joined.length === 0) this.startChain();
    if (this.passedBy > 0) for (const { step } of this.chain) step.catchUp?.(ancestors, this.passedBy);
    this.passedBy = 0;
    if (shows(element, ancestors, this.signs)) this.join(this.dueFor(element, this.absent));
    ancestors.push(element);
    this.next.open(element);
  }

  private startChain(): void {
    this.joined = this.list.steps.map(() => null);
    this.join(this.list.permanent);
  }

  /** Only from the front: a step further on may yet get its sign from what an earlier one holds. */
  private removeIdle(): void {
    let idle = 0;
    this.isIdle = true;
    for (const { step, index } of this.chain) {
      this.isIdle = step.isIdle?.() === true;
      if (!this.isIdle) break;
      idle |= 1 << index;
    }
    idle &= ~this.list.permanent;
    if (idle === 0) return;
    for (const { index } of this.chain) if (idle & (1 << index)) this.joined[index] = null;
    this.absent |= idle;
    this.join(0);
  }

  private ancestorsAt(index: number): ElementRecord[] {
    const ancestors = [...this.ancestors];
    for (const place of this.chain) if (place.index < index) place.step.rewind?.(ancestors);
    return ancestors;
  }

  private chainAt(own: number): Chain {
    return {
      leave: () => {
        this.joined[own] = null;
        this.join(0);
      },
      notice: (element) => {
        if (shows(element, this.ancestors, this.signs)) this.join(this.dueFor(element, this.absent & (-2 << own)));
      },
    };
  }

  /** Those of the candidates whose sign the element shows, as bits. */
  private dueFor(element: ElementRecord, candidates: number): number {
    const { list, ancestors } = this;
    let due = candidates & list.calledByName(element.name);
    const others = candidates & ~due;
    // A step that comes and goes, as for each picture, is mostly called by a name, and alone.
    if (due !== 0 && !shows(element, ancestors, list.signsOf(others))) return due;
    for (let bit = 1; bit <= others; bit *= 2)
      if (others & bit && shows(element, ancestors, list.signsOf(bit))) due |= bit;
    return due;
  }

  private join(due: number): void {
    const { joined, list } = this;
    this.next = this.last;
    for (let index = joined.length - 1; index >= 0; index--) {
      if (due & (1 << index)) {
        const link = new Link(this.next);
        joined[index] = {
          index,
          link,
          step: (list.steps[index] as CleaningStep<Rules>).create(
            link,
            this.rules,
            this.ancestorsAt(index),
            this.chainAt(index),
          ),
        };
        this.absent &= ~(1 << index);
      }
      const entry = joined[index];
      if (!entry) continue;
      entry.link.next = this.next;
      entry.step.forwardTo?.(this.next);
      this.next = entry.step;
    }
    this.chain = joined.filter((place) => place !== null);
    this.signs = list.signsOf(this.absent);
    this.signsWhenIdle = list.signsOf(this.absent | list.permanent);
  }
}
