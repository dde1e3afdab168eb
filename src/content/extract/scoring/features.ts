// What the first model knows about a block. After any change here or in what this reads, train the models again.

import type { Block } from '../block.js';
import type { Box } from '../box.js';
import { BOILERPLATE, CUE_COUNT, Hint, Role, TEXT_CUES } from '../hints.js';
import { ARTICLE_TYPES } from '../metadata/declarations.js';
import type { Page } from '../page.js';
import type { Totals } from '../totals.js';
import { REGION_LEVELS, type Regions, regionsOf, repeatsOf } from './box-features.js';
import { FeatureTable } from './feature-table.js';

const TAG_LEVELS = new Map(
  'h1 h2 h3 h4 h5 h6 summary dt th td dd li pre blockquote p'.split(' ').map((name, index) => [name, index + 1]),
);
const LONGEST_CUE_LINE = 240;
const LONGEST_DESCRIPTION = 4000;
const MOST_TITLE_WORDS = 6;
const SHORTEST_TITLE_MATCH = 20;
const ANCESTORS = 4;
const NEIGHBOURS = [-2, -1, 1, 2];
const WINDOWS = [4, 16];

export class Describer {
  readonly table: FeatureTable;
  private readonly ofPage: Uint8Array;
  private readonly regions: Regions;
  private readonly repeats: Uint32Array;
  private readonly copies = new Map<number, { first: number; count: number }>();
  private readonly headings: Totals;
  private readonly prices: Totals;
  /** The prose that is directly in each box, or nearly. */
  private readonly ownProse: Float64Array;
  /** The box with the most of that, outside of what looks like boilerplate. */
  private readonly core: Box;
  private readonly withCore: (box: Box) => Box;
  private readonly withHeadline: (box: Box) => Box;
  private readonly item: (box: Box) => Box;
  private readonly boilerplate: (box: Box) => Box;
  private readonly styleProse: (index: number) => number;
  private readonly styleSize: (index: number) => number;
  private readonly styleLinks: (index: number) => number;
  private readonly styleCount: (index: number) => number;
  private readonly comments: Totals;
  /** What the page declares as its summary or its text. */
  private readonly description: string;
  /** The share of the headline's words that each block has. */
  private readonly titleMatches: Totals;
  /** For each block, the last heading before it, or -1. */
  private readonly lastHeadings: number[] = [];
  /** The one above the block that was last described. */
  private heading: Block | undefined = undefined;
  private headingCues = 0;

  constructor(
    private readonly page: Page,
    private readonly readsCues = true,
  ) {
    const { blocks, headline, declarations } = page;
    this.regions = regionsOf(page);
    this.repeats = repeatsOf(page);
    this.table = new FeatureTable(blocks.length + 1);
    let lastHeading = -1;
    blocks.forEach(({ hash, isHeading }, index) => {
      this.lastHeadings.push(lastHeading);
      if (isHeading) lastHeading = index;
      const known = this.copies.get(hash);
      if (known === undefined) this.copies.set(hash, { first: index, count: 1 });
      else known.count++;
    });
    this.headings = page.totals((block) => Number(block.isHeading));
    this.prices = page.totals((block) => Number(block.currencies > 0 && block.size < 40));
    this.withHeadline = page.nearest((box) => box.holds(headline.index));
    this.boilerplate = page.nearestApart(BOILERPLATE | Hint.Overlay, Role.Nav | Role.Aside | Role.Footer);
    const comment = page.nearestApart(Hint.Comments);
    this.comments = page.totals((block) => (comment(block.holder) === page.root ? 0 : block.prose));
    this.ownProse = new Float64Array(page.boxes.length);
    this.core = this.findCore();
    this.withCore = page.nearest((box) => box.first <= this.core.first && box.last >= this.core.last);
    this.item = page.nearest((box) => box.blockCount > 1 && (this.repeats[box.index] as number) > 2);
    this.styleProse = page.byStyle((block) => block.prose);
    this.styleSize = page.byStyle((block) => block.size);
    this.styleLinks = page.byStyle((block) => block.linkSize);
    this.styleCount = page.byStyle(() => 1);
    this.description = [
      ...declarations.all('og:description description'),
      ...declarations.linkedData.things.flatMap(({ description, articleBody }) => [description, articleBody]),
    ]
      .filter((text) => typeof text === 'string')
      .join(' ')
      .slice(0, LONGEST_DESCRIPTION);
    const titleWords = (blocks[headline.index]?.text ?? '').match(/\p{L}{4,8}/gu)?.slice(0, MOST_TITLE_WORDS) ?? [];
    const stems = titleWords.map((word) => word.slice(1, 7).toLowerCase());
    this.titleMatches = page.totals(({ text, size }) => {
      let count = 0;
      if (size >= SHORTEST_TITLE_MATCH) for (const stem of stems) if (text.includes(stem)) count++;
      return count / (stems.length || 1);
    });
    this.describePage();
    this.ofPage = this.table.cells.slice(0, this.table.column);
  }

