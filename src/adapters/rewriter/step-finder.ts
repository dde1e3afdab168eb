// Finds the tokens that handlers are to get. Selectors see the input and not the edits, so a piece can be read whole
// before any handler runs, and the parser never has to wait for one.

import { type Attributes, addAttribute } from '../../html/attributes.js';
import { asciiLowerCase, skipSpace } from '../../html/characters.js';
import type { DoctypeToken } from '../../html/doctype.js';
import { NO_TAG, tagNamed } from '../../html/elements.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import { Is, Tag, type TagName } from '../../html/tags.js';
import { TextMode } from '../../html/text-mode.js';
import { htmlRecord } from '../../model/element-record.js';
import type { ElementRecord } from '../../model/events.js';
import { LONGEST_PIECE } from '../../model/limits.js';
import type { Settings } from '../../model/settings.js';
import { isInFlow, Mode } from '../../parser/balancer/mode.js';
import { type Callback, type Callbacks, callbacksNamed } from './callbacks.js';
import { type Codec, endOfPiece } from './codecs.js';
import { type BoundsListener, ElementBounds, NO_NAMES } from './element-bounds.js';
import { Matching, namesWithAttributes, type Rule } from './matching.js';
import { type SourceSink, SourceTokenizer } from './source-tokenizer.js';
import { type ElementLink, type Step, StepKind } from './steps.js';

/** An open element that a selector has matched. */
interface Match {
  readonly record: ElementRecord;
  readonly matched: readonly Callbacks[];
  /** Null if no handler gets the element itself. */
  readonly link: ElementLink | null;
}

/** A snippet has none of these around it, whatever the balancer supplies. */
const AROUND_SNIPPETS = ['html', 'head', 'body', 'table', 'ul', 'dl', 'select'];

function isFormatting({ id }: TagName): boolean {
  return id === Tag.A || id === Tag.Formatting || id === Tag.Nobr;
}

function isEndedBy({ name, namespace }: ElementRecord, tag: TagName): boolean {
  if (name === tag.name) return true;
  if (namespace !== HTML_NAMESPACE) return asciiLowerCase(name) === tag.name;
  return tag.id === Tag.Heading && tagNamed(name).id === Tag.Heading;
}

/** Formatting goes on after the element that it is closed with, and the end tags of a page close nothing. */
function needsEndTag({ name, namespace, synthesized }: ElementRecord): boolean {
  return (
    !synthesized && (namespace !== HTML_NAMESPACE || !(isFormatting(tagNamed(name)) || /^(html|body)$/.test(name)))
  );
}

export class StepFinder implements SourceSink, BoundsListener {
  #steps: Step[] = [];
  readonly #tokenizer: SourceTokenizer;
  readonly #bounds: ElementBounds;
  readonly #matching: Matching;
  readonly #rules: readonly Rule[];
  readonly #document: readonly Callbacks[];
  readonly #needsDecoding: boolean;
  readonly #reading: { readonly codec: Codec };
  /** The newest match ends first as a rule, and is spared the map. */
  #newest: Match | null = null;
  readonly #older = new Map<ElementRecord, Match>();
  /** For each rule with handlers for text or comments, how many of its matches are open. */
  readonly #depths = new Map<Callbacks, number>();
  #textCallbacks: readonly Callback[] = [];
  #commentCallbacks: readonly Callback[] = [];

  /** The last start tag. */
  #startTag = NO_TAG;
  #attribs: Attributes = {};
  #selfClosing = false;
  /** The element of the current start tag. */
  #started: ElementRecord | null = null;
  /** The current end tag, until it has closed its element. */
  #endTag = NO_TAG;
  /** The element that the current end tag has closed, while elements in it may still follow. */
  #formatting: ElementRecord | null = null;
  #outlasting = NO_NAMES;
  /** Where elements end now: in front of the current token, or after it. */
  #position = 0;
  /** The end tags that the elements which have ended there lack. */
  #unclosed: string[] = [];

