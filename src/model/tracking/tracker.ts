import type { ElementLocation, Location } from '../locations.js';
import { REPAIRS, type RepairCode } from '../repairs/codes.js';
import { messageOf, type Repair, repairAt, START } from '../repairs/repair.js';
import { Lines } from './lines.js';

/** How closely the input is tracked. Each level includes those before it. */
export const enum TrackingLevel {
  /** Only what the command warns of: encodings and limits. The latter have no place. */
  Warnings,
  /** Every repair. */
  Repairs,
  /** Events carry locations. */
  Positions,
  /** Locations carry the spelling. */
  Spelling,
}

interface ReportDetails {
  /** Where the cause is, if not at the current token. */
  at?: Location | null;
  /** The element that is named. */
  of?: Location | null;
  /** In place of the code's usual message. */
  message?: string;
  /** The attribute concerned, whose name ends the message. */
  attribute?: string;
}

/** What the tracker knew of a token, for when that token is passed on later. */
export interface SavedToken {
  readonly token: Location;
  readonly attrs: ElementLocation['attrs'];
  readonly endTag: string | null;
  readonly run: Location | null;
}

/** Knows where in the input the parse is, and makes the reports. There is none unless the caller asks for either. */
export class Tracker {
  readonly lines = new Lines();
  /** The current token. */
  token: Location = START;
  /** Those of the current start tag. */
  attrs: ElementLocation['attrs'];
  /** An output that has no use for them can save their cost. */
  locatesAttributes = true;
  /** The name in the current token, if that is an end tag. */
  endTag: string | null = null;
  /** The token that stands for the end tag which an element lacks, by the `rescue` option. */
  rescuedEnd: Location | null = null;
  /** The first piece of the current run of text, so that reports do not depend on how it was cut. */
  #run: Location | null = null;
  #reportedInRun: RepairCode | null = null;

  constructor(
    readonly level: TrackingLevel,
    readonly onRepair: ((repair: Repair) => void) | null,
  ) {}

  beginToken(token: Location, isText: boolean): void {
    this.token = token;
    this.endTag = null;
    if (isText && this.#run !== null) return;
    this.#run = isText ? token : null;
    this.#reportedInRun = null;
  }

  save(): SavedToken {
    return { token: this.token, attrs: this.attrs, endTag: this.endTag, run: this.#run };
  }

  restore({ token, attrs, endTag, run }: SavedToken): void {
    if (run !== this.#run) this.#reportedInRun = null;
    this.token = token;
    this.attrs = attrs;
    this.endTag = endTag;
    this.#run = run;
  }

  /** Does something on behalf of an earlier token. */
  during(earlier: Location, act: () => void): void {
    const { token } = this;
    this.token = earlier;
    act();
    this.token = token;
  }

  /** Returns a function that does this on behalf of what is now the current token. */
  forLater(act: () => void): () => void {
    const saved = this.save();
    return () => {
      const now = this.save();
      this.restore(saved);
      act();
      this.restore(now);
    };
  }

  report(code: RepairCode, name?: string, { at, of, message, attribute }: ReportDetails = {}): void {
    if (this.onRepair === null) return;
    const words = messageOf(message ?? REPAIRS[code], name, of) + (attribute ? messageOf(' "$"', attribute) : '');
    this.onRepair(repairAt(code, name, at ?? this.#run ?? this.token, words));
  }

  /** Reports on a run of text once, however many pieces it comes in. */
  reportRun(code: RepairCode, name?: string, details?: ReportDetails): void {
    if (this.#reportedInRun === code) return;
    this.#reportedInRun = code;
    this.report(code, name, details);
  }

  /** Reports on the text that is about to be added. */
  reportEncoding(code: RepairCode, encoding: string): void {
    const { length } = this.lines;
    this.report(code, undefined, {
      at: this.lines.locate(length, length),
      message: messageOf(REPAIRS[code], encoding),
    });
  }
}

/** Whether each token and element is to be tracked. Warnings need neither. */
export function tracksEachToken(tracker: Tracker | null): tracker is Tracker {
  return tracker !== null && tracker.level > TrackingLevel.Warnings;
}
