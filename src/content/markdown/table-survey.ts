// A cell of Markdown holds one line. That suits data, but not a table that lays out a page, whose cells become blocks.

/** A cell with several lines and more characters than this is a part of a page. */
const LONGEST_CELL = 1000;

/** What has been seen of one table. */
export class TableSurvey {
  private filledCells = 0;
  private filledInRow = 0;
  private filledRows = 0;
  private hasWideRow = false;
  private hasHeader = false;
  private hasValue = false;
  private holdsBlocks = false;
  private holdsLines = false;
  private holdsLongCell = false;
  private cell: 'td' | 'th' | null = null;
  private cellLength = 0;
  private cellLines = 0;
  private filledLines = 0;
  /** What `cellLines` was at the latest text. */
  private lastFilledLine = -1;
  private cellHoldsBlocks = false;
  private isCellFilled = false;

  constructor(readonly outer: TableSurvey | null) {}

  get isGrid(): boolean {
    if (this.hasHeader && this.hasValue) return !(this.holdsBlocks && this.holdsLongCell);
    // One row can only be a header, which several lines are not.
    if (this.filledRows === 1 && this.holdsLines && !this.hasHeader) return false;
    return (this.hasWideRow || this.hasHeader) && !this.holdsBlocks && !this.holdsLongCell;
  }

  open(name: string): void {
    switch (name) {
      case 'td':
      case 'th':
        this.cell = name;
        this.cellLength = this.cellLines = this.filledLines = 0;
        this.lastFilledLine = -1;
        this.isCellFilled = this.cellHoldsBlocks = false;
        break;
      case 'tr':
        this.filledInRow = 0;
        break;
      case 'img':
        this.isCellFilled = true;
        break;
      case '':
      case 'p':
      case 'br':
      case 'li':
        this.cellLines++;
        break;
      default:
        this.cellHoldsBlocks ||= name === 'pre' || (name.length === 2 && /h[1-6]/.test(name));
    }
  }

  text(data: string): void {
    this.cellLength += data.length;
    if (this.lastFilledLine === this.cellLines || data.trim() === '') return;
    this.isCellFilled = true;
    this.lastFilledLine = this.cellLines;
    this.filledLines++;
  }

  endCell(): void {
    const { cell } = this;
    this.cell = null;
    if (cell === null || !this.isCellFilled) return;
    this.filledCells++;
    if (this.filledInRow++ === 0) this.filledRows++;
    else this.hasWideRow = true;
    this.holdsLines ||= this.filledLines > 2;
    this.holdsBlocks ||= this.cellHoldsBlocks;
    this.holdsLongCell ||= this.cellLines > 2 && this.cellLength > LONGEST_CELL;
    if (cell === 'th') this.hasHeader = true;
    else this.hasValue = true;
  }

  end(): void {
    this.endCell();
    const { outer } = this;
    if (outer === null || this.filledCells === 0) return;
    outer.isCellFilled = true;
    outer.cellHoldsBlocks ||= this.filledCells > 1 || this.holdsBlocks;
    outer.holdsLongCell ||= this.holdsLongCell;
  }
}
