/** Counts text without its white space, which parsers drop in places: before the head, or after `<pre>`. */
export function countVisible(text) {
  let count = 0;
  for (let index = 0; index < text.length; index++) if (text.charCodeAt(index) > 0x20) count++;
  return count;
}
