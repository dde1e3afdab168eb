// Programs that escape text one UTF-16 unit at a time write an emoji as two references.

/** From U+D800 to U+DBFF. */
const HIGH = '&#(xd[89ab][\\da-f]{2}|5529[6-9]|55[3-9]\\d\\d|56[0-2]\\d\\d|563[01]\\d);';
export const ENDS_IN_HIGH_SURROGATE = /* @__PURE__ */ new RegExp(`${HIGH}$`, 'i');
const pairPattern = (flags: string): RegExp =>
  new RegExp(`${HIGH}&#(xd[c-f][\\da-f]{2}|563[2-9]\\d|56[4-9]\\d\\d|57\\d{3});`, flags);
const PAIR = /* @__PURE__ */ pairPattern('iy');
const ANY_PAIR = /* @__PURE__ */ pairPattern('gi');

/** The code point, or null if the numbers are no pair after all. */
function codePointOf(high: string, low: string): number | null {
  const point = String.fromCharCode(Number(`0${high}`), Number(`0${low}`)).codePointAt(0) as number;
  return point > 0xffff ? point : null;
}

/** How long the pair at `index` is, or 0 if there is none. */
export function surrogatePairAt(text: string, index: number): number {
  PAIR.lastIndex = index;
  const [pair = '', high = '', low = ''] = PAIR.exec(text) ?? [];
  return codePointOf(high, low) === null ? 0 : pair.length;
}

export function joinSurrogatePairs(run: string): string {
  if (!run.includes(';&#')) return run;
  return run.replace(ANY_PAIR, (pair, high: string, low: string) => {
    const point = codePointOf(high, low);
    return point === null ? pair : `&#${point};`;
  });
}
