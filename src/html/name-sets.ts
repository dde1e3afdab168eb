/** A property key is a string of its own, where a slice would keep its page alive, and is quick to use as a key. */
export function asPropertyKey(text: string): string {
  const holder: Record<string, true> = Object.create(null);
  holder[text] = true;
  return Object.keys(holder)[0] as string;
}

/** The names as property keys, which a set finds by identity. */
export function namesIn(list: string, more: Iterable<string> = []): ReadonlySet<string> {
  return new Set([...list.trim().split(/\s+/).map(asPropertyKey), ...more]);
}
