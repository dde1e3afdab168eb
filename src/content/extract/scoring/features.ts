// What the first model knows about a block. After any change here or in what this reads, train the models again.

import type { Block } from '../block.js';
import type { Box } from '../box.js';
import { commentsOf } from '../comments.js';
import { BOILERPLATE, CUE_COUNT, Hint, Role, TEXT_CUES } from '../hints.js';
import { Target } from '../link-target.js';
import { ARTICLE_TYPES } from '../metadata/declarations.js';
import type { Page } from '../page.js';
import { regionDescriber, repeatsOf } from './box-features.js';
import { FeatureTable } from './feature-table.js';

const TAG_BINS = new Map(
  'h1 h2 h3 h4 h5 h6 summary dt th td dd li pre blockquote p'.split(' ').map((name, index) => [name, index + 1]),
);
const LONGEST_CUE_LINE = 240;
const LONGEST_DESCRIPTION = 4000;
const MOST_TITLE_WORDS = 6;
const SHORTEST_TITLE_MATCH = 20;
const CREDIT_OR_ADDRESS = /[©@|]/;
const ANCESTORS = 4;
const NEIGHBOURS = [-2, -1, 1, 2];
const WINDOWS = [4, 16];

/** A table for a page's blocks, and a function that fills in the row of one. */
export function featuresOf(page: Page, readsCues = true): [FeatureTable, (index: number) => void] {
  const { blocks, headline, declarations, prose, size, linkSize } = page;
  const table = new FeatureTable(blocks.length + 1);
  const describeRegions = regionDescriber(page, table);
  const repeats = repeatsOf(page);
  const copies = new Map<number, { first: number; count: number }>();
  /** For each block, the last heading before it, or -1. */
  const lastHeadings = [-1];
  blocks.forEach(({ hash, isHeading }, index) => {
    lastHeadings.push(isHeading ? index : (lastHeadings[index] as number));
    const known = copies.get(hash);
    if (known === undefined) copies.set(hash, { first: index, count: 1 });
    else known.count++;
  });
  const headings = page.totals((block) => Number(block.isHeading));
  const prices = page.totals((block) => Number(block.currencies > 0 && block.size < 40));
  const siteLinks = page.totals((block, index) => (page.targets[index] === Target.Site ? block.linkSize : 0));
  const rules = page.totals((block) => Number(block.followsRule));
  const withHeadline = page.nearest((box) => box.holds(headline.index));
  const boilerplateAround = page.nearestApart(BOILERPLATE | Hint.Overlay, Role.Nav | Role.Aside | Role.Footer);
  const isComment = commentsOf(page);
  const comment = page.nearestApart(Hint.Comments);
  const comments = page.totals((block) => (comment(block.holder) === page.root ? 0 : block.prose));
  /** The prose that is directly in each box, or nearly. */
  const ownProse = new Float64Array(page.boxes.length);
  /** The box with the most of that prose, outside of what looks like boilerplate. */
  const core = findCore();
  const withCore = page.nearest((box) => box.first <= core.first && box.last >= core.last);
  const itemAround = page.nearest((box) => box.blockCount > 1 && (repeats[box.index] as number) > 2);
  const styleProse = page.byStyle((block) => block.prose);
  const styleSize = page.byStyle((block) => block.size);
  const styleLinks = page.byStyle((block) => block.linkSize);
  const styleCount = page.byStyle(() => 1);
  /** What the page declares as its summary or its text. */
  const description = [
    ...declarations.all('og:description description'),
    ...declarations.linkedData.things.flatMap((thing) => [thing.description, thing.articleBody]),
  ]
    .filter((text) => typeof text === 'string')
    .join(' ')
    .slice(0, LONGEST_DESCRIPTION);
  const titleWords = (blocks[headline.index]?.text ?? '').match(/\p{L}{4,8}/gu)?.slice(0, MOST_TITLE_WORDS) ?? [];
  const stems = titleWords.map((word) => word.slice(1, 7).toLowerCase());
  /** The share of the headline's words that each block has. */
  const titleMatches = page.totals(({ text, size }) => {
    let count = 0;
    if (size >= SHORTEST_TITLE_MATCH) for (const stem of stems) if (text.includes(stem)) count++;
    return count / (stems.length || 1);
  });
  /** The heading above the block that was last described. */
  let cuedHeading: Block | undefined;
  let headingCues = 0;
  describePage();
  const ofPage = table.cells.slice(0, table.column);
  return [table, describe];

  /** Fills in a block's row of the table. */
  function describe(index: number): void {
    const block = page.blocks[index] as Block;
    table.moveTo(index, 0);
    table.copy(ofPage, 0, ofPage.length);
    describeRegions(block.holder);
    describeText(block, index);
    describePlace(block, index);
    describeAncestors(block);
    describeNeighbours(index);
  }

  function cuesOf(block: Block | undefined): number {
    return readsCues && block !== undefined && block.size < LONGEST_CUE_LINE ? TEXT_CUES.in(block.text) : 0;
  }

  function findCore(): Box {
    let best = page.root;
    for (const block of page.blocks) {
      let weight = block.prose * (boilerplateAround(block.holder) === page.root ? 1 : 0.25);
      let box = page.groupOf(block);
      for (let level = 0; level < 3 && weight > 0; level++, weight /= 2.5, box = page.around(box)) {
        ownProse[box.index] = (ownProse[box.index] as number) + weight;
        if ((ownProse[box.index] as number) > (ownProse[best.index] as number)) best = box;
        if (box === page.root) break;
      }
    }
    return best;
  }

  function describePage(): void {
    const isOfType = (pattern: RegExp): boolean => declarations.linkedData.ofType(pattern).length > 0;
    const [type = ''] = declarations.all('og:type');
    table.bin(
      Number(isOfType(ARTICLE_TYPES)) +
        Number(type === 'article') +
        Number(declarations.meta.has('article:published_time')),
    );
    table.flag(declarations.isProduct);
    table.flag(isOfType(/CollectionPage|ItemList/));
    table.flag(declarations.isForum);
    table.share(page.totals((block) => (block.holder.allHints & Hint.Forum ? block.prose : 0)).all, prose.all);
    table.share(comments.all, prose.all);
    table.count(prose.all >> 6);
    table.count(prices.all);
    table.count(prices.between(page.headline.index - 3, page.headline.index + 12));
    table.count(page.prose.between(page.headline.index, page.headline.index + 20) >> 5);
    table.share(page.prose.in(withHeadline(core)), prose.all);
    table.share(prose.in(core), prose.all);
    table.count((ownProse[core.index] as number) >> 6);
    table.share(page.linkSize.all, size.all);
    table.flag(blocks.some(({ holder }) => holder.allRoles & Role.Main));
  }

  function describeText(block: Block, index: number): void {
    const { size } = block;
    const same = copies.get(block.hash);
    table.count(size);
    table.share(block.linkSize, size);
    table.share(block.boldSize, size);
    table.share(block.italicSize, size);
    table.share(block.codeSize, size);
    table.share(block.digits, size);
    table.share(block.capitals, size);
    table.share(8 * (block.stops + block.pauses), size);
    table.count(block.stops);
    table.count(block.pieces);
    table.bin(block.ending);
    table.flag(block.currencies > 0);
    table.bin(page.targets[index] as number);
    table.flag(block.linksWithin);
    table.share(siteLinks.in(page.groupOf(block)), page.size.in(page.groupOf(block)));
    table.flag((block.inlineHints & (Hint.Author | Hint.Date | Hint.Meta | Hint.Caption)) !== 0);
    table.bin(TAG_BINS.get(block.box.element.name) ?? 20);
    table.flag(block.box.element.name === 'p');
    table.count(block.box.images);
    table.count(same?.count ?? 0);
    table.flag(same?.first !== index);
    table.flag(size > 20 && description.includes(block.text.trimStart().slice(0, 24)));
    table.share(titleMatches.between(index, index + 1), 1);
    table.share(titleMatches.between(index - 5, index + 5), 5);
    table.flag(block.followsImage);
    table.flag(size < LONGEST_CUE_LINE && CREDIT_OR_ADDRESS.test(block.text));
    table.bin(isComment[index] as number);
    table.bits(cuesOf(block), CUE_COUNT);
    table.share(styleProse(index), page.prose.all);
    table.share(styleLinks(index), styleSize(index));
    table.count(styleCount(index));
    table.count(styleSize(index) / styleCount(index));
  }

  function describePlace({ holder, box }: Block, index: number): void {
    const lastHeading = lastHeadings[index] as number;
    table.share(index, page.blocks.length);
    table.share(prose.before(index), prose.all);
    table.offset(headline.index < 0 ? 2 ** 16 : index - headline.index);
    table.offset(prose.between(headline.index, index) / 16);
    table.count(Math.abs(page.linkSize.between(headline.index, index)));
    table.count(comments.before(index) >> 4);
    table.offset(headings.between(headline.index, index));
    table.count(prices.between(index - 4, index + 5));
    table.distance(index, core);
    table.count(prose.between(index + 1, Math.max(index + 1, core.last)) >> 4);
    table.count(rules.between(Math.min(core.first, index), index + 1));
    table.flag(rules.between(index - 1, index + 1) > 0);
    table.offset(box.depth - core.depth);
    for (const common of [withCore(box), withHeadline(box)]) {
      table.share(size.in(common), size.all);
      table.count(box.depth - common.depth);
    }
    table.count(Math.max(0, core.depth - withCore(box).depth));
    const boilerplate = boilerplateAround(holder);
    table.share(boilerplate === page.root ? 0 : size.in(boilerplate), size.all);
    const item = itemAround(box);
    table.count(repeats[item.index] as number);
    table.count(item === page.root ? 0 : size.in(item));
    table.share(size.in(page.around(item)), size.all);
    table.share(page.linkSize.in(item), size.in(item));
    const heading = lastHeading < 0 ? undefined : page.blocks[lastHeading];
    if (heading !== cuedHeading) headingCues = cuesOf(heading);
    cuedHeading = heading;
    table.count(index - lastHeading);
    table.bin(TAG_BINS.get(heading?.box.element.name ?? '') ?? 0);
    table.share(heading?.linkSize ?? 0, heading?.size ?? 0);
    table.bits(headingCues, 4);
  }

  function describeAncestors(block: Block): void {
    let box = page.groupOf(block);
    table.count(repeats[block.box.index] as number);
    table.count(box.last - block.box.last);
    table.share(ownProse[box.index] as number, ownProse[core.index] as number);
    table.share(page.size.between(box.first, block.box.first), page.size.in(box));
    for (let level = 0; level < ANCESTORS; level++, box = page.around(box)) {
      const size = page.size.in(box);
      table.count(size >> 2);
      table.count(size / box.blockCount);
      table.share(page.linkSize.in(box), size);
      table.share(page.prose.in(box), page.prose.all);
      table.share(box.images, box.blockCount);
      table.share(box.controls, box.blockCount);
      table.share(level % 2 === 0 ? headings.in(box) : prices.in(box), box.blockCount);
      table.count(repeats[box.index] as number);
    }
  }

  function describeNeighbours(index: number): void {
    for (const offset of NEIGHBOURS) {
      const other = index + offset;
      table.count(size.between(other, other + 1));
      table.share(linkSize.between(other, other + 1), size.between(other, other + 1));
    }
    for (const other of [index - 1, index + 1]) {
      const neighbour = other < 0 ? undefined : blocks[other];
      table.flag(neighbour?.isHeading ?? false);
      table.bin(neighbour?.ending ?? 0);
      table.flag(page.styles[other] === page.styles[index]);
      table.offset((neighbour?.box.depth ?? 0) - (blocks[index] as Block).box.depth);
    }
    for (const reach of WINDOWS) {
      table.count(prose.between(index - reach, index) >> 2);
      table.count(prose.between(index + 1, index + 1 + reach) >> 2);
      table.share(linkSize.between(index - reach, index + reach), size.between(index - reach, index + reach));
    }
  }
}
