import { MOST_CANDIDATES, MOST_EVENTS_IN_PHRASE } from '../../support/limits.js';
import type { Block } from '../block.js';
import type { Box } from '../box.js';
import { Hint, Role } from '../hints.js';
import type { Page } from '../page.js';
import { BEFORE_CONTRIBUTOR } from './credits.js';
import { ARTICLE_TYPES, FORUM_TYPES } from './declarations.js';
import type { Thing } from './json-ld.js';
import { linesOf } from './lines.js';
import { Site } from './site.js';
import { collapsed } from './values.js';

const LONGEST_BYLINE = 160;
/** How many blocks before and after the headline a byline may be. */
const BLOCKS_BEFORE = 4;
const BLOCKS_AFTER = 14;
const LEAST_ITEMS = 3;
const SHORTEST_TEASER_HEADING = 12;

const PICTURE_CREDIT = /(?:image|img|photo|foto|picture)[-_]*auth?or/i;
const OWN_TYPES = [
  ARTICLE_TYPES,
  FORUM_TYPES,
  /^(?:Question|Recipe|Review|HowTo)$/,
  /Page$/,
  /^(?:CreativeWork|Course|Dataset|JobPosting|Thesis|\w*Episode)$/,
];
/** The first and the last block of the main content. */
export type KeptRange = readonly [first: number, last: number];

/** The places where a page speaks of itself, and not of other pages. */
export class Sources {
  /** What JSON-LD says about the page, the most specific first. */
  readonly things: Thing[];
  readonly site: Site;
  readonly firstKept: number;
  readonly lastKept: number;
  /** The boxes near the headline or the start of the content that may be a byline. */
  readonly nearbyBoxes: Box[];
  /** The text of the short blocks there. */
  readonly nearbyLines: string[];
  #laterBoxes: Box[] | undefined;
  #laterLines: string[] | undefined;
  /** The block of the headline, or else the first that is kept. */
  readonly #anchor: number;
  readonly #items: Box[];
  readonly #aside: (box: Box) => Box;
  readonly #commentOrTeaser: (box: Box) => Box;
  readonly #caption: (box: Box) => Box;
  readonly #quotationOrCard: (box: Box) => Box;

  constructor(
    readonly page: Page,
    [firstKept, lastKept]: KeptRange,
    readonly baseUrl: string | undefined,
  ) {
    this.firstKept = firstKept;
    this.lastKept = lastKept;
    const { declarations } = page;
    this.#anchor = page.headline.index < 0 ? firstKept : page.headline.index;
    this.things = OWN_TYPES.flatMap((type) => declarations.linkedData.ofType(type)).slice(0, MOST_CANDIDATES);
    this.site = new Site(declarations, this.things, baseUrl);
    const isApart = (box: Box): boolean => !box.holds(this.#anchor) && !box.holds(firstKept) && !this.#isByline(box);
    this.#aside = page.nearestWith(Hint.Comments | Hint.Related, Role.Nav | Role.Aside, isApart);
    this.#commentOrTeaser = page.nearestWith(Hint.Comments | Hint.Related | Hint.Review, Role.Nav, isApart);
    // Old pages indent all their text with a `blockquote`.
    const isPart = (box: Box): boolean => !box.holds(this.#anchor) && 2 * page.prose.in(box) <= page.prose.all;
    const headings = page.totals(({ isHeading }) => Number(isHeading));
    const isCard = (box: Box): boolean => box.blockCount > 1 && headings.in(box) > 0 && !box.namesAuthor;
    this.#quotationOrCard = page.nearestWith(
      0,
      Role.Quote | Role.Link,
      (box) => isPart(box) && (!(box.roles & Role.Link) || isCard(box)),
    );
    this.#caption = page.nearestWith(Hint.Caption | Hint.Media, Role.Figure, isCaption);
    this.#items = this.#findItems();
    this.nearbyBoxes = page.boxes.filter((box) => this.#isNearStart(box.first) && this.mayBeByline(box));
    // Further above the headline is the site's header, which may show today's date.
    const isAbove = (index: number): boolean => index < this.#anchor - 1;
    this.nearbyLines = [false, true].flatMap((above) =>
      this.#linesWhere((index) => isAbove(index) === above && this.#isNearStart(index)),
    );
  }

  /** As `nearbyBoxes`, through the content and a little beyond it. */
  get laterBoxes(): Box[] {
    this.#laterBoxes ??= this.page.boxes.filter((box) => this.#isWithContent(box.first) && this.mayBeByline(box));
    return this.#laterBoxes;
  }

  get laterLines(): string[] {
    this.#laterLines ??= this.#linesWhere((index) => this.#isWithContent(index));
    return this.#laterLines;
  }

  mayBeByline(box: Box): boolean {
    return (
      this.page.size.in(box) <= 2 * LONGEST_BYLINE && this.#aside(box) === this.page.root && !this.namesContributor(box)
    );
  }

  namesContributor(box: Box): boolean {
    const block = this.page.blocks[box.first];
    if (box.isBlock || block === undefined || block.size > LONGEST_BYLINE || !/by/i.test(block.text)) return false;
    const line = collapsed(block.text);
    return BEFORE_CONTRIBUTOR.test(line.slice(0, line.indexOf(this.textOf(box))));
  }

  /** Whether a box with text is outside of comments, reviews, teasers and menus. */
  isAboutPage(box: Box): boolean {
    return box.first >= 0 && this.#commentOrTeaser(box) === this.page.root;
  }

  /** The text of an element as far as it is in its first block. */
  textOf(box: Box): string {
    const { recording, blocks } = this.page;
    const block = blocks[box.first];
    if (block === undefined) return '';
    if (box.isBlock) return linesOf(block, this.page.recording).join(' ');
    const end = Math.min(box.end, block.end, box.start + MOST_EVENTS_IN_PHRASE);
    const text = collapsed(recording.textBetween(box.start, end));
    // What a script or a hidden element holds is not in the block.
    return collapsed(block.text).includes(text) ? text : '';
  }

  #linesWhere(isInRange: (index: number) => boolean): string[] {
    const { blocks, headline } = this.page;
    return blocks.flatMap((block, index) => {
      if (index === headline.index || block.codeSize > 0 || block.size > 2 * LONGEST_BYLINE || !isInRange(index))
        return [];
      const lines = linesOf(block, this.page.recording);
      return isLine(block) ? lines : lines.filter((line) => line.length < LONGEST_BYLINE / 2 && lines.length > 1);
    });
  }

  #isWithContent(index: number): boolean {
    const { blocks, root } = this.page;
    const isInRange = index >= Math.min(this.#anchor, this.firstKept) && index <= this.lastKept + BLOCKS_AFTER;
    const holder = isInRange ? blocks[index]?.holder : undefined;
    return holder !== undefined && this.#aside(holder) === root && this.isAboutPage(holder) && this.isOwn(index);
  }

  /** A quotation, such as an embedded post, a picture and a card for another page have their own authors and dates. */
  isOwn(block: number): boolean {
    const { blocks, root } = this.page;
    const holder = blocks[block]?.holder ?? root;
    const isOther = this.#quotationOrCard(holder) !== root || this.#caption(holder) !== root;
    return !isOther && !this.#items.some((item) => item.holds(block));
  }

  /** Its class may also name the count of comments that it shows. */
  #isByline({ hints, first, last }: Box): boolean {
    return (hints & Hint.Meta) !== 0 && first > this.#anchor && last <= this.#anchor + BLOCKS_BEFORE;
  }

