import { Char } from '../../html/characters.js';
import { TextMode } from '../../html/text-mode.js';
import { NAME } from '../../html/xml.js';
import { LONGEST_PIECE } from '../../model/limits.js';
import { MASK_START } from '../../model/masker.js';
import type { RepairCode } from '../../model/repairs/codes.js';
import type { Settings } from '../../model/settings.js';
import type { TokenSink } from '../../model/tokens.js';
import type { Tracker } from '../../model/tracking/tracker.js';
import { Read } from '../tokenizer/tag.js';
import { Tokenizer } from '../tokenizer/tokenizer.js';
import { UnfinishedToken } from '../tokenizer/unfinished.js';
import { Entities, REFERENCE } from './entities.js';
import { DoctypeScanner, mendDeclaration, readXmlDoctype } from './prolog.js';
import { XmlTagReader } from './tag.js';
import { IN_LITERAL, IN_TEXT, safeEndOfRun, TextAndValueReader } from './text-and-values.js';
import type { XmlTokenTracker } from './token-tracker.js';
import { DECLARATION_START, DOCTYPE_START, xmlEndFinder } from './unfinished.js';

/** A `<` starts markup only in front of a whole name, so `<desk@example.org>` and `<https://a>` are text. */
const TAG_START = new RegExp(`</?${NAME}(?:[ \\t\\r\\n>${MASK_START}]|/(?!/)|[\\uD800-\\uDBFF]?$)`, 'uy');
const BEGUN_TAG = /<\/?[\uD800-\uDBFF]?$/y;
const TARGET = new RegExp(`^(${NAME})(?:[ \\t\\n]+|$)`, 'u');
const REFERENCES = new RegExp(REFERENCE, 'gu');
const CDATA_START = '<![CDATA[';

function matchesAt(pattern: RegExp, text: string, index: number): boolean {
  pattern.lastIndex = index;
  return pattern.test(text);
}

/** The tokenizer, with XML's rules for where markup starts and ends and for what text stands for. */
export class XmlTokenizer extends Tokenizer {
  readonly #entities: Entities;
  readonly #runs: TextAndValueReader;
  declare protected readonly tokenTracker: XmlTokenTracker | null;
  readonly #preserves: boolean;
  #written = 0;

  constructor(sink: TokenSink, settings: Settings, tracker: Tracker | null, tokenTracker: XmlTokenTracker | null) {
    super(sink, settings, tracker, tokenTracker);
    const { input } = this;
    this.#preserves = settings.preserve;
    this.#entities = new Entities(settings);
    this.#runs = new TextAndValueReader(input, this.#entities);
    this.tags = new XmlTagReader(input, this.#runs, settings);
    this.tags.listener = this.#runs.listener = tokenTracker;
  }

  override write(chunk: string): void {
    this.#written += chunk.length;
    super.write(chunk);
  }

  protected override waitFor(start: string): UnfinishedToken {
    return new UnfinishedToken(start, xmlEndFinder(start));
  }

  protected override readMarkup(start: number): number {
    const { text } = this.input;
    this.#runs.base = this.#written - text.length;
    let textStart = start;
    for (let open = text.indexOf('<', start); open >= 0; ) {
      const second = text.charCodeAt(open + 1);
      const isTag = second !== Char.Bang && second !== Char.Question;
      if (isTag && !this.#startsTag(open)) {
        if (matchesAt(BEGUN_TAG, text, open)) return this.emitOpenEndedText(textStart, open);
        open = text.indexOf('<', open + 1);
        continue;
      }
      this.emitText(textStart, open);
      const end = isTag ? this.#readTag(open) : this.#readOther(open);
      if (end === Read.Unfinished) {
        this.checkLength(text.length - open);
        if (this.isCutOff) this.tokenTracker?.cutTag(open);
        return open;
      }
      if (this.textMode !== TextMode.Markup || this.isStopped) return end;
      textStart = end;
      open = text.indexOf('<', end);
    }
    return this.emitOpenEndedText(textStart, text.length);
  }

  protected override safeEnd(start: number, limit: number): number {
    const { text } = this.input;
    const end = safeEndOfRun(text, start, limit, this.textMode === TextMode.Markup);
    // Of partial input, only what has begun and is not yet anything is left out.
    const isWhole = text[end] === '\r' || text[end] === ']' || (text[end] === '&' && limit < text.length);
    return this.isLast && isWhole ? limit : end;
  }

  protected override emitText(start: number, end: number): void {
    const { input, sink, tokenTracker, textMode } = this;
    const decodes = textMode === TextMode.Markup;
    for (let from = start, to = start; from < end && !this.isStopped; from = to) {
      const block = input.nextBlock(from);
      if (block === from) {
        to = input.endOfBlock(from);
        tokenTracker?.begin(from, to, false);
        sink.opaque?.(input.raw(from, to));
        continue;
      }
      const limit = Math.min(block, end);
      for (let length = LONGEST_PIECE; to === from; length *= 2) {
        to = from + length < limit ? safeEndOfRun(input.text, from, from + length, decodes) : limit;
      }
      if (decodes && this.#entities.mayKeepReferences) this.#emitReferencesApart(from, to);
      else this.#emitRun(from, to);
    }
  }

  /** So that a reference that is kept has a place of its own. */
  #emitReferencesApart(start: number, end: number): void {
    let from = start;
    for (const { 0: reference, index } of this.input.text.slice(start, end).matchAll(REFERENCES)) {
      this.#emitRun(from, start + index);
      from = start + index + reference.length;
      this.#emitRun(start + index, from);
    }
    this.#emitRun(from, end);
  }

  #emitRun(start: number, end: number): void {
    if (start === end || this.isStopped) return;
    const { sink, textMode } = this;
    const runs = this.#runs;
    const read = runs.read(textMode === TextMode.Markup ? IN_TEXT : IN_LITERAL, start, end);
    const parts = runs.partsOf(read);
    const data = parts?.join('') ?? read;
    this.tokenTracker?.text(textMode, start, end, data);
    // Preserved text has its references in its spelling.
    if (parts === null || this.#preserves || sink.opaque === undefined) {
      sink.text(data);
      return;
    }
    for (const [index, part] of parts.entries()) {
      if (index % 2 === 1) sink.opaque(part);
      else if (part !== '') sink.text(part);
    }
  }

