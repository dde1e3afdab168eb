import { ErrorCodes } from 'parse5';
import { Balancer } from '../../balancer/balancer.js';
import { Mode } from '../../balancer/token.js';
import type { Attributes, Handler } from '../../events.js';
import { isAllSpace, isSpace } from '../../html/characters.js';
import { Is, type TagName } from '../../html/tags.js';
import type { Location } from '../../locations.js';
import type { Tracker } from '../../report/tracker.js';
import type { Settings } from '../../settings.js';
import type { Content, DoctypeToken } from '../../tokens.js';
import type { ErrorReporter } from './errors.js';
import { isAroundHead, Parse5Ledger } from './ledger.js';
import type { Stretches } from './stretches.js';

export class Parse5Balancer extends Balancer {
  /** Tree adapters have no node for a processing instruction. */
  readonly wantsComments = true;

  useQuirks(): void {
    this.tree.isQuirky = true;
  }
}

/** Shows each token to the ledger and to the error reporter, as parse5 would see it. */
export class FollowedBalancer extends Parse5Balancer {
  private readonly ledger: Parse5Ledger;
  /** The last newline that a `pre` or the like has swallowed. */
  private swallowed: Location | null = null;

  constructor(
    handler: Handler,
    settings: Settings,
    private readonly tracker: Tracker,
    private readonly stretches: Stretches,
    private readonly errors: ErrorReporter | null,
  ) {
    super(handler, settings, tracker);
    this.tree.ledger = this.ledger = new Parse5Ledger(tracker, this.tree, errors);
  }

  override startTag(tag: TagName, attribs: Attributes, selfClosing: boolean): Content {
    const { tree, ledger, errors } = this;
    const { token } = this.tracker;
    this.beginTag(selfClosing);
    if (tree.mode === Mode.AfterHead && tree.head !== null && tag.flags & Is.HeadContent) {
      errors?.report(ErrorCodes.abandonedHeadElementChild, token);
      ledger.endAtTag(tree.head, false);
    }
    const content = super.startTag(tag, attribs, selfClosing);
    if (ledger.hasStraySolidus) errors?.report(ErrorCodes.nonVoidHtmlElementStartTagWithTrailingSolidus, token);
    return content;
  }

  override endTag(tag: TagName): void {
    this.beginTag(false);
    super.endTag(tag);
  }

  override text(data: string): void {
    const { swallowed, tracker, stretches } = this;
    stretches.advance(true);
    // To parse5 such a newline is part of the white space after it.
    if (swallowed?.endOffset === tracker.token.startOffset && isSpace(data.charCodeAt(0))) {
      stretches.startAt(swallowed.startOffset);
    }
    if (this.tree.mode === Mode.LeadingNewline && data === '\n') this.swallowed = tracker.token;
    this.errors?.reportText();
    if (this.tree.mode === Mode.Initial && !isAllSpace(data))
      this.errors?.reportWord(ErrorCodes.missingDoctype, tracker.token);
    super.text(data);
  }

  override nul(): void {
    this.stretches.advance(true);
    this.errors?.reportText();
    if (this.tree.mode === Mode.Initial) this.errors?.reportWord(ErrorCodes.missingDoctype, this.tracker.token);
    super.nul();
  }

  override comment(data: string): void {
    this.beginMarkup();
    this.stretches.includeEndOfInput();
    super.comment(data);
  }

  override doctype(doctype: DoctypeToken): void {
    this.beginMarkup();
    this.stretches.includeEndOfInput();
    const { token } = this.tracker;
    const { name, publicId, systemId } = doctype;
    const conforms = name === 'html' && publicId === null && (systemId === null || systemId === 'about:legacy-compat');
    if (this.tree.mode === Mode.Initial && !conforms) this.errors?.report(ErrorCodes.nonConformingDoctype, token);
    if (isAroundHead(this.tree.mode)) this.errors?.report(ErrorCodes.misplacedDoctype, token);
    super.doctype(doctype);
  }

  override end(): void {
    const { mode, modeBeforeRun } = this.tree;
    this.stretches.advance(false);
    this.errors?.reportText();
    this.errors?.flush();
    this.needDoctype();
    if ((mode === Mode.LeadingNewline ? modeBeforeRun : mode) === Mode.Text) {
      this.errors?.report(ErrorCodes.eofInElementThatCanContainOnlyText, this.tracker.token);
    }
    this.ledger.isAtEnd = true;
    super.end();
  }

  private beginMarkup(): void {
    this.stretches.advance(false);
    this.errors?.reportMarkup(this.tracker.token);
    this.errors?.flush();
  }

  private beginTag(selfClosing: boolean): void {
    this.beginMarkup();
    this.needDoctype();
    this.ledger.beginTag(this.stretches.ofTag(), selfClosing);
  }

  private needDoctype(): void {
    if (this.tree.mode === Mode.Initial) this.errors?.reportBefore(ErrorCodes.missingDoctype, this.tracker.token);
  }
}
