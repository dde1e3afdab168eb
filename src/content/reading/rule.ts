// What is known of one producer of markup, such as a highlighter or an editor, is a rule.

import type { ElementRecord, Handler } from '../../model/events.js';
import type { HeldElement, HeldNode } from '../support/held-tree.js';
import type { UnseenOptions } from './unseen.js';

/** The open elements, outermost first. */
export type Ancestors = readonly ElementRecord[];

/** An element sets it off by its name or by an attribute, and then has to match too. */
export interface Trigger {
  readonly elements?: readonly string[];
  /** The patterns of all rules for one attribute are joined, so they have no flags. Those for `style` ignore case. */
  readonly attributes?: Readonly<Record<string, RegExp>>;
  matches?(element: ElementRecord, ancestors: Ancestors): boolean;
}

export const ANY_VALUE = /^/;

/** Leaves out an element with its content. */
export const DROP: unique symbol = Symbol('drop');

interface Triggered {
  /** Its fixture has this name. */
  readonly producer: string;
  readonly trigger: Trigger;
}

/** Judges an element by its start tag, and holds nothing. */
export interface ElementRule extends Triggered {
  element(element: ElementRecord, ancestors: Ancestors): ElementRecord | typeof DROP;
}

/** Sees an element whole, after the earlier rules have been through its content. Later rules get what it returns. */
export interface SubtreeRule extends Triggered {
  /** `nextText` is the start of the text that follows the siblings, if any does. */
  subtree(held: HeldElement, ancestors: Ancestors, siblings: HeldNode[], nextText: string): HeldNode[];
  /** Whether to hold this sibling too, after those that are held already. */
  takesSibling?(next: ElementRecord | string, held: HeldElement, siblings: readonly HeldNode[]): boolean;
  /** Whether matches inside a match are left to the outer one. Otherwise they come first. */
  readonly isOutermostOnly?: boolean;
  /** Whether the hold begins with the `div` around a match, if that has no attributes and nothing before the match. */
  readonly startsAtBareDiv?: boolean;
  /** What is too large to hold goes on unjudged. This may first give each of its elements another record. */
  whenTooLarge?(node: HeldElement): void;
}

export interface StepOptions extends UnseenOptions {
  /** Whether the output keeps only some of the usual elements. */
  readonly isNarrowed?: boolean;
}

/** What a step may ask of the walker in front of it. */
export interface StepContext {
  readonly ancestors: Ancestors;
  readonly options: StepOptions;
  /** Another walker with the same rules, for markup that the step has found. */
  fork(next: Required<Handler>): Required<Handler>;
}

/**
 * Is for what has to be followed from one element to the next, such as Word's paragraphs. It is switched on at its
 * trigger, and stays. Its events are balanced: where an element ends that had opened before, it gets `end` instead.
 */
export interface StreamStep extends Triggered {
  step(next: Required<Handler>, context: StepContext): Required<Handler>;
  /** Whether it gets the ends of those elements after all, and `end` only at the end of the input. */
  readonly outlastsParent?: boolean;
}

/** The place among the rules where what is unseen goes. Rules in front of it also see scripts and hidden elements. */
export const UNSEEN: Triggered = { producer: 'unseen', trigger: {} };

/** Steps come after all other rules. */
export type Rule = ElementRule | SubtreeRule | StreamStep | typeof UNSEEN;
