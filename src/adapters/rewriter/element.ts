import { attributeNames } from '../../html/attributes.js';
import { asciiLowerCase } from '../../html/characters.js';
import { ELEMENT_NAME, isUsualName } from '../../html/token-syntax.js';
import { checkedFunction } from './callbacks.js';
import { type ContentOptions, stringOf } from './edit.js';
import type { ElementStart } from './element-start.js';
import { checkedName, type EndTag, Replaceable } from './tokens.js';

/** A parser takes `=` at the start of a name too, but not after an attribute without a value. */
const SETTABLE_NAME = /^[^\t\n\f\r />=\0]+$/;

/** An element at its start tag. It can be used until its handlers have ended. */
export class Element extends Replaceable {
  readonly #start: ElementStart;
  readonly #isInRemoved: boolean;

  constructor(start: ElementStart, isInRemoved: boolean) {
    super(start);
    this.#start = start;
    this.#isInRemoved = isInRemoved;
  }

  /** In lower case. Setting it renames both tags. */
  get tagName(): string {
    const { value, step, codec } = this.#start.current;
    return value === null ? codec.decode(step.name) : asciiLowerCase(value);
  }

  set tagName(name: string) {
    const start = this.#start.current;
    start.value = start.end.value = checkedName(name, ELEMENT_NAME, 'an element');
  }

  get namespaceURI(): string {
    return this.#start.current.step.namespace;
  }

  /** Whether its start tag ends in `/>`. */
  get selfClosing(): boolean {
    return this.#start.current.step.selfClosing;
  }

  /** False for a void element, and for one of SVG or MathML that closes itself. */
  get canHaveContent(): boolean {
    return this.#start.current.step.canHaveContent;
  }

  /** Whether it has been removed or replaced, or is in content that has. */
  override get removed(): boolean {
    return super.removed || this.#isInRemoved;
  }

  /** Names in lower case, and values as written. */
  get attributes(): IterableIterator<[name: string, value: string]> {
    const { attribs, codec } = this.#start.current;
    return attributeNames(attribs)
      .map((key): [string, string] => [codec.decode(key), codec.decode(attribs[key] as string)])
      .values();
  }

  /** As written: character references are not decoded. */
  getAttribute(name: string): string | null {
    const { attribs, codec } = this.#start.current;
    const key = this.#keyOf(name);
    return Object.hasOwn(attribs, key) ? codec.decode(attribs[key] as string) : null;
  }

  hasAttribute(name: string): boolean {
    return Object.hasOwn(this.#start.current.attribs, this.#keyOf(name));
  }

  /** Only `"` is escaped, so a value from `getAttribute` can be set again. */
  setAttribute(name: string, value: string): this {
    const start = this.#start.current;
    const isUsual = typeof name === 'string' && isUsualName(name);
    const key = isUsual ? name : this.#keyOf(checkedName(name, SETTABLE_NAME, 'an attribute'));
    start.setAttribute(key, start.codec.encode(stringOf(value)));
    return this;
  }

  removeAttribute(name: string): this {
    this.#start.current.removeAttribute(this.#keyOf(name));
    return this;
  }

  override after(content: string, options?: ContentOptions): this {
    this.#start.current.end.addAfter(content, options);
    return this;
  }

  /** The content goes in front of what an earlier call put there. */
  prepend(content: string, options?: ContentOptions): this {
    if (this.canHaveContent) this.#start.addAfter(content, options);
    return this;
  }

  append(content: string, options?: ContentOptions): this {
    if (this.canHaveContent) this.#start.end.addBefore(content, options);
    return this;
  }

  setInnerContent(content: string, options?: ContentOptions): this {
    this.#start.current.dropContent();
    return this.prepend(content, options);
  }

  override replace(content: string, options?: ContentOptions): this {
    return super.replace(content, options).remove();
  }

  override remove(): this {
    this.#start.current.dropContent();
    return this.removeAndKeepContent();
  }

  removeAndKeepContent(): this {
    const start = this.#start.current;
    start.isRemoved = start.end.isRemoved = true;
    return this;
  }

  /** The handler is called where the element ends, with or without an end tag. It takes the place of an earlier one. */
  onEndTag(handler: (this: Element, endTag: EndTag) => unknown): void {
    if (!this.canHaveContent) throw new TypeError(`No end tag: <${this.tagName}> cannot have content`);
    this.#start.end.callback = checkedFunction(handler, 'onEndTag').bind(this);
  }

  #keyOf(name: string): string {
    return asciiLowerCase(this.#start.codec.encode(stringOf(name)));
  }
}
