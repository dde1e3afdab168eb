// Lets an element through only if its tags, parsed again inside the context, make that element and nothing else.
// Markup like that parses back to the same tree, so it can neither close an ancestor nor stay open.

import { asciiLowerCase, isAllSpace } from '../../html/characters.js';
import { BOXES } from '../../html/display.js';
import { tagNamed } from '../../html/elements.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import { holdsPart } from '../../html/tables.js';
import { Is, NO_SLOT, Tag, type TagName } from '../../html/tags.js';
import { htmlRecord } from '../../model/element-record.js';
import type { ElementRecord, Handler } from '../../model/events.js';
import { emptyList } from '../../model/lists.js';
import type { Location } from '../../model/locations.js';
import type { RepairCode } from '../../model/repairs/codes.js';
import { type Repair, repairAt } from '../../model/repairs/repair.js';
import type { ContextElement } from '../../model/settings.js';
import { ForwardingHandler } from '../forwarding-handler.js';
import {
  fillScope,
  fits,
  isTableStructure,
  needsOwnList,
  type Scope,
  scopeOf,
  staysInTableStructure,
} from './scope.js';

/** What keeps the words on either side of an unwrapped element apart. */
const enum Gap {
  None,
  Space,
  Line,
}

const BODY = /* @__PURE__ */ scopeOf(undefined, /* @__PURE__ */ tagNamed('body'), HTML_NAMESPACE, {});
const HOLD_NO_CONTENT = [Tag.Html, Tag.Head, Tag.Frameset, Tag.Plaintext];

export function containWithin(
  context: readonly ContextElement[],
  onRepair: ((repair: Repair) => void) | null,
): (next: Required<Handler>) => Required<Handler> {
  const scope = context.reduce<Scope>(
    (outer, { name, namespace, attribs }) => scopeOf(outer, tagNamed(name), namespace, attribs),
    BODY,
  );
  if (HOLD_NO_CONTENT.includes(scope.id) || scope.flags & Is.Void) {
    throw new TypeError(`Nothing can be contained in <${scope.name}>: choose another "context"`);
  }
  return (next) => new ContainFilter(next, scope, onRepair);
}

/** The next element at its depth fills the same object anew. */
interface ContainedElement {
  readonly outer: ContainedElement | null;
  inner: ContainedElement | null;
  readonly scope: Scope;
  /** The record, if this element was supplied here. It stays open for siblings that need it too. */
  supplied: ElementRecord | null;
  endsLine: boolean;
}

class ContainFilter extends ForwardingHandler {
  #level: ContainedElement;
  /** For each open element of the input: null if it was let through, else the gap that its end leaves. */
  readonly #gapsAtEnds = emptyList<Gap | null>();
  #gap: Gap = Gap.None;
  #isAtLineStart = true;
  readonly #onRepair: ((repair: Repair) => void) | null;

  constructor(next: Required<Handler>, scope: Scope, onRepair: ((repair: Repair) => void) | null) {
    super(next);
    this.#onRepair = onRepair;
    this.#level = { outer: null, inner: null, scope, supplied: null, endsLine: true };
  }

