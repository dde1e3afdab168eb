import type { Block } from './block.js';
import type { Box } from './box.js';
import { Hint, Role } from './hints.js';
import type { Declarations } from './metadata/declarations.js';

const LONGEST_TITLE = 400;
const WEIGHT_OF_AGREEMENT = 1.3;
const HOME_PAGE = /(?:^|\/\/[^/]+)\/(?:index\.\w+)?$|\/\/[^/]+$/;
export const TITLE_SEPARATOR = / (?:[|–—·•»›/-]|::) |\s?[|｜]\s?/g;

/** Only the letters and digits, in lower case, to compare text whatever its punctuation. */
export function lettersOf(text: string): string {
  return text
    .slice(0, LONGEST_TITLE)
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '');
}

export interface Headline {
  /** Its block, or -1. */
  readonly index: number;
  /** The share of a declared title that it spells out. */
  readonly agreement: number;
}

/** Whether the nearest element around a block's text is a link to a home page, or a child of one. */
function linksHome({ element, parent }: Box): boolean {
  const href = element.attribs.href ?? parent?.element.attribs.href ?? '';
  return href.length <= LONGEST_TITLE && HOME_PAGE.test(href);
}

/** Finds the block that shows the page's title. */
export function findHeadline(blocks: readonly Block[], declarations: Declarations): Headline {
  const titles = [declarations.title ?? '', ...declarations.all('og:title twitter:title').slice(0, 2)].map(lettersOf);
  const shortest = Math.min(...titles.map(({ length }) => length || LONGEST_TITLE));
  let best = { index: -1, agreement: 0 };
  let startsWithSite = false;
  let bestScore = 0.7;
  for (let index = 0; index < blocks.length; index++) {
    const { box, holder, size, linkSize, boldSize, text, isHeading } = blocks[index] as Block;
    if (size > LONGEST_TITLE) continue;
    if (!isHeading && boldSize < size && !((box.hints | holder.hints) & Hint.Title)) continue;
    // Only an h1 can win without the words of a title, which a short line has too few of.
    if (box.element.name !== 'h1' && !startsWithSite && (linkSize > 0 ? 2 : 4) * size < shortest) continue;
    const rank = box.element.name === 'h1' ? 1 : isHeading ? 0.4 : 0.1;
    const isAside = holder.allRoles & (Role.Nav | Role.Footer | Role.Aside);
    const standing = rank + Math.min(size, 30) / 300 - (linkSize > 0 ? 0.25 : 0) - (isAside ? 0.35 : 0);
    if (standing + WEIGHT_OF_AGREEMENT <= bestScore + 0.05) continue;
    const letters = lettersOf(text);
    if (letters === '') continue;
    let agreement = 0;
    for (const title of titles) {
      if (title.includes(letters)) agreement = Math.max(agreement, letters.length / title.length);
      else if (title !== '' && letters.includes(title)) agreement = Math.max(agreement, title.length / letters.length);
    }
    const isPart = (title: string): boolean => title.length > letters.length + 8 && agreement < 0.75;
    // A title ends with the name of the site, which is often a heading too. Where that comes first, its link shows it.
    if (linkSize > 0 && linksHome(holder) && titles.some((title) => title.startsWith(letters) && isPart(title))) {
      startsWithSite = true;
      agreement = -0.25;
    } else if (titles.some((title) => title.endsWith(letters) && isPart(title))) agreement = startsWithSite ? 1 : -0.25;
    const score = standing + agreement * WEIGHT_OF_AGREEMENT;
    if (score <= bestScore + 0.05) continue;
    best = { index, agreement };
    bestScore = score;
  }
  return headingAfterSiteName(blocks, best, declarations.title ?? '') ?? best;
}

/** Where a title is "Page | Site" and the page shows both parts, the one that comes last before the text heads it. */
function headingAfterSiteName(blocks: readonly Block[], { index }: Headline, title: string): Headline | null {
  const [first = '', ...others] = title.slice(0, LONGEST_TITLE).split(TITLE_SEPARATOR).map(lettersOf);
  if (first === '' || index < 0 || others.at(-1) !== lettersOf((blocks[index] as Block).text)) return null;
  for (let later = index + 1; later < blocks.length; later++) {
    const { box, holder, text, prose } = blocks[later] as Block;
    if (holder.allRoles & (Role.Nav | Role.Footer | Role.Aside)) continue;
    const letters = /^h[12]$/.test(box.element.name) ? lettersOf(text) : '';
    // A manual page adds the number of its section.
    if (letters.replace(/\d$/, '') === first || letters === first) return { index: later, agreement: 1 };
    if (prose > 0) return null;
  }
  return null;
}
