/**
 * The members of a JSON object as they were written, by name. `JSON.parse` would round large numbers and put integer
 * names first. The text must be valid.
 */
export function membersOf(json: string): Map<string, string> {
  const members = new Map<string, string>();
  const marks = /["{}[\],]/g;
  let depth = 0;
  let name: string | null = null;
  let start = 0;
  for (let mark = marks.exec(json); mark !== null; mark = marks.exec(json)) {
    const { 0: character, index } = mark;
    if (character === '"') {
      marks.lastIndex = endOfString(json, index);
      if (name !== null) continue;
      name = JSON.parse(json.slice(index, marks.lastIndex)) as string;
      start = index;
    } else if (character === '{' || character === '[') depth++;
    else if ((character === ',' ? depth : depth--) === 1 && name !== null) {
      members.set(name, json.slice(start, index));
      name = null;
    }
  }
  return members;
}

function endOfString(json: string, start: number): number {
  for (let quote = json.indexOf('"', start + 1); ; quote = json.indexOf('"', quote + 1)) {
    let backslashes = 0;
    while (json[quote - backslashes - 1] === '\\') backslashes++;
    if (backslashes % 2 === 0) return quote + 1;
  }
}
