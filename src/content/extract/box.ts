import { codeAt, lengthOf } from '../../html/characters.js';
import type { ElementRecord } from '../../model/events.js';
import { Hint, NAME_HINTS, Role } from './hints.js';
import { type TagFacts, Trait, UNLISTED } from './tags.js';

const HINTING_ATTRIBUTES = new Set(['id', 'role', 'itemprop', 'data-testid', 'data-component', 'slot']);
const AUTHOR_URL = /\/authors?\/./;
const AUTHOR_CLASS = /(?:author(?:[-_]?box)?|user)[-_]{0,2}name/i;

/** Hashes up to the first space or digit, since what follows often differs between elements of one kind. */
function hashOfStart(text: string, seed: number): number {
  let hash = seed;
  for (let index = 0, length = lengthOf(text); index < length; index++) {
    const code = codeAt(text, index);
    if (code === 32 || (code >= 48 && code <= 57)) break;
    hash = (Math.imul(hash, 31) + code) & 0x3fffffff;
  }
  return hash;
}

/** An element that is shown, with the blocks of text in it. */
export class Box {
  readonly depth: number;
  readonly isBlock: boolean;
  /** The nearest block element, which may be this one, or the root. */
  readonly container: Box;
  readonly hints: number;
  readonly roles: number;
  /** With the hints and roles of its ancestors. */
  readonly allHints: number;
  readonly allRoles: number;
  /** Equal for elements of one name and first class. */
  readonly kind: number;
  /** Its blocks are those from `first` to before `last`. An inline element may hold only part of one. */
  first = -1;
  last = -1;
  images = 0;
  controls = 0;

  constructor(
    readonly element: ElementRecord,
    readonly parent: Box | null,
    /** Its place among the boxes. */
    readonly index: number,
    /** The index of its open event. */
    readonly start: number,
    /** The index of its close event. */
    readonly end: number,
    facts: TagFacts,
    /** How it hides its content. */
    readonly hiding: number,
    hasHeadingId: (start: number) => boolean,
  ) {
    const { name, attribs } = element;
    let { roles, id: kind } = facts;
    let hints = 0;
    if (facts === UNLISTED) {
      if (name.includes('-')) hints = NAME_HINTS.in(name);
      kind = hashOfStart(name, 0);
    }
    let isLink = false;
    for (const key in attribs) {
      // Read only in a rare branch, this makes V8 compile the loop again and again.
      const value = attribs[key] as string;
      if (key === 'class') {
        hints |= NAME_HINTS.in(value);
        kind = hashOfStart(value, kind);
      } else if (key === 'href') isLink = true;
      else if (key === 'aria-hidden') roles |= value === 'true' ? Role.AriaHidden : 0;
      else if (HINTING_ATTRIBUTES.has(key)) {
        // Outside a class, a colon only parts the names of nested components.
        const own = NAME_HINTS.in(value.includes(':') ? value.replaceAll(':', ' ') : value);
        if (own !== 0 && !(key === 'id' && hasHeadingId(start))) hints |= own;
        if (value === 'articleBody') roles |= Role.ArticleBody;
        else if (key === 'role') roles |= value === 'main' ? Role.Main : value === 'navigation' ? Role.Nav : 0;
      }
    }
    this.depth = parent === null ? 0 : parent.depth + 1;
    this.isBlock = (facts.traits & Trait.Block) !== 0;
    this.container = this.isBlock || parent === null ? this : parent.container;
    // The threads of comments and the answers of an FAQ make no forum.
    this.hints = hints & (Hint.Comments | Hint.Questions) ? hints & ~Hint.Forum : hints;
    this.roles = isLink ? roles : roles & ~Role.Link;
    this.allHints = this.hints | (parent?.allHints ?? 0);
    this.allRoles = this.roles | (parent?.allRoles ?? 0);
    this.kind = kind;
  }

  get blockCount(): number {
    return this.last - this.first;
  }

  /** Whether it is marked as the name of a writer. */
  get namesAuthor(): boolean {
    const { rel, itemprop, href = '', class: classes = '' } = this.element.attribs;
    return rel === 'author' || itemprop === 'author' || AUTHOR_URL.test(href) || AUTHOR_CLASS.test(classes);
  }

  holds(block: number): boolean {
    return block >= this.first && block < this.last;
  }
}
