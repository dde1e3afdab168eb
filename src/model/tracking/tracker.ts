import type { ElementLocation, Location } from '../locations.js';
import { START } from '../locations.js';
import { REPAIRS, type RepairCode } from '../repairs/codes.js';
import { messageOf, type Repair, repairAt } from '../repairs/repair.js';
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
  /** While text is read again as a tag, for token filters: it makes no reports, and ends no run. */
  isMuted = false;
  /** The first piece of the current run of text, so that reports do not depend on how it was cut. */
  #run: Location | null = null;
  /** The last report on a run, and that run. */
  #reported: [RepairCode?, Location?] = [];

  constructor(
    readonly level: TrackingLevel,
    readonly onRepair: ((repair: Repair) => void) | null,
  ) {}

  beginToken(token: Location, isText: boolean): void {
    this.token = token;
    this.endTag = null;
    if ((isText && this.#run !== null) || this.isMuted) return;
    this.#run = isText ? token : null;
  }

  save(): SavedToken {
    return { token: this.token, attrs: this.attrs, endTag: this.endTag, run: this.#run };
  }

  restore({ token, attrs, endTag, run }: SavedToken): void {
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
    if (this.onRepair === null || this.isMuted) return;
    const words = messageOf(message ?? REPAIRS[code], name, of) + (attribute ? messageOf(' "$"', attribute) : '');
    this.onRepair(repairAt(code, name, at ?? this.#run ?? this.token, words));
  }

  /** Reports on a run of text once, however many pieces it comes in. */
  reportRun(code: RepairCode, name?: string, details?: ReportDetails): void {
    const run = this.#run ?? this.token;
    if (this.#reported[0] === code && this.#reported[1] === run) return;
    this.#reported = [code, run];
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
