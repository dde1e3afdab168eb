import { eventMethods } from '../../filters/chain.js';
import { ForwardingHandler } from '../../filters/forwarding-handler.js';
import { isHighSurrogate } from '../../html/characters.js';
import type { ElementRecord, Handler } from '../../model/events.js';
import type { Location } from '../../model/locations.js';
import { LONGEST_READING } from '../support/limits.js';
import { CharacterBudget } from './character-budget.js';
import { Role, TextLayout } from './layout.js';
import { endsWordAt, lastWordEnd } from './word-ends.js';

interface Piece {
  readonly data: string;
  readonly location: Location | undefined;
}

/** A place for the cut: after `end` characters of a text. */
interface Cut extends Piece {
  readonly end: number;
}

function isReading({ name }: ElementRecord): boolean {
  return name === 'rt' || name === 'rp';
}

function endsInHalfCharacter(text: string): boolean {
  return isHighSurrogate(text.charCodeAt(text.length - 1));
}

/** A cut is always just after a visible character, so all that follows the latest one waits for the next to fit. */
export class TruncateFilter extends ForwardingHandler {
  readonly #layout = new TextLayout(false);
  readonly #budget: CharacterBudget;
  /** The elements that the output has seen open. */
  readonly #path: ElementRecord[] = [];
  /** The latest place where the cut may be. */
  #latest: Cut | null = null;
  /** The end so far of a word that may go on, with the index of its text in `waiting`, or -1 if that is `latest`. */
  #wordSoFar: (Cut & { readonly index: number }) | null = null;
  #openReadings = 0;
  #freeReading = LONGEST_READING;
  /** A tape would not do: an excerpt keeps events of every kind, with their locations. */
  #waiting: (() => void)[] = [];
  /** Text that ends between the halves of a surrogate pair. */
  #unfinished: Piece | null = null;

  constructor(
    private readonly output: Required<Handler>,
    length: number,
    private readonly ellipsis: string,
    private readonly keepsWords: boolean,
    private readonly onCut?: () => void,
  ) {
    super(
      eventMethods(
        (name) =>
          (...details) =>
            this.#hold(() => Reflect.apply(output[name], output, details)),
      ),
    );
    this.#budget = new CharacterBudget(length);
  }

  override open(element: ElementRecord): void {
    this.#hold(() => {
      this.#path.push(element);
      this.output.open(element);
    });
    if (this.#budget.isExceeded) return;
    this.#passEdge(this.#layout.open(element));
    if (isReading(element)) this.#openReadings++;
    // However short the excerpt of a document is, it is a document.
    if (this.#latest === null && element.name.toLowerCase() === 'body') this.#release();
  }

  override close(element: ElementRecord): void {
    this.#hold(() => {
      this.#path.pop();
      this.output.close(element);
    });
    this.#passEdge(this.#layout.close());
    if (isReading(element)) this.#openReadings--;
  }

  override text(data: string, location?: Location): void {
    if (this.#budget.isExceeded) return;
    const piece = this.#unfinished === null ? { data, location } : this.#joined(this.#unfinished, data, location);
    this.#unfinished = endsInHalfCharacter(piece.data) ? piece : null;
    if (this.#unfinished === null) this.#count(piece);
  }

  override end(): void {
    this.#countUnfinished();
    this.#release();
    this.output.end();
  }

  #joined(first: Piece, data: string, location?: Location): Piece {
    // No one location is that of both, unless they are of the same text.
    return { data: first.data + data, location: first.location === location ? location : undefined };
  }

  #passEdge(role: Role): void {
    if (role === Role.Inline || role === Role.Unseen) return;
    if (role === Role.Box) this.#budget.endGrapheme();
    else this.#budget.endLine();
    this.#endWord();
  }

  #hold(send: () => void): void {
    this.#countUnfinished();
    if (!this.#budget.isExceeded) this.#waiting.push(send);
  }

  #countUnfinished(): void {
    const piece = this.#unfinished;
    this.#unfinished = null;
    if (piece !== null) this.#count(piece);
  }

  #count({ data, location }: Piece): void {
    const { showsText, keepsSpace } = this.#layout;
    const free = this.#openReadings > 0 ? this.#takeFreeReading(data) : 0;
    const spent = showsText ? this.#budget.spend(data.slice(free), keepsSpace) : 0;
    if (spent > 0 && this.#openReadings === 0) this.#freeReading = LONGEST_READING;
    const end = free + spent;
    if (this.keepsWords && showsText && endsWordAt(data, 0)) this.#endWord();
    const cutEnd = this.keepsWords ? lastWordEnd(data, end) : end;
    if (cutEnd > 0) {
      this.#release();
      this.#latest = { data, location, end: cutEnd };
    } else {
      this.#waiting.push(() => this.output.text(data, location));
    }
    if (end > cutEnd) this.#wordSoFar = { data, location, end, index: this.#waiting.length - 1 };
    if (this.#budget.isExceeded) this.#cut();
  }

  /** A reading stays with the characters that it explains, and costs nothing. */
  #takeFreeReading(data: string): number {
    let free = Math.min(this.#freeReading, data.length);
    if (isHighSurrogate(data.charCodeAt(free - 1))) free++;
    this.#freeReading = Math.max(0, this.#freeReading - free);
    return free;
  }

  #endWord(): void {
    const word = this.#wordSoFar;
    if (word === null) return;
    if (word.index >= 0) {
      const later = this.#waiting.splice(word.index).slice(1);
      this.#release();
      this.#waiting = later;
    }
    this.#latest = word;
    this.#wordSoFar = null;
  }

  #release(): void {
    if (this.#latest !== null) this.output.text(this.#latest.data, this.#latest.location);
    for (const send of this.#waiting) send();
    this.#latest = this.#wordSoFar = null;
    this.#waiting = [];
  }

  #cut(): void {
    // A first word that is too long is cut after all.
    if (this.#latest === null) this.#endWord();
    const { output } = this;
    const latest = this.#latest;
    const path = this.#path;
    this.#latest = this.#wordSoFar = null;
    this.#waiting = [];
    if (latest !== null) {
      output.text(latest.data.slice(0, latest.end), latest.end === latest.data.length ? latest.location : undefined);
    }
    // In a ruby, the ellipsis would be read as part of it.
    const ruby = path.findIndex(({ name }) => name === 'ruby');
    if (ruby >= 0) for (const element of path.splice(ruby).reverse()) output.close(element);
    if (this.ellipsis !== '') output.text(this.ellipsis);
    for (const element of path.splice(0).reverse()) output.close(element);
    this.onCut?.();
  }
}
