import { attributeNames } from '../../html/attributes.js';
import type { Doctype } from '../../html/doctype.js';
import { doctypeMarkup, xmlDoctypeMarkup } from '../../html/doctype.js';
import { TextMode } from '../../html/text-mode.js';
import { FORBIDDEN, referenceTo } from '../../html/xml.js';
import type { ElementRecord } from '../../model/events.js';
import { type Location, spellingAt } from '../../model/locations.js';
import { isEntityReference, splitAtReferences, templateOf } from '../../model/references.js';
import type { Settings } from '../../model/settings.js';
import type { Spelling } from '../../model/spelling.js';
import { TextBuffer } from '../text-buffer.js';
import { attributeOf, editedTag, madeAttribute, type TagRules, typedTag } from './edited-tag.js';
import { EntityScope } from './entity-scope.js';
import type { InputInfo, Writer } from './html-writer.js';
import { parted as partedFromBlock, templateEndTag } from './template-syntax.js';

// A parser would turn a CR into a line feed, and in a value all three kinds of white space into spaces.
const IN_TEXT = new RegExp(`([&<>\\r])|[${FORBIDDEN}]`, 'gu');
const IN_VALUE = new RegExp(`([&<>"\\t\\n\\r])|[${FORBIDDEN}]`, 'gu');

function escapeAll(text: string, special: RegExp): string {
  special.lastIndex = 0;
  let found = special.exec(text);
  if (found === null) return text;
  const escaped = new TextBuffer();
  let from = 0;
  for (; found !== null; found = special.exec(text)) {
    escaped.add(text.slice(from, found.index) + (found[1] === undefined ? '\uFFFD' : referenceTo(found[1])));
    from = special.lastIndex;
  }
  escaped.add(text.slice(from));
  return escaped.take();
}

/** Writes events as well-formed XML: with `preserve`, as they were typed where that is well-formed. */
export class XmlWriter implements Writer {
  readonly #buffer = new TextBuffer();
  readonly #path: ElementRecord[] = [];
  /** The last start tag without its `>`, until it is known whether the element is empty. */
  #startTag = '';
  /** Whether that tag was typed with `>` rather than `/>`. */
  #needsEndTag = false;
  #hasBegun = false;
  /** Where the text that was last written as typed ended, if nothing has been written since, and how. */
  #textEnd = -1;
  #textTail = '';
  #isInCdata = false;
  readonly #entities: EntityScope;
  readonly #rules: TagRules = {
    keyOf: (key) => key,
    escapeValue: (value) => this.#escaped(value, IN_VALUE),
    parted: (markup) => partedFromBlock(markup, this.#settings.opaque),
  };
  readonly #settings: Settings;
  readonly #inputInfo: () => InputInfo;

  constructor(settings: Settings, inputInfo: () => InputInfo) {
    this.#settings = settings;
    this.#inputInfo = inputInfo;
    this.#entities = new EntityScope(settings.as === 'fragment');
  }

  take(): string {
    return this.#buffer.take();
  }

  open(element: ElementRecord): void {
    this.#write('');
    const spelling = this.#spelledStartTag(element) ?? this.#editedStartTag(element);
    this.#needsEndTag = spelling !== undefined && !spelling.endsWith('/>');
    this.#startTag = spelling?.slice(0, this.#needsEndTag ? -1 : -2) ?? this.#madeStartTag(element);
    this.#path.push(element);
  }

  close(): void {
    const element = this.#path.pop();
    if (element === undefined) return;
    if (this.#startTag !== '' && !this.#needsEndTag) {
      this.#buffer.add(`${this.#startTag}/>`);
      this.#startTag = '';
    } else {
      const typed = this.#preservedSpelling(element.location?.endTag, element.name)?.markup;
      this.#write(typed ?? templateEndTag(element, this.#rules) ?? `</${element.name}>`);
    }
  }

  text(data: string, location?: Location): void {
    const spelling = this.#preservedSpelling(location, data);
    const isSound = spelling?.textMode === TextMode.Cdata || this.#entities.allowsAllIn(spelling?.markup ?? '');
    if (spelling !== undefined && location !== undefined && isSound) this.#writeSpelled(spelling, location);
    else if (data !== '') {
      const typed = spellingAt(location)?.markup;
      const markup = this.#escaped(data, IN_TEXT, typed);
      this.#write(typed?.endsWith(markup.slice(-1)) ? markup : this.#rules.parted(markup));
    }
  }

  opaque(data: string): void {
    this.#write(isEntityReference(data) ? this.#reference(data) : data);
  }

  comment(data: string, location?: Location): void {
    this.#write(this.#preservedSpelling(location, data)?.markup ?? `<!--${data.replace(/-(?=-|$)/g, '- ')}-->`);
  }

