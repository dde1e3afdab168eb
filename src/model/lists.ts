/**
 * An empty array that is made for objects. V8 makes `[]` for small integers and changes it at the first push, and where
 * it has seen both kinds it no longer inlines `push`.
 */
export function emptyList<Item>(): Item[] {
  const list: unknown[] = [null];
  list.pop();
  return list as Item[];
}
