import { needsCare } from '../../html/attributes.js';
import { Char, MASK_START } from '../../html/characters.js';
import { NO_TAG } from '../../html/elements.js';
import { NAME_PART, NAME_START } from '../../html/xml.js';
import type { SyntaxSettings } from '../../model/settings.js';
import type { Source } from '../tokenizer/input-buffer.js';
import type { Name } from '../tokenizer/names.js';
import { TagReader } from '../tokenizer/tag.js';
import type { RunReader } from './runs.js';

const NOT_IN_NAME = new RegExp(`[^${NAME_PART}]`, 'gu');
const NO_NAME_START = new RegExp(`^(?![${NAME_START}])`, 'u');

const xmlNames = /* @__PURE__ */ new WeakMap<Name, Name>();

function renamed(html: Name, name: string): Name {
  // Spellings that differ may be mended to one name, so they cannot be told apart by `bit`.
  return { ...html, name, tag: { ...NO_TAG, name }, needsCare: needsCare(name), common: -1, bit: 1 };
}

/** Reads tags as leniently as HTML's, but keeps the case of names and decodes values as XML does. */
export class XmlTagReader extends TagReader {
  constructor(
    source: Source,
    private readonly runs: RunReader,
    { limits, isStream }: SyntaxSettings,
  ) {
    super(source, limits, isStream);
  }

  protected override nameAt(start: number, alsoEnds: number): Name | null {
    const html = super.nameAt(start, alsoEnds);
    if (html === null) return null;
    let name = xmlNames.get(html);
    if (name !== undefined) return name;
    const { written } = html;
    const end = start + written.length;
    if (this.source.nextBlock(start) < end) return renamed(html, this.source.typed(start, end));
    name = renamed(html, written.replace(NOT_IN_NAME, '_').replace(NO_NAME_START, '_'));
    if (!written.includes(MASK_START)) xmlNames.set(html, name);
    return name;
  }

  protected override valueAt(start: number, end: number): string {
    return this.runs.value(start, end);
  }

  /** In `<a b=c/>` the slash closes the element. */
  protected override endOfUnquotedValue(start: number): number {
    const end = super.endOfUnquotedValue(start);
    const { text } = this.source;
    return end > start && text.charCodeAt(end - 1) === Char.Slash && text[end] === '>' ? end - 1 : end;
  }
}
