import { LimitError } from '../../model/limits.js';
import { createParser, type Parser } from '../parse.js';

/**
 * Says whether the outermost element of HTML or XML has closed. It goes by XML's rules, which ask just that: whether
 * the first start tag has met its end tag.
 */
export class RootWatcher {
  hasClosed = false;
  private depth = 0;
  /** A page's root is `html`, also where its start tag was left out. */
  private isPage = false;
  private hasPageRoot = false;
  private hasFailed = false;
  private readonly parser: Parser;

  constructor() {
    this.parser = createParser(
      {
        doctype: ({ name }) => {
          this.isPage = name?.toLowerCase() === 'html';
          this.hasClosed = false;
        },
        open: ({ name }) => {
          if (this.depth++ === 0) this.hasPageRoot = name.toLowerCase() === 'html';
          this.hasClosed = false;
        },
        close: () => {
          this.hasClosed = --this.depth === 0 && (!this.isPage || this.hasPageRoot);
        },
      },
      {
        xml: true,
        onRepair: ({ code, name }) => {
          // Its start tag is missing, or in another case.
          if (code === 'stray-end-tag' && name?.toLowerCase() === 'html' && (this.isPage || this.hasPageRoot)) {
            this.hasClosed = true;
          }
        },
      },
    );
  }

  write(chunk: Uint8Array): void {
    if (this.hasFailed) return;
    try {
      this.parser.write(chunk);
    } catch (error) {
      // Limits are for the parse that reads the file to set and report.
      if (!(error instanceof LimitError)) throw error;
      this.hasFailed = true;
    }
  }
}
