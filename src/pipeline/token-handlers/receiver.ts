import type { MethodsOf } from '../../filters/chain.js';
import type { Attributes } from '../../html/attributes.js';
import { addAttribute, attributeNames } from '../../html/attributes.js';
import { asciiLowerCase } from '../../html/characters.js';
import type { Doctype, DoctypeToken } from '../../html/doctype.js';
import { doctypeMarkup } from '../../html/doctype.js';
import { NO_TAG, tagNamed } from '../../html/elements.js';
import type { TagName } from '../../html/tags.js';
import { TextMode } from '../../html/text-mode.js';
import { ATTRIBUTE_NAME, COMMENT_END, ELEMENT_NAME, TARGET } from '../../html/token-syntax.js';
import { NAME } from '../../html/xml.js';
import { LimitError } from '../../model/limits.js';
import { type SpelledLocation, spellingAt } from '../../model/locations.js';
import { withoutBlocks } from '../../model/masker.js';
import { describe, isRecord } from '../../model/options/validators.js';
import { copyReferences, isEntityReference, note, notesOn } from '../../model/references.js';
import type { Settings } from '../../model/settings.js';
import { SPELLING, type TypedTag, tagSpelling } from '../../model/spelling.js';
import type { TokenHandler, TokenSink } from '../../model/tokens.js';
import type { SavedToken, Tracker } from '../../model/tracking/tracker.js';
import { initialTextMode } from '../../parser/balancer/context.js';
import { RawTextInput } from './raw-text-input.js';

/** The tokenizer's token that a handler is being told of. */
export interface CurrentToken {
  readonly kind: keyof TokenHandler;
  /** The tag's name or the token's data, by which to know it if it is passed on. */
  readonly subject: string;
  /** A run of text is made of pieces that each have a location. */
  readonly pieces: readonly TextPiece[];
  /** With `rescue`: sends the text that a start tag is to become if it is passed on under its own name. */
  readonly asText?: readonly (() => void)[] | undefined;
}

export interface TextPiece {
  readonly data: string;
  readonly saved: SavedToken | undefined;
}

const XML_NAME = /* @__PURE__ */ new RegExp(`^${NAME}$`, 'u');
const REFUSED_NAME = 'Dropped a tag whose name no markup can hold';
const REFUSED_ATTRIBUTE = 'Dropped an attribute of <$> whose name no markup can hold';

function validateString(value: unknown, what: string): asserts value is string {
  if (typeof value !== 'string') throw new TypeError(`${what} must be a string, not ${describe(value)}`);
}

/**
 * Takes tokens from the user's code, and gives the balancer only such as a tokenizer could have read. So whatever they
 * hold, text stays text when the events are written.
 */
export class TokenReceiver implements Required<TokenHandler> {
  /** How the balancer would go on after the tokenizer's start tag. Null if that has not been passed on. */
  textModeAfterCurrent: TextMode | null = null;
  /** Null once it has been passed on, and where there is no tokenizer. */
  #current: CurrentToken | null = null;
  #rawText: RawTextInput | null = null;
  #asides = 0;
  #hasEnded = false;
  readonly #sink: TokenSink;
  readonly #settings: Settings;
  readonly #tracker: Tracker | null;

  constructor(sink: TokenSink, settings: Settings, tracker: Tracker | null) {
    this.#sink = sink;
    this.#settings = settings;
    this.#tracker = tracker;
    this.#beginContent('', initialTextMode(settings));
  }

  /** The element of raw text that is open, if any. */
  get openRawText(): { readonly name: string; readonly textMode: TextMode } | null {
    return this.#rawText;
  }

  expect(token: CurrentToken): void {
    this.#current = token;
    this.textModeAfterCurrent = null;
  }

  /** Takes tokens that are not from the input, in the middle of one that is. */
  aside(read: () => void): void {
    const { textModeAfterCurrent } = this;
    const current = this.#current;
    this.#asides++;
    read();
    this.#asides--;
    this.#current = current;
    this.textModeAfterCurrent = textModeAfterCurrent;
  }