  /** Fills in a block's row of the table. */
  describe(index: number): void {
    const { page, table } = this;
    const block = page.blocks[index] as Block;
    table.moveTo(index, 0);
    table.copy(this.ofPage, 0, this.ofPage.length);
    table.copy(this.regions.levels, this.regions.starts[block.holder.index] as number, REGION_LEVELS);
    this.describeText(block, index);
    this.describePlace(block, index);
    this.describeAncestors(block);
    this.describeNeighbours(index);
  }

  private cuesOf(block: Block | undefined): number {
    return this.readsCues && block !== undefined && block.size < LONGEST_CUE_LINE ? TEXT_CUES.in(block.text) : 0;
  }

  private findCore(): Box {
    const { page, ownProse } = this;
    let core = page.root;
    for (const block of page.blocks) {
      let weight = block.prose * (this.boilerplate(block.holder) === page.root ? 1 : 0.25);
      let box = page.groupOf(block);
      for (let level = 0; level < 3 && weight > 0; level++, weight /= 2.5, box = page.around(box)) {
        ownProse[box.index] = (ownProse[box.index] as number) + weight;
        if ((ownProse[box.index] as number) > (ownProse[core.index] as number)) core = box;
        if (box === page.root) break;
      }
    }
    return core;
  }

  private describePage(): void {
    const { page, table, core } = this;
    const { declarations, prose, size, blocks } = page;
    const isOfType = (pattern: RegExp): boolean => declarations.linkedData.ofType(pattern).length > 0;
    const [type = ''] = declarations.all('og:type');
    table.level(
      Number(isOfType(ARTICLE_TYPES)) +
        Number(type === 'article') +
        Number(declarations.meta.has('article:published_time')),
    );
    table.flag(declarations.isProduct);
    table.flag(isOfType(/CollectionPage|ItemList/));
    table.flag(declarations.isForum);
    table.share(page.totals((block) => (block.holder.allHints & Hint.Forum ? block.prose : 0)).all, prose.all);
    table.share(this.comments.all, prose.all);
    table.count(prose.all >> 6);
    table.count(this.prices.all);
    table.count(this.prices.between(page.headline.index - 3, page.headline.index + 12));
    table.count(page.prose.between(page.headline.index, page.headline.index + 20) >> 5);
    table.share(page.prose.in(this.withHeadline(core)), prose.all);
    table.share(prose.in(core), prose.all);
    table.count((this.ownProse[core.index] as number) >> 6);
    table.share(page.linkSize.all, size.all);
    table.flag(blocks.some(({ holder }) => holder.allRoles & Role.Main));
  }

  private describeText(block: Block, index: number): void {
    const { table, description } = this;
    const { size } = block;
    const copies = this.copies.get(block.hash);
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
    table.level(block.ending);
    table.flag(block.currencies > 0);
    table.flag(block.linksWithin);
    table.flag((block.inlineHints & (Hint.Author | Hint.Date | Hint.Meta | Hint.Caption)) !== 0);
    table.level(TAG_LEVELS.get(block.box.element.name) ?? 20);
    table.flag(block.box.element.name === 'p');
    table.count(block.box.images);
    table.count(copies?.count ?? 0);
    table.flag(copies?.first !== index);
    table.flag(size > 20 && description.includes(block.text.trimStart().slice(0, 24)));
    table.share(this.titleMatches.between(index, index + 1), 1);
    table.share(this.titleMatches.between(index - 5, index + 5), 5);
    table.flag(block.followsImage);
    table.bits(this.cuesOf(block), CUE_COUNT);
    table.share(this.styleProse(index), this.page.prose.all);
    table.share(this.styleLinks(index), this.styleSize(index));
    table.count(this.styleCount(index));
    table.count(this.styleSize(index) / this.styleCount(index));
  }

