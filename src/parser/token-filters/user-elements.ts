import type { Attributes } from '../../html/attributes.js';
import type { TagName } from '../../html/tags.js';
import type { TextMode } from '../../html/text-mode.js';
import type { UserElement } from '../../model/settings.js';
import type { TokenSink } from '../../model/tokens.js';
import { ForwardingSink } from './forwarding-sink.js';

/** For the `elements` option: gives tags the user's rows in place of those of the element table. */
export class UserElementFilter extends ForwardingSink {
  readonly #elements: ReadonlyMap<string, UserElement>;

  constructor(next: TokenSink, elements: ReadonlyMap<string, UserElement>) {
    super(next);
    this.#elements = elements;
  }

  override startTag(tag: TagName, attribs: Attributes, selfClosing: boolean): TextMode {
    return this.next.startTag(this.#elements.get(tag.name)?.tag ?? tag, attribs, selfClosing);
  }

  override endTag(tag: TagName): void {
    const row = this.#elements.get(tag.name);
    this.next.endTag(row?.standard === null ? row.tag : tag);
  }
}
