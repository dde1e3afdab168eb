import type { Attributes } from '../../html/attributes.js';
import { isHighSurrogate } from '../../html/characters.js';
import type { Doctype, DocumentMode } from '../../html/doctype.js';
import type { ElementRecord, Handler } from '../../model/events.js';
import type { Location } from '../../model/locations.js';
import { CharacterBudget } from './character-budget.js';
import { Role, TextLayout } from './layout.js';

interface Piece {
  readonly data: string;
  readonly location: Location | undefined;
}

function endsInHalfCharacter(text: string): boolean {
  return isHighSurrogate(text.charCodeAt(text.length - 1));
}

/** A cut is always just after a visible character, so all that follows the latest one waits for the next to fit. */
export class TruncateFilter implements Required<Handler> {
  private readonly layout = new TextLayout(false);
  private readonly budget: CharacterBudget;
  /** The elements that `next` has seen open. */
  private readonly path: ElementRecord[] = [];
  /** The text with the latest visible character, which ends at `end`. */
  private latest: (Piece & { readonly end: number }) | null = null;
  private waiting: (() => void)[] = [];
  /** Text that ends between the halves of a surrogate pair. */
  private unfinished: Piece | null = null;

  constructor(
    private readonly next: Required<Handler>,
    length: number,
    private readonly ellipsis: string,
    private readonly onCut?: () => void,
  ) {
    this.budget = new CharacterBudget(length);
  }

  open(element: ElementRecord): void {
    this.hold(() => {
      this.path.push(element);
      this.next.open(element);
    });
    if (this.budget.isExceeded) return;
    this.passEdge(this.layout.open(element));
    // However short the excerpt of a document is, it is a document.
    if (this.latest === null && element.name.toLowerCase() === 'body') this.release();
  }

  close(element: ElementRecord): void {
    this.hold(() => {
      this.path.pop();
      this.next.close(element);
    });
    this.passEdge(this.layout.close());
  }

  text(data: string, location?: Location): void {
    if (this.budget.isExceeded) return;
    const piece = this.unfinished === null ? { data, location } : this.joined(this.unfinished, data, location);
    this.unfinished = endsInHalfCharacter(piece.data) ? piece : null;
    if (this.unfinished === null) this.count(piece);
  }

  opaque(data: string, location?: Location): void {
    this.hold(() => this.next.opaque(data, location));
  }

  comment(data: string, location?: Location): void {
    this.hold(() => this.next.comment(data, location));
  }

  instruction(target: string, data: string, location?: Location): void {
    this.hold(() => this.next.instruction(target, data, location));
  }

  doctype(doctype: Doctype, location?: Location): void {
    this.hold(() => this.next.doctype(doctype, location));
  }

  mode(mode: DocumentMode): void {
    this.hold(() => this.next.mode(mode));
  }

  attributes(element: ElementRecord, added: Attributes): void {
    this.hold(() => this.next.attributes(element, added));
  }

  end(): void {
    this.countUnfinished();
    this.release();
    this.next.end();
  }

  private joined(first: Piece, data: string, location?: Location): Piece {
    // No one location is that of both, unless they are of the same text.
    return { data: first.data + data, location: first.location === location ? location : undefined };
  }

  private passEdge(role: Role): void {
    if (role === Role.Box) this.budget.endGrapheme();
    else if (role !== Role.Inline && role !== Role.Unseen) this.budget.endLine();
  }

  private hold(send: () => void): void {
    this.countUnfinished();
    if (!this.budget.isExceeded) this.waiting.push(send);
  }

  private countUnfinished(): void {
    const piece = this.unfinished;
    this.unfinished = null;
    if (piece !== null) this.count(piece);
  }

  private count({ data, location }: Piece): void {
    const end = this.layout.showsText ? this.budget.spend(data, this.layout.keepsSpace) : 0;
    if (end > 0) {
      this.release();
      this.latest = { data, location, end };
    } else {
      this.waiting.push(() => this.next.text(data, location));
    }
    if (this.budget.isExceeded) this.cut();
  }

  private release(): void {
    if (this.latest !== null) this.next.text(this.latest.data, this.latest.location);
    for (const send of this.waiting) send();
    this.latest = null;
    this.waiting = [];
  }

  private cut(): void {
    const { latest, next } = this;
    this.latest = null;
    this.waiting = [];
    if (latest !== null) {
      next.text(latest.data.slice(0, latest.end), latest.end === latest.data.length ? latest.location : undefined);
    }
    if (this.ellipsis !== '') next.text(this.ellipsis);
    for (const element of this.path.splice(0).reverse()) next.close(element);
    this.onCut?.();
  }
}
