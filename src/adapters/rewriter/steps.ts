// What is found in a piece of input, in source order. All markup is as the codec has read it.

import type { Attributes } from '../../html/attributes.js';
import type { Doctype } from '../../html/doctype.js';
import type { Callback } from './callbacks.js';
import type { ElementEnd } from './edit.js';

export const enum StepKind {
  Start,
  End,
  Unclosed,
  Text,
  Comment,
  Doctype,
  CutOff,
  DocumentEnd,
}

interface Handled {
  readonly markup: string;
  readonly callbacks: readonly Callback[];
}

/** Joins the two steps of an element. The first one leaves there what the second has to do. */
export interface ElementLink {
  end: ElementEnd | null;
}

export interface StartStep extends Handled {
  readonly kind: StepKind.Start;
  readonly link: ElementLink;
  readonly name: string;
  readonly namespace: string;
  readonly attribs: Attributes;
  readonly selfClosing: boolean;
  readonly canHaveContent: boolean;
}

export interface EndStep {
  readonly kind: StepKind.End;
  readonly link: ElementLink;
  /** Empty if it has no end tag. */
  readonly markup: string;
  /** Whether it is still open for a parser that has read up to here, so that it takes an end tag to get out of it. */
  readonly isUnclosed: boolean;
  /** The names of the blocks that began in it and go on after it. */
  readonly outlasting: readonly string[];
}

/** The next token ends elements that no handler has seen. */
interface UnclosedStep {
  readonly kind: StepKind.Unclosed;
  readonly endTags: readonly string[];
}

export interface TextStep extends Handled {
  readonly kind: StepKind.Text;
  readonly isLast: boolean;
  /** The name of its parent, if that holds only text and has no steps of its own. Else empty. */
  readonly parentName: string;
}

interface CommentStep extends Handled {
  readonly kind: StepKind.Comment;
  readonly data: string;
}

interface DoctypeStep extends Handled {
  readonly kind: StepKind.Doctype;
  readonly doctype: Doctype;
}

/** The input ends in this start of a tag, which may be empty. The ends of the open elements follow. */
interface CutOffStep {
  readonly kind: StepKind.CutOff;
  readonly markup: string;
}

interface DocumentEndStep extends Handled {
  readonly kind: StepKind.DocumentEnd;
}

export type TokenStep = TextStep | CommentStep | DoctypeStep | DocumentEndStep;

/** A string is a stretch of the input that no handler gets. */
export type Step = string | StartStep | EndStep | UnclosedStep | CutOffStep | TokenStep;