  /** Text that handlers are to get. It waits for its end, so that chunks leave no trace. */
  #run = '';
  #runCallbacks: readonly Callback[] | null = null;
  #runParentName = '';
  /** The name of the open element that holds only text, if that has no steps of its own. */
  #rawTextName = '';

  constructor(rules: readonly Rule[], document: readonly Callbacks[], settings: Settings, reading: { codec: Codec }) {
    this.#rules = rules;
    this.#document = document;
    this.#reading = reading;
    this.#needsDecoding = rules.some((rule) => rule.needsDecoding);
    this.#tokenizer = new SourceTokenizer(this, settings, namesWithAttributes(rules));
    this.#bounds = new ElementBounds(this, settings);
    this.#matching = new Matching(rules);
    this.#chooseCallbacks();
  }

  get isInHead(): boolean {
    const { mode, modeBeforeText } = this.#bounds.state;
    return (mode === Mode.Text ? modeBeforeText : mode) < Mode.InBody;
  }

  find(source: string, isLast: boolean): Step[] {
    const tokenizer = this.#tokenizer;
    const steps: Step[] = [];
    this.#steps = steps;
    if (isLast) tokenizer.end(source);
    else tokenizer.write(source);
    this.#copyUpTo(tokenizer.tokenEnd);
    this.#bounds.balancer.releaseInput(source.length);
    return steps;
  }

