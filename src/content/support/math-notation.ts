// Writes a formula on one line, with brackets wherever it would otherwise read as another.

import type { Attributes } from '../../html/attributes.js';

export const enum Shape {
  /** A number, a name, or something in brackets. */
  Atom,
  Operator,
  /** It ends in an index or a power. */
  Scripted,
  Root,
  Fraction,
  Compound,
}

export interface Term {
  readonly text: string;
  readonly shape: Shape;
}

const NOTHING: Term = { text: '', shape: Shape.Atom };
const NUMBER = /^\p{Nd}+(?:[.,]\p{Nd}+)*$/u;
const SIGNED = /^[-+−]?(?:\p{Nd}+(?:\.\p{Nd}+)?|.)$/u;
const NAME = /^(?:[\p{L}\p{M}]+|.)$/u;
const STARTS_OPERAND = /^[\p{L}\p{N}([{√∛∜]/u;
const STARTS_WORD = /^[\p{L}\p{N}]/u;
/** These stand high by themselves. */
const RAISED_SIGNS = /^[′″‴'*∗†‡°]+$/;
const INVISIBLE_OPERATORS = /[\u2061-\u2064]/g;
const ACCENTS: ReadonlyMap<string, string> = new Map([
  ...[...'¯‾―_ˉ'].map((sign): [string, string] => [sign, '\u0305']),
  ['^', '\u0302'],
  ['ˆ', '\u0302'],
  ['~', '\u0303'],
  ['˜', '\u0303'],
  ['˙', '\u0307'],
  ['¨', '\u0308'],
  ['→', '\u20d7'],
  ['\u20d7', '\u20d7'],
]);

/** Whether one pair of brackets holds all of it. */
export function isBracketed(text: string): boolean {
  let depth = 0;
  for (let index = 0; index < text.length; index++) {
    const character = text.charAt(index);
    if ('([{'.includes(character)) depth++;
    else if (')]}'.includes(character)) depth--;
    if (depth <= 0) return index > 0 && index === text.length - 1;
  }
  return false;
}

/** A power or an index, as it is written after `^` or `_`. */
export function asScript(text: string): string {
  return SIGNED.test(text) || isBracketed(text) ? text : `(${text})`;
}

function asOperand({ text, shape }: Term, loosest: Shape): string {
  return shape <= loosest ? text.trim() : `(${text.trim()})`;
}

export function tokenOf(written: string, name: string): Term {
  const spaced = written.replace(INVISIBLE_OPERATORS, '').replace(/\s+/g, ' ');
  const bare = spaced.trim();
  if (name === 'mo') return { text: bare, shape: Shape.Operator };
  const text = name === 'mi' || name === 'mn' || (bare === '' && name !== 'mtext') ? bare : spaced;
  return { text, shape: bare === '' || NUMBER.test(bare) || NAME.test(bare) ? Shape.Atom : Shape.Compound };
}

function inRow(term: Term, before: Term, after: Term): string {
  const { text, shape } = term;
  const isFactor = STARTS_OPERAND.test(after.text) || /^[!/]/.test(after.text);
  if (shape === Shape.Fraction) {
    if (!isFactor && /^\d+$/.test(before.text) && /^\d+\/\d+$/.test(text)) return ` ${text}`;
    return isFactor || /[\p{L}\p{N})\]/÷]$/u.test(before.text) ? `(${text})` : text;
  }
  if (shape === Shape.Root) return isFactor && !after.text.startsWith('/') ? `(${text})` : text;
  const isOpenEnded = shape === Shape.Scripted ? !text.endsWith(')') : /^\p{L}{2,}$/u.test(text);
  return isOpenEnded && STARTS_WORD.test(after.text) && after.shape !== Shape.Fraction ? `${text} ` : text;
}

function rowOf(parts: readonly Term[]): Term {
  const terms = parts.filter(({ text }) => text !== '');
  if (terms.length <= 1) return terms[0] ?? NOTHING;
  const text = terms
    .map((term, index) => inRow(term, terms[index - 1] ?? NOTHING, terms[index + 1] ?? NOTHING))
    .join('');
  return { text, shape: NUMBER.test(text) || isBracketed(text) ? Shape.Atom : Shape.Compound };
}

function scripts(low: Term, high: Term): string {
  const [index, power] = [low.text.trim(), high.text.trim().replace(/^∘$/, '°')];
  return (
    (index === '' ? '' : `_${asScript(index)}`) +
    (power === '' || RAISED_SIGNS.test(power) ? power : `^${asScript(power)}`)
  );
}

function scripted(base: Term, low: Term, high: Term): Term {
  return { text: asOperand(base, Shape.Operator) + scripts(low, high), shape: Shape.Scripted };
}

function accented(base: Term, accent: string): Term {
  const isOnEach = accent === '\u0305' || [...base.text].length === 1;
  return isOnEach
    ? { text: base.text.replace(/[^\s\p{M}]/gu, `$&${accent}`), shape: base.shape }
    : { text: `(${base.text})${accent}`, shape: Shape.Atom };
}

function rootOf(radicand: Term, degree: Term): Term {
  const sign = ['', '2'].includes(degree.text) ? '√' : degree.text === '3' ? '∛' : degree.text === '4' ? '∜' : null;
  const operand = asOperand(radicand, Shape.Operator);
  return sign === null
    ? { text: `${operand}^(1/${asOperand(degree, Shape.Operator)})`, shape: Shape.Scripted }
    : { text: sign + operand, shape: Shape.Root };
}

/** `parts` are the base, pairs of scripts after it, and from `split` on those in front of it. */
function multiscripts(parts: readonly Term[], split: number): Term {
  const pairs = (list: readonly Term[]) =>
    list.map((term, index) => (index % 2 === 0 ? scripts(term, list[index + 1] ?? NOTHING) : '')).join('');
  const front = pairs(parts.slice(split + 1));
  const text = asOperand(parts[0] ?? NOTHING, Shape.Operator) + pairs(parts.slice(1, split));
  return front === '' ? { text, shape: Shape.Scripted } : { text: `(${front} ${text})`, shape: Shape.Atom };
}

function listOf(parts: readonly Term[], separator: string): Term {
  const texts = parts.map(({ text }) => text.trim()).filter((text) => text !== '');
  return texts.length <= 1 ? rowOf(parts) : { text: texts.join(separator), shape: Shape.Compound };
}

const PRESCRIPTS: Term = { ...NOTHING };

/** What a MathML element says, given what its children say. */
export function termOf(name: string, attribs: Attributes, parts: readonly Term[]): Term {
  const [first = NOTHING, second = NOTHING, third = NOTHING] = parts;
  const takes = (count: number, term: Term) => (parts.length === count ? term : listOf(parts, ' '));
  switch (name) {
    case 'mfrac':
      // Without its line, it is a binomial coefficient or a stack of conditions.
      if (Number.parseFloat(attribs.linethickness ?? '') === 0) return listOf(parts, '; ');
      return takes(2, {
        text: `${asOperand(first, Shape.Scripted)}/${asOperand(second, Shape.Root)}`,
        shape: Shape.Fraction,
      });
    case 'msqrt':
      return rootOf(rowOf(parts), NOTHING);
    case 'mroot':
      return takes(2, rootOf(first, second));
    case 'msub':
    case 'munder':
      return takes(2, scripted(first, second, NOTHING));
    case 'msup':
    case 'mover': {
      const accent = name === 'mover' ? ACCENTS.get(second.text) : undefined;
      return takes(2, accent === undefined ? scripted(first, NOTHING, second) : accented(first, accent));
    }
    case 'msubsup':
    case 'munderover':
      return takes(3, scripted(first, second, third));
    case 'mprescripts':
      return PRESCRIPTS;
    case 'mmultiscripts':
      return multiscripts(parts, parts.includes(PRESCRIPTS) ? parts.indexOf(PRESCRIPTS) : parts.length);
    case 'mfenced': {
      const { open = '(', close = ')', separators = ',' } = attribs;
      const inner = listOf(parts, `${separators.trim().charAt(0)} `).text;
      return { text: open.slice(0, 2) + inner + close.slice(0, 2), shape: open && close ? Shape.Atom : Shape.Compound };
    }
    case 'mtable':
      return listOf(parts, '; ');
    case 'mtr':
    case 'mlabeledtr':
      // Cells that only align an equation are parted at an operator.
      return listOf(parts, parts.some(({ text }) => /^\s*[=<>≤≥≈≡]|[=<>≤≥≈≡]\s*$/.test(text)) ? ' ' : ', ');
    case 'mspace':
    case 'br':
      return { text: ' ', shape: Shape.Operator };
    case 'maction':
      return first;
    default:
      return attribs.notation === 'radical' ? rootOf(rowOf(parts), NOTHING) : rowOf(parts);
  }
}