  override open(element: ElementRecord): void {
    const { namespace, attribs } = element;
    const known = tagNamed(element.name);
    const tag = known.slot === NO_SLOT ? tagNamed(asciiLowerCase(element.name)) : known;
    const isHtml = namespace === HTML_NAMESPACE;
    const isPart = isHtml && (tag.flags & Is.TablePart) !== 0;
    if (this.#isInSupplied()) this.#closeSuppliedBefore(tag, isHtml, isPart);
    if (isTableStructure(this.#scope()) && !(isHtml && staysInTableStructure(this.#scope(), tag, attribs))) {
      this.#supplyCell(element.location, isPart ? tag.id : Tag.None);
    }
    const isBlock = isHtml && (tag.flags & Is.ShownAsBlock) !== 0;
    if (
      !fits(this.#scope(), tag, namespace, attribs) ||
      (isTableStructure(this.#scope()) && !isPart && !staysInTableStructure(this.#scope(), tag, attribs))
    ) {
      const gap = isBlock || tag.id === Tag.Br ? Gap.Line : isHtml && BOXES.has(tag.name) ? Gap.Space : Gap.None;
      if (!element.synthesized) this.#report('unwrapped-element', element.name, element.location);
      this.#widenGap(gap);
      this.#gapsAtEnds.push(gap);
      return;
    }
    if (isHtml && needsOwnList(this.#scope(), tag)) this.#supply(tag.id === Tag.Li ? 'ul' : 'dl', element.location);
    if (isBlock || isPart || (isHtml && tag.id === Tag.Br)) this.#beginLine();
    else this.#fillGap();
    this.#enter(tag, element, null, isBlock || isPart);
    this.#gapsAtEnds.push(null);
    this.next.open(element);
    if (this.#isAtLineStart && !isBlock && !isPart && (!isHtml || BOXES.has(tag.name))) this.#isAtLineStart = false;
  }

  override close(element: ElementRecord): void {
    const gap = this.#gapsAtEnds.pop();
    if (gap === undefined) return;
    if (gap !== null) {
      this.#widenGap(gap);
      return;
    }
    if (this.#isInSupplied()) this.#closeSuppliedUnless(() => false);
    if (this.#level.endsLine) this.#beginLine();
    this.#level = this.#level.outer as ContainedElement;
    this.next.close(element);
  }

  override text(data: string, location?: Location): void {
    if (!isAllSpace(data)) {
      if (this.#isInSupplied()) this.#closeSuppliedUnless(({ id }) => id === Tag.Td);
      if (isTableStructure(this.#scope())) this.#supplyCell(location, Tag.None);
      this.#fillGap();
      this.#isAtLineStart = false;
    }
    this.next.text(data, location);
  }

  override end(): void {
    this.#closeSuppliedUnless(() => false);
    this.next.end();
  }

  #isInSupplied(): boolean {
    return this.#level.supplied !== null;
  }

  #scope(): Scope {
    return this.#level.scope;
  }

  #enter(tag: TagName, { namespace, attribs }: ElementRecord, supplied: ElementRecord | null, endsLine: boolean): void {
    const outer = this.#level;
    outer.inner ??= { outer, inner: null, scope: scopeOf(outer.scope, tag, namespace, attribs), supplied, endsLine };
    this.#level = outer.inner;
    fillScope(this.#level.scope, outer.scope, tag, namespace, attribs);
    this.#level.supplied = supplied;
    this.#level.endsLine = endsLine;
  }

  #belongs(supplied: Tag, { id }: TagName, isHtml: boolean): boolean {
    if (supplied === Tag.Ul) return isHtml && id === Tag.Li;
    return supplied === Tag.Dl ? isHtml && (id === Tag.Dd || id === Tag.Dt) : supplied === Tag.Td;
  }

  #closeSuppliedBefore(tag: TagName, isHtml: boolean, isPart: boolean): void {
    this.#closeSuppliedUnless(({ id }) => (isPart ? holdsPart(id, tag.id) : this.#belongs(id, tag, isHtml)));
  }

  #closeSuppliedUnless(stays: (scope: Scope) => boolean): void {
    for (let level = this.#level; level.supplied !== null && !stays(level.scope); level = this.#level) {
      this.#level = level.outer as ContainedElement;
      this.#beginLine();
      this.next.close(level.supplied);
    }
  }

  /** Anything else would be moved out in front of the table. Goes only as far in as `part` needs. */
  #supplyCell(location: Location | undefined, part: Tag): void {
    const isInner =
      part === Tag.None || part === Tag.Td || part === Tag.Th || (part === Tag.Tr && this.#scope().id === Tag.Table);
    while (isInner && this.#scope().flags & Is.Fosters && (part === Tag.None || !holdsPart(this.#scope().id, part))) {
      this.#supply(this.#scope().id === Tag.Table ? 'tbody' : this.#scope().id === Tag.Tr ? 'td' : 'tr', location);
    }
  }

  #supply(name: string, location: Location | undefined): void {
    const supplied = htmlRecord(name, {}, true);
    this.#report(name === 'tbody' ? 'optional-start-tag' : 'missing-parent', name, location);
    this.#enter(tagNamed(name), supplied, supplied, true);
    this.#beginLine();
    this.next.open(supplied);
  }

  #widenGap(gap: Gap): void {
    if (!this.#isAtLineStart && gap > this.#gap) this.#gap = gap;
  }

  #beginLine(): void {
    this.#gap = Gap.None;
    this.#isAtLineStart = true;
  }

  #fillGap(): void {
    if (this.#gap === Gap.None) return;
    if (
      this.#gap === Gap.Line &&
      !isTableStructure(this.#scope()) &&
      fits(this.#scope(), tagNamed('br'), HTML_NAMESPACE, {})
    ) {
      const lineBreak = htmlRecord('br', {}, true);
      this.next.open(lineBreak);
      this.next.close(lineBreak);
    } else {
      this.next.text(this.#gap === Gap.Line ? '\n' : ' ');
    }
    this.#beginLine();
  }

  #report(code: RepairCode, name: string, location: Location | undefined): void {
    this.#onRepair?.(repairAt(code, name, location));
  }
}
