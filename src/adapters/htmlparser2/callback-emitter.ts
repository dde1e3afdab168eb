import type { Attributes } from '../../html/attributes.js';
import { attributeNames, mergeAttributes } from '../../html/attributes.js';
import { asciiLowerCase } from '../../html/characters.js';
import type { Doctype } from '../../html/doctype.js';
import { doctypeMarkup, xmlDoctypeMarkup } from '../../html/doctype.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import type { ElementRecord, Handler } from '../../model/events.js';
import { type Location, spellingAt } from '../../model/locations.js';
import { inLowerCase } from './attributes.js';
import type { Callbacks, Indices } from './callbacks.js';
import type { ClosedLocation } from './element-tracker.js';
import type { ResolvedOptions } from './options.js';
import type { TagLocation, WrittenAttribute } from './token-filter.js';

const NONE_WRITTEN: readonly WrittenAttribute[] = [];

/** Turns balanced events into htmlparser2's calls. A callback may redirect the very next call, by pausing. */
export class CallbackEmitter implements Required<Handler> {
  /** How much input there has been. */
  length = 0;
  /** The last index of the latest tag that was written. No element ends in front of it. */
  private lastTagEnd = -1;
  private body: ElementRecord | null = null;

  constructor(
    private callbacks: Partial<Callbacks>,
    private indices: Indices,
    private readonly resolved: ResolvedOptions,
    private readonly wantsAttributes: boolean,
  ) {}

  redirect(callbacks: Partial<Callbacks>, indices: Indices): void {
    this.callbacks = callbacks;
    this.indices = indices;
  }

  /** An implied tag has the first character of the token that called for it, so that the indices stay in order. */
  open(element: ElementRecord): void {
    const { name, namespace, attribs: given, synthesized, location } = element;
    const { lowersAttributes, settings } = this.resolved;
    const attribs = namespace !== HTML_NAMESPACE && lowersAttributes && !settings.xml ? inLowerCase(given) : given;
    const tag: TagLocation | undefined = location?.startTag ?? (location as ClosedLocation | undefined)?.madeOf;
    const start = location?.startOffset ?? this.indices.endIndex;
    if (name === 'body') this.body ??= element;
    if (this.callbacks.onopentagname !== undefined) {
      this.place(start, tag?.nameEnd ?? start);
      this.callbacks.onopentagname(name);
    }
    if (this.wantsAttributes) this.sendAttributes(attribs, tag?.attributes ?? NONE_WRITTEN);
    this.place(start, tag === undefined ? start : tag.endOffset - 1);
    this.lastTagEnd = tag === undefined ? start - 1 : tag.endOffset - 1;
    this.callbacks.onopentag?.(name, attribs, synthesized);
  }

  close({ name, synthesized, location }: ElementRecord): void {
    const hasEndTag = location?.endTag !== undefined && location.endTag !== location.startTag;
    if (location !== undefined) this.placeEnd(location);
    // Only `</br>` makes a `br` that has no start tag.
    this.callbacks.onclosetag?.(name, !hasEndTag && !(synthesized && name === 'br'));
  }

  text(data: string, location?: Location): void {
    this.cover(location);
    this.callbacks.ontext?.(data);
  }

  /** A CDATA section. */
  opaque(data: string, location?: Location): void {
    this.cover(location);
    this.callbacks.oncdatastart?.();
    this.text(data, location);
    this.callbacks.oncdataend?.();
  }

  comment(data: string, location?: Location): void {
    this.cover(location);
    this.callbacks.oncomment?.(data);
    this.cover(location);
    this.callbacks.oncommentend?.();
  }

  instruction(target: string, data: string, location?: Location): void {
    const body = writtenBody(location, `${target} ${data}`) ?? `?${target} ${data}?`;
    // In HTML, htmlparser2 has the comment that browsers used to make of it.
    if (this.resolved.settings.xml) this.declare(`?${target}`, body.replace(/\?$/, ''), location);
    else this.comment(body, location);
  }

  doctype(doctype: Doctype, location?: Location): void {
    const body = writtenBody(location, doctypeMarkup(doctype)) ?? xmlDoctypeMarkup(doctype).slice(1, -1);
    this.declare(body.slice(0, '!doctype'.length), body, location);
  }

  /** There is no call for this, but a handler that has kept `attribs`, as `DomHandler` does, gets them. */
  attributes(element: ElementRecord, added: Attributes): void {
    mergeAttributes(element.attribs, added);
  }

  mode(): void {}

  end(): void {
    this.place(this.length, this.length);
    this.callbacks.onend?.();
  }

  /** As in htmlparser2, an implied end tag has the token that called for it, up to the end of its name. */
  private placeEnd(location: ClosedLocation): void {
    const { startTag, endTag, synthesizedEnd, closedBy, madeOf } = location;
    const ownTag = startTag ?? madeOf;
    const endsAtOwnTag = synthesizedEnd ? closedBy === ownTag || madeOf !== undefined : (endTag ?? ownTag) === ownTag;
    if (ownTag !== undefined && endsAtOwnTag) {
      this.cover(ownTag);
      return;
    }
    const token: TagLocation | undefined = endTag ?? this.endOfBodyAround(location) ?? closedBy;
    const start = token?.startOffset ?? location.endOffset;
    if (start <= this.lastTagEnd) this.place(this.lastTagEnd + 1, this.lastTagEnd + 1);
    else if (endTag === undefined) this.place(start, token?.nameEnd ?? start);
    else this.cover(endTag);
    if (endTag !== undefined) this.lastTagEnd = Math.max(this.lastTagEnd, endTag.endOffset - 1);
  }

  /** What is open at `</body>` stays so until the input ends, but to a handler it ends there. */
  private endOfBodyAround({ startOffset, endOffset }: Location): Location | undefined {
    const body = this.body?.location;
    return body !== undefined && startOffset > body.startOffset && endOffset === this.length ? body.endTag : undefined;
  }

  private declare(name: string, data: string, location: Location | undefined): void {
    this.cover(location);
    this.callbacks.onprocessinginstruction?.(this.resolved.lowersTags ? asciiLowerCase(name) : name, data);
  }

  private sendAttributes(attribs: Attributes, written: readonly WrittenAttribute[]): void {
    let next = 0;
    for (const name of attributeNames(attribs)) {
      // Both are in the same order, less repeats and what a filter has changed.
      let index = next;
      while (index < written.length && !isNamed(written[index] as WrittenAttribute, name)) index++;
      const found = written[index];
      if (found !== undefined) {
        next = index + 1;
        this.place(found.start, found.end);
      }
      this.callbacks.onattribute?.(name, attribs[name] as string, found === undefined ? '"' : found.quote);
    }
  }

  private cover(location: Location | undefined): void {
    if (location !== undefined)
      this.place(location.startOffset, Math.max(location.startOffset, location.endOffset - 1));
  }

  private place(startIndex: number, endIndex: number): void {
    this.indices.startIndex = startIndex;
    this.indices.endIndex = endIndex;
  }
}

function isNamed(attribute: WrittenAttribute, name: string): boolean {
  return attribute.name === name || asciiLowerCase(attribute.name) === asciiLowerCase(name);
}

/** What was typed between `<` and `>`, unless a filter has changed what the token says. */
function writtenBody(location: Location | undefined, meaning: string): string | undefined {
  const spelling = spellingAt(location);
  return spelling?.meaning === meaning ? spelling.markup.slice(1).replace(/>$/, '') : undefined;
}
