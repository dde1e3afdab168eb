import { type Attributes, isSpecialKey } from '../../html/attributes.js';
import { Char } from '../../html/characters.js';
import { NO_TAG } from '../../html/elements.js';
import { NAME_PART, NAME_START } from '../../html/xml.js';
import { noteReference } from '../../model/references.js';
import type { SyntaxSettings } from '../../model/settings.js';
import type { InputBuffer } from '../tokenizer/input-buffer.js';
import type { InternedName } from '../tokenizer/names.js';
import { TagReader } from '../tokenizer/tag.js';
import type { TextAndValueReader } from './text-and-values.js';

const NOT_IN_NAME = new RegExp(`[^${NAME_PART}]`, 'gu');
const NO_NAME_START = new RegExp(`^(?![${NAME_START}])`, 'u');

const xmlNames = /* @__PURE__ */ new WeakMap<InternedName, InternedName>();

function renamed(html: InternedName, name: string): InternedName {
  // Spellings that differ may be mended to one name, so they cannot be told apart by `bit`.
  return { ...html, name, tag: { ...NO_TAG, name }, isSpecialKey: isSpecialKey(name), bit: 1 };
}

/** Reads tags as leniently as HTML's, but keeps the case of names and decodes values as XML does. */
export class XmlTagReader extends TagReader {
  #attribsBeingRead: Attributes = {};
  #lastName = '';
  readonly #runs: TextAndValueReader;

  constructor(input: InputBuffer, runs: TextAndValueReader, { limits, isStream }: SyntaxSettings) {
    super(input, limits, isStream);
    this.#runs = runs;
  }

  override readAttributes(start: number, attribs: Attributes, counted?: number, seenBits?: number): number {
    this.#attribsBeingRead = attribs;
    return super.readAttributes(start, attribs, counted, seenBits);
  }

  protected override nameAt(start: number, alsoEnds: number): InternedName | null {
    const name = this.#xmlNameAt(start, alsoEnds);
    if (name !== null) this.#lastName = name.name;
    return name;
  }

  #xmlNameAt(start: number, alsoEnds: number): InternedName | null {
    const html = super.nameAt(start, alsoEnds);
    if (html === null) return null;
    let name = xmlNames.get(html);
    if (name !== undefined) return name;
    const { written } = html;
    const end = start + written.length;
    if (this.input.nextBlock(start) < end) return renamed(html, this.input.raw(start, end));
    name = renamed(html, written.replace(NOT_IN_NAME, '_').replace(NO_NAME_START, '_'));
    xmlNames.set(html, name);
    return name;
  }

  protected override valueAt(start: number, end: number): string {
    const attribs = this.#attribsBeingRead;
    const name = this.#lastName;
    const runs = this.#runs;
    const read = runs.value(start, end);
    const parts = runs.partsOf(read);
    if (parts === null) return read;
    let value = '';
    for (const [index, part] of parts.entries()) {
      value += part;
      // A repeated attribute is dropped.
      if (index % 2 === 1 && !Object.hasOwn(attribs, name)) noteReference(attribs, name, value, part);
    }
    return value;
  }

  /** In `<a b=c/>` the slash closes the element. */
  protected override endOfUnquotedValue(start: number): number {
    const end = super.endOfUnquotedValue(start);
    const { text } = this.input;
    return end > start && text.charCodeAt(end - 1) === Char.Slash && text[end] === '>' ? end - 1 : end;
  }
}
