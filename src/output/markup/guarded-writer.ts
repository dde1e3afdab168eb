// What the balancer emits can be written as it is. A filter may emit anything, so its events pass this guard, which
// escapes or refuses whatever would break out of its place.

import type { Attributes } from '../../html/attributes.js';
import { asciiLowerCase } from '../../html/characters.js';
import type { Doctype, DocumentMode } from '../../html/doctype.js';
import { tagNamed } from '../../html/elements.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import { Is, NO_SLOT, Tag, type TagName } from '../../html/tags.js';
import { ATTRIBUTE_NAME, COMMENT_END, ELEMENT_NAME, isUsualName, TARGET } from '../../html/token-syntax.js';
import type { ElementRecord } from '../../model/events.js';
import { emptyList } from '../../model/lists.js';
import { type Location, spellingAt } from '../../model/locations.js';
import { describe } from '../../model/options/validators.js';
import type { Settings } from '../../model/settings.js';
import type { Writer } from './html-writer.js';
import { RawTextGuard } from './raw-text-guard.js';
import { writingFlagsOf } from './syntax.js';

const NOSCRIPT_END = /<(?=\/noscript)/gi;
/** In these, some parsers pass over the start tag of a raw-text element. */
function isAmbiguousParent(id: Tag): boolean {
  return id === Tag.Select || id === Tag.Frameset || id === Tag.Colgroup;
}

interface GuardedElement {
  /** Its tags are left out, because it is inside an element that holds only text. */
  readonly isUnwrapped: boolean;
  readonly holdsOnlyText: boolean;
  readonly rawText: RawTextGuard | null;
  /** Whether parsers may disagree with the tree, or with each other, about where raw text starts and ends in here. */
  readonly isAmbiguous: boolean;
  /** With scripting on, all of it is raw text up to the first `</noscript`. */
  readonly isInNoscript: boolean;
}

function refuse(what: string, value: unknown): never {
  throw new TypeError(`Cannot write ${what} as HTML: ${describe(value)}`);
}

function checkAttributes(attribs: Attributes, withoutBlocks: (name: string) => string): void {
  for (const name in attribs) {
    const isUsual = name === 'class' || name === 'href' || name === 'id' || isUsualName(name);
    if (!isUsual && !ATTRIBUTE_NAME.test(withoutBlocks(name))) refuse('an attribute name', name);
  }
}

