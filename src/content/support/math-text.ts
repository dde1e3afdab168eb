import type { Attributes } from '../../html/attributes.js';
import { Shape, type Term, termOf, tokenOf } from './math-notation.js';
import type { TextLines } from './text-lines.js';

/** In characters and elements. */
const LARGEST = 2 ** 15;
const DEEPEST = 64;

interface Frame {
  readonly name: string;
  readonly attribs: Attributes;
  readonly parts: Term[];
  text: string;
}

/** Gathers one `math` element, and writes it at its end. One that is too large is written as its bare symbols. */
export class MathText {
  private frames: Frame[] = [];
  private depth = 0;
  private size = 0;

  constructor(private readonly lines: TextLines) {}

  get isOpen(): boolean {
    return this.depth > 0;
  }

  open(name: string, attribs: Attributes): void {
    if (this.depth++ === 0) this.size = 0;
    else if (!this.fits(this.depth > DEEPEST ? Infinity : 1)) {
      this.lines.space();
      return;
    }
    this.endToken();
    this.frames.push({ name, attribs, parts: [], text: '' });
  }

  text(data: string): void {
    if (this.fits(data.length)) (this.frames.at(-1) as Frame).text += data;
    else this.lines.add(data);
  }

  close(): void {
    this.depth--;
    this.endToken();
    const frame = this.frames.pop();
    if (frame === undefined) {
      this.lines.space();
      return;
    }
    const term = termOf(frame.name, frame.attribs, frame.parts);
    if (this.depth > 0) this.frames.at(-1)?.parts.push(term);
    else this.write(term);
  }

  private write({ text, shape }: Term): void {
    if (text === '') return;
    if (/\p{N}/u.test(this.lines.last) && /^[\p{N}(]/u.test(text)) this.lines.space();
    this.lines.add(text);
    this.lines.spaceBefore(shape === Shape.Fraction || shape === Shape.Root ? /^[\p{N}a-z]/iu : /^\p{N}/u);
  }

  private endToken(): void {
    const frame = this.frames.at(-1);
    if (frame === undefined || frame.text === '') return;
    const token = tokenOf(frame.text, frame.name);
    if (token.text !== '') frame.parts.push(token);
    frame.text = '';
  }

  private fits(size: number): boolean {
    this.size += size;
    if (this.size <= LARGEST) return true;
    for (const { parts, text } of this.frames)
      this.lines.add(` ${[...parts.map((part) => part.text), text].join(' ')}`);
    this.frames = [];
    return false;
  }
}
