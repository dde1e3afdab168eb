// Google Docs, and many editors like it, put emphasis in the styles of spans, and wrap the whole paste in a `b` that
// is styled not to be bold.

import type { ElementRecord } from '../events.js';
import { Step } from '../filters/step.js';
import { HTML_NAMESPACE } from '../html/namespaces.js';
import type { Location } from '../locations.js';
import { styleReader } from './style.js';
import { htmlElement } from './vocabulary.js';

const enum Mark {
  Bold = 1 << 0,
  Italic = 1 << 1,
  Underlined = 1 << 2,
  Struck = 1 << 3,
  Raised = 1 << 4,
  Lowered = 1 << 5,
  /** No mark, but inherited like one: this is inside a paste from Google Docs. */
  InDocs = 1 << 6,
}

/** In the order of the bits. */
const MARK_NAMES = ['strong', 'em', 'u', 's', 'sup', 'sub'];

/** What an element shows by itself, which therefore needs no other. */
const SHOWN_BY: ReadonlyMap<string, Mark> = new Map([
  ...['b', 'strong', 'th', 'h1', 'h2', 'h3', 'h4', 'h5', 'h6'].map((name): [string, Mark] => [name, Mark.Bold]),
  ...['i', 'em', 'cite', 'var', 'dfn'].map((name): [string, Mark] => [name, Mark.Italic]),
  ...['u', 'ins', 'a'].map((name): [string, Mark] => [name, Mark.Underlined]),
  ...['s', 'strike', 'del'].map((name): [string, Mark] => [name, Mark.Struck]),
  ['sup', Mark.Raised],
  ['sub', Mark.Lowered],
]);

const MAY_MARK = /font-weight|font-style|text-decoration|vertical-align/i;
const weightOf = /* @__PURE__ */ styleReader('font-weight');
const slantOf = /* @__PURE__ */ styleReader('font-style');
const decorationOf = /* @__PURE__ */ styleReader('text-decoration(?:-line)?');
const alignmentOf = /* @__PURE__ */ styleReader('vertical-align');

/** The marks that a style turns on, and those that it turns off. */
function marksOf(style: string): [on: number, off: number] {
  const weight = weightOf(style);
  const slant = slantOf(style);
  const decoration = decorationOf(style);
  const alignment = alignmentOf(style);
  const on =
    (weight.startsWith('bold') || Number(weight) >= 600 ? Mark.Bold : 0) |
    (slant === 'italic' || slant.startsWith('oblique') ? Mark.Italic : 0) |
    (decoration.includes('underline') ? Mark.Underlined : 0) |
    (decoration.includes('line-through') ? Mark.Struck : 0) |
    (alignment === 'super' ? Mark.Raised : alignment === 'sub' ? Mark.Lowered : 0);
  const isLight = weight === 'normal' || weight === 'lighter' || (weight !== '' && Number(weight) < 600);
  return [on, (isLight ? Mark.Bold : 0) | (slant === 'normal' ? Mark.Italic : 0)];
}

interface Frame {
  readonly element: ElementRecord | null;
  readonly styled: number;
  readonly shown: number;
}

export class StyledText extends Step {
  private readonly outer: Frame[] = [];
  private frame: Frame = { element: null, styled: 0, shown: 0 };

  override open(written: ElementRecord): void {
    const { name, attribs } = written;
    const { style } = attribs;
    const { frame } = this;
    let element = written;
    let { styled } = frame;
    let own = SHOWN_BY.get(name) ?? 0;
    if (style !== undefined && MAY_MARK.test(style)) {
      const [on, off] = marksOf(style);
      styled = (styled & ~off) | on;
      if (own & off && /^(?:b|strong|i|em)$/.test(name)) {
        element = { ...written, name: 'span' };
        own = 0;
        if (attribs.id?.startsWith('docs-internal-guid')) styled |= Mark.InDocs;
      }
    }
    // Docs puts a paragraph in every item, which is not the author's.
    if (name === 'p' && frame.element?.name === 'li' && (styled & Mark.InDocs || attribs.role === 'presentation')) {
      element = { ...written, name: 'div' };
    }
    this.outer.push(frame);
    this.frame = { element, styled, shown: frame.shown | (written.namespace === HTML_NAMESPACE ? own : ~0) };
    this.next.open(element);
  }

  override close(): void {
    if (this.frame.element === null) return;
    this.next.close(this.frame.element);
    this.frame = this.outer.pop() as Frame;
  }

  override text(data: string, location?: Location): void {
    const marks = this.frame.styled & ~this.frame.shown & ~Mark.InDocs;
    if (marks === 0) this.next.text(data, location);
    else this.marked(data, marks, location);
  }

  private marked(data: string, marks: number, location?: Location): void {
    const wrappers = MARK_NAMES.filter((_, bit) => marks & (1 << bit)).map((name) => htmlElement(name));
    for (const wrapper of wrappers) this.next.open(wrapper);
    this.next.text(data, location);
    for (const wrapper of wrappers.reverse()) this.next.close(wrapper);
  }
}