export class GuardedWriter implements Writer {
  readonly #outer = emptyList<GuardedElement>();
  #level: GuardedElement = {
    isUnwrapped: false,
    holdsOnlyText: false,
    rawText: null,
    isAmbiguous: false,
    isInNoscript: false,
  };
  readonly #writer: Writer;
  readonly #settings: Settings;
  readonly #withoutBlocks: (name: string) => string;

  constructor(writer: Writer, settings: Settings, withoutBlocks = (name: string): string => name) {
    this.#writer = writer;
    this.#settings = settings;
    this.#withoutBlocks = withoutBlocks;
    for (const { name, namespace } of settings.context) {
      // No filter sees the context, so none can know that its text would be markup where scripting is off.
      if (name === 'noscript') this.#level = { ...this.#level, isAmbiguous: true };
      this.#level = this.#levelIn(tagNamed(name), namespace);
    }
  }

  take(): string {
    return this.#writer.take();
  }

  open(element: ElementRecord): void {
    const { name, namespace } = element;
    const tag = tagNamed(name);
    const isKnown = tag.slot !== NO_SLOT;
    if (!isKnown && !ELEMENT_NAME.test(this.#withoutBlocks(name))) refuse('an element name', name);
    checkAttributes(element.attribs, this.#withoutBlocks);
    const level = this.#level;
    const inner = level.holdsOnlyText
      ? { ...level, isUnwrapped: true }
      : this.#levelIn(isKnown ? tag : tagNamed(asciiLowerCase(name)), namespace);
    this.#outer.push(this.#level);
    this.#level = inner;
    if (!level.holdsOnlyText) this.#writer.open?.(element);
  }

  close(element: ElementRecord): void {
    const outer = this.#outer.pop();
    if (outer === undefined) return;
    if (!this.#level.isUnwrapped) {
      this.#endRawText();
      this.#writer.close?.(element);
    }
    this.#level = outer;
  }

  text(data: string, location?: Location): void {
    this.#writer.text?.(this.#level.rawText?.add(data) ?? data, location);
  }

  opaque(data: string, location?: Location): void {
    if (this.#settings.opaque === null && !this.#settings.preserve) {
      this.text(data, location);
      return;
    }
    this.#endRawText();
    this.#writer.opaque?.(data, location);
  }

  comment(data: string, location?: Location): void {
    if (this.#level.holdsOnlyText) return;
    // In a comment that is as it was typed, an end is inside a template block.
    const safe = spellingAt(location)?.meaning === data ? data : data.replace(COMMENT_END, '&gt;');
    this.#writer.comment?.(this.#withoutEndTags(safe), location);
  }

  instruction(target: string, data: string, location?: Location): void {
    const mayBreakOut =
      !TARGET.test(target) ||
      (data.includes('>') && spellingAt(location)?.meaning !== `${target} ${data}`) ||
      this.#withoutEndTags(data) !== data;
    if (mayBreakOut) this.comment(`?${target} ${data}?`);
    else if (!this.#level.holdsOnlyText) this.#writer.instruction?.(target, data, location);
  }

  doctype(doctype: Doctype, location?: Location): void {
    for (const part of [doctype.name, doctype.publicId, doctype.systemId]) {
      if (part?.includes('>')) refuse('a doctype', part);
    }
    if (this.#outer.length === 0 && !this.#level.holdsOnlyText) this.#writer.doctype?.(doctype, location);
  }

  mode(mode: DocumentMode): void {
    this.#writer.mode?.(mode);
  }

  attributes(element: ElementRecord, added: Attributes): void {
    checkAttributes(added, this.#withoutBlocks);
    this.#writer.attributes?.(element, added);
  }

  /** A filter may have left elements open. */
  end(): void {
    while (this.#outer.length > 0) this.close({ name: '', namespace: '', attribs: {}, synthesized: true });
    this.#endRawText();
    this.#writer.end?.();
  }

  /** For the inside of a comment, which some parser may read as raw text. */
  #withoutEndTags(data: string): string {
    if (this.#level.isAmbiguous) return data.replaceAll('</', '&lt;/');
    return this.#level.isInNoscript ? data.replace(NOSCRIPT_END, '&lt;') : data;
  }

  #endRawText(): void {
    const rest = this.#level.rawText?.end() ?? '';
    if (rest !== '') this.#writer.text?.(rest);
  }

  #levelIn({ name, id, flags }: TagName, namespace: string): GuardedElement {
    let level = this.#level;
    const isHtml = namespace === HTML_NAMESPACE;
    const isLiteral = (writingFlagsOf(name, namespace, this.#settings, flags) & Is.LiteralText) !== 0;
    // After a `col`, a template takes no other element.
    if (id === Tag.Col) level = this.#level = { ...level, isAmbiguous: true };
    const holdsOnlyText = isLiteral || (isHtml && (id === Tag.Title || id === Tag.Textarea));
    const isAmbiguous = level.isAmbiguous || level.holdsOnlyText || !isHtml || isAmbiguousParent(id);
    const isInNoscript = level.isInNoscript || id === Tag.Noscript;
    if (
      !holdsOnlyText &&
      !level.holdsOnlyText &&
      isAmbiguous === level.isAmbiguous &&
      isInNoscript === level.isInNoscript
    )
      return level;
    const rawText = isLiteral ? new RawTextGuard(name, level.isAmbiguous, level.isInNoscript) : null;
    return { isUnwrapped: false, holdsOnlyText, rawText, isAmbiguous, isInNoscript };
  }
}
