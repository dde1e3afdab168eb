// Most of what the cleaner knows concerns one producer of markup, such as Word or a highlighter. Such a step joins the
// chain only once the input shows its sign, so other input does not pay for it.

import { ForwardingHandler } from '../../filters/forwarding-handler.js';
import type { ElementRecord, Handler } from '../../model/events.js';

type ElementTest = (element: ElementRecord, ancestors: readonly ElementRecord[]) => boolean;

/** An element shows the sign if it has any of these. */
export interface Sign {
  readonly elements?: readonly string[];
  /** By name, for elements that are too common to be a sign by their name alone. */
  readonly tests?: Readonly<Record<string, ElementTest>>;
  readonly attributes?: readonly string[];
  /** For the values of `class` and `style`. They are joined into one pattern each, so they have no flags. */
  readonly classes?: RegExp;
  readonly styles?: RegExp;
}

/** What a step can ask of the chain that it is in. */
export interface Chain {
  /** Takes the step out for good. It must have nothing open or waiting. */
  leave(): void;
  /** Lets later steps join for an element that the step has changed, before it is passed on. */
  notice(element: ElementRecord): void;
}

export interface CleaningStep<Rules> {
  /** Without one, the step is there from the start. */
  readonly sign?: Sign;
  /**
   * The step gets the element that shows its sign, and all that follows. That includes the close events of `ancestors`,
   * the input's elements that are open by then, outermost first.
   */
  create(next: Required<Handler>, rules: Rules, ancestors: readonly ElementRecord[], chain: Chain): Required<Handler>;
}

/** What a step may say about the events that it holds back. */
interface Holding {
  /** Whether it holds nothing and has nothing to do before its next sign. It may then leave the chain until that. */
  isIdle?(): boolean;
  /** Takes them out of a list of open elements, for a step that joins behind it. */
  rewind?(ancestors: ElementRecord[]): void;
}

/** The signs of the steps that have not joined yet. */
interface Signs {
  readonly elements: ReadonlyMap<string, ElementTest>;
  readonly attributes: ReadonlySet<string>;
  readonly classes: RegExp | null;
  readonly styles: RegExp | null;
}

function anyOf(patterns: readonly (RegExp | undefined)[], flags: string): RegExp | null {
  const sources = [...new Set(patterns.flatMap((pattern) => pattern?.source ?? []))];
  return sources.length === 0 ? null : new RegExp(sources.join('|'), flags);
}

function testsOf(signs: readonly Sign[]): Map<string, ElementTest> {
  const all = new Map<string, ElementTest>();
  for (const [name, test] of [...new Set(signs)].flatMap(({ tests = {} }) => Object.entries(tests))) {
    const other = all.get(name);
    all.set(name, other ? (element, ancestors) => other(element, ancestors) || test(element, ancestors) : test);
  }
  for (const name of signs.flatMap(({ elements = [] }) => elements)) all.set(name, () => true);
  return all;
}

function signsOf(signs: readonly Sign[]): Signs {
  return {
    elements: testsOf(signs),
    attributes: new Set(signs.flatMap(({ attributes = [] }) => attributes)),
    classes: anyOf(
      signs.map(({ classes }) => classes),
      '',
    ),
    styles: anyOf(
      signs.map(({ styles }) => styles),
      'i',
    ),
  };
}

function shows(
  element: ElementRecord,
  ancestors: readonly ElementRecord[],
  { elements, attributes, classes, styles }: Signs,
): boolean {
  const { name, attribs } = element;
  if (elements.get(name)?.(element, ancestors)) return true;
  for (const key in attribs) {
    if (
      key === 'class'
        ? classes?.test(attribs.class as string)
        : key === 'style'
          ? styles?.test(attribs.style as string)
          : attributes.has(key)
    )
      return true;
  }
  return false;
}

const MOST_REMEMBERED = 256;
/** After how many elements idle steps leave. */
const ELEMENTS_PER_CHECK = 24;

/** A place in the chain whose next step can change. */
class Link extends ForwardingHandler {
  declare next: Required<Handler>;
}

/** Steps in the order in which they run. There may be up to 30. */
export class StepList<Rules> {
  /** By the set of steps, as bits. Input meets few of the possible sets. */
  private readonly signs = new Map<number, Signs>();

  constructor(readonly steps: readonly CleaningStep<Rules>[]) {}

  signsOf(set: number): Signs {
    let signs = this.signs.get(set);
    if (signs !== undefined) return signs;
    signs = signsOf(this.steps.flatMap(({ sign }, index) => (set & (1 << index) && sign ? [sign] : [])));
    if (this.signs.size === MOST_REMEMBERED) this.signs.clear();
    this.signs.set(set, signs);
    return signs;
  }
}

/** Runs events through those steps of a list that the input has called for so far. */
export class OnDemandSteps<Rules> extends Link {
  private readonly joined: ({ readonly step: Required<Handler> & Holding; readonly link: Link } | null)[];
  private readonly ancestors: ElementRecord[] = [];
  private absent: number;
  private untilCheck = ELEMENTS_PER_CHECK;
  private signs!: Signs;

  constructor(
    private readonly last: Required<Handler>,
    private readonly list: StepList<Rules>,
    private readonly rules: Rules,
  ) {
    super(last);
    this.joined = list.steps.map(() => null);
    this.absent = 2 ** list.steps.length - 1;
    this.join((index) => list.steps[index]?.sign === undefined);
  }

  override open(element: ElementRecord): void {
    if (--this.untilCheck === 0) this.removeIdle();
    if (shows(element, this.ancestors, this.signs))
      this.join((index) => shows(element, this.ancestors, this.list.signsOf(1 << index)));
    this.ancestors.push(element);
    this.next.open(element);
  }

  override close(element: ElementRecord): void {
    this.ancestors.pop();
    this.next.close(element);
  }

  /** Only from the front: a step further on may yet get its sign from what an earlier one holds. */
  private removeIdle(): void {
    const { joined, absent } = this;
    this.untilCheck = ELEMENTS_PER_CHECK;
    for (let index = 0; index < joined.length; index++) {
      const entry = joined[index];
      if (!entry) continue;
      if (!entry.step.isIdle?.()) break;
      joined[index] = null;
      this.absent |= 1 << index;
      this.next = entry.link.next;
    }
    if (this.absent !== absent) this.signs = this.list.signsOf(this.absent);
  }

  private ancestorsAt(index: number): ElementRecord[] {
    const ancestors = [...this.ancestors];
    for (const entry of this.joined.slice(0, index)) entry?.step.rewind?.(ancestors);
    return ancestors;
  }

  private chainAt(own: number): Chain {
    return {
      leave: () => {
        this.joined[own] = null;
        this.join(() => false);
      },
      notice: (element) => {
        if (shows(element, this.ancestors, this.signs))
          this.join((index) => index > own && shows(element, this.ancestors, this.list.signsOf(1 << index)));
      },
    };
  }

  private join(isDue: (index: number) => boolean): void {
    const { joined, list } = this;
    this.next = this.last;
    for (let index = joined.length - 1; index >= 0; index--) {
      if (this.absent & (1 << index) && isDue(index)) {
        const link = new Link(this.next);
        joined[index] = {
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
      this.next = entry.step;
    }
    this.signs = list.signsOf(this.absent);
  }
}
