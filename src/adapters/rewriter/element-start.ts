import { type Attributes, addAttribute, attributeNames, copyAttributes } from '../../html/attributes.js';
import { asciiLowerCase, Char, isSpace } from '../../html/characters.js';
import { DEFAULT_LIMITS } from '../../model/limits.js';
import { AttributeSpellings, type Spelling, tagSpelling } from '../../model/spelling.js';
import {
  editedTag,
  madeAttribute,
  simplyEditedStartTag,
  type TagRules,
  typedTag,
} from '../../output/markup/edited-tag.js';
import { TagReader } from '../../parser/tokenizer/tag.js';
import type { Codec } from './codecs.js';
import { Edit, ElementEnd } from './edit.js';
import { UndecodedInput } from './source-tokenizer.js';
import type { StartStep } from './steps.js';

/** Values are as written, so a reference in one stays a reference. */
const RULES: TagRules = {
  keyOf: asciiLowerCase,
  escapeValue: (value) => (value.includes('"') ? value.replaceAll('"', '&quot;') : value),
  parted: (markup) => markup,
};

/** Reads a start tag again, for the places of its attributes. Few tags need that. */
function spellingOf({ markup, name }: StartStep): Spelling {
  const input = new UndecodedInput(false);
  const reader = new TagReader(input, { ...DEFAULT_LIMITS, attributes: markup.length }, true);
  let spellings: AttributeSpellings | null = null;
  let afterLast = '<'.length + name.length;
  reader.listener = {
    attribute({ name: key, written, isPlain }, value, start, from, to, end) {
      const spelling = { key, name: written, value, valueStart: from - (end - to), end, next: null };
      const isNew = spellings?.get(key) === undefined;
      const lacksValue = from === end && end > start + written.length;
      if (spellings === null) spellings = new AttributeSpellings(spelling);
      else if (isNew) spellings.add(spelling);
      spellings.isRegular &&= isNew && isPlain && !lacksValue && isSpace(markup.charCodeAt(afterLast));
      afterLast = end;
    },
  };
  input.reset(markup);
  reader.readAttributes(afterLast, {});
  return tagSpelling(markup, name, spellings, null);
}

/** What handlers have asked for at an element's start. */
export class ElementStart extends Edit {
  readonly end: ElementEnd;
  /** A copy, since the balancer and the selectors still need the attributes as they were. */
  #edited: Attributes | null = null;
  /** The commonest edit is one new attribute, which needs no copy. */
  #addedKey = '';
  #addedValue = '';

  constructor(
    readonly step: StartStep,
    readonly codec: Codec,
  ) {
    super();
    this.end = new ElementEnd(step.name);
  }

  get attribs(): Attributes {
    return this.#edited === null && this.#addedKey === '' ? this.step.attribs : this.#copy();
  }

  setAttribute(key: string, value: string): void {
    if (Object.hasOwn(this.attribs, key)) this.#copy()[key] = value;
    else if (this.#edited !== null) addAttribute(this.#edited, key, value);
    else {
      this.#addedKey = key;
      this.#addedValue = value;
    }
  }

  removeAttribute(key: string): void {
    if (Object.hasOwn(this.attribs, key)) delete this.#copy()[key];
  }

  dropContent(): void {
    if (!this.step.canHaveContent) return;
    this.after = this.end.before = null;
    this.end.dropsContent = true;
  }

  /** The start tag, with all that has not changed as it was typed. */
  get markup(): string {
    const { step, value } = this;
    const { markup, name } = step;
    if (value === null && this.#edited === null) {
      if (this.#addedKey === '') return markup;
      if (markup.charCodeAt(markup.length - '">'.length) === Char.DoubleQuote)
        return `${markup.slice(0, -1)} ${this.#addedKey}="${RULES.escapeValue(this.#addedValue)}">`;
    }
    const { attribs } = this;
    const spelling = spellingOf(step);
    const simple = value === null ? simplyEditedStartTag(spelling, attribs, RULES) : undefined;
    if (simple !== undefined) return simple;
    const typed = typedTag(spelling);
    const typedName = value === null ? markup.slice(1, 1 + name.length) : this.codec.encode(value);
    if (typed !== undefined) return `<${editedTag({ ...typed, typedName }, name, attribs, RULES)}`;
    const made = attributeNames(attribs).map((key) => madeAttribute(key, attribs[key] as string, undefined, RULES));
    return `<${typedName}${made.join('')}${step.selfClosing ? '/' : ''}>`;
  }

  #copy(): Attributes {
    if (this.#edited !== null) return this.#edited;
    this.#edited = copyAttributes(this.step.attribs);
    if (this.#addedKey !== '') addAttribute(this.#edited, this.#addedKey, this.#addedValue);
    return this.#edited;
  }
}
