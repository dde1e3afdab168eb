import type { Token } from 'parse5-original';
import type { Location } from '../../../model/locations.js';
import type { Tracker } from '../../../model/tracking/tracker.js';

/** Markup that makes no token. parse5 counts it as part of the text beside it. */
const TOKENLESS = /(?:<\/>|<!\[CDATA\[|\]\]>)+/y;
const WHOLE_COMMENT = /^<!--(?:-?>$|.*--!?>$)/s;

/** Redraws the bounds of the current token where parse5's tokenizer draws them otherwise. */
export class TokenBounds {
  private lastEnd = 0;
  private wasText = false;
  private whole: Location | null = null;
  /** The later ends of pieces of text, by their own. They are known only once the next token has come. */
  private readonly textEnds = new Map<number, number>();

  constructor(
    private readonly html: string,
    private readonly tracker: Tracker,
  ) {}

  /** To be called for every token. */
  advance(isText: boolean): void {
    const { lastEnd, wasText } = this;
    const { startOffset, endOffset } = this.tracker.token;
    this.lastEnd = endOffset;
    this.wasText = isText;
    if (startOffset === lastEnd) return;
    TOKENLESS.lastIndex = lastEnd;
    if (wasText && TOKENLESS.test(this.html)) this.textEnds.set(lastEnd, Math.min(TOKENLESS.lastIndex, startOffset));
    else if (isText) this.startAt(lastEnd);
  }

  startAt(offset: number): void {
    const { tracker } = this;
    tracker.token = tracker.lines.locate(offset, tracker.token.endOffset);
  }

  /** A comment or a doctype that the input ends in takes the end of the input for one more character. */
  includeEndOfInput(): void {
    const { html, tracker } = this;
    const { startOffset, endOffset } = tracker.token;
    if (endOffset < html.length) return;
    const markup = html.slice(startOffset);
    if (markup.startsWith('<!--') ? WHOLE_COMMENT.test(markup) : markup.endsWith('>')) return;
    tracker.token = tracker.lines.locate(startOffset, endOffset + 1);
  }

  ofInput(): Location {
    this.whole ??= this.tracker.lines.locate(0, this.html.length);
    return this.whole;
  }

  ofText(location: Location): Location {
    const end = this.textEnds.get(location.endOffset);
    return end === undefined ? location : this.tracker.lines.locate(location.startOffset, end);
  }

  ofTag(): Token.LocationWithAttributes {
    const { token, attrs: given, lines } = this.tracker;
    if (given === undefined) return token;
    const attrs: Record<string, Token.Location> = Object.create(null);
    for (const [name, attribute] of Object.entries(given)) {
      const { startLine, startCol, startOffset, endLine, endCol, endOffset, rawValue } = attribute;
      const last = this.html[endOffset - 1];
      // An `=` with nothing after it is no part of the attribute.
      const endsWithName = rawValue === '' && last !== '"' && last !== "'";
      attrs[name] = endsWithName
        ? lines.locate(startOffset, startOffset + name.length)
        : { startLine, startCol, startOffset, endLine, endCol, endOffset };
    }
    const { startLine, startCol, startOffset, endLine, endCol, endOffset } = token;
    return { startLine, startCol, startOffset, endLine, endCol, endOffset, attrs };
  }
}
