import { isAllSpace } from '../../html/characters.js';
import { Content } from '../../html/content.js';
import { documentModeOf } from '../../html/quirks.js';
import { Is, Tag, type TagName } from '../../html/tags.js';
import type { Attributes, Handler } from '../../model/events.js';
import { LimitError } from '../../model/limits.js';
import type { Settings } from '../../model/settings.js';
import type { DoctypeToken, TokenSink } from '../../model/tokens.js';
import type { Tracker } from '../../model/tracking/tracker.js';
import { beginFragment, endFragment, initialContent } from './context.js';
import type { Ledger } from './element-tracker.js';
import { Outlet } from './emitter.js';
import { type Held, heldEvent, Kind, weigh } from './hold-back.js';
import { closeParentsAt, receivingParent } from './missing-parents.js';
import { textInBody } from './modes/body.js';
import { closeCurrent } from './modes/body-end-tags.js';
import { startTagInBody } from './modes/body-start-tags.js';
import { inCurrentMode } from './modes/dispatch.js';
import { inForeignContent } from './modes/foreign.js';
import { closeTemplate } from './modes/head-content.js';
import { endRun } from './modes/text-runs.js';
import { Tree } from './state.js';
import { letGoOfInput, shrinkStack, tallestStack } from './stream-memory.js';
import { Mode, Next, NO_ATTRIBUTES, Token, Type } from './token.js';

/** In a stream `limits.reopened` holds for each stretch of this many tags, so that it may go on for ever. */
const TAGS_PER_STRETCH = 100_000;

/** Whether text, and tags that are no parts of tables, go by the rules for the body. */
function isInFlow({ mode }: Tree): boolean {
  return mode === Mode.InBody || mode === Mode.InCell;
}

function mayEndParent(tree: Tree): boolean {
  return tree.supplied.length > 0 && receivingParent(tree) !== null;
}

/**
 * Turns tokens into balanced events.
 * https://html.spec.whatwg.org/multipage/parsing.html#tree-construction
 */
export class Balancer implements TokenSink {
  protected readonly tree: Tree;
  private readonly token = new Token();
  /** The white space and comments that came before it was known what the input is. */
  private prolog: (() => void)[] | null = null;
  private prologWeight = 0;
  private readonly tallestStack: number;
  private tagsInStretch = 0;

  constructor(handler: Handler, settings: Settings, tracker: Tracker | null, ledger: Ledger | null) {
    this.tree = new Tree(new Outlet(handler, settings, tracker), settings, tracker, ledger);
    this.tallestStack = tallestStack(this.tree);
    if (settings.as !== null) this.begin(settings.as === 'document');
  }

  /** How the tokenizer is to start. */
  get initialContent(): Content {
    return initialContent(this.tree);
  }

  startTag(tag: TagName, attribs: Attributes, selfClosing: boolean): Content {
    const tree = this.tree;
    if (tree.mode === Mode.Undecided) {
      this.begin(tag.id === Tag.Html || tag.id === Tag.Head || tag.id === Tag.Body || tag.id === Tag.Frameset);
    }
    if (tree.stack.current.order > this.tallestStack) {
      if (tree.mode >= Mode.LeadingNewline) endRun(tree);
      shrinkStack(tree);
    }
    tree.content = Content.Markup;
    this.takeTag(this.token.asTag(Type.StartTag, tag, attribs, selfClosing));
    return tree.content;
  }

  endTag(tag: TagName): void {
    const tree = this.tree;
    if (tree.stack.current.tag === tag && isInFlow(tree) && closeCurrent(tree)) {
      if (tree.held.isOverfull) tree.held.relieve(tree.stack.current.anchor);
      return;
    }
    if (tree.mode === Mode.Undecided) this.begin(false);
    this.takeTag(this.token.asTag(Type.EndTag, tag, NO_ATTRIBUTES, false));
  }

  text(data: string): void {
    const tree = this.tree;
    if (isInFlow(tree) && !(tree.stack.current.flags & Is.Foreign) && !mayEndParent(tree)) textInBody(tree, data);
    else if (tree.mode === Mode.Undecided && isAllSpace(data)) this.deferSpace(data);
    else this.takeCharacters(Type.Text, data);
    if (tree.held.isOverfull) tree.held.relieve(tree.stack.current.anchor);
  }

  nul(): void {
    const { held, stack } = this.tree;
    this.takeCharacters(Type.Nul, '');
    if (held.isOverfull) held.relieve(stack.current.anchor);
  }

  comment(data: string): void {
    this.takeLeaf(heldEvent(Kind.Comment, null, data, '', this.tree.held.location));
  }

  instruction(target: string, data: string): void {
    this.takeLeaf(heldEvent(Kind.Instruction, null, data, target, this.tree.held.location));
  }

  opaque(data: string): void {
    const tree = this.tree;
    if (isInFlow(tree) && !this.allowsCdata() && !mayEndParent(tree)) tree.reopenFormatting();
    this.takeLeaf(heldEvent(Kind.Opaque, null, data, '', tree.held.location));
  }

  takesTextWhole(): boolean {
    const tree = this.tree;
    return tree.mode === Mode.Text || tree.mode === Mode.StrayText || (isInFlow(tree) && !mayEndParent(tree));
  }

