// What a count of words cannot see: the parts of a page that a reader would miss, and whether an output has them.

import { DomUtils } from 'htmlparser2';
import { parseFragment, select, toText } from 'tagmend';
import { withLazyUrls } from '../dist/content/support/lazy-images.js';
import { wordsOf } from './metric.js';
import { readability } from './peers.js';

const LARGEST_ICON = 64;
const LONGEST_CAPTION = 600;
/** How many blocks may stand between a part and the labelled text on either side. */
const REACH = 3;

const keyOf = (text) => wordsOf(text).join('');
const isCaption = ({ name, attribs }) => name === 'figcaption' || /caption/i.test(attribs.class ?? '');

/** The names of an image's files, without the size. None for an icon or a placeholder. */
function filesOf(attribs) {
  const { src = '', srcset = '', width } = withLazyUrls(attribs);
  if (Number.parseFloat(width) <= LARGEST_ICON) return [];
  return [src.trim(), ...srcset.split(/\s+/)]
    .filter((url) => /[./]/.test(url) && !/^data:|^[\d.]+[wx],?$/.test(url))
    .map((url) => url.slice(url.lastIndexOf('/') + 1).slice(0, 200));
}

/** The pictures and captions in what an extractor has written. */
function figuresIn(html) {
  const tree = parseFragment(html);
  const captions = select(tree, 'figcaption').map((caption) => [keyOf(DomUtils.textContent(caption))]);
  return {
    pictures: select(tree, 'img')
      .map(({ attribs }) => filesOf(attribs))
      .filter(({ length }) => length > 0),
    captions: captions.filter(([key]) => key !== ''),
  };
}

/** The parts within the labelled text. Each is a list of the texts or the files by which an output shows that it has it. */
function labelledParts({ boxes, blocks, headline }, labels) {
  const isLabelled = (index) => labels[index] > 0.7;
  const isNear = (from, to) => labels.slice(Math.max(0, from), Math.max(0, to)).some((label) => label > 0.7);
  const isWithin = (first, last) => isNear(first - REACH, first) && isNear(last, last + REACH);
  const keysIn = ({ first, last }) => blocks.slice(first, last).map(({ text }) => keyOf(text));
  const parts = { pictures: [], captions: [], headings: [], tables: [], notes: [] };
  const noteIds = new Set();
  let after = 0;
  for (const box of boxes) {
    const { element, parent, first, last } = box;
    const { name, attribs } = element;
    while (blocks[after]?.end <= box.start) after++;
    if (name === 'img' && isWithin(after, after)) parts.pictures.push(filesOf(attribs));
    if (first < 0) continue;
    const keys = () => keysIn(box);
    if (/^h[1-6]$/.test(name) && first !== headline.index && isLabelled(first) && isWithin(first, last))
      parts.headings.push(keys());
    const isOuterCaption = box.isBlock && isCaption(element) && box.images === 0 && parent.images > 0;
    if (isOuterCaption && isWithin(first, last) && keys().join('').length <= LONGEST_CAPTION)
      parts.captions.push(keys());
    if (name === 'table' && box.blockCount > 3 && keys().every(({ length }) => length <= LONGEST_CAPTION)) {
      const labelled = labels.slice(first, last).filter((label) => label > 0.7).length;
      if (2 * labelled > box.blockCount || isWithin(first, last)) parts.tables.push(keys());
    }
    const isMark =
      name === 'a' && isLabelled(first) && [parent, boxes[box.index + 1]].some((some) => some?.element.name === 'sup');
    if (isMark) noteIds.add(attribs.href?.split('#')[1]);
    else if (attribs.id !== undefined && noteIds.has(attribs.id) && box.isBlock && box.blockCount <= REACH)
      parts.notes.push([keys().join('').slice(10, 50)]);
  }
  return parts;
}

/** The first line that shows the price of a product's offer. */
function pricesOf({ linkedData }, blocks) {
  const [price] = linkedData.things.flatMap(({ offers }) => [offers].flat()[0]?.price ?? []);
  const line = blocks.find(({ text, currencies, size }) => currencies && size < 40 && text.includes(Math.trunc(price)));
  return line === undefined ? [] : [[keyOf(line.text)]];
}

/** The ingredients, answers, writers of posts and prices that JSON-LD or microdata declare, and that the page shows. */
function declaredParts({ boxes, blocks, declarations }) {
  const keys = blocks.map(({ text }) => keyOf(text));
  const shown = keys.join('');
  const partsOf = (property, textOf) => {
    const pattern = new RegExp(`\\b(?:${property.join('|')})\\b`);
    const marked = boxes.filter(({ element, first }) => first >= 0 && pattern.test(element.attribs.itemprop ?? ''));
    const texts = declarations.linkedData.things.flatMap((thing) => property.flatMap((key) => thing[key] ?? []));
    const found = [
      ...marked.map(({ first, last }) => keys.slice(first, last).sort((one, other) => other.length - one.length)[0]),
      ...texts.map(textOf).flatMap((text) => (typeof text === 'string' ? keyOf(toText(text)) : [])),
    ];
    return [...new Set(found.map((key) => key.slice(0, 60)))].filter((key) => shown.includes(key)).map((key) => [key]);
  };
  const isQuestion = declarations.isForum;
  const answers = partsOf(['acceptedAnswer', 'suggestedAnswer'], (answer) => answer?.text);
  return {
    ingredients: partsOf(['recipeIngredient', 'ingredients'], (text) => text),
    prices: declarations.isProduct ? pricesOf(declarations, blocks) : [],
    writers: isQuestion ? partsOf(['author'], (author) => author?.name) : [],
    [isQuestion ? 'answers' : 'answers of an FAQ']: answers,
  };
}

/** All that an output is searched for. Only for the figures of an article is Readability a judge. */
export async function partsOf({ truth, page, labels }) {
  const isArticle = (truth.type ?? 'article') === 'article';
  const { pictures, captions } = figuresIn(isArticle ? (await readability(truth)).html : '');
  const parts = {
    ...labelledParts(page, labels),
    ...declaredParts(page),
    "Readability's pictures": pictures,
    "Readability's captions": captions,
  };
  return Object.entries(parts)
    .map(([kind, list]) => [kind, list.map((keys) => keys.filter(Boolean)).filter(({ length }) => length > 0)])
    .filter(([, list]) => list.length > 0);
}

/** For each kind of part that the page has, whether the output has each. A picture needs one file, and the others all texts. */
export function partsFound(parts, html, text) {
  const words = keyOf(text);
  const markup = html.replaceAll('&amp;', '&');
  const hasPicture = (files) => files.some((file) => markup.includes(file));
  const hasText = (keys) => keys.every((key) => words.includes(key));
  return parts.map(([kind, list]) => [kind, list.map(kind.endsWith('pictures') ? hasPicture : hasText)]);
}
