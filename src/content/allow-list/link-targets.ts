// An `id` marks a place in the text, which is still there when its element has been unwrapped or was empty. One step
// notes each `id` before the cleaning, and another gives those that went missing to what comes next.

import { ForwardingHandler } from '../../filters/forwarding-handler.js';
import { BLOCKS } from '../../html/display.js';
import { tagNamed } from '../../html/elements.js';
import { namesIn } from '../../html/name-sets.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import { Tag } from '../../html/tags.js';
import type { ElementRecord, Handler } from '../../model/events.js';
import type { ContextElement } from '../../model/settings.js';
import { copyOf, htmlElement } from '../support/vocabulary.js';
import { firstVisible } from '../tidier/inline-run.js';
import type { CleanPolicy } from './policy.js';

const PREFIX = 'user-content-';
const LONGEST_ID = 1024;
/** More than the empty cells that may wait for their table's first content. */
const MOST_WAITING = 20_000;
/** Each shows something without any text, and has no room for an anchor. */
const SHOWN = /* @__PURE__ */ namesIn('audio hr img math picture video');
const HOLD_ONLY_PARTS = /* @__PURE__ */ namesIn('dl ol table tbody tfoot thead tr ul');

/** The prefix keeps a name from shadowing the globals and the targets of the page that shows the output. */
export function prefixed(name: string): string {
  return name.startsWith(PREFIX) ? name : PREFIX + name;
}

interface Target {
  /** The name of the first kept block that opened with it or after it. */
  block: string | null;
}

/** What the two steps share. */
export class LinkTargets {
  /** By `id`: those that have not been seen in the output yet. */
  readonly waiting = new Map<string, Target>();
  /** Without a target of that name, `#top` leads to the top of any page. */
  hasTop = false;
}

function isBlock(name: string): boolean {
  return BLOCKS.has(name) || name === 'td' || name === 'th';
}

/** Notes the targets. With `anchors`, it also gives them their prefix, and makes a link's `name` its `id`. */
export class TargetCollector extends ForwardingHandler {
  private withoutBlock: Target[] = [];

  constructor(
    next: Required<Handler>,
    private readonly targets: LinkTargets,
    private readonly policy: CleanPolicy,
  ) {
    super(next);
  }

  override open(element: ElementRecord): void {
    const { name, attribs } = element;
    const linkName = name === 'a' && this.policy.anchors ? attribs.name : undefined;
    if (attribs.id === undefined && linkName === undefined) {
      this.noteBlock(name);
      this.next.open(element);
      return;
    }
    // The parser's copies of a formatting element are not new places, and nobody links to the parts of a drawing.
    const isCopy = element.synthesized && (name === 'a' || tagNamed(name).id === Tag.Formatting);
    const isTarget = !isCopy && (element.namespace === HTML_NAMESPACE || name === 'math' || name === 'svg');
    const [id] = isTarget ? [attribs.id, linkName].flatMap((written) => this.note(written) ?? []) : [];
    const kept = { ...attribs };
    if (linkName !== undefined) delete kept.name;
    if (id === undefined) delete kept.id;
    else kept.id = id;
    this.noteBlock(name);
    this.next.open(copyOf(element, name, kept));
  }

  private note(written: string | undefined): string | null {
    // Google Docs marks each paste with an id that is no place in it.
    if (!written || written.includes('\r') || written.startsWith('docs-internal-guid')) return null;
    const { targets } = this;
    const id = this.policy.anchors ? prefixed(written) : written;
    if (id.length > LONGEST_ID || targets.waiting.size >= MOST_WAITING) return null;
    targets.hasTop ||= written === 'top';
    if (!targets.waiting.has(id)) {
      const target = { block: null };
      if (targets.waiting.size === 0) this.withoutBlock = [];
      targets.waiting.set(id, target);
      if (this.withoutBlock.length < MOST_WAITING) this.withoutBlock.push(target);
    }
    return id;
  }

  private noteBlock(name: string): void {
    if (this.withoutBlock.length === 0 || !isBlock(name) || !this.policy.elementRules.get(name)?.attributes) return;
    for (const target of this.withoutBlock) target.block = name;
    this.withoutBlock = [];
  }
}

