import type { Attributes } from '../events.js';
import { skipSpace } from '../html/characters.js';
import { tagNamed } from '../html/elements.js';
import type { TagName } from '../html/tags.js';

/** Comments, instructions and doctypes are treated alike in nearly every mode, and never reach the modes. */
export const enum Type {
  StartTag,
  EndTag,
  Text,
  Nul,
  End,
}

/** One shape for every type, so that reading a token stays cheap. */
export class Token {
  constructor(
    readonly type: Type,
    readonly tag: TagName,
    readonly attribs: Attributes,
    readonly selfClosing: boolean,
    public data: string,
  ) {}

  /** Takes the leading white space out of a text token, and returns it. */
  takeSpace(): string {
    const data = this.data;
    const length = skipSpace(data, 0);
    this.data = data.slice(length);
    return data.slice(0, length);
  }
}

export const NO_TAG: TagName = tagNamed('');
export const NO_ATTRIBUTES: Attributes = {};

export function untagged(type: Type, data = ''): Token {
  return new Token(type, NO_TAG, NO_ATTRIBUTES, false, data);
}

/** What a rule wants done with its token. */
export const enum Next {
  Done,
  /** The token has no effect here. */
  Ignore,
  /** The mode has changed, and the new one gets the token. */
  Reprocess,
}

/** https://html.spec.whatwg.org/multipage/parsing.html#the-insertion-mode */
export const enum Mode {
  /** It is not yet known whether the input is a document or a fragment. */
  Undecided,
  Initial,
  BeforeHtml,
  BeforeHead,
  InHead,
  InHeadNoscript,
  AfterHead,
  InBody,
  InCell,
  InCaption,
  InTable,
  InTableBody,
  InRow,
  InColumnGroup,
  InTemplate,
  Text,
  AfterBody,
  AfterAfterBody,
  InFrameset,
  AfterFrameset,
  AfterAfterFrameset,
  // The rest last only as long as text keeps coming.
  /** Right after a start tag that swallows a newline. */
  LeadingNewline,
  /** In white space that may stay where it is, unless other text follows. */
  PendingSpace,
  /** In text that is being moved out of a table. */
  StrayText,
}
