import { isAllSpace, isSpace } from '../../html/characters.js';
import { Content } from '../../html/content.js';
import { Is, Tag, type TagName } from '../../html/tags.js';
import type { Attributes, Handler } from '../../model/events.js';
import { TYPED, type TypedLocation } from '../../model/locations.js';
import type { Settings } from '../../model/settings.js';
import type { DoctypeToken } from '../../model/tokens.js';
import type { Tracker } from '../../model/tracking/tracker.js';
import { Balancer } from './balancer.js';
import { closesItself, ledgerFor } from './element-tracker.js';
import { Mode } from './token.js';
import { rowOf } from './user-elements.js';

export function isTuned({ selfClosing, ignoreOutsideContent, elements }: Settings): boolean {
  return selfClosing !== false || ignoreOutsideContent || elements !== null;
}

/** Adapts tokens to the settings `selfClosing`, `ignoreOutsideContent` and `elements`, so that others need not pay. */
export class TunedBalancer extends Balancer {
  private hasDropped = false;

  constructor(handler: Handler, settings: Settings, tracker: Tracker | null) {
    super(handler, settings, tracker, ledgerFor(tracker, settings));
  }

  override startTag(tag: TagName, attribs: Attributes, selfClosing: boolean): Content {
    const { settings, stack, ledger } = this.tree;
    if (this.drops()) return Content.Markup;
    const own = settings.elements?.get(tag.name)?.tag ?? tag;
    const closes = selfClosing && !(own.flags & Is.Void) && closesItself(settings, tag.name);
    if (closes && !this.allowsCdata() && tag.id !== Tag.Svg && tag.id !== Tag.Math) this.respellAsOpen();
    const content = super.startTag(own, attribs, selfClosing);
    if (!closes || stack.current.record.attribs !== attribs) return content;
    if (ledger !== null) ledger.selfClosing = ledger.tracker.token;
    super.endTag(stack.current.tag);
    return Content.Markup;
  }

  override endTag(tag: TagName): void {
    const endsRoot = tag.id === Tag.Html && this.tree.mode === Mode.AfterBody;
    if (endsRoot || !this.drops()) super.endTag(rowOf(this.tree, tag.name));
  }

  override text(data: string): void {
    if (this.isOutside && isAllSpace(data)) this.tree.skipText();
    else if (!this.drops()) super.text(data);
  }

  override nul(): void {
    if (!this.drops()) super.nul();
  }

  override opaque(data: string): void {
    if (!this.drops()) super.opaque(data);
  }

  override comment(data: string): void {
    if (!this.drops()) super.comment(data);
  }

  override instruction(target: string, data: string): void {
    if (!this.drops()) super.instruction(target, data);
  }

  override doctype(doctype: DoctypeToken): void {
    if (!this.drops()) super.doctype(doctype);
  }

  private get isOutside(): boolean {
    const { mode, settings } = this.tree;
    const hasEnded = mode === Mode.AfterBody || mode === Mode.AfterAfterBody || mode === Mode.AfterAfterFrameset;
    return hasEnded && settings.ignoreOutsideContent;
  }

  private drops(): boolean {
    if (!this.isOutside) return false;
    if (!this.hasDropped)
      this.tree.tracker?.report('outside-content', this.tree.mode === Mode.AfterBody ? 'body' : 'html');
    this.hasDropped = true;
    return true;
  }

  /** A browser would not close `<div/>`, so even preserved output has to say `<div></div>`. */
  private respellAsOpen(): void {
    const token: TypedLocation | undefined = this.tree.tracker?.token;
    const typed = token?.[TYPED];
    if (token === undefined || typed === undefined) return;
    let end = typed.markup.length - '/>'.length;
    while (isSpace(typed.markup.charCodeAt(end - 1))) end--;
    token[TYPED] = { ...typed, markup: `${typed.markup.slice(0, end)}>` };
  }
}
