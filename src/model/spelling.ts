// The input's own spelling of a token, for the settings that write it back: `preserve`, `opaque` and `names`.

import { TextMode } from '../html/text-mode.js';

/** The key under which a location carries the input's own spelling, for the settings that write it back. */
export const SPELLING: unique symbol = Symbol();

export interface Spelling {
  readonly markup: string;
  /** The text, the comment's data or the tag's name that it stands for. If a filter has changed that, it is void. */
  readonly meaning: string;
  /** How text was read. It means the same only in an element that is read that way. */
  readonly textMode: TextMode;
  /** Of a start tag. */
  readonly attributes: AttributeSpellings | null;
  /** Of a tag that holds a template block. */
  readonly template: TypedTag | null;
}

/** A tag taken apart: its markup is `<` or `</`, `typedName`, the `attributes` and `end`. */
export interface TypedTag {
  /** The name as the tokenizer gave it. */
  readonly name: string;
  readonly typedName: string;
  /** Repeated ones too. A template block between attributes is an attribute without a value. */
  readonly attributes: readonly TypedAttribute[];
  end: string;
  readonly hasBlockOutsideValues: boolean;
}

/** Its markup is `gap`, `typedName`, `equals` and `typedValue`. */
export interface TypedAttribute {
  /** The name as the tokenizer gave it. */
  readonly key: string;
  readonly value: string | undefined;
  /** The value as text and template blocks by turns, if it has blocks. */
  readonly parts?: readonly string[];
  /** Whether it is nothing but a template block. */
  readonly isBlock?: boolean;
  readonly gap: string;
  readonly typedName: string;
  readonly equals: string;
  /** With any quotes. */
  readonly typedValue: string;
}

export interface AttributeSpelling {
  /** The name as the tokenizer gave it. */
  readonly key: string;
  readonly name: string;
  readonly value: string;
  /** Where in the tag its value starts and ends, with any quotes. */
  readonly valueStart: number;
  readonly end: number;
  next: AttributeSpelling | null;
}

/** Below this many, a search costs less than a map. */
const FEW = 12;

/** The attributes of one tag, without repeated ones. */
export class AttributeSpellings {
  size = 1;
  /** Whether each has white space in front, a plain name of its own, a value after any `=`, and nothing mended or masked. */
  isRegular = true;
  #last: AttributeSpelling;
  #byKey: Map<string, AttributeSpelling> | null = null;

  constructor(readonly first: AttributeSpelling) {
    this.#last = first;
  }

  add(attribute: AttributeSpelling): void {
    this.#last.next = attribute;
    this.#last = attribute;
    this.#byKey?.set(attribute.key, attribute);
    if (++this.size === FEW) this.#byKey = new Map(Array.from(this, (each) => [each.key, each]));
  }

  get(key: string): AttributeSpelling | undefined {
    if (this.#byKey !== null) return this.#byKey.get(key);
    let each: AttributeSpelling | null = this.first;
    while (each !== null && each.key !== key) each = each.next;
    return each ?? undefined;
  }

  *[Symbol.iterator](): Generator<AttributeSpelling> {
    for (let each: AttributeSpelling | null = this.first; each !== null; each = each.next) yield each;
  }
}

export function tagSpelling(
  markup: string,
  name: string,
  attributes: AttributeSpellings | null,
  template: TypedTag | null,
): Spelling {
  return { markup, meaning: name, textMode: TextMode.Markup, attributes, template };
}

export function textSpelling(markup: string, meaning: string, textMode: TextMode = TextMode.Markup): Spelling {
  return { markup, meaning, textMode, attributes: null, template: null };
}