  startTag(given: string, givenAttribs: Attributes = {}, selfClosing = false): void {
    const tag = this.#tagFor(given);
    if (tag === null) return;
    const asText = this.#isReadTag(tag.name) ? this.#current?.asText : undefined;
    if (asText !== undefined) {
      for (const send of asText) send();
      this.textModeAfterCurrent = TextMode.Markup;
      return;
    }
    const attribs = this.#safeAttributes(givenAttribs, tag.name);
    if (this.#rawText !== null) {
      const written = attributeNames(attribs).map((name) => ` ${name}="${attribs[name]}"`);
      this.text(`<${given}${written.join('')}${selfClosing ? '/' : ''}>`);
      return;
    }
    let template = notesOn(attribs)?.template ?? this.#templateFor(tag.name, attribs);
    if (template !== undefined) {
      template = {
        ...template,
        end: Boolean(selfClosing) === template.end.endsWith('/>') ? template.end : selfClosing ? '/>' : '>',
      };
      note(attribs, { template });
    }
    const deliver = (): void => this.#beginContent(tag.name, this.#sink.startTag(tag, attribs, Boolean(selfClosing)));
    const isCurrent = this.#send('startTag', tag.name, deliver, template);
    if (isCurrent) this.textModeAfterCurrent = this.openRawText?.textMode ?? TextMode.Markup;
  }

  endTag(given: string): void {
    const tag = this.#tagFor(given);
    const rawText = this.#rawText;
    if (tag === null) return;
    if (rawText !== null && (rawText.name !== tag.name || rawText.textMode === TextMode.PlainText)) {
      this.text(`</${given}>`);
      return;
    }
    if (rawText?.ending) this.text(rawText.ending);
    this.#rawText = null;
    const template = this.#current?.kind === 'endTag' ? spellingAt(this.#tracker?.token)?.template : undefined;
    this.#send('endTag', tag.name, () => this.#sink.endTag(tag), template ?? undefined);
  }

  text(data: string): void {
    validateString(data, 'Text');
    const safe = this.#rawText?.add(data) ?? data;
    const current = this.#current;
    const tracker = this.#tracker;
    if (tracker === null || this.#asides > 0 || current?.kind !== 'text' || current.subject !== safe) {
      if (safe !== '') this.#send('text', null, () => this.#sendText(safe));
      return;
    }
    this.#current = null;
    for (const piece of current.pieces) {
      tracker.restore(piece.saved as SavedToken);
      this.#sendText(piece.data);
    }
  }

