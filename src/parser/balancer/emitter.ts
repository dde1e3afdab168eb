import type { Attributes } from '../../html/attributes.js';
import { isHighSurrogate, lengthOf } from '../../html/characters.js';
import type { Doctype, DocumentMode } from '../../html/doctype.js';
import { doctypeMarkup } from '../../html/doctype.js';
import { TextMode } from '../../html/text-mode.js';
import type { ElementRecord, Handler } from '../../model/events.js';
import { LONGEST_PIECE } from '../../model/limits.js';
import { endBefore, joinLocations, type Location, type Piece, setMeaning, spellingAt } from '../../model/locations.js';
import { isEntityReference } from '../../model/references.js';
import type { Settings } from '../../model/settings.js';
import type { Tracker } from '../../model/tracking/tracker.js';

/** A handler gets no second argument unless there is a location. */
function given(location: Location | null): [location?: Location] {
  return location === null ? [] : [location];
}

/** Whether it is a reference of XML that holds one which stays. Without `preserve`, that parts the text too. */
function isUnexpanded(data: string, location: Location): boolean {
  const spelling = spellingAt(location);
  return spelling?.textMode === TextMode.Markup && isEntityReference(spelling.markup) && /&[^&]+;/.test(data);
}

/**
 * Hands settled events to the handler. Text waits for the next event, so that a run of it is one event, and elements
 * that are too deep become siblings.
 */
export class Emitter {
  #target: Handler | null;
  #isFinished = false;
  #run = '';
  #runLocation: Location | null = null;
  /** With `preserve` and filters. Neighbours that are spelled alike are joined, so that chunks leave no trace. */
  #pieces: Piece[] | null = null;
  maxDepth: number;
  #depth = 0;
  #lastOpened: ElementRecord | null = null;
  /** Up to `depth`, the elements that the handler has seen open and not yet close. Only a stream can be stopped, and needs them. */
  readonly #path: ElementRecord[] | null;
  /** How many elements are open as far as the balancer knows, but were closed to make room for a deeper one. */
  #closedEarly = 0;
  readonly #handler: Handler;
  readonly #settings: Settings;
  readonly #tracker: Tracker | null;

  constructor(handler: Handler, settings: Settings, tracker: Tracker | null) {
    this.#handler = handler;
    this.#settings = settings;
    this.#tracker = tracker;
    this.#target = handler;
    this.maxDepth = settings.limits.depth;
    this.#path = settings.isStream ? [] : null;
  }