  doctype(doctype: DoctypeToken): void {
    const tree = this.tree;
    if (tree.mode === Mode.Undecided) this.begin(true);
    if (tree.mode >= Mode.LeadingNewline) endRun(tree);
    if (tree.mode !== Mode.Initial) {
      tree.tracker?.report('stray-doctype');
      return;
    }
    const { name, publicId, systemId } = doctype;
    const mode = documentModeOf(doctype);
    tree.outlet.doctype({ name, publicId, systemId }, tree.held.location);
    tree.outlet.mode(mode);
    tree.isQuirky = mode === 'quirks';
    tree.mode = Mode.BeforeHtml;
  }

  allowsCdata(): boolean {
    return (this.tree.stack.current.flags & Is.Foreign) !== 0;
  }

  end(): void {
    const tree = this.tree;
    const { stack } = tree;
    if (tree.mode === Mode.Undecided) this.begin(false);
    const token = this.token.asUntagged(Type.End);
    if (tree.mode >= Mode.LeadingNewline) endRun(tree);
    if (tree.mode === Mode.Text) inCurrentMode(tree, token);
    while (stack.topmost(Tag.Template) !== null) closeTemplate(tree);
    while (tree.mode < Mode.InBody) inCurrentMode(tree, token);
    tree.forbidFrameset();
    if (tree.context === null) tree.popAbove(stack.bottom);
    else endFragment(tree);
    tree.outlet.end();
  }

  /** Sends no more events. */
  mute(): void {
    this.tree.outlet.mute();
  }

  /** After `mute`: closes what the handler has seen open, and ends. */
  abandon(): void {
    this.tree.outlet.finish();
  }

  /** To be called between chunks. */
  letGoOfInput(chunkLength: number): void {
    letGoOfInput(this.tree, chunkLength);
  }

  private begin(isDocument: boolean): void {
    const tree = this.tree;
    if (isDocument) {
      tree.mode = Mode.Initial;
      // Depth counts below the root, and a document's root is an element.
      tree.outlet.maxDepth++;
      tree.suppliesParents = tree.settings.synthesizeParents ?? false;
    } else {
      beginFragment(tree);
    }
    if (this.prolog === null) return;
    for (const replay of this.prolog) replay();
    this.prolog = null;
  }

  /** Apart from `text`, where a closure would make every call allocate. */
  private deferSpace(data: string): void {
    this.defer(() => this.text(data), data.length);
  }

  private defer(replay: () => void, weight: number): void {
    const { held, settings, tracker } = this.tree;
    const token = tracker?.token;
    this.prolog ??= [];
    this.prolog.push(token === undefined ? replay : () => tracker?.during(token, replay));
    this.prologWeight += weight;
    if (this.prologWeight > held.allowance) this.begin(false);
    else if (this.prolog.length > settings.limits.nodes && !settings.isStream) {
      throw new LimitError('nodes', settings.limits.nodes);
    }
  }

  private takeTag(token: Token): void {
    const tree = this.tree;
    if (tree.mode >= Mode.LeadingNewline) endRun(tree);
    if (tree.settings.isStream && ++this.tagsInStretch === TAGS_PER_STRETCH) this.tagsInStretch = tree.copies = 0;
    if (tree.supplied.length === 0 || !closeParentsAt(tree, token)) this.process(token);
    if (tree.held.isOverfull) tree.held.relieve(tree.stack.current.anchor);
  }

  private takeCharacters(type: Type, data: string): void {
    const tree = this.tree;
    if (tree.mode === Mode.Undecided) this.begin(false);
    if (tree.mode < Mode.LeadingNewline && mayEndParent(tree)) tree.beginRun(Mode.PendingSpace);
    this.process(this.token.asUntagged(type, data));
  }

  private process(token: Token): void {
    const tree = this.tree;
    let next: Next = Next.Reprocess;
    if (tree.stack.current.flags & Is.Foreign) next = inForeignContent(tree, token);
    else if (tree.mode === Mode.InBody && token.type === Type.StartTag) next = startTagInBody(tree, token);
    while (next === Next.Reprocess) next = inCurrentMode(tree, token);
    if (next === Next.Ignore) tree.ledger?.ignored(token, tree.stack.current);
  }

  /** Inserts a comment, an instruction or a template block. */
  private takeLeaf(leaf: Held): void {
    const tree = this.tree;
    const { stack } = tree;
    if (tree.mode === Mode.Undecided) {
      this.defer(() => this.takeLeaf(leaf), weigh(leaf));
      return;
    }
    if (tree.mode >= Mode.LeadingNewline) endRun(tree);
    let parent = stack.current;
    if (!(parent.flags & Is.Foreign)) {
      if (tree.mode === Mode.AfterBody) parent = stack.bottom.above ?? parent;
      if (tree.mode === Mode.AfterAfterBody || tree.mode === Mode.AfterAfterFrameset) parent = stack.bottom;
    }
    tree.held.add(parent.anchor, leaf);
    if (tree.held.isOverfull) tree.held.relieve(tree.stack.current.anchor);
  }
}
