import { MOST_CANDIDATES } from '../../support/limits.js';
import type { Block } from '../block.js';
import type { Box } from '../box.js';
import { Hint, Role } from '../hints.js';
import { afterCredit } from './credits.js';
import { dateIn, MODIFIED } from './dates.js';
import { linesOf } from './lines.js';
import { declaredNameIn, inReadingOrder, likelyNameIn, looksPersonal, nameIn, nameInByline } from './names.js';
import { isLine, type Sources } from './sources.js';
import { agreedIn, collapsed, firstOf, tidied } from './values.js';

const AUTHOR_META =
  'citation_author author article:author dc.creator dcterms.creator parsely-author sailthru.author byl article:author_name og:article:author og:author dc.author cxenseparse:author itemprop:author';
const CATALOGUE_META = /^(?:citation_|dc)/;
/** Words, and then a date. */
const LABELLED_DATE = /^\p{L}.*\d{4}/u;
/** Ends in a word such as "and", so another name follows. */
const OPEN_LIST = / (?:\p{Ll}+|&)$/u;
const LIST = /,? (?:and|und|et|[ye&]) |, /;
/** Under a heading such as "Author", more blocks than this are a list to choose from. */
const MOST_BLOCKS_IN_CREDIT = 5;
/** An account's name, or a word for the whole staff. */
const STAND_IN = /^[\p{Ll}\d._-]+$|[Aa]dmin|\b(?:Reda[ck]tion|Redacción|Team|Staff|Editors|GmbH|Inc)\b/u;
const PROFILE_URL =
  /\/(?:autor(?:en|in|es)?|auteurs?|redaktion|profile?s?|people|staff|team|users?|u|members?|creator|contributors?|writers?)\/[^/]|user(?:info|-)|[?&](?:author|u|uid)=/i;
const AGENCY =
  /\(((?:\p{L}+(?:\/|, | mit | with ))*(?:dpa|afp|ap|apa|reuters|epd|kna|sda|ats|sid|efe|ansa|pap)(?:(?:[/-]|, )\p{L}+)*)\)/iu;
/** As in "Frankfurt am Main (dpa)". */
const LONGEST_DATELINE = 50;

function declaredAuthors({ page: { declarations }, things, site }: Sources): string[] {
  const joined = (names: string[]): string =>
    [...new Set(names.slice(0, MOST_CANDIDATES).flatMap((name) => declaredNameIn(name.trim(), site.name) ?? []))].join(
      ', ',
    );
  const namesInMeta = (key: string): string[] =>
    declarations.all(key).flatMap((content) => {
      const names = tidied(content).split(';');
      return names.length > 1 || CATALOGUE_META.test(key) ? names.map(inReadingOrder) : names;
    });
  // A card for social networks has labelled fields.
  const isCredited = afterCredit(tidied(declarations.all('twitter:label1'))) === '';
  return [
    ...things.map((thing) =>
      joined(declarations.linkedData.textsIn(thing.author ?? thing.creator, 'name').map(tidied)),
    ),
    ...`${AUTHOR_META}${isCredited ? ' twitter:data1' : ''}`.split(' ').map((key) => joined(namesInMeta(key))),
  ].filter(Boolean);
}

function isProfileLink({ element }: Box): boolean {
  return PROFILE_URL.test(element.attribs.href ?? '');
}

