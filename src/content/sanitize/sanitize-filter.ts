import { ForwardingHandler } from '../../filters/forwarding-handler.js';
import { type Attributes, addAttribute, attributeNames } from '../../html/attributes.js';
import { asciiLowerCase } from '../../html/characters.js';
import { CONTENT_HIDERS } from '../../html/display.js';
import { flagsOf } from '../../html/elements.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import { Is } from '../../html/tags.js';
import type { ElementRecord, Handler } from '../../model/events.js';
import type { Location } from '../../model/locations.js';
import type { ContextElement } from '../../model/settings.js';
import { canHostShadowRoot, declaresShadowRoot } from '../support/shadow-roots.js';
import type { ResolvedAdjustments } from './adjustments.js';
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
    private readonly adjustments: ResolvedAdjustments,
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
    const { policy, adjustments } = this;
    const isAllowed = adjustments.elements.has(name);
    if (isActiveElement(name, this.#risks)) this.#remove(element, false);
    else if (!isAllowed && policy.unwraps(key)) this.#remove(element, true);
    else if (!isAllowed && !policy.keepsElement(key)) this.#remove(element, this.#keepsContentOf(element, name));
    else if (this.#becomesShadowRoot(element, key)) this.#remove(element, false);
    else this.#keep(element, name, key);
  }

  override close(): void {
    if (this.#removedDepth > 0) {
      this.#removedDepth--;
      return;
    }
    const kept = this.#open.pop()?.kept;
    if (kept === undefined || kept === this.#parent()) return;
    if (this.#roots.get(kept.name) === kept.record) this.#roots.delete(kept.name);
    this.next.close(kept.record);
  }

  override text(data: string, location?: Location): void {
    if (this.#removedDepth > 0) return;
    const lessThan = this.#parent()?.lessThan ?? null;
    this.next.text(lessThan === null ? data : data.replaceAll('<', lessThan), location);
  }

  /** A template block may hold any markup. */
  override opaque(data: string, location?: Location): void {
    this.text(data, location);
  }

  override comment(data: string, location?: Location): void {
    if (this.#removedDepth > 0) return;
    if (this.policy.keepsComments) this.next.comment(data, location);
    else this.adjustments.onRemove?.({ type: 'comment', name: '#comment', value: data, location });
  }

  override instruction(target: string, data: string, location?: Location): void {
    if (this.#removedDepth > 0) return;
    if (this.policy.keepsInstruction(target)) this.next.instruction(target, data, location);
    else this.adjustments.onRemove?.({ type: 'instruction', name: target, value: data, location });
  }

  override attributes({ name }: ElementRecord, added: Attributes): void {
    const root = this.#roots.get(name);
    if (root === undefined) return;
    const attribs = this.#keptAttributes(added, root, name, keyOf(name, root.namespace));
    if (Object.keys(attribs).length > 0) this.next.attributes(root, attribs);
  }

  /** The parent in the output. */
  #parent(): KeptElement | undefined {
    return this.#open.at(-1)?.kept;
  }

  #remove(element: ElementRecord, unwrapped: boolean): void {
    if (unwrapped) this.#open.push({ element, kept: this.#parent(), hasShadowRoot: false });
    else this.#removedDepth = 1;
    this.adjustments.onRemove?.({ type: 'element', name: element.name, unwrapped, location: element.location });
  }

  /** Not in SVG and MathML, where an element such as `clipPath` or `annotation` is what keeps its content from showing. */
  #keepsContentOf({ namespace }: ElementRecord, name: string): boolean {
    if (!this.adjustments.keepContent || !this.policy.listsElements) return false;
    return namespace === HTML_NAMESPACE && !CONTENT_HIDERS.has(name) && (flagsOf(name) & Is.LiteralText) === 0;
  }

  #keep(element: ElementRecord, name: string, key: string): void {
    const { namespace } = element;
    this.#risks.note({ name, namespace, attribs: element.attribs }, this.#parent() ?? this.context?.at(-1));
    const attribs = this.#keptAttributes(element.attribs, element, name, key);
    const record = { ...element, attribs };
    const lessThan = this.#lessThanIn(name, namespace);
    this.#open.push({ element, kept: { name, namespace, attribs, record, lessThan }, hasShadowRoot: false });
    if ((name === 'html' || name === 'body') && !this.#roots.has(name)) this.#roots.set(name, record);
    this.next.open(record);
  }

  #keptAttributes(all: Attributes, record: ElementRecord, element: string, key: string): Attributes {
    const attribs: Attributes = {};
    const { onRemove, allowsAttribute } = this.adjustments;
    for (const name of attributeNames(all)) {
      const value = all[name] as string;
      const isListed =
        this.policy.keepsAttribute(key, attributeKey(name, record.namespace)) ||
        allowsAttribute?.(element, asciiLowerCase(name));
      if (isListed && !isActiveAttribute(element, asciiLowerCase(name), value, this.#risks)) {
        addAttribute(attribs, name, value);
      } else onRemove?.({ type: 'attribute', name, element: record.name, value, location: record.location });
    }
    return attribs;
  }

  #lessThanIn(name: string, namespace: string): string | null {
    const parent = this.#parent();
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
