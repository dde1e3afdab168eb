import { isAllSpace, isSpace } from '../../../html/characters.js';
import type { Content } from '../../../html/content.js';
import { Is, type TagName } from '../../../html/tags.js';
import type { Attributes, Handler } from '../../../model/events.js';
import type { Location } from '../../../model/locations.js';
import type { Settings } from '../../../model/settings.js';
import type { DoctypeToken } from '../../../model/tokens.js';
import type { Tracker } from '../../../model/tracking/tracker.js';
import { Balancer } from '../../../parser/balancer/balancer.js';
import { Mode } from '../../../parser/balancer/token.js';
import type { FaultListener, Witness } from './element-info.js';
import { HistoryLedger, isAroundHead } from './element-tracker.js';

/** The HTML balancer, which also gives each element its history and tells of tokens that are out of place. */
export class TracedBalancer extends Balancer {
  private readonly ledger: HistoryLedger;
  /** The last newline that a `pre` or the like has swallowed. */
  private swallowed: Location | null = null;

  constructor(
    handler: Handler,
    settings: Settings,
    private readonly tracker: Tracker,
    private readonly witness: Witness,
    private readonly faults: FaultListener | null,
  ) {
    super(handler, settings, tracker, null);
    this.tree.ledger = this.ledger = new HistoryLedger(tracker, this.tree, faults);
  }

  override startTag(tag: TagName, attribs: Attributes, selfClosing: boolean): Content {
    const { tree, ledger, faults } = this;
    const { token } = this.tracker;
    this.beginTag(selfClosing);
    if (tree.mode === Mode.AfterHead && tree.head !== null && tag.flags & Is.HeadContent) {
      faults?.report('abandoned-head-element-child', token);
      ledger.endAtTag(tree.head, false);
    }
    const content = super.startTag(tag, attribs, selfClosing);
    if (ledger.hasStraySolidus) faults?.report('non-void-html-element-start-tag-with-trailing-solidus', token);
    return content;
  }

  override endTag(tag: TagName): void {
    this.beginTag(false);
    super.endTag(tag);
  }

  override text(data: string): void {
    const { tree, tracker } = this;
    this.witness.text(isSpace(data.charCodeAt(0)) ? this.swallowed : null);
    if (tree.mode === Mode.LeadingNewline && data === '\n') this.swallowed = tracker.token;
    if (tree.mode === Mode.Initial && !isAllSpace(data)) this.faults?.reportWord('missing-doctype', tracker.token);
    super.text(data);
  }

  override nul(): void {
    this.witness.text(null);
    if (this.tree.mode === Mode.Initial) this.faults?.reportWord('missing-doctype', this.tracker.token);
    super.nul();
  }

  override comment(data: string): void {
    this.witness.declaration();
    super.comment(data);
  }

  override doctype(doctype: DoctypeToken): void {
    this.witness.declaration();
    const { token } = this.tracker;
    const { name, publicId, systemId } = doctype;
    const conforms = name === 'html' && publicId === null && (systemId === null || systemId === 'about:legacy-compat');
    if (this.tree.mode === Mode.Initial && !conforms) this.faults?.report('non-conforming-doctype', token);
    if (isAroundHead(this.tree.mode)) this.faults?.report('misplaced-doctype', token);
    super.doctype(doctype);
  }

  override end(): void {
    const { mode, modeBeforeRun } = this.tree;
    this.witness.end();
    this.needDoctype();
    if ((mode === Mode.LeadingNewline ? modeBeforeRun : mode) === Mode.Text) {
      this.faults?.report('eof-in-element-that-can-contain-only-text', this.tracker.token);
    }
    this.ledger.isAtEnd = true;
    super.end();
  }

  private beginTag(selfClosing: boolean): void {
    const tag = this.witness.tag();
    this.needDoctype();
    this.ledger.beginTag(tag, selfClosing);
  }

  private needDoctype(): void {
    if (this.tree.mode === Mode.Initial) this.faults?.reportBefore('missing-doctype', this.tracker.token);
  }
}
