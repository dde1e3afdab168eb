// Where a template's branches and loop bodies start and end. Most languages spell that alike, so one reading serves
// them all: any block may open, and does so if a later one closes it.

import type { Block } from './blocks.js';

export type Boundary = 'open' | 'else' | 'close';

/** An `open` and a `close` belong together if they have the same key. */
interface Step {
  boundary: Boundary | null;
  readonly key: string;
}

const DELIMITERS = /^(?:<!--#|<cf|[{<[]%|\{\{?|\*\||[<@%])[-+~=\s]*|[-+~]?(?:%[}>\]]|\|\*|\}\}?|-->|>)$/g;
/** Comments, code that stands alone, and sections that are one block from their start to their end. */
const WITHOUT_STEPS = /^(?:\{#.*#\}$|\{\{[-~\s]*(?:!|--|\/\*)|<%-*#|<%--|<!--(?!#)|@[*{]|<s[ct]|\{%.*\{%)/s;
const KEYWORD = /^([#^/]?)[#@*>\s]*(?:cf(?=if|loop))?([\w:./-]*)/;
const STRINGS_AND_COMMENTS = /"(?:[^"\\\n]|\\.){0,999}"|'(?:[^'\\\n]|\\.){0,999}'|\/\*.*?(?:\*\/|$)|\/\/[^\n]*/gs;
const PHP_STEPS =
  /[{}]|\bend(?:if|foreach|for|while|switch)\b|\belse(?:if\b[^;{]{0,999})?\s*:|\bcase\b|\b(?:if|foreach|for|while|switch)\b[^;{]{0,999}?\)\s*:(?!:)/g;
/** In EJS and JSP, whose braces tell all. Ruby's `if` needs an `end`. */
const COMPLETE_STATEMENT = /^<%[-_\s]*(?:if|for|while)\s*\(.*\)\s*\{/s;
const ELSE = /^[#:]?(?:else\w*|elif|elsif|foreachelse|empty|when|plural|then|catch|ELS\w+|CASE|CATCH)\b|^\^$/;
/** Those that a bare `end` closes, in Go, Ruby and Velocity. */
const ENDED_BY_END =
  /^#?(?:if|unless|for|foreach|while|case|range|with|block|define|begin)[\s(]|\bdo(?:\s*\|[^|]*\|)?$/i;
/** And in the Template Toolkit. */
const ENDED_BY_CAPITAL_END = /^(?:\||(?:FILTER|WRAPPER|SWITCH|TRY)\b)|\bBLOCK$/;

/** Ember's `{{if a b}}` is an expression. */
const SURELY_OPENS = /^(?!\{\{[^#])\W*(?:if|unless|for|foreach|each)\b/;

function stepsOf({ text }: Block): Step[] {
  if (WITHOUT_STEPS.test(text)) return [];
  if (text.startsWith('<?')) return scriptSteps(text, PHP_STEPS);
  const braces = /^(?:<%|[@a-z]|[{}]$)/.test(text) ? scriptSteps(text, /[{}]/g) : [];
  if (braces.length > 0 || COMPLETE_STATEMENT.test(text)) return braces;
  const code = text.replace(DELIMITERS, '').trim();
  const [, mark, word = ''] = KEYWORD.exec(code.toLowerCase()) as RegExpExecArray;
  // `{{ endDate }}` and `{empty}` are variables.
  const isExpression =
    /^\$?\{(?!%)/.test(text) && mark === '' && !/^(?::|(?:foreach)?else(?:if)?\b|end$|(?:if|foreach) )/.test(code);
  if (ELSE.test(code) && !isExpression) return [{ boundary: 'else', key: '' }];
  if (mark === '/' && word !== '') return [{ boundary: 'close', key: word }];
  if (word.startsWith('end') && !isExpression) return [{ boundary: 'close', key: word.slice(3) }];
  // Any of Smarty's `{word}` may have a `{/word}`. In Svelte, `{key}` is a variable even inside `{#key}`.
  const mayOpen = word !== '' && (!isExpression || /^\{(?!key\b)\w/.test(text));
  const isEndedByEnd = ENDED_BY_END.test(code) || ENDED_BY_CAPITAL_END.test(code);
  const keys = [...(mayOpen ? [word] : []), ...(isEndedByEnd ? [''] : [])];
  return keys.map((key) => ({ boundary: 'open', key }));
}

/** What opens and closes within the block is left out. */
function scriptSteps(code: string, pattern: RegExp): Step[] {
  const steps: Step[] = [];
  for (const [word] of code.replace(STRINGS_AND_COMMENTS, '""').matchAll(pattern)) {
    const boundary = /^(?:else|case)/.test(word) ? 'else' : /^(?:\}|end)/.test(word) ? 'close' : 'open';
    if (boundary === 'close' && steps.at(-1)?.boundary === 'open') steps.pop();
    else steps.push({ boundary, key: word.length === 1 ? '{' : ':' });
  }
  return steps;
}

/** The boundaries in each block. Null if they do not pair up, so that the reading is not to be trusted. */
export function boundariesOf(blocks: readonly Block[]): Boundary[][] | null {
  const steps = blocks.map(stepsOf);
  const unclosed = new Map<string, Step[]>();
  for (const step of steps.flat()) {
    const candidates = unclosed.get(step.key) ?? [];
    unclosed.set(step.key, candidates);
    if (step.boundary === 'open') candidates.push(step);
    else if (step.boundary === 'close' && candidates.pop() === undefined) return null;
  }
  for (const step of [...unclosed.values()].flat()) step.boundary = null;
  const boundaries = steps.map((ofBlock) => ofBlock.flatMap(({ boundary }) => boundary ?? []));
  const isUnclosed = ({ text }: Block, index: number): boolean =>
    steps[index]?.length !== 0 && boundaries[index]?.length === 0 && SURELY_OPENS.test(text);
  return blocks.some(isUnclosed) ? null : boundaries;
}