  /** `place` is the token that opened the element, if that is not the current one. */
  open(element: ElementRecord, place: Location | null): void {
    this.endRun();
    if (this.#depth >= this.maxDepth || this.#closedEarly > 0) this.#makeRoom(element, place);
    if (this.#target === null) return;
    if (this.#path !== null) this.#path[this.#depth] = element;
    this.#depth++;
    this.#lastOpened = element;
    this.#target.open?.(element);
  }

  close(element: ElementRecord): void {
    if (this.#closedEarly > 0 && this.#depth < this.maxDepth) {
      this.#closedEarly--;
      return;
    }
    this.endRun();
    if (this.#target === null) return;
    this.#depth--;
    this.#target.close?.(element);
  }

  text(data: string, location: Location | null): void {
    if (location !== null && !this.#joinsRun(data, location)) return;
    // Whole input is cut only where it was joined, since every joint costs memory until then.
    const mayCut = this.#path !== null || (this.#run !== '' && location === null);
    this.#run = this.#run === '' ? data : this.#run + data;
    while (mayCut && lengthOf(this.#run) > LONGEST_PIECE) {
      const endsInHalfPair = isHighSurrogate(this.#run.charCodeAt(LONGEST_PIECE - 1));
      const piece = this.#run.slice(0, endsInHalfPair ? LONGEST_PIECE - 1 : LONGEST_PIECE);
      this.#run = this.#run.slice(piece.length);
      this.#sendText(piece);
    }
  }

  opaque(data: string, location: Location | null): void {
    this.endRun();
    if (this.#target?.opaque === undefined) this.#target?.text?.(data, ...given(location));
    else this.#target.opaque(data, ...given(location));
  }

  comment(data: string, location: Location | null): void {
    this.endRun();
    setMeaning(location, data);
    this.#target?.comment?.(data, ...given(location));
  }

  instruction(target: string, data: string, location: Location | null): void {
    this.endRun();
    if (location !== null) setMeaning(location, `${target} ${data}`);
    this.#target?.instruction?.(target, data, ...given(location));
  }

  doctype(doctype: Doctype, location: Location | null): void {
    this.endRun();
    if (location !== null) setMeaning(location, doctypeMarkup(doctype));
    this.#target?.doctype?.(doctype, ...given(location));
  }

  mode(mode: DocumentMode): void {
    this.#target?.mode?.(mode);
  }

  attributes(element: ElementRecord, added: Attributes): void {
    const isBodyClosedEarly = this.maxDepth <= 2 && element.name === 'body' && element !== this.#lastOpened;
    if (!isBodyClosedEarly) this.#target?.attributes?.(element, added);
  }

  end(): void {
    this.endRun();
    if (this.#target !== null) this.finish();
  }

  /** Sends nothing more, until `finish`. */
  mute(): void {
    this.#target = null;
  }

  /** Closes what the handler has seen open, and ends. Only the first call does anything. */
  finish(): void {
    if (this.#isFinished) return;
    this.#isFinished = true;
    while (this.#path !== null && this.#depth > 0) {
      const element = this.#path[--this.#depth] as ElementRecord;
      this.#handler.close?.(element);
    }
    this.#handler.end?.();
  }

  /** Says whether the text is to be added to the run, or has gone out by itself. */
  #joinsRun(data: string, location: Location): boolean {
    // Cutting between tokens gives each piece a true location.
    const spanned = data === '' ? location.endOffset - (this.#runLocation?.startOffset ?? 0) : this.#run.length;
    if (this.#path !== null && spanned + data.length > LONGEST_PIECE) this.endRun();
    const { preserve, filters, xml } = this.#settings;
    if (preserve && (filters.length === 0 || (xml && isUnexpanded(data, location)))) {
      this.endRun();
      this.#target?.text?.(data, location);
      return false;
    }
    const isFirst = this.#run === '' && this.#pieces === null;
    this.#runLocation = isFirst ? location : joinLocations(this.#runLocation as Location, location);
    if (preserve) this.#addPiece(data, location);
    return true;
  }

  #addPiece(data: string, location: Location): void {
    this.#pieces ??= [];
    const last = this.#pieces.at(-1);
    const isAlike = last && !last[0] === !data && spellingAt(last[1])?.textMode === spellingAt(location)?.textMode;
    const joined = isAlike ? joinLocations(last[1], location) : null;
    if (last && spellingAt(joined)) last.splice(0, 2, last[0] + data, joined as Location);
    else this.#pieces.push([data, location]);
  }

  #makeRoom(element: ElementRecord, place: Location | null): void {
    if (this.#depth >= this.maxDepth) {
      const parent = this.#lastOpened as ElementRecord;
      if (parent.location !== undefined && element.location !== undefined) {
        parent.location = { ...parent.location, endTag: undefined };
        endBefore(parent.location, element.location);
      }
      this.close(parent);
      this.#closedEarly++;
    }
    this.#tracker?.report('too-deep', element.name, { at: place });
  }

  endRun(): void {
    const run = this.#run;
    const pieces = this.#pieces;
    if (run === '' && pieces === null) return;
    if (pieces !== null && pieces.length > 1) (this.#runLocation as Location).pieces = pieces;
    this.#pieces = null;
    this.#run = '';
    this.#sendText(run);
  }

  #sendText(data: string): void {
    if (this.#runLocation === null) this.#target?.text?.(data);
    else this.#target?.text?.(data, this.#runLocation);
  }
}