  instruction(target: string, data: string, location?: Location): void {
    if (target === 'xml') this.#entities.declaration(data);
    const made = data === '' ? `<?${target}?>` : `<?${target} ${data.replaceAll('?>', '? >')}?>`;
    const markup = this.#preservedSpelling(location, `${target} ${data}`)?.markup ?? made;
    this.#write(this.#inputInfo().declareUtf8?.xml(markup) ?? markup);
  }

  doctype(doctype: Doctype, location?: Location): void {
    this.#entities.doctype(doctype);
    this.#write(this.#preservedSpelling(location, doctypeMarkup(doctype))?.markup ?? xmlDoctypeMarkup(doctype));
  }

  end(): void {
    this.#write('');
  }

  /** How a token was typed, if that is to be kept and no filter has changed what it says. */
  #preservedSpelling(location: Location | undefined, meaning: string): Spelling | undefined {
    const spelling = this.#settings.preserve ? spellingAt(location) : undefined;
    return spelling?.meaning === meaning && (spelling.markup !== '' || meaning === '') ? spelling : undefined;
  }

  #spelledStartTag({ name, attribs, location }: ElementRecord): string | undefined {
    const spelling = this.#preservedSpelling(location, name);
    if (spelling === undefined || !this.#entities.allowsAllIn(spelling.markup)) return;
    const names = Object.keys(attribs);
    const isSame = (each: string): boolean => spelling.attributes?.get(each)?.value === attribs[each];
    return names.length === (spelling.attributes?.size ?? 0) && names.every(isSame) ? spelling.markup : undefined;
  }

  #editedStartTag(element: ElementRecord): string | undefined {
    const spelling = spellingAt(element.location);
    let typed = templateOf(element);
    // Between attributes a template block may stand for anything, so the tag cannot be put together anew.
    if (!typed?.hasBlockOutsideValues)
      typed =
        this.#settings.preserve && spelling && this.#entities.allowsAllIn(spelling.markup)
          ? typedTag(spelling)
          : undefined;
    return typed && `<${editedTag(typed, element.name, element.attribs, this.#rules)}`;
  }

  #madeStartTag(element: ElementRecord): string {
    const { name, attribs } = element;
    const template = templateOf(element);
    let tag = `<${name}`;
    for (const key of attributeNames(attribs)) {
      const value = attribs[key] as string;
      const hasBlocks = template && attributeOf(template, key)?.parts;
      const parts = hasBlocks ? null : splitAtReferences(attribs, key, value);
      const markup = parts?.map((part, index) =>
        index % 2 === 1 ? this.#reference(part) : this.#escaped(part, IN_VALUE),
      );
      tag += markup === undefined ? madeAttribute(key, value, template, this.#rules) : ` ${key}="${markup.join('')}"`;
    }
    return tag;
  }

  #reference(reference: string): string {
    return isEntityReference(reference) && this.#entities.allows(reference)
      ? reference
      : escapeAll(reference, IN_VALUE);
  }

  /** `&#123;{` was no template block, and must not come out as `{{`. An opener that was typed, and never closed, stays. */
  #escaped(text: string, special: RegExp, spelling = ''): string {
    let markup = escapeAll(text, special);
    for (const [opener] of this.#settings.opaque ?? []) {
      if (spelling.includes(opener) || !text.includes(opener)) continue;
      markup = markup.replaceAll(opener, () => Array.from(opener, referenceTo).join(''));
    }
    return markup;
  }

  #writeSpelled({ markup, textMode }: Spelling, { startOffset, endOffset }: Location): void {
    const isCdata = textMode === TextMode.Cdata;
    const tail = this.#isInCdata ? '' : this.#textTail;
    if (startOffset === this.#textEnd && isCdata === this.#isInCdata) {
      // A dropped tag may have stood between "]]" and ">".
      this.#buffer.add(isCdata ? markup : parted(tail, markup));
    } else {
      this.#write(isCdata ? `<![CDATA[${markup}` : parted(tail, markup));
    }
    this.#textEnd = endOffset;
    this.#textTail = (tail + markup).slice(-2);
    this.#isInCdata = isCdata;
  }

  #write(markup: string): void {
    if (!this.#hasBegun && this.#settings.preserve && this.#inputInfo().startsWithBom) this.#buffer.add('\uFEFF');
    if (this.#isInCdata) this.#buffer.add(']]>');
    this.#buffer.add(this.#startTag === '' ? markup : `${this.#startTag}>${markup}`);
    this.#hasBegun = true;
    this.#isInCdata = false;
    this.#startTag = this.#textTail = '';
    this.#textEnd = -1;
  }
}

/** The markup, changed so that it cannot join the text before it into `]]>` or into one line end. */
function parted(tail: string, markup: string): string {
  if (tail.endsWith('\r') && markup.startsWith('\n')) return `\n${markup}`;
  return (tail + markup.slice(0, 2)).includes(']]>') ? markup.replace('>', '&gt;') : markup;
}
