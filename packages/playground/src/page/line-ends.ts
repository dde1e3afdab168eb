// A text area turns CRLF and CR into LF. The input keeps them, so offsets in the two differ.

export const asShown = (text: string): string => text.replace(/\r\n?/g, '\n');

export const shownOffset = (text: string, offset: number): number => asShown(text.slice(0, offset)).length;

export function offsetIn(text: string, shown: number): number {
  let offset = shown;
  for (let at = text.indexOf('\r\n'); at !== -1 && at < offset; at = text.indexOf('\r\n', at + 2)) offset++;
  return offset;
}

/** Makes in `text` the edit that has left the text area with `value` and `caret`. New lines end as the first does. */
export function edited(text: string, value: string, caret: number): string {
  if (!text.includes('\r')) return value;
  const before = asShown(text);
  let kept = 0;
  while (kept < value.length - caret && before.at(-1 - kept) === value.at(-1 - kept)) kept++;
  let start = 0;
  while (start < Math.min(before.length, value.length) - kept && before[start] === value[start]) start++;
  const inserted = value.slice(start, value.length - kept).replaceAll('\n', /\r\n?|\n/.exec(text)?.[0] ?? '\n');
  return text.slice(0, offsetIn(text, start)) + inserted + text.slice(offsetIn(text, before.length - kept));
}
