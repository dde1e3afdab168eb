import { REPAIRS, type RepairCode, type RepairLevel } from '../html/repairs.js';
import { Lines, type Place } from './lines.js';

/** One change made to the input, or one error in its syntax, at the start of the token that caused it. */
export interface Repair extends Place {
  code: RepairCode;
  /** `'note'` for what valid HTML allows, such as an omitted `</li>`. */
  level: RepairLevel;
  /** What was done, in plain words. */
  message: string;
  /** The element concerned, if there is one. */
  name: string | undefined;
}

/** Knows where in the input the parse is, and makes the reports. There is none unless the caller asks for them. */
export class Tracker {
  readonly lines = new Lines();
  /** Where the current token starts. For text, that is where its run starts, however many pieces it came in. */
  private start = 0;
  private known: Place | null = null;
  private isInText = false;

  constructor(private readonly onRepair: (repair: Repair) => void) {}

  get place(): Place {
    this.known ??= this.lines.placeOf(this.start);
    return this.known;
  }

  beginToken(offset: number, isText: boolean): void {
    if (isText && this.isInText) return;
    this.isInText = isText;
    this.start = offset;
    this.known = null;
  }

  /** All text before `offset` has been tokenized. */
  forget(offset: number): void {
    this.known = this.place;
    this.lines.forget(offset);
  }

  report(code: RepairCode, name?: string, place: Place = this.place): void {
    this.send(code, name, name ?? '', place);
  }

  /** Reports on the text that is about to be added. */
  reportEncoding(code: RepairCode, encoding: string): void {
    this.send(code, undefined, encoding, this.lines.placeOf(this.lines.length));
  }

  private send(code: RepairCode, name: string | undefined, subject: string, place: Place): void {
    const [level, template] = REPAIRS[code];
    const message = template.replaceAll('$', () => subject);
    const { offset, line, column, source } = place;
    this.onRepair({ code, level, message, name, offset, line, column, source });
  }
}
