import { skipSpace } from '../../html/characters.js';
import { NO_TAG } from '../../html/elements.js';
import type { TagName } from '../../html/tags.js';
import type { Attributes } from '../../model/events.js';

/** Comments, instructions and doctypes are treated alike in nearly every mode, and never reach the modes. */
export const enum Type {
  StartTag,
  EndTag,
  Text,
  Nul,
  End,
}

export const NO_ATTRIBUTES: Attributes = {};

/** The token in hand. The balancer has one, and fills it anew for each. */
export class Token {
  type: Type = Type.End;
  tag: TagName = NO_TAG;
  attribs: Attributes = NO_ATTRIBUTES;
  selfClosing = false;
  data = '';

  asTag(type: Type, tag: TagName, attribs: Attributes, selfClosing: boolean): Token {
    this.type = type;
    this.tag = tag;
    this.attribs = attribs;
    this.selfClosing = selfClosing;
    this.data = '';
    return this;
  }

  asUntagged(type: Type, data = ''): Token {
    this.asTag(type, NO_TAG, NO_ATTRIBUTES, false).data = data;
    return this;
  }

  /** Takes the leading white space out of a text token, and returns it. */
  takeSpace(): string {
    const data = this.data;
    const length = skipSpace(data, 0);
    this.data = data.slice(length, data.length);
    return data.slice(0, length);
  }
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
