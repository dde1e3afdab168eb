import type { Attributes } from '../../html/attributes.js';
import { isSpace } from '../../html/characters.js';
import type { TagName } from '../../html/tags.js';
import { Is, Tag } from '../../html/tags.js';
import { TextMode } from '../../html/text-mode.js';
import type { SpelledLocation } from '../../model/locations.js';
import { closesItself } from '../../model/settings.js';
import { SPELLING } from '../../model/spelling.js';
import type { TokenSink } from '../../model/tokens.js';
import type { BalancerState } from '../balancer/state.js';
import { ForwardingSink } from './forwarding-sink.js';

/** For the `selfClosing` option: follows a start tag that ends in `/>` with its end tag. */
export class SelfClosingFilter extends ForwardingSink {
  readonly #state: BalancerState;

  constructor(next: TokenSink, state: BalancerState) {
    super(next);
    this.#state = state;
  }

  override startTag(tag: TagName, attribs: Attributes, selfClosing: boolean): TextMode {
    const { next } = this;
    const { settings, stack, elementTracker } = this.#state;
    const closes = selfClosing && !(tag.flags & Is.Void) && closesItself(settings, tag.name);
    if (closes && !next.allowsCdata() && tag.id !== Tag.Svg && tag.id !== Tag.Math) this.#respellAsOpen();
    const textMode = next.startTag(tag, attribs, selfClosing);
    // The tag may have been dropped, or have closed its element already.
    if (!closes || stack.current.record.attribs !== attribs) return textMode;
    if (elementTracker !== null) elementTracker.selfClosing = elementTracker.tracker.token;
    next.endTag(stack.current.tag);
    return TextMode.Markup;
  }

  /** A browser would not close `<div/>`, so even preserved output has to say `<div></div>`. */
  #respellAsOpen(): void {
    const token: SpelledLocation | undefined = this.#state.tracker?.token;
    const spelling = token?.[SPELLING];
    if (token === undefined || spelling === undefined) return;
    let end = spelling.markup.length - '/>'.length;
    while (isSpace(spelling.markup.charCodeAt(end - 1))) end--;
    if (spelling.template !== null) spelling.template.end = '>';
    token[SPELLING] = { ...spelling, markup: `${spelling.markup.slice(0, end)}>` };
  }
}