/** An element that opens, a piece of white space, or the end of an element. */
type Held = ElementRecord | string | { readonly closes: ElementRecord };

/** Puts each missing target on an element that opens with the next visible content, or else on an empty `a` there. */
export class TargetPlacer extends ForwardingHandler {
  /** All since the last visible content. */
  private held: Held[] = [];
  /** The open elements. Null for a link that is left out. */
  private readonly path: (ElementRecord | null)[] = [];
  /** How many of those were open at the last visible content. */
  private sent = 0;
  /** How many of the open elements can hold no anchor. */
  private barring = 0;
  private readonly makesAnchors: boolean;

  constructor(
    next: Required<Handler>,
    private readonly targets: LinkTargets,
    private readonly context: readonly ContextElement[],
    keepsLinks: boolean,
  ) {
    super(next);
    this.makesAnchors = keepsLinks && context.every(({ name }) => isBlock(name) && !name.startsWith('opt'));
  }

  override open(written: ElementRecord): void {
    const { name, attribs } = written;
    const element = copyOf(written, name, { ...attribs });
    // An element that is opened anew in each block is a target only once.
    if (attribs.id !== undefined && !this.targets.waiting.delete(attribs.id)) delete element.attribs.id;
    if (name === 'a' && element.attribs.id === undefined && attribs.href === undefined) {
      this.path.push(null);
      return;
    }
    this.path.push(element);
    this.hold(element);
    if (SHOWN.has(name)) this.place();
    if (name === 'a' || SHOWN.has(name)) this.barring++;
  }

  override close(): void {
    const element = this.path.pop();
    this.sent = Math.min(this.sent, this.path.length);
    if (!element) return;
    if (element.name === 'a' || SHOWN.has(element.name)) this.barring--;
    this.hold({ closes: element });
  }

  override text(data: string): void {
    const start = firstVisible(data);
    if (start > 0) this.hold(data.slice(0, start));
    if (start === data.length) return;
    this.place();
    this.next.text(data.slice(start));
  }

  override end(): void {
    this.send();
    if (this.makesAnchors && !HOLD_ONLY_PARTS.has(this.context.at(-1)?.name ?? '')) this.sendAnchors();
    this.next.end();
  }

  private hold(event: Held): void {
    if (this.held.push(event) > MOST_WAITING) this.send();
  }

  private place(): void {
    const { waiting } = this.targets;
    if (waiting.size === 0) {
      this.send();
      return;
    }
    const opened = this.path.slice(this.sent).filter((element) => element !== null);
    const free = opened.filter(({ namespace, attribs }) => namespace === HTML_NAMESPACE && attribs.id === undefined);
    for (const [id, { block }] of free.length === 0 ? [] : waiting) {
      const index = Math.max(0, hostAmong(free, block));
      const [host] = free.splice(index, 1);
      if (host === undefined) break;
      host.attribs = { id, ...host.attribs };
      waiting.delete(id);
    }
    const link = opened.find(({ name }) => name === 'a');
    const last = opened.at(-1);
    const before = link ?? (last !== undefined && SHOWN.has(last.name) ? last : undefined);
    // Inside a link, the rest waits for the first content after it.
    const hasRoom = this.makesAnchors && this.barring === (link === undefined ? 0 : 1);
    this.send(hasRoom ? before : undefined);
    if (hasRoom) this.sendAnchors();
    else if (!this.makesAnchors) waiting.clear();
  }

  private send(afterAnchors?: ElementRecord): void {
    for (const event of this.held) {
      if (event === afterAnchors) this.sendAnchors();
      if (typeof event === 'string') this.next.text(event);
      else if ('closes' in event) this.next.close(event.closes);
      else this.next.open(event);
    }
    this.held = [];
    this.sent = this.path.length;
  }

  private sendAnchors(): void {
    for (const id of this.targets.waiting.keys()) {
      const anchor = htmlElement('a', { id });
      this.next.open(anchor);
      this.next.close(anchor);
    }
    this.targets.waiting.clear();
  }
}

/** The block that the target stood in front of, or else the innermost one, or -1. */
function hostAmong(elements: readonly ElementRecord[], block: string | null): number {
  const index = elements.findIndex(({ name }) => name === block);
  return index >= 0 ? index : elements.findLastIndex(({ name }) => isBlock(name));
}
