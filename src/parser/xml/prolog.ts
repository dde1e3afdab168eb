// The XML declaration and the doctype. https://www.w3.org/TR/xml/#sec-prolog-dtd

import type { Doctype } from '../../html/doctype.js';
import { NAME } from '../../html/xml.js';
import { copyString } from '../../model/strings.js';
import { referencedCharacter } from './entities.js';

const DECLARATION =
  /^version\s*=\s*(["'])1\.\d+\1(?:\s+encoding\s*=\s*(["'])[A-Za-z][\w.-]*\2)?(?:\s+standalone\s*=\s*(["'])(?:yes|no)\3)?\s*$/;

/** The data of an XML declaration: as it is if XML allows that, else made anew from what can be read in it. */
export function mendDeclaration(data: string): string {
  if (DECLARATION.test(data)) return data;
  const part = (name: string, value: string): string => {
    const found = new RegExp(`${name}\\s*=\\s*["']?(${value})`).exec(data);
    return found === null ? '' : ` ${name}="${found[1]}"`;
  };
  const version = part('version', '1\\.\\d+').trimStart() || 'version="1.0"';
  return version + part('encoding', '[A-Za-z][\\w.-]*') + part('standalone', 'yes|no');
}

/** Finds the end of a doctype, in one piece or in many: a `>` in quotes or in the internal subset does not end it. */
export class DoctypeScanner {
  #isInSubset = false;
  /** What ends the literal, comment or instruction that the scan is in. */
  #closer = '';
  #recent = '';

  /** The index after the doctype, which is -1 if it ended in front of the last piece's final `<`. Null if it goes on. */
  findEnd(text: string, start: number): number | null {
    for (let index = start; index < text.length; index++) {
      const character = text.charAt(index);
      const recent = this.#recent.slice(-3) + character;
      const closer = this.#closer;
      this.#recent = recent;
      if (closer !== '') {
        if (recent.endsWith(closer)) this.#closer = '';
      } else if (recent.at(-2) === '<' && character !== '!' && character !== '?') {
        // A tag: the doctype was never closed, and must not swallow the document.
        return index - 1;
      } else if (character === '>' && !this.#isInSubset) {
        return index + 1;
      } else if (character === '[' || character === ']') {
        this.#isInSubset = character === '[';
      } else {
        if (character === '"' || character === "'") this.#closer = character;
        else if (recent === '<!--') this.#closer = '-->';
        else if (recent.endsWith('<?')) this.#closer = '?>';
        if (this.#closer !== '') this.#recent = '';
      }
    }
    return null;
  }
}

const QUOTED = `("[^"]*"|'[^']*')`;
const HEAD = new RegExp(
  `^<!DOCTYPE\\s*(${NAME})(?:\\s+(?:SYSTEM\\s*${QUOTED}|PUBLIC\\s*${QUOTED}(?:\\s*${QUOTED})?))?\\s*(\\[)?`,
  'iu',
);
const STRICT_HEAD = new RegExp(
  `^<!DOCTYPE\\s+${NAME}(?:\\s+(?:SYSTEM|PUBLIC\\s+${QUOTED})\\s+${QUOTED})?\\s*\\[?$`,
  'u',
);
const PUBLIC_ID = /^[\w \n'()+,./:=?;!*#@$%-]*$/;
const IN_SUBSET = new RegExp(
  `[ \\t\\n]+|%${NAME};|<!--[^]*?-->|<\\?[^]*?\\?>|` +
    `<!(?:ENTITY|ELEMENT|ATTLIST|NOTATION)\\s[^"'<>]*(?:${QUOTED}[^"'<>]*){0,10000}>`,
  'uy',
);
const GENERAL_ENTITY = new RegExp(`^<!ENTITY\\s+(${NAME})\\s+${QUOTED}?`, 'u');

interface ReadDoctype {
  doctype: Doctype;
  /** The replacement text of each general entity. Null for an external one. */
  entities: Map<string, string | null>;
  /** The entities that are no XML, such as images. */
  unparsed: Set<string>;
  /** Whether an external subset or a parameter entity may declare more. */
  hasUnreadDeclarations: boolean;
  isWellFormed: boolean;
}

/** Keeps as much as can be read. Null if there is not even a name. */
export function readXmlDoctype(spelling: string): ReadDoctype | null {
  // Entities outlast the chunk that they came in.
  const markup = copyString(spelling);
  const head = HEAD.exec(markup);
  if (head === null) return null;
  const [, name = '', onlySystem, quotedPublic, system, bracket] = head;
  const publicId = quotedPublic?.slice(1, -1) ?? null;
  const systemId = (onlySystem ?? system)?.slice(1, -1) ?? (publicId === null ? null : '');
  const doctype: Doctype = { name, publicId: PUBLIC_ID.test(publicId ?? '') ? publicId : null, systemId };
  const entities = new Map<string, string | null>();
  const unparsed = new Set<string>();
  let hasUnreadDeclarations = systemId !== null;
  let end = head[0].length;
  if (bracket !== undefined) {
    IN_SUBSET.lastIndex = end;
    for (let found = IN_SUBSET.exec(markup); found !== null; found = IN_SUBSET.exec(markup)) {
      end = IN_SUBSET.lastIndex;
      hasUnreadDeclarations ||= found[0].startsWith('%');
      const [, entity, value] = GENERAL_ENTITY.exec(found[0]) ?? [];
      if (entity === undefined || entities.has(entity)) continue;
      entities.set(entity, replacementText(value));
      if (/["']\s+NDATA\s[^"']*$/.test(found[0])) unparsed.add(entity);
    }
    doctype.internalSubset = markup.slice(head[0].length, end);
  }
  const endsWell = (bracket === undefined ? /^>$/ : /^\]\s*>$/).test(markup.slice(end));
  const isWellFormed = endsWell && STRICT_HEAD.test(head[0]) && doctype.publicId === publicId;
  return { doctype, entities, unparsed, hasUnreadDeclarations, isWellFormed };
}

/** Character references are resolved where an entity is declared, and references to entities where it is used. */
function replacementText(quoted: string | undefined): string | null {
  const resolve = (reference: string): string => referencedCharacter(reference) ?? reference;
  return quoted?.slice(1, -1).replace(/&#(?:x[\da-fA-F]+|\d+);/g, resolve) ?? null;
}
