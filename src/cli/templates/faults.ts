// Decides which unpaired tags of a template are faults, and which of those have a repair that is sure.

import { tagNamed } from '../../html/elements.js';
import { TextMode, textModeOf } from '../../html/text-mode.js';
import type { Repair, RepairCode } from '../../index.js';
import { REPAIRS } from '../../model/repairs/codes.js';
import { messageOf, repairAt } from '../../model/repairs/repair.js';
import type { Settings } from '../../model/settings.js';
import { type BlockHints, hintsOf, namesWrittenBy, surplusOfUnnamedTags } from './block-hints.js';
import type { Block } from './blocks.js';
import { boundariesOf } from './branches.js';
import { type Container, type Unpaired, unpairedTags } from './nesting.js';
import { readTags, type SourceTag, type SourceTags } from './tags.js';

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export interface Fault {
  /** A note if the template may well be right. */
  readonly repair: Repair;
  /** Null if the repair is doubtful. The message then says why. */
  readonly edit: Edit | null;
}

type Doubt = readonly [level: Repair['level'], reason: string];

/** What a header commonly opens and a footer ends. */
const WRAPPERS =
  /^(?:div|main|section|article|aside|header|footer|nav|form|fieldset|t(?:able|head|foot|r|d)|[uod]l|li|select|center|font|details|figure)$/;
const OPTIONAL_START = /^(?:html|head|body|tbody|colgroup)$/;
/** After these, the tokenizer may have taken tags for something else. */
const HIDES_TAGS: readonly RepairCode[] = ['unexpected-character-in-attribute-name', 'eof-in-tag', 'eof-in-comment'];

/** The review of one template. `isSelfContained` says that no other file can hold a tag's partner. */
export class TemplateFaults {
  readonly faults: readonly Fault[];
  readonly source: SourceTags;
  /** Why the pairing of tags is not to be trusted at all. */
  private readonly distrust: string | null;
  /** Of the unpaired start tags, and of the unpaired end tags. */
  private readonly startNames: ReadonlySet<string>;
  private readonly endNames: ReadonlySet<string>;
  private readonly endedNames: ReadonlySet<string>;
  private readonly extendsOther: boolean;
  private readonly unnamedSurplus: number;
  /** A helper may open a form from anywhere, as its first field. */
  private readonly mayOpenForm: boolean;
  private readonly hints = new Map<Container, BlockHints>();

