import { ForwardingHandler } from '../../filters/forwarding-handler.js';
import { type Attributes, addAttribute, attributeNames } from '../../html/attributes.js';
import { asciiLowerCase } from '../../html/characters.js';
import { flagsOf } from '../../html/elements.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import { Is } from '../../html/tags.js';
import type { ElementRecord, Handler } from '../../model/events.js';
import type { Location } from '../../model/locations.js';
import type { ContextElement } from '../../model/settings.js';
import { canHostShadowRoot, declaresShadowRoot } from '../support/shadow-roots.js';
import { attributeKey, keyOf } from './names.js';
import type { SanitizerPolicy } from './policy.js';
import { ReparseRisks } from './reparse-risks.js';
import { isActiveAttribute, isActiveElement } from './script.js';

/** An open element that is kept, with its name in lower case. */
interface KeptElement extends ContextElement {
  readonly record: ElementRecord;
  /** How `<` is spelled in its text, if it must not stand as it is. */
  readonly lessThan: string | null;
}

/** An open element that is kept or unwrapped. */
interface OpenElement {
  readonly element: ElementRecord;
  /** The innermost that is kept, which may be this one. */
  readonly kept: KeptElement | undefined;
  hasShadowRoot: boolean;
}

export class SanitizeFilter extends ForwardingHandler {
  readonly #risks: ReparseRisks;
  readonly #open: OpenElement[] = [];
  /** The open `html` and `body`, as they were passed on. */
  readonly #roots = new Map<string, ElementRecord>();
  /** How many elements are open from the outermost removed one in. */
  #removedDepth = 0;

  /** `context` is null if the parse is not known. Then `noscript` may come as raw text, which nothing has looked at. */
  constructor(
    next: Required<Handler>,
    private readonly policy: SanitizerPolicy,
    private readonly context: readonly ContextElement[] | null,
  ) {
    super(next);
    this.#risks = new ReparseRisks(context);
    // All that goes into a script is script.
    if (context?.some(({ name }) => name === 'script')) this.#removedDepth = Number.POSITIVE_INFINITY;
  }

  override open(element: ElementRecord): void {
    if (this.#removedDepth > 0) {
      this.#removedDepth++;
      return;
    }
    const name = asciiLowerCase(element.name);
    const key = keyOf(element.name, element.namespace);
    if (isActiveElement(name, this.#risks)) this.#removedDepth = 1;
    else if (this.policy.unwraps(key)) this.#open.push({ element, kept: this.#parent, hasShadowRoot: false });
    else if (!this.policy.keepsElement(key) || this.#becomesShadowRoot(element, key)) this.#removedDepth = 1;
    else this.#keep(element, name, key);
  }

  override close(): void {
    if (this.#removedDepth > 0) {
      this.#removedDepth--;
      return;
    }
    const kept = this.#open.pop()?.kept;
    if (kept === undefined || kept === this.#parent) return;
    if (this.#roots.get(kept.name) === kept.record) this.#roots.delete(kept.name);
    this.next.close(kept.record);
  }

  override text(data: string, location?: Location): void {
    if (this.#removedDepth > 0) return;
    const lessThan = this.#parent?.lessThan ?? null;
    this.next.text(lessThan === null ? data : data.replaceAll('<', lessThan), location);
  }

  /** A template block may hold any markup. */
  override opaque(data: string, location?: Location): void {
    this.text(data, location);
  }

  override comment(data: string, location?: Location): void {
    if (this.#removedDepth === 0 && this.policy.keepsComments) this.next.comment(data, location);
  }

  override instruction(target: string, data: string, location?: Location): void {
    if (this.#removedDepth === 0 && this.policy.keepsInstruction(target)) this.next.instruction(target, data, location);
  }

  override attributes({ name }: ElementRecord, added: Attributes): void {
    const root = this.#roots.get(name);
    if (root === undefined) return;
    const attribs = this.#keptAttributes(added, name, root.namespace, keyOf(name, root.namespace));
    if (Object.keys(attribs).length > 0) this.next.attributes(root, attribs);
  }

  /** The parent in the output. */
  get #parent(): KeptElement | undefined {
    return this.#open.at(-1)?.kept;
  }

  #keep(element: ElementRecord, name: string, key: string): void {
    const { namespace } = element;
    this.#risks.note({ name, namespace, attribs: element.attribs }, this.#parent ?? this.context?.at(-1));
    const attribs = this.#keptAttributes(element.attribs, name, namespace, key);
    const record = { ...element, attribs };
    const lessThan = this.#lessThanIn(name, namespace);
    this.#open.push({ element, kept: { name, namespace, attribs, record, lessThan }, hasShadowRoot: false });
    if ((name === 'html' || name === 'body') && !this.#roots.has(name)) this.#roots.set(name, record);
    this.next.open(record);
  }

  #keptAttributes(all: Attributes, element: string, namespace: string, key: string): Attributes {
    const attribs: Attributes = {};
    for (const name of attributeNames(all)) {
      const value = all[name] as string;
      if (!this.policy.keepsAttribute(key, attributeKey(name, namespace))) continue;
      if (!isActiveAttribute(element, asciiLowerCase(name), value, this.#risks)) addAttribute(attribs, name, value);
    }
    return attribs;
  }

  #lessThanIn(name: string, namespace: string): string | null {
    const parent = this.#parent;
    // An element that a filter put in raw text is written as its text.
    if (parent?.lessThan && parent.name !== 'noscript') return parent.lessThan;
    if (namespace !== HTML_NAMESPACE) return null;
    if (name === 'noscript') return this.context === null ? '&lt;' : null;
    if (!this.#risks.rawTextMayBeMarkup || (flagsOf(name) & Is.LiteralText) === 0) return null;
    return name === 'style' ? '\\3C ' : '&lt;';
  }

  /** `setHTML` turns a declarative shadow root into a real one, which is no part of `innerHTML`. */
  #becomesShadowRoot(element: ElementRecord, key: string): boolean {
    if (!declaresShadowRoot(element) || !this.policy.keepsAttribute(key, 'shadowrootmode')) return false;
    const host = this.#open.at(-1);
    if (host === undefined || host.hasShadowRoot || !canHostShadowRoot(host.element)) return false;
    host.hasShadowRoot = true;
    return true;
  }
}
