/**
 * An empty array that is made for objects. V8 makes `[]` for small integers and changes it at the first push, and where
 * it has seen both kinds it no longer inlines `push`.
 */
export function emptyList<Item>(): Item[] {
  const list: unknown[] = [null];
  list.pop();
  return list as Item[];
}

/** Setting the length to 0 is a slow call, and gives up the room. */
export function empty(list: unknown[]): void {
  while (list.length > 0) list.pop();
}