  #startsTag(open: number): boolean {
    const { input } = this;
    if (!matchesAt(TAG_START, input.text, open)) return false;
    // The character that masks a block may also have been typed.
    const last = TAG_START.lastIndex - 1;
    return input.text[last] !== MASK_START || input.nextBlock(open) === last;
  }

  #readTag(open: number): number {
    const entities = this.#entities;
    const { spent } = entities;
    const end = this.input.text.charCodeAt(open + 1) === Char.Slash ? this.readEndTag(open) : this.readStartTag(open);
    // It will be read again.
    if (end === Read.Unfinished) entities.spent = Math.min(spent, entities.spent);
    return end;
  }

  #readOther(open: number): number {
    const start = this.input.text.slice(open, open + CDATA_START.length);
    if (start === CDATA_START) return this.#beginCdata(open + start.length);
    if (DOCTYPE_START.test(start)) return this.#readDoctype(open);
    if (start.startsWith('<!--')) return this.#readDelimited(open, '<!--', '-->');
    if (start.startsWith('<!')) return this.#readDelimited(open, '<!', '>');
    return this.#readDelimited(open, '<?', DECLARATION_START.test(start) ? '>' : '?>');
  }

  #beginCdata(start: number): number {
    this.textMode = TextMode.Cdata;
    // Even an empty section ends the prolog, and is preserved.
    this.tokenTracker?.text(TextMode.Cdata, start, start, '');
    this.sink.text('');
    return start;
  }

  #readDelimited(open: number, opener: '<!--' | '<!' | '<?', closer: string): number {
    const { text } = this.input;
    const close = text.indexOf(closer, open + opener.length);
    if (close < 0 && !this.isCutOff) return Read.Unfinished;
    const end = close < 0 ? text.length : close + closer.length;
    this.checkLength(end - open);
    const body = this.#runs.literal(open + opener.length, close < 0 ? end : close);
    if (close < 0) this.tokenTracker?.error(opener === '<?' ? 'eof-in-processing-instruction' : 'eof-in-comment', open);
    if (opener === '<!') this.#emitComment(open, end, body, 'incorrectly-opened-comment');
    else if (opener === '<!--') this.#emitComment(open, end, body, /--|-$/.test(body) ? 'hyphens-in-comment' : null);
    else if (closer === '>') this.#emitDeclaration(open, end, body);
    else this.#emitInstruction(open, end, body);
    return end;
  }

  #emitComment(open: number, end: number, data: string, error: RepairCode | null): void {
    if (error !== null) this.tokenTracker?.error(error, open);
    this.tokenTracker?.declaration(open, end);
    this.sink.comment(data);
  }

  #emitDeclaration(open: number, end: number, body: string): void {
    const written = body.slice('xml'.length).replace(/\?$/, '').trimStart();
    const data = mendDeclaration(written);
    if (data !== written || !body.startsWith('xml') || !body.endsWith('?'))
      this.tokenTracker?.error('invalid-xml-declaration', open);
    this.tokenTracker?.declaration(open, end);
    this.sink.instruction('xml', data);
  }

  #emitInstruction(open: number, end: number, body: string): void {
    const [head, target] = TARGET.exec(body) ?? [];
    if (head === undefined || target === undefined || /^xml$/i.test(target)) {
      this.#emitComment(open, end, `?${body}?`, 'invalid-processing-instruction-target');
      return;
    }
    this.tokenTracker?.declaration(open, end);
    this.sink.instruction(target, body.slice(head.length));
  }

  #readDoctype(open: number): number {
    const { text } = this.input;
    const end = new DoctypeScanner().findEnd(text, open) ?? (this.isCutOff ? text.length : Read.Unfinished);
    if (end === Read.Unfinished) return end;
    this.checkLength(end - open);
    const read = readXmlDoctype(this.#runs.literal(open, end));
    if (!read?.isWellFormed) this.tokenTracker?.error('invalid-doctype', open);
    this.tokenTracker?.declaration(open, end);
    if (read === null) return end;
    this.#entities.declare(read.entities, read.unparsed, read.hasUnreadDeclarations);
    this.sink.doctype({ ...read.doctype, forceQuirks: false });
    return end;
  }
}
