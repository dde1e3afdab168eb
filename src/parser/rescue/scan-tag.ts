import { asciiLowerCase, Char } from '../../html/characters.js';
import { beginsElementName } from '../../html/elements.js';
import { MOST_NESTED } from '../tokenizer/tag-or-text.js';

/** What a first look at a start tag shows. */
export interface ScannedTag {
  /** After its `>`, or else the index of the `<` that it runs into, or the text's length. */
  readonly end: number;
  readonly ending: '>' | '<' | '';
  readonly hasValues: boolean;
  /** How many attributes have no value. */
  readonly words: number;
  readonly hasQuotes: boolean;
  readonly selfClosing: boolean;
}

const ATTRIBUTE =
  /[\t\n\f\r /]*(?:([^\t\n\f\r /<>][^\t\n\f\r /<>=]*)([\t\n\f\r ]*=[\t\n\f\r ]*(?:"[^"]*"?|'[^']*'?|(?:[^\t\n\f\r <>]*<){0,32}[^\t\n\f\r <>]*))?)?/y;

/** Most tags are like this, and one match reads them whole. */
const PLAIN_ATTRIBUTES = /(?: [\w-]+="[^"]*"){1,32}>/y;

export function scanTag(text: string, afterName: number): ScannedTag {
  PLAIN_ATTRIBUTES.lastIndex = afterName;
  if (PLAIN_ATTRIBUTES.test(text)) {
    const end = PLAIN_ATTRIBUTES.lastIndex;
    return { end, ending: '>', hasValues: true, words: 0, hasQuotes: true, selfClosing: false };
  }
  let hasValues = false;
  let words = 0;
  let hasQuotes = false;
  let nested = 0;
  for (ATTRIBUTE.lastIndex = afterName; ; ) {
    const [gap, name, value] = ATTRIBUTE.exec(text) as RegExpExecArray;
    hasQuotes ||= value !== undefined && /^\s*=\s*["']/.test(value);
    if (value?.includes('<')) nested++;
    if (value !== undefined) hasValues = true;
    else if (name !== undefined) words++;
    if (name === undefined || nested > MOST_NESTED) {
      const at = ATTRIBUTE.lastIndex;
      const ending = (name === undefined ? text.charAt(at) : '<') as ScannedTag['ending'];
      return { end: ending === '>' ? at + 1 : at, ending, hasValues, words, hasQuotes, selfClosing: gap.endsWith('/') };
    }
  }
}

/** Whether the input ends in what can only be the start of a tag. `afterName` is negative if it ends in the name. */
export function isCutOffTag(text: string, open: number, afterName: number): boolean {
  if (afterName >= 0) {
    const { ending, hasValues } = scanTag(text, afterName);
    return ending === '' && hasValues && text.charCodeAt(afterName) !== Char.Slash;
  }
  const begun = text.slice(open + 1);
  return /^\/[a-z][\w-]*$/i.test(begun) || (/^[\w-]{2,}$/.test(begun) && beginsElementName(asciiLowerCase(begun)));
}
