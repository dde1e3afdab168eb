// An `id` marks a place in the text, which is still there when its element has been unwrapped or was empty. One step
// notes each `id` before the cleaning, and another gives those that went missing to what comes next.

import { ForwardingHandler } from '../../filters/forwarding-handler.js';
import { tagNamed } from '../../html/elements.js';
import { namesIn } from '../../html/name-sets.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import { Tag } from '../../html/tags.js';
import type { ElementRecord, Handler } from '../../model/events.js';
import type { ContextElement } from '../../model/settings.js';
import type { CleanPolicy } from '../allow-list/policy.js';
import { prefixed, type UrlResolver } from '../allow-list/urls.js';
import { LONGEST_VALUE, MOST_TARGETS } from '../support/limits.js';
import { EventKind, Tape } from '../support/tape.js';
import { copyOf, htmlElement, isBlockOrCell } from '../support/vocabulary.js';
import { firstVisible } from './inline-run.js';

/** Each shows something without any text, and has no room for an anchor. */
const SHOWN = /* @__PURE__ */ namesIn('audio hr img math picture video');
const HOLD_ONLY_PARTS = /* @__PURE__ */ namesIn('dl ol table tbody tfoot thead tr ul');

/** By `id`, the targets that are not in the output yet, each with the first kept block that opened with it or after it. */
export type LinkTargets = Map<string, { block: string | null }>;

/** Notes the targets. With `anchors`, it also gives them their prefix, and makes a link's `name` its `id`. */
export class TargetCollector extends ForwardingHandler {
  /** Shared by the targets since the last kept block. */
  #place: { block: string | null } | null = null;

  constructor(
    next: Required<Handler>,
    private readonly targets: LinkTargets,
    private readonly policy: CleanPolicy,
    private readonly urls: UrlResolver,
  ) {
    super(next);
  }

  override open(written: ElementRecord): void {
    const { name } = written;
    const element = this.#withTargetNoted(written);
    if (this.#place !== null && isBlockOrCell(name) && this.policy.elements.get(name)?.attributes) {
      this.#place.block = name;
      this.#place = null;
    }
    this.next.open(element);
  }

  #withTargetNoted(element: ElementRecord): ElementRecord {
    const { name, attribs } = element;
    const linkName = name === 'a' && this.policy.anchors ? attribs.name : undefined;
    if (attribs.id === undefined && linkName === undefined) return element;
    // The parser's copies of a formatting element are not new places, and nobody links to the parts of a drawing.
    const isCopy = element.synthesized && (name === 'a' || tagNamed(name).id === Tag.Formatting);
    const isTarget = !isCopy && (element.namespace === HTML_NAMESPACE || name === 'math' || name === 'svg');
    const [id] = isTarget ? [attribs.id, linkName].flatMap((written) => this.#note(written) ?? []) : [];
    const kept = { ...attribs };
    if (linkName !== undefined) delete kept.name;
    if (id === undefined) delete kept.id;
    else kept.id = id;
    return copyOf(element, name, kept);
  }

  #note(written: string | undefined): string | null {
    // Google Docs marks each paste with an id that is no place in it.
    if (!written || written.includes('\r') || written.startsWith('docs-internal-guid')) return null;
    const id = this.policy.anchors ? prefixed(written) : written;
    if (id.length > LONGEST_VALUE || this.targets.size >= MOST_TARGETS) return null;
    this.urls.hasTopTarget ||= written === 'top';
    this.#place ??= { block: null };
    if (!this.targets.has(id)) this.targets.set(id, this.#place);
    return id;
  }
}

function isEmptyAnchor({ name, attribs }: ElementRecord): boolean {
  return name === 'a' && attribs.id === undefined && attribs.href === undefined;
}

/** Puts each missing target on an element that opens with the next visible content, or else on an empty `a` there. */
export class TargetPlacer extends ForwardingHandler {
  /** All since the last visible content. */
  readonly #tape = new Tape();
  /** How many of the open elements can hold no anchor. */
  #barring = 0;
  readonly #makesAnchors: boolean;

  constructor(
    next: Required<Handler>,
    private readonly targets: LinkTargets,
    private readonly context: readonly ContextElement[],
    keepsLinks: boolean,
  ) {
    super(next);
    this.#makesAnchors = keepsLinks && context.every(({ name }) => isBlockOrCell(name) && !name.startsWith('opt'));
  }

  override open(element: ElementRecord): void {
    const { name } = element;
    const { id, ...others } = element.attribs;
    // An element that is opened anew in each block is a target only once.
    if (id !== undefined && !this.targets.delete(id)) element.attribs = others;
    if (isEmptyAnchor(element)) return;
    this.#hold(EventKind.Open, element);
    if (SHOWN.has(name)) this.#place();
    if (name === 'a' || SHOWN.has(name)) this.#barring++;
  }

  override close(element: ElementRecord): void {
    if (isEmptyAnchor(element)) return;
    if (element.name === 'a' || SHOWN.has(element.name)) this.#barring--;
    this.#hold(EventKind.Close, element);
  }

  override text(data: string): void {
    const start = firstVisible(data);
    if (start > 0) this.#hold(EventKind.Text, data.slice(0, start));
    if (start === data.length) return;
    this.#place();
    this.next.text(data.slice(start));
  }

  override end(): void {
    this.#tape.flush(this.next);
    if (this.#makesAnchors && !HOLD_ONLY_PARTS.has(this.context.at(-1)?.name ?? '')) this.#sendAnchors();
    this.next.end();
  }

  #hold(kind: EventKind, subject: ElementRecord | string): void {
    this.#tape.add(kind, subject);
    if (this.#tape.length > MOST_TARGETS) this.#tape.flush(this.next);
  }

  #place(): void {
    const { targets } = this;
    const tape = this.#tape;
    const opened: ElementRecord[] = [];
    for (let index = 0; index < tape.length && targets.size > 0; index++) {
      if (tape.kinds[index] === EventKind.Open) opened.push(tape.subjects[index] as ElementRecord);
      else if (tape.kinds[index] === EventKind.Close) opened.pop();
    }
    const free = opened.filter(({ namespace, attribs }) => namespace === HTML_NAMESPACE && attribs.id === undefined);
    for (const [id, { block }] of free.length === 0 ? [] : targets) {
      const [host] = free.splice(hostAmong(free, block), 1);
      if (host === undefined) break;
      host.attribs = { id, ...host.attribs };
      targets.delete(id);
    }
    const link = opened.find(({ name }) => name === 'a');
    const before = link ?? opened.slice(-1).find(({ name }) => SHOWN.has(name));
    const index = before === undefined ? tape.length : tape.subjects.indexOf(before);
    tape.send(this.next, 0, index);
    // Inside a link, the rest waits for the first content after it.
    if (this.#makesAnchors && this.#barring === (link === undefined ? 0 : 1)) this.#sendAnchors();
    else if (!this.#makesAnchors) targets.clear();
    tape.send(this.next, index);
    tape.length = 0;
  }

  #sendAnchors(): void {
    for (const id of this.targets.keys()) {
      const anchor = htmlElement('a', { id });
      this.next.open(anchor);
      this.next.close(anchor);
    }
    this.targets.clear();
  }
}

/** The block that the target stood in front of, or else the innermost block, or else the outermost element. */
function hostAmong(elements: readonly ElementRecord[], block: string | null): number {
  const index = elements.findIndex(({ name }) => name === block);
  const innermostBlock = elements.findLastIndex(({ name }) => isBlockOrCell(name));
  return index >= 0 ? index : Math.max(0, innermostBlock);
}