  startTag(tag: TagName, attribs: Attributes, selfClosing: boolean): TextMode {
    this.#tokenizer.passStartTag();
    this.#beginMarkup();
    this.#startTag = tag;
    this.#attribs = attribs;
    this.#selfClosing = selfClosing;
    const textMode = this.#bounds.startTag(tag, attribs, selfClosing);
    if (this.#started === null) this.#bounds.openIgnored(tag, attribs);
    const hasSteps = this.#newest?.record === this.#started && this.#newest.link !== null;
    if (textMode !== TextMode.Markup && !hasSteps) this.#rawTextName = tag.name;
    this.#started = null;
    return textMode;
  }

  endTag(tag: TagName): void {
    this.#tokenizer.passEndTag(tag);
    this.#beginMarkup();
    this.#rawTextName = '';
    this.#endTag = tag;
    this.#bounds.endTag(tag);
    this.#endTag = NO_TAG;
    if (this.#formatting === null) return;
    this.#endAtTag(this.#formatting, this.#outlasting);
    this.#formatting = null;
  }

  get ignoresText(): boolean {
    return this.#textCallbacks.length === 0 && this.#bounds.ignoresText;
  }

  text(data: string): void {
    if (this.ignoresText) return;
    const { tokenStart, tokenEnd } = this.#tokenizer;
    const { state } = this.#bounds;
    // Words may end the head or a part of a table, and the white space in front of them stays inside.
    const words = isInFlow(state) || state.mode === Mode.Text ? 0 : skipSpace(data, 0);
    if (words === 0 || words === data.length) {
      this.#addText(data, tokenStart, tokenEnd);
    } else {
      const middle = tokenEnd - data.length + words;
      this.#addText(data.slice(0, words), tokenStart, middle);
      this.#addText(data.slice(words), middle, tokenEnd);
    }
  }

  comment(data: string): void {
    const callbacks = this.#commentCallbacks;
    this.#beginMarkup();
    this.#bounds.balancer.comment(data);
    if (callbacks.length > 0) this.#steps.push({ kind: StepKind.Comment, markup: this.#takeToken(), callbacks, data });
  }

  doctype(doctype: DoctypeToken): void {
    const callbacks = callbacksNamed(this.#document, 'doctype');
    this.#beginMarkup();
    this.#bounds.doctype(doctype);
    const markup = this.#takeToken();
    this.#steps.push({ kind: StepKind.Doctype, markup, callbacks, doctype });
  }

  end(): void {
    const tokenizer = this.#tokenizer;
    this.#beginMarkup();
    this.#copyUpTo(this.#position);
    this.#steps.push({ kind: StepKind.CutOff, markup: tokenizer.take() });
    if (tokenizer.missingEnd !== '') this.#unclosed.push(tokenizer.missingEnd);
    this.#bounds.end();
    // Workers and Bun call these from the last to the first.
    const callbacks = callbacksNamed(this.#document, 'end').reverse();
    this.#steps.push({ kind: StepKind.DocumentEnd, markup: '', callbacks });
  }

  allowsCdata(): boolean {
    return this.#bounds.balancer.allowsCdata();
  }

  // The tokenizer gives these as text and as a comment.
  nul(): void {}
  instruction(): void {}

  opened(record: ElementRecord): void {
    const { synthesized } = record;
    if (!synthesized) this.#started = record;
    else if (this.#isUnseen(record)) return;
    const matched = this.#matching.open(record, this.#asSeen(record));
    if (matched !== null) this.#beginMatch(record, matched);
    if (!synthesized) this.#moveTo(this.#tokenizer.tokenEnd);
  }

  closed(record: ElementRecord): void {
    if (record.synthesized && this.#isUnseen(record)) return;
    this.#matching.close(record);
    this.#end(record, true);
  }

  reachedEnd(record: ElementRecord): void {
    this.#end(record, false);
  }

  #isUnseen({ name }: ElementRecord): boolean {
    return !this.#bounds.isPage && AROUND_SNIPPETS.includes(name);
  }

  /** Names are as written and match in any case, in SVG too. */
  #asSeen(record: ElementRecord): ElementRecord {
    const { codec } = this.#reading;
    const name = record.synthesized ? record.name : this.#startTag.name;
    const attribs = record.synthesized ? record.attribs : this.#attribs;
    if (this.#needsDecoding || codec.mayHideAscii) {
      const decoded: Attributes = {};
      for (const key in attribs) addAttribute(decoded, codec.decode(key), codec.decode(attribs[key] as string));
      return htmlRecord(codec.decode(name), decoded, record.synthesized);
    }
    return record.namespace === HTML_NAMESPACE && record.name === name ? record : htmlRecord(name, attribs, false);
  }

  #beginMatch(record: ElementRecord, matched: readonly Callbacks[]): void {
    const only = matched.length === 1 ? matched[0]?.element : undefined;
    const callbacks = only === undefined ? callbacksNamed(matched, 'element') : [only];
    const link = callbacks.length > 0 && !record.synthesized ? { end: null } : null;
    if (this.#newest !== null) this.#older.set(this.#newest.record, this.#newest);
    this.#newest = { record, matched, link };
    this.#countMatches(matched, 1);
    if (link === null) return;
    const { namespace } = record;
    const selfClosing = this.#selfClosing;
    this.#reportUnclosed();
    const markup = this.#takeToken();
    this.#steps.push({
      kind: StepKind.Start,
      markup,
      callbacks,
      link,
      name: this.#startTag.name,
      namespace,
      attribs: this.#attribs,
      selfClosing,
      canHaveContent: namespace === HTML_NAMESPACE ? !this.#isVoid(record) : !selfClosing,
    });
  }

  #isVoid({ name }: ElementRecord): boolean {
    return ((name === this.#startTag.name ? this.#startTag : tagNamed(name)).flags & Is.Void) !== 0;
  }

  #end(record: ElementRecord, isClosed: boolean): void {
    const tag = this.#endTag;
    const isOwnTag = tag !== NO_TAG && isEndedBy(record, tag);
    if (isOwnTag && !isFormatting(tag)) {
      this.#endTag = NO_TAG;
      this.#endAtTag(record, NO_NAMES);
      return;
    }
    const match = this.#matchOf(record);
    const outlasting = match !== undefined && isClosed ? this.#bounds.blocksOutlasting(record) : NO_NAMES;
    const isUnclosed = record !== this.#started;
    if (isOwnTag && this.#formatting === null) {
      this.#formatting = record;
      this.#outlasting = outlasting;
    } else if (match?.link) {
      this.#reportUnclosed();
      this.#steps.push({ kind: StepKind.End, link: match.link, markup: '', isUnclosed, outlasting });
      this.#endMatch(match);
    } else {
      if (isUnclosed && needsEndTag(record) && !this.#bounds.hasReachedEnd(record))
        this.#unclosed.push(`</${record.name}>`);
      if (match !== undefined) this.#endMatch(match);
    }
  }

  #endAtTag(record: ElementRecord, outlasting: readonly string[]): void {
    const match = this.#matchOf(record);
    if (match?.link) {
      this.#reportUnclosed();
      const markup = this.#takeToken();
      this.#steps.push({ kind: StepKind.End, link: match.link, markup, isUnclosed: false, outlasting });
    }
    if (match !== undefined) this.#endMatch(match);
    this.#moveTo(this.#tokenizer.tokenEnd);
  }

  #matchOf(record: ElementRecord): Match | undefined {
    if (this.#newest?.record === record) return this.#newest;
    return this.#older.size === 0 ? undefined : this.#older.get(record);
  }

  #endMatch({ record, matched }: Match): void {
    if (this.#newest?.record === record) this.#newest = null;
    else this.#older.delete(record);
    this.#countMatches(matched, -1);
  }

  #countMatches(matched: readonly Callbacks[], change: number): void {
    for (const callbacks of matched) {
      if (callbacks.text === undefined && callbacks.comments === undefined) continue;
      const before = this.#depths.get(callbacks) ?? 0;
      this.#depths.set(callbacks, before + change);
      if (before === 0 || before + change === 0) this.#chooseCallbacks();
    }
  }

  #chooseCallbacks(): void {
    const all = this.#rules.map((rule) => rule.callbacks).filter((callbacks) => this.#depths.get(callbacks));
    all.push(...this.#document);
    this.#textCallbacks = callbacksNamed(all, 'text');
    this.#commentCallbacks = callbacksNamed(all, 'comments');
  }

  #addText(data: string, start: number, end: number): void {
    this.#moveTo(start);
    this.#bounds.balancer.text(data);
    const callbacks = this.#textCallbacks;
    if (callbacks !== this.#runCallbacks) this.#endRun();
    if (callbacks.length === 0) return;
    this.#copyUpTo(start);
    if (this.#runCallbacks === null) {
      this.#runParentName = this.#rawTextName;
      this.#runCallbacks = callbacks;
    }
    this.#run += this.#tokenizer.take(end);
    while (this.#run.length > LONGEST_PIECE) this.#sendRun(endOfPiece(this.#run, this.#reading.codec), false);
  }

  #sendRun(length: number, isLast: boolean): void {
    const callbacks = this.#runCallbacks as Callback[];
    const markup = this.#run.slice(0, length);
    this.#run = this.#run.slice(length);
    this.#steps.push({ kind: StepKind.Text, markup, callbacks, isLast, parentName: this.#runParentName });
  }

  #endRun(): void {
    if (this.#runCallbacks === null) return;
    this.#sendRun(this.#run.length, false);
    this.#sendRun(0, true);
    this.#runCallbacks = null;
  }

  #beginMarkup(): void {
    this.#endRun();
    this.#moveTo(this.#tokenizer.tokenStart);
  }

  #moveTo(position: number): void {
    this.#position = position;
    if (this.#unclosed.length > 0) this.#unclosed = [];
  }

  #reportUnclosed(): void {
    this.#endRun();
    this.#copyUpTo(this.#position);
    if (this.#unclosed.length === 0) return;
    this.#steps.push({ kind: StepKind.Unclosed, endTags: this.#unclosed });
    this.#unclosed = [];
  }

  #copyUpTo(end: number): void {
    const source = this.#tokenizer.take(end);
    if (source === '') return;
    this.#endRun();
    this.#steps.push(source);
  }

  #takeToken(): string {
    this.#copyUpTo(this.#tokenizer.tokenStart);
    return this.#tokenizer.take(this.#tokenizer.tokenEnd);
  }
}
