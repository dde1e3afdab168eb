// Positions end an element where its content ends. A history ends it at the last tag that was read when it left the
// stack, as parse5 does, so this ledger takes note of that, and of the faults that depend on the insertion mode.

import { tagNamed } from '../../../html/elements.js';
import { HTML_NAMESPACE } from '../../../html/namespaces.js';
import { Is, Tag } from '../../../html/tags.js';
import type { ElementRecord } from '../../../model/events.js';
import type { ElementLocation, Location } from '../../../model/locations.js';
import { START } from '../../../model/repairs/repair.js';
import type { Tracker } from '../../../model/tracking/tracker.js';
import type { OpenElement } from '../../../parser/balancer/element.js';
import { Ledger } from '../../../parser/balancer/element-tracker.js';
import type { Tree } from '../../../parser/balancer/state.js';
import { Mode, type Token, Type } from '../../../parser/balancer/token.js';
import { beginHistory, type FaultListener, type History, historyOf, type TagPlace } from './element-info.js';

/** How many formatting elements go on around a block that is moved. */
const MOST_CARRIED = 3;

export function isAroundHead(mode: Mode): boolean {
  return mode >= Mode.BeforeHead && mode <= Mode.AfterHead;
}

function endingAt({ startLine, startCol, startOffset }: Location): History['end'] {
  return { endLine: startLine, endCol: startCol, endOffset: startOffset };
}

export class HistoryLedger extends Ledger {
  /** The last tag that was read, and its name if it was an end tag. */
  private tag: TagPlace = START;
  private endTagName: string | null = null;
  /** Whether that tag ends in `/>`, and has made no element that allows it. */
  hasStraySolidus = false;
  isAtEnd = false;
  private hasReportedOpenChildren = false;
  /** The start tags of elements that are about to go on in a copy. */
  private readonly carried = new Map<OpenElement, History['tag']>();
  /** The formatting element whose misnesting is being undone. */
  private subject: OpenElement['entry'] = null;
  private distanceFromBlock = 0;

  constructor(
    tracker: Tracker,
    private readonly tree: Tree,
    private readonly faults: FaultListener | null,
  ) {
    super(tracker, tree.settings);
  }

  beginTag(tag: TagPlace, selfClosing: boolean): void {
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
    const tag = original !== null ? historyOf(original.record).tag : synthesized ? null : this.tag;
    // The `br` that is made of `</br>` is pushed, and popped at once.
    beginHistory(record, tag, tag, !isEmpty, this.form).isPopped = isVoid && synthesized;
    return super.opened(record, isFostered, original);
  }

  override closed(element: OpenElement, isNamed: boolean): void {
    const { mode, stack } = this.tree;
    if (this.faults !== null && !isNamed) this.reportCutShort(element, this.faults);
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
    if (element.entry !== null) this.carried.set(element, historyOf(element.record).tag);
    // One that is carried is replaced on the stack, and never popped.
    if (isSubject || element.entry === null || this.distanceFromBlock > MOST_CARRIED) this.popped(element, false);
  }

  override untangle(element: OpenElement): void {
    this.subject = element.entry;
  }

  override continued(element: OpenElement, block: OpenElement, isInside: boolean): void {
    beginHistory(element.record, this.carried.get(element) ?? null, undefined, isInside, this.form);
    this.carried.delete(element);
    super.continued(element, block, isInside);
  }

  override reachedEnd(element: OpenElement | null): void {
    if (element === null || this.tree.mode === Mode.AfterFrameset) return;
    const isNamed = this.endTagName === element.tag.name;
    if (isNamed || historyOf(element.record).end?.endTag === undefined) this.endAtTag(element, isNamed);
  }

  override ignored({ type, tag }: Token, parent: OpenElement): void {
    const { mode } = this.tree;
    if (type === Type.EndTag) {
      const isInForeignContext = parent.flags & Is.Foreign && parent.id === Tag.Html;
      const takesTemplates = mode >= Mode.InBody && mode < Mode.InFrameset && !isInForeignContext;
      if (isAroundHead(mode) || (tag.id === Tag.Template && takesTemplates)) {
        this.faults?.report('end-tag-without-matching-open-element', this.tag);
      }
    } else if (type === Type.StartTag && isAroundHead(mode)) {
      if (tag.id === Tag.Head) this.faults?.report('misplaced-start-tag-for-head-element', this.tag);
      if (tag.id === Tag.Noscript) this.faults?.report('nested-noscript-in-head', this.tag);
    }
  }

  endAtTag(element: OpenElement, isNamed: boolean): void {
    const { tag, endTagName } = this;
    const isOwn = endTagName === (isNamed ? element.tag.name : element.record.name);
    const { endLine, endCol, endOffset } = tag;
    this.extend(element, isOwn ? { endTag: { ...tag }, endLine, endCol, endOffset } : endingAt(tag));
  }

  private get form(): History['form'] {
    const { form, stack } = this.tree;
    if (form === null) return null;
    return form.record === stack.bottom.above?.record ? 'context' : form.record;
  }

  private popped(element: OpenElement, isNamed: boolean): void {
    historyOf(element.record).isPopped = true;
    this.endAtTag(element, isNamed);
  }

  private extend({ record }: OpenElement, end: History['end']): void {
    const history = historyOf(record);
    history.end = history.end === null ? end : { ...history.end, ...end };
  }

  /** `html` and its last child do so only if `<html>` was written, and neither has had its end tag. */
  private endsWithInput(element: OpenElement): boolean {
    const root = this.tree.stack.bottom.above as OpenElement;
    if (this.tree.context !== null || (element !== root && element.below !== root)) return true;
    return [root, element].every(({ record }) => !record.synthesized && historyOf(record).end?.endTag === undefined);
  }

  private reportCutShort({ id, flags }: OpenElement, faults: FaultListener): void {
    const { token, endTag } = this.tracker;
    const { stack } = this.tree;
    const isForForeign = (stack.topmostForeign('template')?.order ?? -1) > stack.current.html.order;
    const endsTemplate = endTag === 'template' && !isForForeign;
    if (this.tree.mode === Mode.InHeadNoscript && id === Tag.Noscript) {
      const code = this.isAtEnd ? 'open-elements-left-after-eof' : 'disallowed-content-in-noscript-in-head';
      if (this.isAtEnd || token.startOffset === this.tag.startOffset) faults.report(code, token);
      else faults.reportWord(code, token);
    } else if (endsTemplate && !(flags & (Is.ImpliedEnd | Is.TablePart)) && !this.hasReportedOpenChildren) {
      this.hasReportedOpenChildren = true;
      faults.report('closing-of-element-with-open-child-elements', token);
    }
  }
}
