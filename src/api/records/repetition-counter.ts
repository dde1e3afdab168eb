import { LimitError } from '../../model/limits.js';

/** What a node counts beside its characters. */
export const NODE_SIZE = 16;
/** Copies up to this size cost little, however often they repeat a small record. */
const FREE_SIZE = 2 ** 20;

/** Applies `limits.nestedMatches`. Content counts as it arrives, so the error comes before the copies are made. */
export class RepetitionCounter {
  private openMatches = 0;
  /** Both are of the outermost open match. */
  private size = 0;
  private copiedSize = 0;

  constructor(private readonly limit: number) {}

  openMatch(): void {
    if (this.openMatches++ === 0) this.size = this.copiedSize = 0;
  }

  closeMatch(): void {
    this.openMatches--;
  }

  add(size: number): void {
    if (this.openMatches === 0) return;
    this.size += size;
    this.copiedSize += size * (this.openMatches - 1);
    if (this.copiedSize > Math.max(FREE_SIZE, this.size * this.limit))
      throw new LimitError('nestedMatches', this.limit);
  }
}
