// Positions end an element where its content ends. parse5 ends it at the last tag that was read when it left the
// stack, so this takes note of that, and of the errors that depend on the insertion mode.

import { tagNamed } from '../../../html/elements.js';
import { HTML_NAMESPACE } from '../../../html/namespaces.js';
import { Is, Tag } from '../../../html/tags.js';
import type { ElementRecord } from '../../../model/events.js';
import type { ElementLocation, Location } from '../../../model/locations.js';
import { START } from '../../../model/locations.js';
import type { Tracker } from '../../../model/tracking/tracker.js';
import type { OpenElement } from '../../../parser/balancer/element.js';
import { ElementTracker } from '../../../parser/balancer/element-tracker.js';
import { Mode } from '../../../parser/balancer/mode.js';
import type { BalancerState } from '../../../parser/balancer/state.js';
import { type Token, Type } from '../../../parser/balancer/token.js';
import { createInfo, type ElementInfo, infoOf, type TagWithAttributes } from './element-info.js';
import type { ErrorReporter } from './error-reporter.js';

/** How many formatting elements go on around a block that is moved. */
const MOST_CARRIED = 3;

export function isAroundHead(mode: Mode): boolean {
  return mode >= Mode.BeforeHead && mode <= Mode.AfterHead;
}

function endingAt({ startLine, startCol, startOffset }: Location): ElementInfo['end'] {
  return { endLine: startLine, endCol: startCol, endOffset: startOffset };
}

export class Parse5ElementTracker extends ElementTracker {
  /** The last tag that was read, and its name if it was an end tag. */
  private tag: TagWithAttributes = START;
  private endTagName: string | null = null;
  /** Whether that tag ends in `/>`, and has made no element that allows it. */
  hasStraySolidus = false;
  isAtEnd = false;
  private hasReportedOpenChildren = false;
  /** The start tags of elements that are about to go on in a copy. */
  private readonly carried = new Map<OpenElement, ElementInfo['tag']>();
  /** The formatting element whose misnesting is being undone. */
  private subject: OpenElement['entry'] = null;
  private distanceFromBlock = 0;

  constructor(
    tracker: Tracker,
    private readonly state: BalancerState,
    private readonly errors: ErrorReporter | null,
  ) {
    super(tracker, state.settings);
  }

  beginTag(tag: TagWithAttributes, selfClosing: boolean): void {
    this.tag = tag;
    this.endTagName = this.tracker.endTag;
    this.hasStraySolidus = selfClosing;
    this.hasReportedOpenChildren = false;
  }

  override opened(record: ElementRecord, isFostered: boolean, original: OpenElement | null): ElementLocation {
    const { name, namespace, synthesized } = record;
    const isVoid = namespace === HTML_NAMESPACE ? (tagNamed(name).flags & Is.Void) !== 0 : this.hasStraySolidus;
    const isEmpty = isVoid && !synthesized;
    if (isEmpty) this.hasStraySolidus = false;
    const tag = original !== null ? infoOf(original.record).tag : synthesized ? null : this.tag;
    // The `br` that is made of `</br>` is pushed, and popped at once.
    createInfo(record, tag, tag, !isEmpty, this.form).isPopped = isVoid && synthesized;
    return super.opened(record, isFostered, original);
  }

  override closed(element: OpenElement, isNamed: boolean): void {
    const { mode, stack } = this.state;
    if (this.errors !== null && !isNamed) this.reportCutShort(element, this.errors);
    const staysOnStack =
      this.isAtEnd && mode >= Mode.InBody && mode !== Mode.Text && stack.topmost(Tag.Template) === null;
    if (!staysOnStack) this.popped(element, isNamed);
    else if (this.endsWithInput(element)) this.extend(element, endingAt(this.tracker.token));
  }

  override emptied(form: OpenElement): void {
    this.popped(form, false);
  }

  override detached(element: OpenElement): void {
    this.popped(element, false);
  }