  #isNearStart(block: number): boolean {
    const { firstKept } = this;
    const anchor = this.#anchor;
    const isNearHeadline = block >= anchor - BLOCKS_BEFORE && block <= anchor + BLOCKS_AFTER;
    const isNear = isNearHeadline || (block >= firstKept - BLOCKS_BEFORE && block <= firstKept + 2);
    return block >= 0 && isNear && this.isOwn(block);
  }

  /** The first items of a listing, whose dates and authors are those of other pages. */
  #findItems(): Box[] {
    const { page, firstKept } = this;
    const anchor = this.#anchor;
    if (page.declarations.isForum) return [];
    const leadsAway = ({ isHeading, size, linkSize, linksWithin, box }: Block): boolean =>
      isHeading && linkSize === size && size >= SHORTEST_TEASER_HEADING && !linksWithin && !(box.allHints & Hint.Forum);
    const near = [anchor, firstKept].flatMap((start) =>
      page.blocks.slice(Math.max(0, start - BLOCKS_BEFORE), start + BLOCKS_AFTER + 2).filter(leadsAway),
    );
    if (near.length === 0) return [];
    const headings = page.blocks.filter(leadsAway);
    const isLike = (one: Box, other: Box): boolean => one.kind === other.kind && one.depth === other.depth;
    return near.flatMap((heading) => {
      const item = page.groupOf(heading);
      const others = headings.filter(({ box }) => isLike(box, heading.box) && box !== heading.box);
      const isApart = !item.holds(anchor) && !others.some(({ box }) => item.holds(box.first));
      const isShort = item.blockCount <= BLOCKS_AFTER && 2 * page.prose.in(item) <= page.prose.all;
      return others.length + 1 >= LEAST_ITEMS && isApart && isShort ? item : [];
    });
  }
}

/** Whether a block is too short to be running text. */
export function isLine({ size, prose, stops }: Block): boolean {
  return size < LONGEST_BYLINE && (prose < 80 || stops === 0);
}

function isCaption({ element, parent, hints, blockCount, namesAuthor }: Box): boolean {
  if (blockCount > 2 || namesAuthor) return false;
  if (element.name === 'figcaption' || PICTURE_CREDIT.test(element.attribs.class ?? '')) return true;
  // Without a picture, such a class only asks for small type.
  return (
    (hints & (Hint.Caption | Hint.Author)) === Hint.Caption &&
    parent !== null &&
    parent.images > 0 &&
    parent.blockCount === blockCount
  );
}
