// Servers send notices in front of a page, and site generators put front matter there. So text does not yet make the
// input a fragment. Text is judged when the next tag comes, so it does not matter how it was cut.

import { isAllSpace } from '../../html/characters.js';
import { Tag } from '../../html/tags.js';

export const enum Verdict {
  NotYet,
  Document,
  Fragment,
}

/** What the last tag was. */
const enum After {
  Nothing,
  Break,
  /** The `<br />\n<b>` with which PHP begins a message. */
  LabelStart,
  /** A tag in PHP's messages or in front matter. */
  Message,
  /** A page's first tag, unless prose only mentions it. */
  PageTagInLine,
  PageTagAtLineStart,
}

const LINE_START = /[\n\uFEFF][\t ]*$/;
const REST_OF_SENTENCE = /^[ ,.]+\S/;
const PHP_LABEL = /^(Warning|Notice|Deprecated|Strict Standards|.* error)$/;

/** Tells a document from a fragment by the first tokens. */
export class Prolog {
  /** Each hands one of those tokens to the balancer again. */
  readonly deferred: (() => void)[] = [];
  weight = 0;
  /** Whether more than white space and comments has come. */
  hasContent = false;
  #after = After.Nothing;
  /** The text since the last tag. */
  #run = '';

  /** The verdict if no more tokens have a say. */
  get verdict(): Verdict {
    return this.#after === After.PageTagAtLineStart && !REST_OF_SENTENCE.test(this.#run)
      ? Verdict.Document
      : Verdict.Fragment;
  }

  text(data: string): Verdict {
    this.#run += data;
    if (isAllSpace(data)) return Verdict.NotYet;
    this.hasContent = true;
    return this.#after === After.Break ? Verdict.Fragment : Verdict.NotYet;
  }

  /** A doctype comes as `Tag.None`. */
  startTag(id: Tag, selfClosing: boolean): Verdict {
    const after = this.#after;
    const run = this.#run;
    const isInline = id === Tag.Formatting || id === Tag.A;
    if (after >= After.PageTagInLine)
      return isAllSpace(run) && !isInline && id !== Tag.Br ? Verdict.Document : this.verdict;
    if (id === Tag.None || id === Tag.Html || id === Tag.Head || id === Tag.Body || id === Tag.Frameset) {
      const startsLine = after === After.Break || LINE_START.test(run);
      if (!this.hasContent || (startsLine && id === Tag.None)) return Verdict.Document;
      if (startsLine) return this.#waitAfter(After.PageTagAtLineStart);
      if (id === Tag.None || id === Tag.Html) return this.#waitAfter(After.PageTagInLine);
    } else if (id === Tag.Br || (isInline && !selfClosing)) {
      if (after === After.Message || run.startsWith('---\n')) return this.#waitAfter(After.Message);
      if (id === Tag.Br && (selfClosing || this.hasContent)) return this.#waitAfter(After.Break);
      if (after === After.Break && run === '\n') return this.#waitAfter(After.LabelStart);
    }
    return Verdict.Fragment;
  }

  endTag(id: Tag): Verdict {
    const isInMessage =
      this.#after === After.Message || (this.#after === After.LabelStart && PHP_LABEL.test(this.#run));
    return isInMessage && (id === Tag.Formatting || id === Tag.A) ? this.#waitAfter(After.Message) : this.verdict;
  }

  #waitAfter(after: After): Verdict {
    this.#after = after;
    this.#run = '';
    this.hasContent = true;
    return Verdict.NotYet;
  }
}
