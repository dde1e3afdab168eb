import type { Attributes, Doctype, DocumentMode, ElementRecord, Handler } from '../events.js';
import type { Place } from '../report/lines.js';
import type { Tracker } from '../report/tracker.js';

const LONGEST_PIECE = 2 ** 16;

/**
 * Hands settled events to the handler. Text waits for the next event, so that a run of it is one event, and elements
 * that are too deep become siblings.
 */
export class Outlet {
  private target: Handler | null;
  private isFinished = false;
  private run = '';
  private depth = 0;
  private lastOpened: ElementRecord | null = null;
  /** The elements that the handler has seen open and not yet close. Only a stream can be stopped, and needs them. */
  private readonly path: ElementRecord[] | null;
  /** How many elements are open as far as the balancer knows, but were closed to make room for a deeper one. */
  private closedEarly = 0;

  constructor(
    private readonly handler: Handler,
    public maxDepth: number,
    isStream: boolean,
    private readonly tracker: Tracker | null,
  ) {
    this.target = handler;
    this.path = isStream ? [] : null;
  }

  /** `place` is where the element's tag was, if that is not the current token. */
  open(element: ElementRecord, place: Place | null): void {
    this.endRun();
    if (this.depth >= this.maxDepth || this.closedEarly > 0) this.makeRoom(element, place);
    if (this.target === null) return;
    this.depth++;
    this.lastOpened = element;
    this.path?.push(element);
    this.target.open?.(element);
  }

  close(element: ElementRecord): void {
    if (this.closedEarly > 0 && this.depth < this.maxDepth) {
      this.closedEarly--;
      return;
    }
    this.endRun();
    if (this.target === null) return;
    this.depth--;
    this.path?.pop();
    this.target.close?.(element);
  }

  text(data: string): void {
    // Whole input is cut only where it was joined, since every joint costs memory until then.
    const mayCut = this.path !== null || this.run !== '';
    this.run = this.run === '' ? data : this.run + data;
    while (mayCut && this.run.length > LONGEST_PIECE) {
      const endsInHalfPair = (this.run.charCodeAt(LONGEST_PIECE - 1) & 0xfc00) === 0xd800;
      const piece = this.run.slice(0, endsInHalfPair ? LONGEST_PIECE - 1 : LONGEST_PIECE);
      this.run = this.run.slice(piece.length);
      this.target?.text?.(piece);
    }
  }

  comment(data: string): void {
    this.endRun();
    this.target?.comment?.(data);
  }

  instruction(target: string, data: string): void {
    this.endRun();
    this.target?.instruction?.(target, data);
  }

  doctype(doctype: Doctype): void {
    this.target?.doctype?.(doctype);
  }

  mode(mode: DocumentMode): void {
    this.target?.mode?.(mode);
  }

  attributes(element: ElementRecord, added: Attributes): void {
    const isBodyClosedEarly = this.maxDepth <= 2 && element.name === 'body' && element !== this.lastOpened;
    if (!isBodyClosedEarly) this.target?.attributes?.(element, added);
  }

  end(): void {
    this.endRun();
    if (this.target !== null) this.finish();
  }

  /** Sends nothing more, until `finish`. */
  mute(): void {
    this.target = null;
  }

  /** Closes what the handler has seen open, and ends. Only the first call does anything. */
  finish(): void {
    if (this.isFinished) return;
    this.isFinished = true;
    for (let element = this.path?.pop(); element !== undefined; element = this.path?.pop())
      this.handler.close?.(element);
    this.handler.end?.();
  }

  private makeRoom(element: ElementRecord, place: Place | null): void {
    if (this.depth >= this.maxDepth) {
      this.close(this.lastOpened as ElementRecord);
      this.closedEarly++;
    }
    this.tracker?.report('too-deep', element.name, place ?? undefined);
  }

  private endRun(): void {
    const run = this.run;
    if (run === '') return;
    this.run = '';
    this.target?.text?.(run);
  }
}