  constructor(
    private readonly text: string,
    blocks: readonly Block[],
    private readonly isSelfContained: boolean,
    private readonly settings: Settings,
  ) {
    this.source = readTags(text, blocks, settings);
    const { tags, syntaxErrors } = this.source;
    const boundaries = boundariesOf(blocks);
    const { unpaired, isTooDeep } = unpairedTags(tags, blocks, boundaries ?? []);
    const hiding = syntaxErrors.find(({ code }) => HIDES_TAGS.includes(code));
    if (boundaries === null) this.distrust = 'the branches of this template could not be read';
    else if (isTooDeep) this.distrust = 'this template is nested too deeply';
    else this.distrust = hiding === undefined ? null : `the markup on line ${hiding.line} may hide its partner`;

    const unpairedOnly = unpaired.map(({ tag }) => tag);
    this.startNames = namesOf(unpairedOnly, 'start');
    this.endNames = namesOf(unpairedOnly, 'end');
    this.endedNames = namesOf(tags, 'end');
    this.extendsOther = blocks.some((block) => /^(?:\{%[-\s]*|@)extends\b/.test(block.text));
    this.mayOpenForm = blocks.some((block) => /form/i.test(block.text));
    this.unnamedSurplus = surplusOfUnnamedTags(text, blocks);

    // One start tag in each branch, or the two tags under one condition: which pair up depends on the data.
    const unjudged = namesWrittenBy(blocks);
    for (const { tag, branch } of unpaired) if (branch !== null && this.hasBoth(tag.name)) unjudged.add(tag.name);
    // `<br></br>` and `<script /></script>` work, and to a browser `</br>` is a line break.
    const emptyNames = namesOf(tags, 'empty').add('br');
    const isRight = ({ name, kind, hasOptionalEnd }: SourceTag): boolean =>
      unjudged.has(name) || (kind === 'start' ? hasOptionalEnd : emptyNames.has(name) || OPTIONAL_START.test(name));
    this.faults = unpaired.filter(({ tag }) => !isRight(tag)).map((each) => this.faultOf(each));
  }

  private hasBoth(name: string): boolean {
    return this.startNames.has(name) && this.endNames.has(name);
  }

  private faultOf(unpaired: Unpaired): Fault {
    const { kind, name, written, location } = unpaired.tag;
    const code = kind === 'start' ? 'missing-end-tag' : 'stray-end-tag';
    const end = unpaired.limit ?? unpaired.branch?.closer?.start ?? this.text.trimEnd().length;
    const doubt = this.doubtAbout(unpaired, end);
    if (doubt !== null) {
      const [level, reason] = doubt;
      const fault = messageOf(kind === 'start' ? 'Found no end tag for <$>' : 'Found no start tag for </$>', name);
      return { repair: { ...repairAt(code, name, location, `${fault}, and ${reason}`), level }, edit: null };
    }
    if (kind === 'end') {
      const edit = { start: location.startOffset, end: location.endOffset, text: '' };
      return { repair: repairAt(code, name, location), edit };
    }
    const repair = repairAt(code, name, this.source.locate(end), messageOf(REPAIRS[code], name, location));
    return { repair, edit: { start: end, end, text: `</${written}>` } };
  }

  /** `end` is where a missing end tag would go. */
  private doubtAbout({ tag, container, limit, branch }: Unpaired, end: number): Doubt | null {
    const { name, isHtml, location } = tag;
    const isStart = tag.kind === 'start';
    if (this.distrust !== null) return ['note', this.distrust];
    // Such as the type in `List<string>`.
    const mayBeNoElement = !isHtml && !this.settings.xml && !name.includes('-') && !this.endedNames.has(name);
    if (isStart && mayBeNoElement) return ['note', 'it may need none'];
    if (isStart && isHtml && textModeOf(tagNamed(name), false) !== TextMode.Markup) {
      return ['error', 'all that follows it is text'];
    }
    const isWrapper = WRAPPERS.test(name) || !isHtml;
    const { mayOpen, mayClose, includes } = this.hintsIn(container);
    const hasUnseenPartner = isStart
      ? this.unnamedSurplus < 0
      : this.unnamedSurplus > 0 || (name === 'form' && this.mayOpenForm);
    if (hasUnseenPartner || (isWrapper && (isStart ? mayClose : mayOpen)))
      return ['note', 'a block may write its partner'];

    // The sections of a template that extends another are all that it has, and each is written once.
    const isInSection = this.extendsOther && /^(?:\{%[-\s]*block|@section)\b/.test(branch?.opener.text ?? '');
    const isHalfOfPage = ['html', 'body'].some((root) => this.startNames.has(root) !== this.endNames.has(root));
    const isEnclosed = limit !== null || hasEndedAncestor(container) || (this.isSelfContained && !isHalfOfPage);
    const [from, to] = isStart ? [location.endOffset, end] : [branch?.opener.end ?? 0, location.startOffset];
    const isAtEdge = this.text.slice(from, to).trim() === '';
    if (!isEnclosed && (isAtEdge || (isWrapper && !isInSection))) return ['note', 'its partner may be in another file'];
    if (branch !== null && (!isInSection || isAtEdge)) return ['error', 'it stands in a branch or a loop'];
    if (isWrapper && includes) return ['error', 'a block may write its partner'];
    return this.hasBoth(name) && !tag.hasOptionalEnd ? ['error', 'the tags overlap'] : null;
  }

  private hintsIn(container: Container): BlockHints {
    const hints = this.hints.get(container) ?? hintsOf(container.blocks);
    this.hints.set(container, hints);
    return hints;
  }
}

function namesOf(tags: readonly SourceTag[], wanted: SourceTag['kind']): Set<string> {
  return new Set(tags.filter(({ kind }) => kind === wanted).map(({ name }) => name));
}

function hasEndedAncestor(container: Container): boolean {
  for (let each: Container | null = container; each !== null; each = each.parent) if (each.hasEndTag) return true;
  return false;
}