/** Reads a line up to the end of the name's element, or the start of the date's. What follows could pass for more of the name. */
function readField(sources: Sources, line: string, read: (text: string) => string | null): string | null {
  const name = read(line);
  if (name === null) return null;
  const fields = sources.nearbyBoxes.filter((box) => !box.isBlock);
  const shorter = firstOf(fields, (box) => {
    const field = sources.textOf(box);
    if (looksPersonal(field) && name.startsWith(`${field} `) && !LIST.test(name)) return field;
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
    ? sources.page.blocks.slice(box.first, box.last).flatMap((block) => linesOf(block, sources.page.recording))
    : [sources.textOf(box)];
  return firstOf(texts, (line) => readField(sources, line, (text) => read(text, sources.site.name)));
}

/** The name after words such as "Written by", in the same block or the next. */
function creditedName(sources: Sources, index: number): string | null {
  const {
    page,
    site: { name: siteName },
  } = sources;
  const block = page.blocks[index] as Block;
  const lines = block.text.includes('\n') ? linesOf(block, sources.page.recording) : [block.text.trim()];
  const at = lines.findIndex((line) => afterCredit(line) !== null);
  if (at < 0) return null;
  const rest = afterCredit(lines[at] as string) || lines[at + 1];
  if (rest !== undefined) return likelyNameIn(collapsed(rest), siteName);
  const group = page.groupOf(block);
  const isCredit =
    group.holds(index + 1) && (group.blockCount <= MOST_BLOCKS_IN_CREDIT || /\S \S+:$/.test(lines[at] as string));
  return isCredit ? fullNameIn(page.blocks[index + 1]?.text ?? '', siteName) : null;
}

/** Away from the headline, a single word is more likely a field or a menu's item. */
function fullNameIn(text: string, siteName: string): string | null {
  const name = likelyNameIn(collapsed(text), siteName);
  return name === null || /^[a-z]+$|['’]s /i.test(name) ? null : name;
}

/** For a name that stands away from the headline. */
function onlyWriterNamed(sources: Sources, language: string | null): string | null {
  const { page, firstKept } = sources;
  const credits = page.blocks.flatMap((block, index) =>
    isLine(block) &&
    block.codeSize === 0 &&
    block.linkSize < block.size &&
    sources.isAboutPage(block.holder) &&
    sources.isOwn(index)
      ? (creditedName(sources, index) ?? [])
      : [],
  );
  const isMarked = (box: Box): boolean => (box.hints & Hint.Author) !== 0 && box.first >= firstKept && box.namesAuthor;
  const marked = page.boxes.filter((box) => isMarked(box) && sources.mayBeByline(box));
  const profiles = sources.laterBoxes
    .filter(isProfileLink)
    .slice(0, MOST_CANDIDATES)
    .map((link) => sources.textOf(link));
  const bylines = sources.laterLines.flatMap((line) => {
    const name = nameInByline(line, sources.site.name);
    if (name === null || MODIFIED.test(line)) return [];
    return looksPersonal(name) || profiles.includes(name) || dateIn(line, language) !== null ? name : [];
  });
  const links = page.boxes.filter(
    (box) => box.roles & Role.Link && sources.isAboutPage(box) && box.namesAuthor && !sources.namesContributor(box),
  );
  return (
    agreedIn(credits, (name) => name) ??
    firstOf(marked, (box) => nameInBox(sources, box)) ??
    agreedIn(links, (link) => fullNameIn(sources.textOf(link), sources.site.name)) ??
    agreedIn(bylines, (name) => name)
  );
}

/** In the header of a page, a user's name is that of the reader. */
function isReader({ page, firstKept }: Sources, box: Box): boolean {
  const isAbove = box.last <= Math.min(page.headline.index, firstKept) && !(box.allRoles & Role.Article);
  return isAbove && /user/i.test(box.element.attribs.class ?? '') && !(box.allHints & (Hint.Forum | Hint.Article));
}

/** The writers whom one byline lists, with a link for each. */
function coauthors(sources: Sources, marked: readonly Box[]): string | null {
  const index = marked[0]?.first ?? -1;
  const links = marked.filter(({ first, roles }) => first === index && roles & Role.Link);
  const names = [...new Set(links.flatMap((link) => nameInBox(sources, link) ?? []))];
  const list = names.join(', ');
  const line = collapsed(sources.page.blocks[index]?.text ?? '');
  return names.length > 1 && line.split(LIST).join(', ').includes(list) ? list : null;
}

function nameAfterBy(sources: Sources): string | null {
  const { nearbyLines, site } = sources;
  const lines = nearbyLines.map((line, index) =>
    afterCredit(line) === '' && /^\S+ ?\S*$/.test(line) && !/^aut/i.test(line)
      ? `${line} ${nearbyLines[index + 1] ?? ''}`
      : line,
  );
  return firstOf(lines, (line) => readField(sources, line, (text) => nameInByline(text, site.name)));
}

/** A link to a profile, or a person's name that shares its line with the date. */
function unmarkedName(sources: Sources, language: string | null): string | null {
  const { nearbyBoxes, nearbyLines, page, site } = sources;
  const isDated = (line: string): boolean => dateIn(line, language) !== null;
  const profiles = nearbyBoxes.filter((box) => box.first > page.headline.index && isProfileLink(box));
  return (
    firstOf(profiles, (link) => {
      const name = likelyNameIn(sources.textOf(link), site.name);
      return name !== null && (looksPersonal(name) || isDated(collapsed(page.blocks[link.first]?.text ?? '')))
        ? name
        : null;
    }) ??
    firstOf(nearbyLines, (line) => {
      const [name, other] = line.split(/ ?[|•·] ?|, | [–—/-] /).filter(looksPersonal);
      const isAtEdge = name !== undefined && (line.startsWith(name) || line.endsWith(name));
      return isAtEdge && other === undefined && isDated(line) ? name : null;
    })
  );
}

/** Whether a block is a paragraph after running text, with none after it: that would be the job of someone who is quoted. */
function endsText(blocks: readonly Block[], index: number, lastProse: Block): boolean {
  const [before, block, after] = [blocks[index - 1], blocks[index] as Block, blocks[index + 1]];
  const { parent } = block.box;
  const isParagraph = (other?: Block): boolean => other?.box.element.name === 'p' && other.box.parent === parent;
  if (!isParagraph(block) || before?.box.parent !== parent || before.prose === 0) return false;
  // Further up, it must end its container, or it may be a subheading.
  return before === lastProse ? !isParagraph(after) : isParagraph(before) && parent?.last === index + 1;
}

/** A name that ends the text, or a news agency's mark in its first or last paragraph. */
function signature({ page: { blocks }, firstKept, lastKept }: Sources): string | null {
  const prose = blocks.slice(firstKept, lastKept + 1).filter((block) => block.prose > 0);
  const [first, last] = [prose[0], prose.at(-1)];
  if (first === undefined || last === undefined) return null;
  const names = blocks
    .slice(firstKept, lastKept + 2)
    .filter((block, offset) => block.linkSize === 0 && endsText(blocks, firstKept + offset, last))
    .map(({ text }) => collapsed(text));
  const edges = [last.text.trimEnd().slice(-LONGEST_DATELINE), first.text.trimStart().slice(0, LONGEST_DATELINE)];
  return (
    agreedIn(names.filter(looksPersonal), (name) => name) ?? firstOf(edges, (text) => AGENCY.exec(text)?.[1] ?? null)
  );
}

export function authorOf(sources: Sources, language: string | null): string | null {
  const { site } = sources;
  const isPerson = (names: string): boolean =>
    looksPersonal(names.split(LIST, 1)[0] as string) && !site.isCalled(names);
  const declared = declaredAuthors(sources);
  const [first] = declared;
  if (first !== undefined && isPerson(first)) return first;
  const named = sources.nearbyBoxes
    .filter((box) => (box.hints & Hint.Author || box.namesAuthor) && !isReader(sources, box))
    .slice(0, MOST_CANDIDATES);
  // The innermost has the name alone.
  const innermost = named.filter((box, index) => (named[index + 1]?.start ?? Infinity) > box.end);
  const nameOf = (box: Box): string | null => nameInBox(sources, box);
  const marked = innermost.filter((box) => box.namesAuthor);
  const near = [
    coauthors(sources, marked) ?? firstOf(marked, nameOf),
    nameAfterBy(sources),
    firstOf(innermost, nameOf),
  ].filter((name) => name !== null);
  // Many sites declare themselves or an account as the author of every page.
  const isStandIn = (name: string): boolean => site.resembles(name) || STAND_IN.test(name);
  const byline = near[0] !== undefined && site.isCalled(near[0]) ? (near.find(isPerson) ?? near[0]) : near[0];
  if (first === undefined)
    return (
      byline ??
      firstOf(named, nameOf) ??
      onlyWriterNamed(sources, language) ??
      unmarkedName(sources, language) ??
      signature(sources)
    );
  if (byline !== undefined) return !first.includes(byline) && (isStandIn(first) || isPerson(byline)) ? byline : first;
  return (
    [onlyWriterNamed(sources, language), unmarkedName(sources, language), ...declared].find(
      (name) => name !== null && isPerson(name),
    ) ?? first
  );
}
