import { isTraversal, type PseudoSelector, parse, type Selector } from 'css-what';
import nthCheck from 'nth-check';
import { asciiLowerCase } from '../../html/characters.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import { attributeTest } from './attribute-test.js';
import { Matched, type Place, type Program, type Test } from './matcher.js';

const COMBINATORS: Readonly<Record<string, Matched>> = {
  child: Matched.Parent,
  descendant: Matched.Ancestor,
  adjacent: Matched.LastSibling,
  sibling: Matched.EarlierSibling,
};

const LOOKS_AHEAD = /^(?:has|empty|parent|i?contains|last|(?:last|only|nth-last)-(?:child|of-type))$/;

const ALIASES: ReadonlyMap<string, string> = new Map([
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
export class Compiler {
  readonly #tests: Test[] = [];
  /** Whether the result depends on other elements. */
  looksBack = false;

  get program(): Program {
    return this.#tests;
  }

  /** Returns the index of its result. */
  addList(list: readonly Selector[][]): number {
    if (list.length === 0) throw new Error('it is empty');
    const ends = list.map((parts) => this.#addComplex(parts));
    return this.#add((_element, _place, results) => ends.some((end) => results[end]));
  }

  #add(test: Test): number {
    return this.#tests.push(test) - 1;
  }

  #addCompound(tests: readonly Test[]): number {
    return this.#add((element, place, results) => tests.every((test) => test(element, place, results)));
  }

  #addComplex(parts: readonly Selector[]): number {
    let tests: Test[] = [];
    for (const [index, part] of parts.entries()) {
      if (!isTraversal(part)) {
        tests.push(this.#testFor(part));
        continue;
      }
      const wanted = COMBINATORS[part.type];
      if (part.type === 'parent') throw lookAheadError('"<"');
      if (wanted === undefined) throw new Error('"||" is not supported');
      if (index === 0 || index === parts.length - 1) throw new Error('a combinator needs a selector on each side');
      const left = this.#addCompound(tests);
      tests = [(_element, { matched }) => ((matched[left] as number) & wanted) !== 0];
      this.looksBack = true;
    }
    return this.#addCompound(tests);
  }

  #testFor(part: Selector): Test {
    if ('namespace' in part && part.namespace !== null && part.namespace !== '*')
      throw new Error('a namespace with "|" is not supported. Write the prefix as in "dc\\:title"');
    if (part.type === 'attribute') return attributeTest(part);
    if (part.type === 'pseudo') return this.#pseudoClassTest(part);
    if (part.type === 'pseudo-element') throw new Error(`"::${part.name}" is no element`);
    if (part.type !== 'tag') return () => true;
    const folded = asciiLowerCase(part.name);
    return ({ name, namespace }) =>
      namespace === HTML_NAMESPACE ? asciiLowerCase(name) === folded : name === part.name;
  }

  #pseudoClassTest({ name, data }: PseudoSelector): Test {
    if (LOOKS_AHEAD.test(name)) throw lookAheadError(`":${name}"`);
    const alias = ALIASES.get(name);
    if (alias !== undefined && data === null) return this.#resultOf(this.addList(parse(alias)));
    if (Array.isArray(data) && /^(?:is|where|matches|not)$/.test(name)) {
      const inner = this.addList(data);
      return (_element, _place, results) => results[inner] !== (name === 'not');
    }
    this.looksBack = true;
    if (name === 'root' && data === null) return (_element, { depth }) => depth === 0;
    if (typeof data === 'string' && (name === 'nth-child' || name === 'nth-of-type')) return this.#nthTest(name, data);
    throw new Error(`":${name}${data === null ? '' : '()'}" is not supported`);
  }

  /** It is a test of its own, so that every child is counted whether or not the rest of its compound matches. */
  #nthTest(name: string, data: string): Test {
    const [, formula = data, among] = (name === 'nth-child' && /^(.*?)\sof\s(.*)$/is.exec(data)) || [];
    const isAt = nthCheck(formula);
    const counted = among === undefined ? null : this.addList(parse(among));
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
