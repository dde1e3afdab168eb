import type { ElementRecord } from '../../model/events.js';
import type { Settings } from '../../model/settings.js';
import type { Writer } from '../../output/markup/html-writer.js';
import { TextBuffer } from '../../output/text-buffer.js';
import { Role, TextLayout } from './layout.js';

const UNCOLLAPSED = /[\t\n\f\r ]{2,}|[\t\n\f\r]/g;

/** Writes events as readable text. What parts two pieces of text waits for the second, so none is left at the ends. */
export class TextWriter implements Writer {
  private readonly buffer = new TextBuffer();
  private readonly layout: TextLayout;
  /** The last character written. */
  private last = '';
  private breaks = 0;
  private tabs = 0;
  private needsLine = false;
  private needsSpace = false;
  private isAfterCell = false;
  private rowHasText = false;

  constructor({ scripting, context }: Settings) {
    this.layout = new TextLayout(!scripting);
    for (const { name, namespace } of context) {
      if (name === 'pre' || name === 'textarea') this.layout.open({ name, namespace, attribs: {} });
    }
  }

  take(): string {
    return this.buffer.take();
  }

  open(element: ElementRecord): void {
    const role = this.layout.open(element);
    if (role === Role.Break) this.breakLine();
    else if (role !== Role.Cell) this.passEdge(role);
    else if (this.isAfterCell) this.nextCell();
  }

  close(): void {
    const role = this.layout.close();
    if (role === Role.Cell) this.isAfterCell = this.needsSpace = true;
    else this.passEdge(role);
  }

  text(data: string): void {
    if (data === '') return;
    if (!this.layout.showsText) {
      this.needsSpace ||= this.layout.leavesSpaceFor(data);
      return;
    }
    if (this.layout.keepsSpace) {
      this.write(data);
      return;
    }
    const collapsed = data.replace(UNCOLLAPSED, ' ');
    const startsWithSpace = collapsed.startsWith(' ');
    const endsWithSpace = collapsed.endsWith(' ');
    const words = collapsed.slice(startsWithSpace ? 1 : 0, endsWithSpace ? -1 : undefined);
    this.needsSpace ||= startsWithSpace;
    if (words !== '') this.write(words);
    this.needsSpace ||= endsWithSpace;
  }

  private passEdge(role: Role): void {
    if (role === Role.Box) this.needsSpace = true;
    // A block at the start of a cell stays on the line of its row.
    else if (role === Role.Block) this.needsLine ||= this.tabs === 0;
    else if (role === Role.Row) {
      this.needsLine = true;
      this.tabs = 0;
      this.isAfterCell = this.rowHasText = false;
    }
  }

  private nextCell(): void {
    if (this.rowHasText) {
      this.needsLine = false;
      this.breaks = 0;
    }
    this.tabs++;
  }

  private breakLine(): void {
    if (this.tabs > 0) return;
    this.settleLine();
    this.breaks++;
  }

  private settleLine(): void {
    if (this.needsLine && this.breaks === 0 && this.last !== '\n') this.breaks = 1;
    this.needsLine = false;
  }

  private write(text: string): void {
    this.settleLine();
    const gap = '\n'.repeat(this.last === '' ? 0 : this.breaks) + '\t'.repeat(this.tabs);
    if (gap !== '') this.buffer.add(gap);
    else if (this.needsSpace && this.last !== '' && this.last !== '\n') this.buffer.add(' ');
    this.buffer.add(text);
    this.last = text.charAt(text.length - 1);
    this.breaks = this.tabs = 0;
    this.needsSpace = false;
    this.rowHasText = true;
  }
}
