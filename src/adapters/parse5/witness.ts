import type { Location } from '../../model/locations.js';
import type { Tracker } from '../../model/tracking/tracker.js';
import type { TagPlace, Witness } from './tracking/element-info.js';
import type { ErrorReporter } from './tracking/error-reporter.js';
import type { Stretches } from './tracking/token-bounds.js';

/** Gives each token parse5's bounds, and reports the syntax errors up to it. */
export class Parse5Witness implements Witness {
  constructor(
    private readonly tracker: Tracker,
    private readonly stretches: Stretches,
    private readonly errors: ErrorReporter | null,
  ) {}

  text(swallowed: Location | null): void {
    this.stretches.advance(true);
    // To parse5 such a newline is part of the white space after it.
    if (swallowed?.endOffset === this.tracker.token.startOffset) this.stretches.startAt(swallowed.startOffset);
    this.errors?.reportText();
  }

  declaration(): void {
    this.markup();
    this.stretches.includeEndOfInput();
  }

  tag(): TagPlace {
    this.markup();
    return this.stretches.ofTag();
  }

  end(): void {
    this.stretches.advance(false);
    this.errors?.reportText();
    this.errors?.flush();
  }

  private markup(): void {
    this.stretches.advance(false);
    this.errors?.reportMarkup(this.tracker.token);
    this.errors?.flush();
  }
}
