// The entities that a doctype declares. Only those that stand for text are expanded, and nothing outside is ever read.
// https://www.w3.org/TR/xml/#sec-physical-struct

import { decodeHTMLStrict } from '../../html/characters.js';
import { FORBIDDEN, NAME_PART, NAME_START } from '../../html/xml.js';
import { LimitError } from '../../model/limits.js';
import type { RepairCode } from '../../model/repairs/codes.js';
import type { SyntaxSettings } from '../../model/settings.js';
import { isBalancedMarkup } from './entity-markup.js';

/** A longer name makes no reference, so that a stream need not wait for its end. */
export const LONGEST_ENTITY_NAME = 256;
export const REFERENCE = `&(?:#[xX][\\da-fA-F]+|#\\d+|[${NAME_START}][${NAME_PART}]{0,${LONGEST_ENTITY_NAME - 1}});`;

/** Stands on both sides of a reference that is to stay one. XML forbids it, so no resolved text has it. */
export const KEPT = '\uFFFF';

/** In a stream `limits.expansion` holds for each window of this many characters, so that it may go on for ever. */
const WINDOW = 2 ** 20;
const REFERENCES = new RegExp(`(${REFERENCE})`, 'u');
const IS_FORBIDDEN = new RegExp(`[${FORBIDDEN}]`, 'u');
const PREDEFINED = new Map(Object.entries({ '&lt;': '<', '&gt;': '>', '&amp;': '&', '&quot;': '"', '&apos;': "'" }));

/** Null if XML has no such character. */
export function referencedCharacter(reference: string): string | null {
  const isHex = reference[2] === 'x' || reference[2] === 'X';
  const point = Number.parseInt(reference.slice(isHex ? 3 : 2), isHex ? 16 : 10);
  const character = point > 0x10ffff ? '\0' : String.fromCodePoint(point);
  return IS_FORBIDDEN.test(character) ? null : character;
}

interface Entity {
  /** Text and references by turns. */
  readonly parts: readonly string[];
  readonly length: number;
  isOpen: boolean;
}

export class Entities {
  /** How many characters of entities have been read. */
  spent = 0;
  /** What was wrong with the last reference, if anything. */
  error: RepairCode | null = null;
  /** By reference. Null for one that is external or holds markup. */
  #declared = new Map<string, Entity | null>();
  /** Those of them that content may refer to. */
  #referable = new Set<string>();
  #hasUnreadDeclarations = false;
  #window = 0;
  readonly #settings: SyntaxSettings;

  constructor(settings: SyntaxSettings) {
    this.#settings = settings;
  }

  get mayKeepReferences(): boolean {
    return this.#hasUnreadDeclarations || this.#referable.size > 0;
  }

  /** A doctype without entities, such as that of a page pasted into a feed, leaves the earlier ones in force. */
  declare(
    values: ReadonlyMap<string, string | null>,
    unparsed: ReadonlySet<string>,
    hasUnreadDeclarations: boolean,
  ): void {
    this.#hasUnreadDeclarations ||= hasUnreadDeclarations;
    if (values.size === 0) return;
    this.#declared = new Map();
    this.#referable = new Set();
    for (const [name, value] of values) {
      const isText = value !== null && !value.includes('<');
      const entity = isText ? { parts: value.split(REFERENCES), length: value.length, isOpen: false } : null;
      if (!PREDEFINED.has(`&${name};`)) this.#declared.set(`&${name};`, entity);
      if (value === null ? !unparsed.has(name) : !isText && isBalancedMarkup(value)) this.#referable.add(`&${name};`);
    }
  }

  /** The text that a reference at this offset of the input stands for. One that cannot be resolved stands for itself. */
  resolve(reference: string, isInValue: boolean, offset: number): string {
    this.error = null;
    const entity = this.#declared.get(reference);
    if (!entity) return this.#resolveSimple(reference, isInValue);
    const window = this.#settings.isStream ? Math.floor(offset / WINDOW) : 0;
    if (window !== this.#window) this.spent = 0;
    this.#window = window;
    return this.#expand(entity, isInValue);
  }

  #expand(outermost: Entity, isInValue: boolean): string {
    const pieces: string[] = [];
    const path = [this.#enter(outermost)];
    for (let top = path.at(-1); top !== undefined; top = path.at(-1)) {
      const isReference = top.next % 2 === 1;
      const part = top.entity.parts[top.next++];
      if (part === undefined) {
        top.entity.isOpen = false;
        path.pop();
      } else if (isReference) {
        const inner = this.#declared.get(part);
        if (inner?.isOpen === false) path.push(this.#enter(inner));
        else pieces.push(this.#resolveSimple(part, isInValue));
      } else if (part !== '') {
        pieces.push(isInValue ? part.replace(/[\t\n\r]/g, ' ') : part);
      }
    }
    return pieces.join('');
  }

  /** References count as they are written, so entities that come to nothing use up the limit too. */
  #enter(entity: Entity): { entity: Entity; next: number } {
    const limit = this.#settings.limits.expansion;
    this.spent += entity.length;
    if (this.spent > limit) throw new LimitError('expansion', limit);
    entity.isOpen = true;
    return { entity, next: 0 };
  }

  #resolveSimple(reference: string, isInValue: boolean): string {
    if (reference[1] === '#') {
      const character = referencedCharacter(reference);
      if (character === null) this.error = 'invalid-xml-character';
      return character ?? '\uFFFD';
    }
    const predefined = PREDEFINED.get(reference);
    if (predefined !== undefined) return predefined;
    const entity = this.#declared.get(reference);
    if (entity !== undefined) {
      this.error = entity === null ? (this.error ?? 'unexpanded-entity') : 'recursive-entity';
      // A value may hold neither markup nor an external entity.
      return !isInValue && this.#referable.has(reference) ? KEPT + reference + KEPT : reference;
    }
    const decoded = decodeHTMLStrict(reference);
    const isKnown = decoded !== reference;
    if (!this.#hasUnreadDeclarations) this.error = isKnown ? 'undeclared-entity' : 'unknown-named-character-reference';
    else if (!isKnown) this.error ??= 'unexpanded-entity';
    return this.#hasUnreadDeclarations && !isKnown ? KEPT + reference + KEPT : decoded;
  }
}
