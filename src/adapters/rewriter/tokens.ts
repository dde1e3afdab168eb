// What handlers get, besides elements. Each object only notes what is asked of it, in an `Edit`.

import { asciiLowerCase } from '../../html/characters.js';
import type { Doctype as DoctypeFields } from '../../html/doctype.js';
import { COMMENT_END, ELEMENT_NAME } from '../../html/token-syntax.js';
import { describe } from '../../model/options/validators.js';
import { type ContentOptions, type Edit, stringOf } from './edit.js';

export function checkedName(value: unknown, pattern: RegExp, what: string): string {
  const name = stringOf(value);
  if (pattern.test(name)) return name;
  throw new TypeError(`${describe(name)} cannot be the name of ${what}`);
}

class Removable {
  readonly #edit: Edit;

  constructor(edit: Edit) {
    this.#edit = edit;
  }

  /** Whether it has been removed or replaced. */
  get removed(): boolean {
    return this.#edit.current.isRemoved;
  }

  remove(): this {
    this.#edit.current.isRemoved = true;
    return this;
  }
}

export class Replaceable extends Removable {
  readonly #edit: Edit;

  constructor(edit: Edit) {
    super(edit);
    this.#edit = edit;
  }

  before(content: string, options?: ContentOptions): this {
    this.#edit.current.addBefore(content, options);
    return this;
  }

  /** The content goes in front of what an earlier call put there. */
  after(content: string, options?: ContentOptions): this {
    this.#edit.current.addAfter(content, options);
    return this;
  }

  replace(content: string, options?: ContentOptions): this {
    this.#edit.current.replace(content, options);
    return this;
  }
}

/** A piece of a text. Text is cut only where it is very long, however the input is. */
export class TextChunk extends Replaceable {
  readonly #edit: Edit;
  readonly #text: string;
  readonly #isLast: boolean;

  constructor(edit: Edit, text: string, isLast: boolean) {
    super(edit);
    this.#edit = edit;
    this.#text = text;
    this.#isLast = isLast;
  }

  /** As written: character references are not decoded. */
  get text(): string {
    return this.#edit.current && this.#text;
  }

  /** The last chunk of a text is empty. */
  get lastInTextNode(): boolean {
    return this.#edit.current && this.#isLast;
  }
}

/** A comment, or what HTML reads as one, such as `<?php a ?>`. */
export class Comment extends Replaceable {
  readonly #edit: Edit;
  readonly #text: string;

  constructor(edit: Edit, text: string) {
    super(edit);
    this.#edit = edit;
    this.#text = text;
  }

  /** Text that would end the comment is a `TypeError`. */
  get text(): string {
    return this.#edit.current.value ?? this.#text;
  }

  set text(value: string) {
    const text = stringOf(value);
    if (text.search(COMMENT_END) >= 0) throw new TypeError(`${describe(text)} would end the comment that it is for`);
    this.#edit.current.value = text;
  }
}

/** The end of an element, also where its end tag is left out. */
export class EndTag extends Replaceable {
  readonly #edit: Edit;
  readonly #name: string;

  constructor(edit: Edit, name: string) {
    super(edit);
    this.#edit = edit;
    this.#name = name;
  }

  /** In lower case. */
  get name(): string {
    return asciiLowerCase(this.#edit.current.value ?? this.#name);
  }

  set name(name: string) {
    this.#edit.current.value = checkedName(name, ELEMENT_NAME, 'an element');
  }
}

/** A doctype. A part that it lacks is null. */
export class Doctype extends Removable {
  readonly #edit: Edit;
  readonly #fields: DoctypeFields;

  constructor(edit: Edit, fields: DoctypeFields) {
    super(edit);
    this.#edit = edit;
    this.#fields = fields;
  }

  get name(): string | null {
    return this.#edit.current && this.#fields.name;
  }

  get publicId(): string | null {
    return this.#edit.current && this.#fields.publicId;
  }

  get systemId(): string | null {
    return this.#edit.current && this.#fields.systemId;
  }
}

/** The end of the input. */
export class DocumentEnd {
  readonly #edit: Edit;

  constructor(edit: Edit) {
    this.#edit = edit;
  }

  append(content: string, options?: ContentOptions): this {
    this.#edit.current.addBefore(content, options);
    return this;
  }
}
