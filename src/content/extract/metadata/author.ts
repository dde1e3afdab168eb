import { MOST_CANDIDATES } from '../../support/limits.js';
import type { Block } from '../block.js';
import type { Box } from '../box.js';
import { lettersOf } from '../headline.js';
import { Hint, Role } from '../hints.js';
import { afterCredit, inReadingOrder, likelyNameIn, nameIn, nameInByline } from './names.js';
import { isLine, type Sources } from './sources.js';
import { agreedIn, collapsed, firstOf, tidied } from './values.js';

const AUTHOR_META =
  'citation_author author article:author dc.creator dcterms.creator parsely-author sailthru.author byl';
const CATALOGUE_META = /^(?:citation_|dc)/;
const HOST_NAME = /^[\w-]+(?:\.[a-z]{2,})+$/;
/** Words, and then a date. */
const LABELLED_DATE = /^\p{L}.*\d{4}/u;
/** Ends in a word such as "and", so another name follows. */
const OPEN_LIST = / (?:\p{Ll}+|&)$/u;
/** Under a heading such as "Author", more blocks than this are a list to choose from. */
const MOST_BLOCKS_IN_CREDIT = 5;

function declaredAuthor({ page: { declarations }, things, siteName }: Sources): string | null {
  const joined = (names: string[]): string =>
    [...new Set(names.slice(0, MOST_CANDIDATES).flatMap((name) => nameIn(name.trim(), siteName) ?? []))].join(', ');
  const namesInMeta = (key: string): string[] =>
    declarations.all(key).flatMap((content) => {
      const names = tidied(content).split(';');
      return names.length > 1 || CATALOGUE_META.test(key) ? names.map(inReadingOrder) : names;
    });
  return (
    firstOf(things, (thing) => joined(declarations.linkedData.namesIn(thing.author).map(tidied))) ??
    firstOf(AUTHOR_META.split(' '), (key) => joined(namesInMeta(key)))
  );
}

/** Many sites declare themselves as the author of every page. */
function isSite(name: string, siteName: string): boolean {
  return HOST_NAME.test(name) || lettersOf(siteName) === lettersOf(name);
}

/** Reads a line up to the element that holds its date, whose first words could pass for a part of the name. */
function readUpToDate(sources: Sources, line: string, read: (text: string) => string | null): string | null {
  const name = read(line);
  if (name === null || !LABELLED_DATE.test(line)) return name;
  const fields = sources.nearbyBoxes.filter((box) => !box.isBlock);
  const shorter = firstOf(fields, (box) => {
    const field = sources.textOf(box);
    const start = LABELLED_DATE.test(field) ? line.indexOf(field) : -1;
    return start > 0 ? read(line.slice(0, start).trim()) : null;
  });
  return shorter !== null && name.startsWith(shorter) && !OPEN_LIST.test(shorter) ? shorter : name;
}

function nameInBox(sources: Sources, box: Box): string | null {
  // Classes that only start like `autor` or `author` are also on links to code.
  if (sources.page.blocks[box.first]?.codeSize !== 0) return null;
  const read = box.namesAuthor || box.element.attribs.class === 'author' ? nameIn : likelyNameIn;
  const texts = box.isBlock
    ? sources.page.blocks.slice(box.first, box.last).map(({ text }) => collapsed(text))
    : [sources.textOf(box)];
  return firstOf(texts, (line) => readUpToDate(sources, line, (text) => read(text, sources.siteName)));
}

/** The name after words such as "Written by", in the same block or the next. */
function creditedName({ page, siteName }: Sources, index: number): string | null {
  const block = page.blocks[index] as Block;
  const rest = afterCredit(block.text.trim());
  if (rest !== '') return rest === null ? null : likelyNameIn(collapsed(rest), siteName);
  const group = page.groupOf(block);
  const isCredit = group.holds(index + 1) && group.blockCount <= MOST_BLOCKS_IN_CREDIT;
  return isCredit ? fullNameIn(page.blocks[index + 1]?.text ?? '', siteName) : null;
}

/** Away from the headline, a single word is more likely a field or a menu's item. */
function fullNameIn(text: string, siteName: string): string | null {
  const name = likelyNameIn(collapsed(text), siteName);
  return name === null || /^[a-z]+$|['’]s /i.test(name) ? null : name;
}

/** For a name that stands away from the headline. */
function onlyWriterNamed(sources: Sources): string | null {
  const { page, firstKept } = sources;
  const credits = page.blocks.flatMap((block, index) =>
    isLine(block) && block.codeSize === 0 && block.linkSize < block.size && sources.isAboutPage(block.holder)
      ? (creditedName(sources, index) ?? [])
      : [],
  );
  const isMarked = (box: Box): boolean => (box.hints & Hint.Author) !== 0 && box.first >= firstKept && box.namesAuthor;
  const marked = page.boxes.filter((box) => isMarked(box) && sources.mayBeByline(box));
  const links = page.boxes.filter((box) => box.roles & Role.Link && sources.isAboutPage(box) && box.namesAuthor);
  return (
    agreedIn(credits, (name) => name) ??
    firstOf(marked, (box) => nameInBox(sources, box)) ??
    agreedIn(links, (link) => fullNameIn(sources.textOf(link), sources.siteName))
  );
}

export function authorOf(sources: Sources): string | null {
  const declared = declaredAuthor(sources);
  if (declared !== null && !isSite(declared, sources.siteName)) return declared;
  const named = sources.nearbyBoxes
    .filter((box) => box.hints & Hint.Author || box.namesAuthor)
    .slice(0, MOST_CANDIDATES);
  // The innermost has the name alone.
  const innermost = named.filter((box, index) => (named[index + 1]?.start ?? Infinity) > box.end);
  const nameOf = (box: Box): string | null => nameInBox(sources, box);
  const marked = innermost.filter((box) => box.namesAuthor);
  return (
    firstOf(marked, nameOf) ??
    firstOf(sources.nearbyLines, (line) =>
      readUpToDate(sources, line, (text) => nameInByline(text, sources.siteName)),
    ) ??
    firstOf(innermost, nameOf) ??
    declared ??
    firstOf(named, nameOf) ??
    onlyWriterNamed(sources)
  );
}
