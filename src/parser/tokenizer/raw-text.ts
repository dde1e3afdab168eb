// Text that only its element's end tag ends. In a script, `<!--` followed by `<script>` also hides one `</script>`.
// https://html.spec.whatwg.org/multipage/parsing.html#script-data-state

import { asciiLowerCase, Char } from '../../html/characters.js';
import { endsTagName } from './names.js';

const enum Escape {
  None,
  InComment,
  InNestedScript,
}

const ESCAPE_MARKS = /-->|<\/?script[\t\n\f\r />]/gi;

export class RawTextScanner {
  /** After a search that found nothing: where to go on once there is more text. */
  resumeAt = 0;
  #escape: Escape = Escape.None;
  readonly #name: string;
  readonly #isScript: boolean;

  constructor(name: string, isScript: boolean) {
    this.#name = name;
    this.#isScript = isScript;
  }

  /** The index of the end tag, or -1. */
  findEnd(text: string, start: number): number {
    let from = start;
    for (;;) {
      const mark = this.#escape === Escape.None ? this.#findMark(text, from) : findEscapeMark(text, from);
      if (mark < 0) {
        this.resumeAt = Math.max(from, text.length - Math.max(this.#name.length, 'script'.length) - '</'.length);
        return -1;
      }
      const second = text.charCodeAt(mark + 1);
      if (second === Char.Slash && this.#escape !== Escape.InNestedScript) return mark;
      if (second === Char.Slash || second === Char.Bang) this.#escape = Escape.InComment;
      else this.#escape = second === Char.Dash ? Escape.None : Escape.InNestedScript;
      // Only past `<!`: the dashes may also be those of `-->`.
      from = mark + 2;
    }
  }

  /** Whether `<!--` is open in a script. */
  get isEscaped(): boolean {
    return this.#escape !== Escape.None;
  }

  /** Whether `<!--` and `<script>` are, so that the next end tag would not count. */
  get hidesEndTag(): boolean {
    return this.#escape === Escape.InNestedScript;
  }

  /** Where the text ends in a part of the end tag, or else its length. */
  beforeBegunEndTag(text: string, start: number): number {
    const open = text.lastIndexOf('<');
    const isBegun = open >= start && `</${this.#name}`.startsWith(asciiLowerCase(text.slice(open)));
    return isBegun && this.#name !== '' ? open : text.length;
  }

  #findMark(text: string, from: number): number {
    for (let at = text.indexOf('<', from); at >= 0 && at + 1 < text.length; at = text.indexOf('<', at + 1)) {
      const second = text.charCodeAt(at + 1);
      if (second === Char.Slash && isNameAt(this.#name, text, at + 2)) return at;
      if (second === Char.Bang && this.#isScript && text.startsWith('--', at + 2)) return at;
    }
    return -1;
  }
}

function findEscapeMark(text: string, from: number): number {
  ESCAPE_MARKS.lastIndex = from;
  return ESCAPE_MARKS.exec(text)?.index ?? -1;
}

export function isNameAt(name: string, text: string, start: number): boolean {
  if (name === '' || start + name.length >= text.length) return false;
  for (let index = 0; index < name.length; index++) {
    const code = text.charCodeAt(start + index);
    const isCapital = code >= 0x41 && code <= 0x5a;
    if ((isCapital ? code | 0x20 : code) !== name.charCodeAt(index)) return false;
  }
  return endsTagName(text.charCodeAt(start + name.length));
}
