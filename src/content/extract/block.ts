import { codeAt, endOfSpace, lengthOf } from '../../html/characters.js';
import type { Box } from './box.js';
import { Role } from './hints.js';

export const enum Ending {
  Other,
  Ellipsis,
  Colon,
  Question,
  Stop,
}

const STOPS = /[.!?。！？؟।။።]/;
const PAUSES = /[,;、，；،]/;
const CLOSERS = /["')\]’”»」』）]/;
const CURRENCIES = /[$€£¥₹₽₩円]/;

const enum Letter {
  Unknown,
  Space,
  Plain,
  /** Of a script that says as much in one character as an alphabet in several. */
  Wide,
  Upper,
  Digit,
  Stop,
  Pause,
  Closer,
  Currency,
}

const WIDE_SIZE = 3;
const SHORTEST_PROSE = 40;
const LONGEST_LABEL = 120;
const letters = /* @__PURE__ */ new Uint8Array(2 ** 16);

function classify(code: number): Letter {
  const character = String.fromCharCode(code);
  if (/[\s\u200b]/.test(character)) return Letter.Space;
  if (STOPS.test(character)) return Letter.Stop;
  if (PAUSES.test(character)) return Letter.Pause;
  if (CLOSERS.test(character)) return Letter.Closer;
  if (CURRENCIES.test(character)) return Letter.Currency;
  if (/\p{Nd}/u.test(character)) return Letter.Digit;
  if (/\p{Lu}/u.test(character)) return Letter.Upper;
  return /[\u3040-\u9fff\uac00-\ud7af]/.test(character) ? Letter.Wide : Letter.Plain;
}

function letterOf(code: number): Letter {
  const known = letters[code] as Letter;
  if (known !== Letter.Unknown) return known;
  letters[code] = classify(code);
  return letters[code];
}

export function isBlank(text: string): boolean {
  for (let index = endOfSpace(text, 0), length = lengthOf(text); index < length; index++) {
    const code = codeAt(text, index);
    if (code > 32 && letterOf(code) !== Letter.Space) return false;
  }
  return true;
}

/** A run of text between two edges of block elements: the unit that is kept or left out. */
export class Block {
  text = '';
  /** The index of the event after it. */
  end = 0;
  /** Its length without white space. Nothing counts words, since not every script parts them. */
  size = 0;
  /** How much of it reads like running text. */
  prose = 0;
  isHeading = false;
  linkSize = 0;
  boldSize = 0;
  italicSize = 0;
  codeSize = 0;
  pieces = 0;
  stops = 0;
  pauses = 0;
  digits = 0;
  capitals = 0;
  currencies = 0;
  ending = Ending.Other;
  hash = 0;
  /** The hints of the inline elements around any of its text. */
  inlineHints = 0;
  /** The address of its last link. */
  href: string | undefined;
  /** Whether a link in it leads to a place in the same page. */
  linksWithin = false;
  /** Whether an image comes between it and the text before. */
  followsImage = false;
  followsRule = false;

  constructor(
    /** The nearest block element. */
    readonly box: Box,
    /** The nearest element around all of its text. */
    public holder: Box,
    /** The index of its first event. */
    readonly start: number,
  ) {}

  finish(end: number): void {
    const plain = this.size - this.linkSize;
    const isPunctuated = this.stops + this.pauses > 0 || plain > LONGEST_LABEL;
    this.end = end;
    this.isHeading = (this.holder.allRoles & Role.Heading) !== 0;
    if (plain >= SHORTEST_PROSE && plain >= this.linkSize) this.prose = isPunctuated ? plain : plain >> 1;
  }

  add(text: string, roles: number): void {
    let { hash, ending } = this;
    let size = 0;
    for (let index = endOfSpace(text, 0), length = lengthOf(text); index < length; index++) {
      const code = codeAt(text, index);
      if (code <= 32) continue;
      const letter = code >= 97 && code <= 122 ? Letter.Plain : letterOf(code);
      if (letter === Letter.Space) continue;
      size += letter === Letter.Wide ? WIDE_SIZE : 1;
      hash = (Math.imul(hash, 31) + code) & 0x3fffffff;
      if (code >= 97 && code <= 122) ending = Ending.Other;
      else if (letter === Letter.Stop) {
        if (code === 0x2e && index > 0 && codeAt(text, index - 1) === 0x2e) ending = Ending.Ellipsis;
        else {
          ending = code === 0x3f || code === 0xff1f ? Ending.Question : Ending.Stop;
          this.stops++;
        }
      } else if (letter !== Letter.Closer) {
        ending = code === 0x2026 ? Ending.Ellipsis : code === 0x3a || code === 0xff1a ? Ending.Colon : Ending.Other;
        if (letter === Letter.Upper) this.capitals++;
        else if (letter === Letter.Digit) this.digits++;
        else if (letter === Letter.Pause) this.pauses++;
        else if (letter === Letter.Currency) this.currencies++;
      }
    }
    this.text += text;
    this.hash = hash;
    this.ending = ending;
    this.size += size;
    this.pieces++;
    if (roles & Role.Link) this.linkSize += size;
    if (roles & Role.Bold) this.boldSize += size;
    if (roles & Role.Italic) this.italicSize += size;
    if (roles & Role.Code) this.codeSize += size;
  }
}
