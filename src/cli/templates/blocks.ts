// Finds the parts of a template that are code and not markup. The `opaque` option knows only fixed delimiters, which
// cannot describe `@if (a < b) {` or a `{% comment %}` section.

import type { Delimiters } from '../../model/settings.js';

export interface Block {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** One kind of block. */
export interface BlockSyntax {
  /** It has no capturing group. */
  readonly opener: RegExp;
  /** The index after the block, or -1 if it never ends. `from` is the index after the opener. */
  end(text: string, from: number): number;
}

/** A bracket, or a string or comment that ends on its line. An apostrophe after a letter is prose. */
const BRACKET_OR_STRING = /"(?:[^"\\\n]|\\.){0,999}"|(?<!\w)'(?:[^'\\\n]|\\.){0,999}'|(?<=\s)\/\/ .*|[(){}]/g;

export function upTo(opener: RegExp, closer: RegExp): BlockSyntax {
  const search = new RegExp(closer, 'gi');
  return {
    opener,
    end(text, from) {
      search.lastIndex = from;
      return search.test(text) ? search.lastIndex : -1;
    },
  };
}

export function between([opener, closer]: Delimiters): BlockSyntax {
  const literal = (text: string): RegExp => new RegExp(text.replace(/[^\w\s]/g, '\\$&'));
  const nests = /^(?:\{\}|\(\))$/.test(opener.slice(-1) + closer);
  return nests ? bracketed(literal(opener)) : upTo(literal(opener), literal(closer));
}

/** The opener ends in `{` or `(`, and the block at the bracket that matches it. */
export function bracketed(opener: RegExp): BlockSyntax {
  return { opener, end: (text, from) => afterBrackets(text, from - 1) };
}

export function wholly(opener: RegExp): BlockSyntax {
  return { opener, end: (_, from) => from };
}

/** A word with its arguments, further calls and the `{` of its body: `@if (a) {`, `@Html.Raw(a).Trim()`. */
export function directive(opener: RegExp): BlockSyntax {
  const next = /(?:\.\w+)*(?:<[\w., ]+>| )?\(|(\s*\{(?!\{))/y;
  return {
    opener,
    end(text, from) {
      let end = from;
      for (next.lastIndex = end; end >= 0; next.lastIndex = end) {
        const found = next.exec(text);
        if (found === null) break;
        if (found[1] !== undefined) return next.lastIndex;
        end = afterBrackets(text, next.lastIndex - 1);
      }
      return end;
    },
  };
}

function afterBrackets(text: string, start: number): number {
  const [opener, closer] = text[start] === '(' ? '()' : '{}';
  let depth = 0;
  BRACKET_OR_STRING.lastIndex = start;
  for (let found = BRACKET_OR_STRING.exec(text); found !== null; found = BRACKET_OR_STRING.exec(text)) {
    if (found[0] === opener) depth++;
    else if (found[0] === closer && --depth === 0) return BRACKET_OR_STRING.lastIndex;
  }
  return -1;
}

/** Where two openers match at one place, the first of the list counts. */
export function findBlocks(text: string, syntaxes: readonly BlockSyntax[]): Block[] {
  const blocks: Block[] = [];
  let live = syntaxes;
  let from = 0;
  while (live.length > 0) {
    const openers = new RegExp(live.map(({ opener }) => `(${opener.source})`).join('|'), 'g');
    for (;;) {
      openers.lastIndex = from;
      const found = openers.exec(text);
      if (found === null) return blocks;
      const syntax = live[found.indexOf(found[0], 1) - 1] as BlockSyntax;
      const end = syntax.end(text, openers.lastIndex);
      if (end < 0) {
        // Each further search for this end would read the rest of the text again.
        live = live.filter((other) => other !== syntax);
        break;
      }
      blocks.push({ start: found.index, end, text: text.slice(found.index, end) });
      from = end;
    }
  }
  return blocks;
}

/** Noncharacters, which Unicode reserves for a program's own use. */
export const PLACEHOLDER: Delimiters = ['\uFDD0', '\uFDD1'];

/** The parts are in order, and do not overlap. */
export function replaceParts<Part extends Pick<Block, 'start' | 'end'>>(
  text: string,
  parts: readonly Part[],
  replacement: (part: Part, index: number) => string,
): string {
  const pieces = parts.map(
    (part, index) => text.slice(parts[index - 1]?.end ?? 0, part.start) + replacement(part, index),
  );
  return pieces.join('') + text.slice(parts.at(-1)?.end ?? 0);
}
