// Cuts the balanced HTML into pieces, marks what was inserted and moved, and adds what was dropped.

import type { ElementRecord, Location } from 'tagmend';
import type { Mark, Piece, Place } from '../messages.js';
import { droppedAttributes, droppedTokens, tokenOf } from './dropped.js';
import { OutputReader } from './output-reader.js';
import type { Parse, ParsedEvent } from './parse.js';

function placeOf({ startOffset, endOffset }: Location): Place {
  return { start: startOffset, end: endOffset };
}

class Marker {
  readonly pieces: Piece[] = [];
  private readonly output: OutputReader;
  private readonly dropped: Map<number, Place>;
  /** Where the tokens that were moved start. */
  private readonly movedStarts: Set<number>;
  /** From here on, all that is typed comes after the end of the body. */
  private readonly afterBody: number;
  /** The outermost open element that was moved. */
  private moved: ElementRecord | null = null;
  /** Where the last text ended, if it was moved. A run of text is reported once. */
  private movedTextEnd = -1;

  constructor(
    private readonly input: string,
    html: string,
    { events, repairs }: Parse,
    private readonly isPreserved: boolean,
  ) {
    this.output = new OutputReader(html);
    this.dropped = droppedTokens(input, events);
    this.movedStarts = new Set(repairs.filter(({ code }) => code.startsWith('moved-')).map(({ offset }) => offset));
    this.afterBody = repairs.find(({ code }) => code === 'moved-into-body')?.offset ?? Infinity;
    this.addDroppedAt(0);
    for (const event of events) this.take(event);
    this.add(this.output.rest());
  }

  private take(event: ParsedEvent): void {
    const { output } = this;
    const token = tokenOf(event);
    const typed = token === undefined ? '' : this.input.slice(token.startOffset, token.endOffset);
    const isMoved = this.moved !== null || (event.type !== 'close' && this.isMoved(event, token));
    const mark = isMoved ? 'moved' : undefined;
    if (event.type !== 'text') this.add(output.strayText(), this.moved === null ? undefined : 'moved');
    if ('data' in event) {
      if (event.type === 'text') this.add(output.text(event.data, typed), mark, token);
      else this.addDeclaration(output.declaration(event.data, typed), typed, mark, token);
    } else if (event.type === 'open') {
      if (isMoved) this.moved ??= event.element;
      this.addStartTag(event.element, this.isAsTyped(event.element, token) ? mark : 'inserted', token);
    } else {
      this.add(output.tag(`</${event.element.name}`), this.isAsTyped(event.element, token) ? mark : 'inserted', token);
      if (event.element === this.moved) this.moved = null;
    }
    this.movedTextEnd = event.type === 'text' && isMoved ? (token?.endOffset ?? -1) : -1;
    if (token !== undefined) this.addDroppedAt(token.endOffset);
  }

  /** A tag that was typed under another name is shown as dropped, in front of the one that takes its place. */
  private isAsTyped({ name }: ElementRecord, token: Location | undefined): boolean {
    if (token === undefined) return false;
    const typed = this.input.slice(token.startOffset, token.endOffset).replace(/^<\/?/, '').replaceAll('\0', '\uFFFD');
    if (typed.toLowerCase().startsWith(name.toLowerCase())) return true;
    this.addDropped(placeOf(token));
    return false;
  }

  private addDeclaration(markup: string, typed: string, mark: Mark | undefined, token: Location | undefined): void {
    const missing = typed.endsWith('>') ? '' : (/(?:--)?>$/.exec(markup.slice(-3))?.[0] ?? '');
    this.add(markup.slice(0, markup.length - missing.length), mark, token);
    this.add(missing, 'inserted');
  }

  private isMoved({ type }: ParsedEvent, token: Location | undefined): boolean {
    if (token === undefined) return false;
    const start = token.startOffset;
    return this.movedStarts.has(start) || start >= this.afterBody || (type === 'text' && start === this.movedTextEnd);
  }

  private addStartTag(element: ElementRecord, mark: Mark | undefined, token: Location | undefined): void {
    const tag = this.output.tag(`<${element.name}`);
    const repeated = this.isPreserved ? [] : droppedAttributes(this.input, element);
    const end = repeated.length === 0 ? tag.length : tag.length - '>'.length;
    this.add(tag.slice(0, end), mark, token);
    for (const place of repeated) this.addDropped(place);
    this.add(tag.slice(end), mark, token);
  }

  private addDroppedAt(offset: number): void {
    const place = this.dropped.get(offset);
    if (place !== undefined) this.addDropped(place);
    this.dropped.delete(offset);
  }

  private addDropped(place: Place): void {
    this.pieces.push({ text: this.input.slice(place.start, place.end), mark: 'dropped', place });
  }

  private add(text: string, mark?: Mark, token?: Location): void {
    if (text === '') return;
    const last = this.pieces.at(-1);
    if (last === undefined || last.mark !== mark) {
      this.pieces.push({ text, mark, place: mark === 'moved' && token !== undefined ? placeOf(token) : undefined });
      return;
    }
    last.text += text;
    if (last.place !== undefined && last.place.end === token?.startOffset) last.place.end = token.endOffset;
  }
}

/** Joined without the dropped ones, the pieces are `html`. */
export function markedPieces(input: string, html: string, parse: Parse, isPreserved: boolean): Piece[] {
  return new Marker(input, html, parse, isPreserved).pieces;
}
