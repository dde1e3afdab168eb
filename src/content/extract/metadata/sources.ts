import { MOST_EVENTS_IN_PHRASE } from '../../support/limits.js';
import type { Block } from '../block.js';
import type { Box } from '../box.js';
import { Hint, Role } from '../hints.js';
import type { Page } from '../page.js';
import { ARTICLE_TYPES, FORUM_TYPES } from './declarations.js';
import type { Thing } from './json-ld.js';
import { collapsed, tidied } from './values.js';

const LONGEST_BYLINE = 160;
/** How many blocks before and after the headline a byline may be. */
const BLOCKS_BEFORE = 4;
const BLOCKS_AFTER = 14;
const LEAST_ITEMS = 3;
const SHORTEST_TEASER_HEADING = 12;

/** The places where a page speaks of itself, and not of other pages. */
export class Sources {
  /** What JSON-LD says about the page, the most specific first. */
  readonly things: Thing[];
  /** Empty if the page does not declare it. */
  readonly siteName: string;
  /** The boxes near the headline or the start of the content that may be a byline. */
  readonly nearbyBoxes: Box[];
  /** The text of the short blocks there. */
  readonly nearbyLines: string[];
  /** The block of the headline, or else the first that is kept. */
  readonly #anchor: number;
  readonly #items: Box[];
  readonly #aside: (box: Box) => Box;
  readonly #commentOrTeaser: (box: Box) => Box;
  readonly #quotation: (box: Box) => Box;

  /** `firstKept` is the block that the main content starts with. */
  constructor(
    readonly page: Page,
    readonly firstKept: number,
  ) {
    const { declarations } = page;
    this.#anchor = page.headline.index < 0 ? firstKept : page.headline.index;
    this.things = [ARTICLE_TYPES, FORUM_TYPES, /^(?:Question|Recipe|Review|HowTo)$/, /Page$/].flatMap((type) =>
      declarations.linkedData.ofType(type),
    );
    this.siteName = tidied(declarations.all('og:site_name application-name')[0]);
    const isApart = (box: Box): boolean => !box.holds(this.#anchor) && !box.holds(firstKept);
    this.#aside = page.nearestWith(Hint.Comments | Hint.Related, Role.Nav | Role.Aside, isApart);
    this.#commentOrTeaser = page.nearestWith(Hint.Comments | Hint.Related | Hint.Review, Role.Nav, isApart);
    // Old pages indent all their text with a `blockquote`.
    const isPart = (box: Box): boolean => !box.holds(this.#anchor) && 2 * page.prose.in(box) <= page.prose.all;
    this.#quotation = page.nearestWith(0, Role.Quote, isPart);
    this.#items = this.#findItems();
    this.nearbyBoxes = page.boxes.filter((box) => this.#isNearStart(box.first) && this.mayBeByline(box));
    this.nearbyLines = page.blocks
      .filter((block, index) => this.#isNearStart(index) && index !== page.headline.index && isLine(block))
      .map(({ text }) => collapsed(text));
  }

  mayBeByline(box: Box): boolean {
    return this.page.size.in(box) <= 2 * LONGEST_BYLINE && this.#aside(box) === this.page.root;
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
    if (box.isBlock) return collapsed(block.text);
    const end = Math.min(box.end, block.end, box.start + MOST_EVENTS_IN_PHRASE);
    const text = collapsed(recording.textBetween(box.start, end));
    // What a script or a hidden element holds is not in the block.
    return collapsed(block.text).includes(text) ? text : '';
  }

  #isNearStart(block: number): boolean {
    const { firstKept } = this;
    const anchor = this.#anchor;
    const isNearHeadline = block >= anchor - BLOCKS_BEFORE && block <= anchor + BLOCKS_AFTER;
    const isNear = isNearHeadline || (block >= firstKept - BLOCKS_BEFORE && block <= firstKept + 2);
    return block >= 0 && isNear && !this.#isQuoted(block) && !this.#items.some((item) => item.holds(block));
  }

  /** A quotation, such as an embedded post, has an author and a date of its own. */
  #isQuoted(index: number): boolean {
    const { blocks, root } = this.page;
    return this.#quotation(blocks[index]?.holder ?? root) !== root;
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
