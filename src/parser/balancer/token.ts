import type { Attributes } from '../../html/attributes.js';
import { skipSpace } from '../../html/characters.js';
import { NO_TAG } from '../../html/elements.js';
import type { TagName } from '../../html/tags.js';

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