  override closedBefore(element: OpenElement): void {
    const isSubject = element.entry !== null && element.entry === this.subject;
    this.distanceFromBlock = isSubject ? 0 : this.distanceFromBlock + 1;
    if (element.entry !== null) this.carried.set(element, infoOf(element.record).tag);
    // One that is carried is replaced on the stack, and never popped.
    if (isSubject || element.entry === null || this.distanceFromBlock > MOST_CARRIED) this.popped(element, false);
  }

  override beginAdoption(element: OpenElement): void {
    this.subject = element.entry;
  }

  override continued(element: OpenElement, block: OpenElement, isInside: boolean): void {
    createInfo(element.record, this.carried.get(element) ?? null, undefined, isInside, this.form);
    this.carried.delete(element);
    super.continued(element, block, isInside);
  }

  override reachedEnd(element: OpenElement | null): void {
    if (element === null || this.state.mode === Mode.AfterFrameset) return;
    const isNamed = this.endTagName === element.tag.name;
    if (isNamed || infoOf(element.record).end?.endTag === undefined) this.endAtTag(element, isNamed);
  }

  override ignored({ type, tag }: Token, parent: OpenElement): void {
    const { mode } = this.state;
    if (type === Type.EndTag) {
      const isInForeignContext = parent.flags & Is.Foreign && parent.id === Tag.Html;
      const takesTemplates = mode >= Mode.InBody && mode < Mode.InFrameset && !isInForeignContext;
      if (isAroundHead(mode) || (tag.id === Tag.Template && takesTemplates)) {
        this.errors?.report('end-tag-without-matching-open-element', this.tag);
      }
    } else if (type === Type.StartTag && isAroundHead(mode)) {
      if (tag.id === Tag.Head) this.errors?.report('misplaced-start-tag-for-head-element', this.tag);
      if (tag.id === Tag.Noscript) this.errors?.report('nested-noscript-in-head', this.tag);
    }
  }

  endAtTag(element: OpenElement, isNamed: boolean): void {
    const { tag, endTagName } = this;
    const isOwn = endTagName === (isNamed ? element.tag.name : element.record.name);
    const { endLine, endCol, endOffset } = tag;
    this.extend(element, isOwn ? { endTag: { ...tag }, endLine, endCol, endOffset } : endingAt(tag));
  }

  private get form(): ElementInfo['form'] {
    const { form, stack } = this.state;
    if (form === null) return null;
    return form.record === stack.bottom.above?.record ? 'context' : form.record;
  }

  private popped(element: OpenElement, isNamed: boolean): void {
    infoOf(element.record).isPopped = true;
    this.endAtTag(element, isNamed);
  }

  private extend({ record }: OpenElement, end: ElementInfo['end']): void {
    const info = infoOf(record);
    info.end = info.end === null ? end : { ...info.end, ...end };
  }

  /** `html` and its last child do so only if `<html>` was written, and neither has had its end tag. */
  private endsWithInput(element: OpenElement): boolean {
    const root = this.state.stack.bottom.above as OpenElement;
    if (this.state.context !== null || (element !== root && element.below !== root)) return true;
    return [root, element].every(({ record }) => !record.synthesized && infoOf(record).end?.endTag === undefined);
  }

  private reportCutShort({ id, flags }: OpenElement, errors: ErrorReporter): void {
    const { token, endTag } = this.tracker;
    const { stack } = this.state;
    const isForForeign = (stack.topmostForeign('template')?.order ?? -1) > stack.current.html.order;
    const endsTemplate = endTag === 'template' && !isForForeign;
    if (this.state.mode === Mode.InHeadNoscript && id === Tag.Noscript) {
      const code = this.isAtEnd ? 'open-elements-left-after-eof' : 'disallowed-content-in-noscript-in-head';
      if (this.isAtEnd || token.startOffset === this.tag.startOffset) errors.report(code, token);
      else errors.reportWord(code, token);
    } else if (endsTemplate && !(flags & (Is.ImpliedEnd | Is.TablePart)) && !this.hasReportedOpenChildren) {
      this.hasReportedOpenChildren = true;
      errors.report('closing-of-element-with-open-child-elements', token);
    }
  }
}
