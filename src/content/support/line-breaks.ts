import type { ContentHandler } from '../../model/events.js';
import { htmlElement } from './vocabulary.js';

export function sendBreak(next: ContentHandler): void {
  const lineBreak = htmlElement('br');
  next.open(lineBreak);
  next.close(lineBreak);
}

/** Sends text with a `br` in the place of each line feed. */
export function sendLines(data: string, next: ContentHandler): void {
  for (const [index, line] of data.split('\n').entries()) {
    if (index > 0) sendBreak(next);
    if (line !== '') next.text(line);
  }
}
