import type { ElementRecord, Handler } from '../../model/events.js';
import { type HeldElement, isElement, send, TreeHolder, walk } from '../support/held-tree.js';
import type { Sign } from './triggers.js';
import type { CleaningStep } from './walker.js';

const NEAREST = 8;

/** Changes one kind of element, which it sees whole. */
export interface ElementRewrite {
  readonly sign: Sign;
  /** `ancestors` are those of the outermost element that has matched. */
  matches(element: ElementRecord, ancestors: readonly ElementRecord[]): boolean;
  /** May give the element another record and other children. */
  rewrite(held: HeldElement, ancestors: readonly ElementRecord[]): void;
}

class ElementRewriter extends TreeHolder {
  constructor(
    next: Required<Handler>,
    ancestors: readonly ElementRecord[],
    private readonly rule: ElementRewrite,
  ) {
    super(next, ancestors);
  }

  protected holds(element: ElementRecord): boolean {
    return this.rule.matches(element, this.path);
  }

  protected rewrite(root: HeldElement): void {
    walk(root, (node) => {
      if (isElement(node) && this.rule.matches(node.element, this.path)) this.rule.rewrite(node, this.path);
    });
    send(root, this.next);
  }
}

export function elementStep(rule: ElementRewrite): CleaningStep<unknown> {
  return { sign: rule.sign, create: (next, _rules, ancestors) => new ElementRewriter(next, ancestors, rule) };
}

export function isInCode(ancestors: readonly ElementRecord[]): boolean {
  return ancestors.slice(-NEAREST).some(({ name }) => name === 'pre' || name === 'code');
}

/** The text of an element that holds no other element, or else null. */
export function onlyTextIn({ children }: HeldElement): string | null {
  return children.some(isElement) ? null : children.filter((child) => typeof child === 'string').join('');
}
