import { asciiLowerCase } from '../../html/characters.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import { describe } from '../../model/options/validators.js';
import type { Settings } from '../../model/settings.js';
import { attributeTest } from './attribute-test.js';
import { Matched, type Place, type Program, SelectorMatcher, type Test } from './matcher.js';
import { type Part, type PseudoClassPart, parseNth, parseSelectors } from './parse.js';

const COMBINATORS: Readonly<Record<string, Matched>> = {
  '>': Matched.Parent,
  ' ': Matched.Ancestor,
  '+': Matched.LastSibling,
  '~': Matched.EarlierSibling,
};

const LOOKS_AHEAD = /^(?:has|empty|parent|i?contains|last|(?:last|only|nth-last)-(?:child|of-type))$/;

const ALIASES: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ['first-child', ':nth-child(1)'],
  ['first-of-type', ':nth-of-type(1)'],
  ['any-link', 'a[href], area[href]'],
  ['link', ':any-link'],
]);

/** Counts one more child of this kind, and returns how many came before it. */
function count(place: Place, kind: string): number {
  place.counts ??= new Map();
  const before = place.counts.get(kind) ?? 0;
  place.counts.set(kind, before + 1);
  return before;
}

function lookAheadError(part: string): Error {
  return new Error(`${part} depends on what comes after an element's start tag, and elements are matched as they open`);
}

/** Turns a selector into a program. It throws an error that names what it cannot take. */
class Compiler {
  readonly #tests: Test[] = [];
  /** Whether the result depends on other elements. */
  looksBack = false;

  get program(): Program {
    return this.#tests;
  }

  /** Returns the index of its result. */
  addList(css: string): number {
    const ends = parseSelectors(css).map((parts) => this.#addComplex(parts));
    return this.#add((_element, _place, results) => ends.some((end) => results[end]));
  }

  #add(test: Test): number {
    return this.#tests.push(test) - 1;
  }

  #addCompound(tests: readonly Test[]): number {
    return this.#add((element, place, results) => tests.every((test) => test(element, place, results)));
  }

  #addComplex(parts: readonly Part[]): number {
    if (parts.length === 0) throw new Error('it is empty, or one in its list is');
    let tests: Test[] = [];
    for (const [index, part] of parts.entries()) {
      if (part.type !== 'combinator') {
        tests.push(this.#testFor(part));
        continue;
      }
      const wanted = COMBINATORS[part.name];
      if (part.name === '<') throw lookAheadError('"<"');
      if (wanted === undefined) throw new Error('"||" is not supported');
      if (index === 0 || index === parts.length - 1 || parts[index - 1]?.type === 'combinator')
        throw new Error('a combinator needs a selector on each side');
      const left = this.#addCompound(tests);
      tests = [(_element, { matched }) => ((matched[left] as number) & wanted) !== 0];
      this.looksBack = true;
    }
    return this.#addCompound(tests);
  }

  #testFor(part: Part): Test {
    if (part.type === 'attribute') return attributeTest(part);
    if (part.type === 'pseudo-class') return this.#pseudoClassTest(part);
    if (part.type === 'any') return () => true;
    const folded = asciiLowerCase(part.name);
    return ({ name, namespace }) =>
      namespace === HTML_NAMESPACE ? asciiLowerCase(name) === folded : name === part.name;
  }

  #pseudoClassTest({ name, argument }: PseudoClassPart): Test {
    if (LOOKS_AHEAD.test(name)) throw lookAheadError(`":${name}"`);
    const alias = ALIASES.get(name);
    if (alias !== undefined && argument === null) return this.#resultOf(this.addList(alias));
    if (argument !== null && /^(?:is|where|matches|not)$/.test(name)) {
      const inner = this.addList(argument);
      return (_element, _place, results) => results[inner] !== (name === 'not');
    }
    this.looksBack = true;
    if (name === 'root' && argument === null) return (_element, { depth }) => depth === 0;
    if (argument !== null && (name === 'nth-child' || name === 'nth-of-type')) return this.#nthTest(name, argument);
    throw new Error(`":${name}${argument === null ? '' : '()'}" is not supported`);
  }

  /** It is a test of its own, so that every child is counted whether or not the rest of its compound matches. */
  #nthTest(name: string, argument: string): Test {
    const [, formula = argument, among] = (name === 'nth-child' && /^(.*?)\sof\s(.*)$/is.exec(argument)) || [];
    const isAt = parseNth(formula);
    const counted = among === undefined ? null : this.addList(among);
    const kind = `${this.#tests.length} `;
    return this.#resultOf(
      this.#add((element, place, results) => {
        if (counted !== null && !results[counted]) return false;
        return isAt(count(place, name === 'nth-child' ? kind : kind + element.name));
      }),
    );
  }

  #resultOf(index: number): Test {
    return (_element, _place, results) => results[index] === true;
  }
}

export interface CompiledSelector {
  readonly createMatcher: (settings?: Settings) => SelectorMatcher;
  /** Whether the result depends on other elements. */
  readonly looksBack: boolean;
}

/** Throws a `TypeError` that names what it cannot take. */
export function compileSelector(css: string): CompiledSelector {
  const compiler = new Compiler();
  try {
    compiler.addList(css);
  } catch (error) {
    throw new TypeError(`Cannot use the selector ${describe(css)}: ${(error as Error).message}`);
  }
  const createMatcher = (settings?: Settings): SelectorMatcher => {
    const matcher = new SelectorMatcher(compiler.program);
    for (const element of settings?.context ?? []) matcher.open(element);
    return matcher;
  };
  return { createMatcher, looksBack: compiler.looksBack };
}
