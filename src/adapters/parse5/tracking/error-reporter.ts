// A repair is reported at the start of its token, and parse5 reports at the character where its tokenizer notices. So
// the few tokens that have a syntax error are read a second time, by that tokenizer.

import { ErrorCodes, type ParserError, type ParserErrorHandler, type TokenHandler, Tokenizer } from 'parse5-original';
import type { Location } from '../../../model/locations.js';
import type { Repair } from '../../../model/repairs/repair.js';
import type { Lines } from '../../../model/tracking/lines.js';

/** The errors that depend on the insertion mode. */
type TreeError =
  | 'abandoned-head-element-child'
  | 'closing-of-element-with-open-child-elements'
  | 'disallowed-content-in-noscript-in-head'
  | 'end-tag-without-matching-open-element'
  | 'eof-in-element-that-can-contain-only-text'
  | 'misplaced-doctype'
  | 'misplaced-start-tag-for-head-element'
  | 'missing-doctype'
  | 'nested-noscript-in-head'
  | 'non-conforming-doctype'
  | 'non-void-html-element-start-tag-with-trailing-solidus'
  | 'open-elements-left-after-eof';

const SYNTAX_CODES = new Set<string>(Object.values(ErrorCodes));
SYNTAX_CODES.delete(ErrorCodes.nonVoidHtmlElementStartTagWithTrailingSolidus);

/** As much of text as it takes to see an error that starts here. */
const ERROR_IN_TEXT = /&#?[a-z\d]*.?|.{1,3}/isuy;

/** parse5 makes a token of each word of text. It ends at white space, however that is written, or at markup. */
const END_OF_WORD =
  /[\t\n\f\r \0]|&#0*(?:9|10|12|13|32)(?!\d)|&#[xX]0*(?:[9acdACD]|20)(?![\da-fA-F])|&(?:Tab|NewLine);|<[a-zA-Z!?/]|$/g;
const END_OF_NULS = /<[a-zA-Z!?/]|[^\0]|$/g;

function ignore(): void {}

const IGNORING: TokenHandler = {
  onComment: ignore,
  onDoctype: ignore,
  onStartTag: ignore,
  onEndTag: ignore,
  onEof: ignore,
  onCharacter: ignore,
  onNullCharacter: ignore,
  onWhitespaceCharacter: ignore,
};

function codeOf(name: `${ErrorCodes}`): ErrorCodes {
  return name as ErrorCodes;
}

function errorAt(code: ErrorCodes, line: number, col: number, offset: number): ParserError {
  return { code, startLine: line, endLine: line, startCol: col, endCol: col, startOffset: offset, endOffset: offset };
}

/** Gives `onParseError` parse5's codes and places. */
export class ErrorReporter {
  /** The syntax errors since the last token. */
  private found: Repair[] = [];
  /** An error about a word of text. parse5 finds it after the syntax errors up to `waitsUntil`. */
  private waiting: ParserError | null = null;
  private waitsUntil = 0;

  constructor(
    private readonly html: string,
    private readonly lines: Lines,
    private readonly onParseError: ParserErrorHandler,
  ) {}

  note(repair: Repair): void {
    if (SYNTAX_CODES.has(repair.code)) this.found.push(repair);
  }

  report(name: TreeError, { startLine, startCol, startOffset, endLine, endCol, endOffset }: Location): void {
    this.flush();
    this.onParseError({ code: codeOf(name), startLine, startCol, startOffset, endLine, endCol, endOffset });
  }

  reportBefore(name: TreeError, { startLine, startCol, startOffset }: Location): void {
    this.onParseError(errorAt(codeOf(name), startLine, startCol, startOffset));
  }

  /** Reports on the text that starts here. */
  reportWord(name: TreeError, { startOffset }: Location): void {
    const code = codeOf(name);
    const ending = this.html[startOffset] === '\0' ? END_OF_NULS : END_OF_WORD;
    ending.lastIndex = startOffset + 1;
    const { index: end, 0: next } = ending.exec(this.html) as RegExpExecArray;
    this.waiting = { code, ...this.lines.locate(startOffset, code === ErrorCodes.missingDoctype ? startOffset : end) };
    this.waitsUntil = next.startsWith('<') ? Number.POSITIVE_INFINITY : end;
  }

  /** A token is complete, and with it any text in front of it. */
  flush(): void {
    const { waiting } = this;
    this.waiting = null;
    if (waiting !== null) this.onParseError(waiting);
  }

  /** Reports the syntax errors up to the end of this tag, comment or doctype. */
  reportMarkup({ startLine, startCol, startOffset, endOffset }: Location): void {
    if (this.found.length === 0 && this.html[startOffset + 1] !== '?') return;
    this.found = this.found.filter(({ offset }) => offset < startOffset);
    this.reportText();
    for (const error of this.reread(startLine, startCol, startOffset, endOffset)) this.send(error);
  }

  /** Reports the syntax errors in text, and in markup that makes no token. */
  reportText(): void {
    const { found, html } = this;
    if (found.length === 0) return;
    this.found = [];
    const cutTag = found.find(({ code }) => code === 'eof-in-tag');
    const errors = found.filter(({ offset }) => offset !== cutTag?.offset).map((repair) => this.inText(repair));
    for (const error of errors.sort((a, b) => a.startOffset - b.startOffset)) this.send(error);
    if (cutTag === undefined) return;
    for (const error of this.reread(cutTag.line, cutTag.column, cutTag.offset, html.length)) this.send(error);
  }

  private send(error: ParserError): void {
    const { code, startOffset } = error;
    const isOfWholeTag = code === ErrorCodes.endTagWithAttributes || code === ErrorCodes.endTagWithTrailingSolidus;
    if (isOfWholeTag || startOffset > this.waitsUntil) this.flush();
    this.onParseError(error);
  }

  private inText({ code, line, column, offset }: Repair): ParserError {
    ERROR_IN_TEXT.lastIndex = offset;
    const end = ERROR_IN_TEXT.test(this.html) ? ERROR_IN_TEXT.lastIndex : offset;
    const error = this.reread(line, column, offset, end).find((each) => each.code === code);
    return error ?? errorAt(code as ErrorCodes, line, column, offset);
  }

  private reread(line: number, column: number, start: number, end: number): ParserError[] {
    const errors: ParserError[] = [];
    const onParseError = ({ code, startLine, startCol, startOffset }: ParserError): void => {
      const col = startLine === 1 ? column + startCol - 1 : startCol;
      errors.push(errorAt(code, line + startLine - 1, col, start + startOffset));
    };
    new Tokenizer({ sourceCodeLocationInfo: true }, { ...IGNORING, onParseError }).write(
      this.html.slice(start, end),
      true,
    );
    return errors;
  }
}
