// The data set gives each page's main text. Training needs to know which blocks that text came from.

import { bagOf, shinglesOf, wordsOf } from './metric.js';

const SHORTEST_RUN = 3;
const MOST_PLACES = 30;
const INFERRED = 0.5;

function placesOf(items) {
  const places = new Map();
  items.forEach((item, index) => {
    if (places.has(item)) places.get(item).push(index);
    else places.set(item, [index]);
  });
  return places;
}

/** The runs of words that both texts have, longest first. */
function commonRuns(words, wanted) {
  const places = placesOf(shinglesOf(wanted, SHORTEST_RUN));
  const runs = [];
  shinglesOf(words, SHORTEST_RUN).forEach((shingle, start) => {
    for (const place of places.get(shingle)?.slice(0, MOST_PLACES) ?? []) {
      if (start > 0 && words[start - 1] === wanted[place - 1]) continue;
      let length = SHORTEST_RUN;
      while (start + length < words.length && words[start + length] === wanted[place + length]) length++;
      runs.push({ start, place, length });
    }
  });
  return runs.sort((one, other) => other.length - one.length);
}

/** For each block's words, the share that is in the main text. A word there is used once, so copies do not count. */
export function labelsOf(blocks, mainText) {
  const words = blocks.flat();
  const wanted = wordsOf(mainText);
  const isFound = new Uint8Array(words.length);
  const isUsed = new Uint8Array(wanted.length);
  for (const { start, place, length } of commonRuns(words, wanted)) {
    const free = [];
    for (let step = 0; step < length; step++) if (!isFound[start + step] && !isUsed[place + step]) free.push(step);
    if (free.length >= SHORTEST_RUN) for (const step of free) isFound[start + step] = isUsed[place + step] = 1;
  }
  let end = 0;
  const missing = blocks.map((block) => {
    const start = end;
    end += block.length;
    return block.filter((_, index) => !isFound[start + index]);
  });
  const labels = blocks.map((block, index) => 1 - missing[index].length / (block.length || 1));
  // Short and reordered lines have no run. Beside a block that was found, the unused words may account for them.
  const unused = bagOf(wanted.filter((_, index) => !isUsed[index]));
  const indexes = [...blocks.keys()];
  for (const index of [...indexes, ...indexes.toReversed()]) {
    const isBeside = [-2, -1, 1, 2].some((offset) => labels[index + offset] > 0.6 && blocks[index + offset].length > 0);
    const present = missing[index].filter((word) => unused.get(word) > 0);
    if (!isBeside || present.length === 0 || present.length < 0.8 * missing[index].length) continue;
    for (const word of present) unused.set(word, unused.get(word) - 1);
    labels[index] += present.length / blocks[index].length;
    missing[index] = [];
  }
  return labels.map((label, index) =>
    blocks[index].length === 0 ? Math.min(labels[index - 1] ?? 0, labels[index + 1] ?? 0) : label,
  );
}

/** Soft hyphens are in a few labels, and not in `toText`'s output. */
export const spaced = (text) => text.replaceAll('\u00ad', '').replace(/\s+/g, ' ').trim();

/**
 * The multilingual set only gives a few strings from inside and outside each main text. Returns for each block its
 * label, and whether that is known from a string (1), only follows from its place (less), or is unknown (0).
 */
export function labelsFromStrings(page, truth) {
  const { blocks, styles } = page;
  const texts = blocks.map(({ text }) => spaced(text));
  const placesOf = (string) => texts.flatMap((text, index) => (text.includes(spaced(string)) ? index : []));
  const labels = blocks.map(() => 0);
  const certainties = blocks.map(() => 0);
  const inside = truth.with.map(placesOf).flatMap((places) => (places.length === 1 ? places : []));
  const [first, last] = [Math.min(...inside), Math.max(...inside)];
  const ownStyles = new Set(inside.map((index) => styles[index]));
  const outside = truth.without.flatMap(placesOf);
  const otherStyles = new Set(outside.map((index) => styles[index]));
  const next = Math.min(...outside.filter((index) => index > last));
  blocks.forEach(({ box }, index) => {
    const isOwn = ownStyles.has(styles[index]);
    const isSibling = inside.some((other) => blocks[other].box.parent === box.parent);
    if (index > first && index < last && (isOwn || (isSibling && !otherStyles.has(styles[index]))))
      [labels[index], certainties[index]] = [1, INFERRED];
    else if (inside.length > 1 && !isOwn && (index > next || (otherStyles.has(styles[index]) && index > last)))
      certainties[index] = INFERRED;
  });
  for (const index of outside) [labels[index], certainties[index]] = [0, 1];
  for (const index of inside) [labels[index], certainties[index]] = [1, 1];
  return { labels, certainties };
}
