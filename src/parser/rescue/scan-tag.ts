/** What a first look at a start tag shows. */
export interface ScannedTag {
  /** After its `>`, or else the index of the `<` that it runs into, or the text's length. */
  readonly end: number;
  readonly ending: '>' | '<' | '';
  /** How many attributes have a value, and how many have none. */
  readonly values: number;
  readonly words: number;
  readonly hasQuotes: boolean;
  readonly selfClosing: boolean;
}

const ATTRIBUTE =
  /[\t\n\f\r /]*(?:([^\t\n\f\r /<>][^\t\n\f\r /<>=]*)([\t\n\f\r ]*=[\t\n\f\r ]*(?:"[^"]*"?|'[^']*'?|[^\t\n\f\r >]*))?)?/y;

export function scanTag(text: string, afterName: number): ScannedTag {
  let values = 0;
  let words = 0;
  let hasQuotes = false;
  for (ATTRIBUTE.lastIndex = afterName; ; ) {
    const [gap, name, value] = ATTRIBUTE.exec(text) as RegExpExecArray;
    hasQuotes ||= value !== undefined && /^\s*=\s*["']/.test(value);
    if (value !== undefined) values++;
    else if (name !== undefined) words++;
    else {
      const at = ATTRIBUTE.lastIndex;
      const ending = text.charAt(at) as ScannedTag['ending'];
      return { end: ending === '>' ? at + 1 : at, ending, values, words, hasQuotes, selfClosing: gap.endsWith('/') };
    }
  }
}
