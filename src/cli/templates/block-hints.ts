// What a block's code suggests about the tags that it writes.

import type { Block } from './blocks.js';

export interface BlockHints {
  /** As `form_open()` and `{{ header|raw }}` do. */
  readonly mayOpen: boolean;
  readonly mayClose: boolean;
  /** Whether one brings in another file. Those are nearly always balanced. */
  readonly includes: boolean;
}

const CONTROL_FLOW = /^\W*(?:php\s+)?(?:end[a-z]*|if|el\w+|for|foreach|block)\b(?![_(])|^\{+~?[#/]/;
const OPENING_WORDS = /(?:\b|_)(?:open|start|begin|before|top|head(?:ers?)?|form)(?:\b|_)/i;
const CLOSING_WORDS = /(?:\b|_)(?:close|end|after|bottom|footer)(?:\b|_)/i;
const INCLUDE = /(?:\b|_)(?:include|require|partial|template|render|raw|safe)(?:\b|_)|^\{\{~?[>{]/i;

export function hintsOf(blocks: readonly Block[]): BlockHints {
  const calls = blocks
    .filter(({ text }) => !CONTROL_FLOW.test(text))
    .map(({ text }) => text.replace(/(?<=[a-z])(?=[A-Z])/g, '_'));
  const hasCall = (words: RegExp): boolean => calls.some((call) => words.test(call));
  return { mayOpen: hasCall(OPENING_WORDS), mayClose: hasCall(CLOSING_WORDS), includes: hasCall(INCLUDE) };
}

/** How many more start tags than end tags have their name from a block, as `<{{ name }}>` and `<h{{ n }}>` do. */
export function surplusOfUnnamedTags(text: string, blocks: readonly Block[]): number {
  const count = (opener: RegExp): number =>
    blocks.filter(({ start }) => opener.test(text.slice(Math.max(0, start - '</h'.length), start))).length;
  return count(/<h?$/) - count(/<\/h?$/);
}

/** The names of the tags that blocks spell out without a partner, as in `<?php echo '<div>' ?>`. */
export function namesWrittenBy(blocks: readonly Block[]): Set<string> {
  const names = new Set<string>();
  for (const { text } of blocks) {
    const surplus = new Map<string, number>();
    for (const [, slash, written = ''] of text.matchAll(/(?:<(\/)|(?<![\w)])<|<(?=\w+>))([a-z][\w:-]*)/gi)) {
      const name = written.toLowerCase();
      surplus.set(name, (surplus.get(name) ?? 0) + (slash ? -1 : 1));
    }
    for (const [name, count] of surplus) if (count !== 0) names.add(name);
  }
  return names;
}
