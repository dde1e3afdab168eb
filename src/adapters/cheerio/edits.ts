// cheerio parses what `append` and its like are given without saying where it goes. They do say so to a function in
// the place of the content, so each is called with one.

import type { AnyNode, ParentNode } from 'domhandler';

/** What this needs of a selection. The names with an underscore are cheerio's own hooks for a parser. */
export interface Selection {
  options: object;
  _parse(content: unknown, options: object, isDocument: boolean, parent: ParentNode | null): unknown;
  _render(nodes: unknown): string;
}

type Edit = (this: Selection, ...contents: unknown[]) => unknown;

const PARENTS: Readonly<Record<string, (target: AnyNode) => ParentNode | null>> = {
  append: (target) => target as ParentNode,
  prepend: (target) => target as ParentNode,
  before: (target) => target.parent,
  after: (target) => target.parent,
  replaceWith: (target) => target.parent,
};

function inContext(edit: Edit, parentOf: (target: AnyNode) => ParentNode | null): Edit {
  return function (...contents) {
    const [first] = contents;
    let parent: ParentNode | null = null;
    const selection: Selection = Object.create(this);
    selection._parse = (content, options) => this._parse(content, options, false, parent);
    // Only a function of the caller's has a use for the target's HTML.
    if (typeof first !== 'function') selection._render = () => '';
    edit.call(selection, function (this: AnyNode, ...details: unknown[]) {
      const content: unknown = typeof first === 'function' ? first.apply(this, details) : contents;
      const target = parentOf(this);
      // In that context, each piece of markup would bring a `head` and a `body` of its own.
      parent = target !== null && 'name' in target && target.name === 'html' ? null : target;
      return content;
    });
    return this;
  };
}

/** Makes the edits of all selections with this prototype parse their markup in the context that it goes to. */
export function parseEditsInContext(prototype: Selection): void {
  for (const [name, parentOf] of Object.entries(PARENTS)) {
    const value = inContext(Reflect.get(prototype, name), parentOf);
    Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
  }
}
