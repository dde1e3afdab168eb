import type { Repair } from '../../../index.js';
import { escapedJson, escapeLine } from '../../io/escape.js';
import { messageOf } from '../../io/warnings.js';
import type { Excerpt } from './excerpt.js';

export interface Counts {
  error: number;
  note: number;
}

const STYLES = { place: 1, code: 2, error: 31, clean: 32, note: 36 };

/** What `check` prints for people. Everything from the input is escaped here, so that colours can get through. */
export class CheckText {
  private readonly file: string;

  constructor(
    file: string,
    private readonly hasColour: boolean,
  ) {
    this.file = escapeLine(file);
  }

  repair(repair: Repair, excerpt: Excerpt | null): string {
    const { line, column, level, code } = repair;
    const place = this.paint('place', `${this.file}:${line}:${column}:`);
    const message = `${escapeLine(messageOf(repair))} ${this.paint('code', `[${code}]`)}`;
    const head = `${place} ${this.paint(level, `${level}:`)} ${message}\n`;
    if (excerpt === null || excerpt.text === '') return head;
    return `${head}  ${excerpt.text}\n  ${' '.repeat(excerpt.indent)}${this.paint(level, '^')}\n`;
  }

  summary({ error, note }: Counts, showsNotes: boolean): string {
    const errors = this.paint(error > 0 ? 'error' : 'clean', counted(error, 'error'));
    const notes = showsNotes
      ? `, ${counted(note, 'note')}`
      : note > 0
        ? ` (--notes shows ${counted(note, 'note')})`
        : '';
    return `${this.file}: ${errors}${notes}\n`;
  }

  private paint(style: keyof typeof STYLES, text: string): string {
    return this.hasColour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
  }
}

export function repairAsJson(file: string, repair: Repair): string {
  const { line, column, offset, level, code, name = null } = repair;
  return `${escapedJson({ file, line, column, offset, level, code, name, message: messageOf(repair) })}\n`;
}

function counted(count: number, noun: string): string {
  return `${count === 0 ? 'no' : count} ${noun}${count === 1 ? '' : 's'}`;
}