  opaque(data: string): void {
    validateString(data, 'A template block');
    if (this.#settings.opaque === null && !(this.#settings.xml && isEntityReference(data))) this.text(data);
    else this.#send('opaque', data, () => this.#sink.opaque?.(data));
  }

  comment(data: string): void {
    validateString(data, 'A comment');
    const safe = this.#isRead('comment', data)
      ? data
      : data.replace(this.#settings.xml ? /(?<=--)>/g : COMMENT_END, '&gt;');
    if (this.#rawText !== null) this.text(`<!--${data}-->`);
    else this.#send('comment', safe, () => this.#sink.comment(safe));
  }

  instruction(target: string, data = ''): void {
    validateString(target, "An instruction's target");
    validateString(data, "An instruction's data");
    const isSafe = this.#settings.xml
      ? XML_NAME.test(target) && !data.includes('?>')
      : TARGET.test(target) && !data.includes('>');
    if (this.#rawText !== null) this.text(`<?${target} ${data}?>`);
    else if (isSafe || this.#isRead('instruction', `${target} ${data}`))
      this.#send('instruction', `${target} ${data}`, () => this.#sink.instruction(target, data));
    else this.comment(`?${target} ${data}?`);
  }

  doctype(given: Doctype & { forceQuirks?: boolean }): void {
    if (!isRecord(given as unknown)) throw new TypeError(`A doctype must be an object, not ${describe(given)}`);
    const { name = null, publicId = null, systemId = null, forceQuirks = false } = given;
    const doctype: DoctypeToken = { ...given, name, publicId, systemId, forceQuirks };
    for (const part of [name, publicId, systemId]) validateString(part ?? '', 'Each part of a doctype');
    const markup = doctypeMarkup(doctype);
    const endsEarly = this.#settings.xml ? !XML_NAME.test(name ?? '') : markup.indexOf('>') < markup.length - 1;
    if (this.#rawText !== null) this.text(markup);
    else if (endsEarly)
      this.#tracker?.report('stray-doctype', undefined, { message: 'Dropped a doctype that no markup can hold' });
    else this.#send('doctype', markup, () => this.#sink.doctype(doctype));
  }

  /** Only the first call does anything. */
  end(): void {
    if (this.#hasEnded) return;
    this.#send('end', '', () => this.#sink.end());
    this.#hasEnded = true;
  }

  takesTextWhole(): boolean {
    return this.#sink.takesTextWhole?.() ?? true;
  }

  allowsCdata(): boolean {
    return this.#sink.allowsCdata();
  }

  #beginContent(name: string, textMode: TextMode): void {
    this.#rawText = textMode === TextMode.Markup ? null : new RawTextInput(name, textMode);
  }

  /** Says whether it was the tokenizer's own token. Any other stands at the start of that, and keeps of its spelling only the `template`. */
  #send(kind: CurrentToken['kind'], subject: string | null, deliver: () => void, template?: TypedTag): boolean {
    if (this.#hasEnded) throw new Error('The balancer has ended, and takes no more tokens');
    const current = this.#current;
    const tracker = this.#tracker;
    const isCurrent = current?.kind === kind && current.subject === subject;
    if (isCurrent) this.#current = null;
    if ((isCurrent && this.#asides === 0) || tracker === null) {
      deliver();
      return isCurrent;
    }
    const saved = tracker.save();
    const { [SPELLING]: _, ...token } = saved.token as SpelledLocation;
    if (template !== undefined) (token as SpelledLocation)[SPELLING] = tagSpelling('', '', null, template);
    tracker.restore({ token, attrs: undefined, endTag: kind === 'endTag' ? subject : null, run: null });
    deliver();
    tracker.restore(saved);
    return isCurrent;
  }

  #sendText(data: string): void {
    if (!data.includes('\0')) {
      this.#sink.text(data);
      return;
    }
    for (const [index, piece] of data.split('\0').entries()) {
      if (index > 0 && this.#rawText !== null) this.#sink.text('\uFFFD');
      else if (index > 0) this.#sink.nul();
      if (piece !== '') this.#sink.text(piece);
    }
  }

  /** Null if the name would end its tag. */
  #tagFor(name: string): TagName | null {
    validateString(name, "A tag's name");
    const { xml, opaque } = this.#settings;
    if (this.#isReadTag(name) || (xml ? XML_NAME : ELEMENT_NAME).test(withoutBlocks(name, opaque))) {
      return xml ? { ...NO_TAG, name } : tagNamed(this.#lowerCase(name));
    }
    this.#tracker?.report('refused-element', name, { message: REFUSED_NAME });
    return null;
  }

  /** What the tokenizer has read may hold a template block. */
  #isRead(kind: CurrentToken['kind'], subject: string): boolean {
    return this.#current?.kind === kind && this.#current.subject === subject;
  }

  #isReadTag(name: string): boolean {
    return this.#isRead('startTag', name) || this.#isRead('endTag', name);
  }

  /** Template blocks keep their case. */
  #lowerCase(name: string): string {
    const outside = withoutBlocks(name, this.#settings.opaque);
    return outside === name
      ? asciiLowerCase(name)
      : name.replace(/[A-Z]/g, (letter, at) => (outside[at] === letter ? letter.toLowerCase() : letter));
  }

  /** That of the tokenizer's tag, if a filter has made this one from it. */
  #templateFor(name: string, attribs: Attributes): TypedTag | undefined {
    const template = spellingAt(this.#tracker?.token)?.template ?? undefined;
    const isFromIt = template?.name === name || template?.attributes.some(({ key }) => Object.hasOwn(attribs, key));
    return isFromIt ? template : undefined;
  }

  /** A copy, since the caller may use its object again. */
  #safeAttributes(given: Attributes, element: string): Attributes {
    if (!isRecord(given as unknown)) throw new TypeError(`Attributes must be an object, not ${describe(given)}`);
    const { xml, limits, opaque } = this.#settings;
    const names = attributeNames(given);
    if (names.length > limits.attributes) throw new LimitError('attributes', limits.attributes);
    const attribs: Attributes = {};
    copyReferences(given, attribs);
    for (const key of names) {
      const name = xml ? key : this.#lowerCase(key);
      const value = given[key];
      validateString(value, `The value of the attribute ${describe(key)}`);
      if (!(xml ? XML_NAME : ATTRIBUTE_NAME).test(withoutBlocks(name, opaque))) {
        this.#tracker?.report('refused-attribute', element, { message: REFUSED_ATTRIBUTE });
      } else if (!Object.hasOwn(attribs, name)) {
        addAttribute(attribs, name, value);
      }
    }
    return attribs;
  }
}

const METHODS = ['startTag', 'endTag', 'text', 'opaque', 'comment', 'instruction', 'doctype', 'end'] as const;

export const tokenMethods: MethodsOf<Required<TokenHandler>> = (methodFor) =>
  Object.fromEntries(METHODS.map((name) => [name, methodFor(name)])) as Required<TokenHandler>;
