export const wordsOf = (text) => text.toLowerCase().match(/[\p{L}\p{N}_]+/gu) ?? [];

export function bagOf(items) {
  const bag = new Map();
  for (const item of items) bag.set(item, (bag.get(item) ?? 0) + 1);
  return bag;
}

/** Every run of `length` words. */
export const shinglesOf = (words, length) =>
  words.slice(length - 1).map((_, index) => words.slice(index, index + length).join(' '));

/** Precision, recall and F1 between two bags. WCXB's metric is the mean F1 of the pages' words. */
export function overlap(found, wanted) {
  if (found.length === 0 && wanted.length === 0) return { precision: 1, recall: 1, f1: 1 };
  const bag = bagOf(wanted);
  let shared = 0;
  for (const [item, count] of bagOf(found)) shared += Math.min(count, bag.get(item) ?? 0);
  return {
    precision: shared / (found.length || 1),
    recall: shared / (wanted.length || 1),
    f1: (2 * shared) / (found.length + wanted.length),
  };
}