  private describePlace({ holder, box }: Block, index: number): void {
    const { page, table, core } = this;
    const lastHeading = this.lastHeadings[index] as number;
    const { prose, size, headline } = page;
    table.share(index, page.blocks.length);
    table.share(prose.before(index), prose.all);
    table.offset(headline.index < 0 ? 2 ** 16 : index - headline.index);
    table.offset(prose.between(headline.index, index) / 16);
    table.count(Math.abs(page.linkSize.between(headline.index, index)));
    table.count(this.comments.before(index) >> 4);
    table.offset(this.headings.between(headline.index, index));
    table.count(this.prices.between(index - 4, index + 5));
    table.offset(index < core.first ? index - core.first : index < core.last ? 0 : index - core.last + 1);
    table.offset(box.depth - core.depth);
    for (const common of [this.withCore(box), this.withHeadline(box)]) {
      table.share(size.in(common), size.all);
      table.count(box.depth - common.depth);
    }
    table.count(Math.max(0, core.depth - this.withCore(box).depth));
    const boilerplate = this.boilerplate(holder);
    table.share(boilerplate === page.root ? 0 : size.in(boilerplate), size.all);
    const item = this.item(box);
    table.count(this.repeats[item.index] as number);
    table.count(item === page.root ? 0 : size.in(item));
    table.share(size.in(page.around(item)), size.all);
    table.share(page.linkSize.in(item), size.in(item));
    const heading = lastHeading < 0 ? undefined : page.blocks[lastHeading];
    if (heading !== this.heading) this.headingCues = this.cuesOf(heading);
    this.heading = heading;
    table.count(index - lastHeading);
    table.level(TAG_LEVELS.get(heading?.box.element.name ?? '') ?? 0);
    table.share(heading?.linkSize ?? 0, heading?.size ?? 0);
    table.bits(this.headingCues, 4);
  }

  private describeAncestors(block: Block): void {
    const { page, table } = this;
    let box = page.groupOf(block);
    table.count(this.repeats[block.box.index] as number);
    table.share(this.ownProse[box.index] as number, this.ownProse[this.core.index] as number);
    table.share(page.size.between(box.first, block.box.first), page.size.in(box));
    for (let level = 0; level < ANCESTORS; level++, box = page.around(box)) {
      const size = page.size.in(box);
      table.count(size >> 2);
      table.count(size / box.blockCount);
      table.share(page.linkSize.in(box), size);
      table.share(page.prose.in(box), page.prose.all);
      table.share(box.images, box.blockCount);
      table.share(box.controls, box.blockCount);
      table.share(level % 2 === 0 ? this.headings.in(box) : this.prices.in(box), box.blockCount);
      table.count(this.repeats[box.index] as number);
    }
  }

  private describeNeighbours(index: number): void {
    const { page, table } = this;
    const { size, linkSize, prose, blocks } = page;
    for (const offset of NEIGHBOURS) {
      const other = index + offset;
      table.count(size.between(other, other + 1));
      table.share(linkSize.between(other, other + 1), size.between(other, other + 1));
    }
    for (const other of [index - 1, index + 1]) {
      const neighbour = other < 0 ? undefined : blocks[other];
      table.flag(neighbour?.isHeading ?? false);
      table.offset((neighbour?.box.depth ?? 0) - (blocks[index] as Block).box.depth);
    }
    for (const reach of WINDOWS) {
      table.count(prose.between(index - reach, index) >> 2);
      table.count(prose.between(index + 1, index + 1 + reach) >> 2);
      table.share(linkSize.between(index - reach, index + reach), size.between(index - reach, index + reach));
    }
  }
}
