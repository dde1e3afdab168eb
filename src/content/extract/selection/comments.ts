import { Hint } from '../hints.js';
import type { Page } from '../page.js';

/** With less prose than this before them, the comments are what the page is for. */
const LEAST_PROSE_BEFORE = 600;

/** Leaves out the readers' comments under an article, however much they outweigh it. */
export function dropComments(page: Page, kept: Uint8Array): void {
  const { blocks, root, headline } = page;
  if (page.declarations.isForum) return;
  const section = page.nearestWith(Hint.Comments, 0, (box) => box.first > headline.index);
  if (!blocks.some(({ holder }, index) => kept[index] && section(holder) !== root)) return;
  const post = page.nearestApart(Hint.Forum | Hint.Comments);
  const article = page.totals((block, index) => (kept[index] && post(block.holder) === root ? block.prose : 0));
  const inComments = page.byStyle((block) => (section(block.holder) === root ? 0 : block.prose));
  const inAll = page.byStyle((block) => block.prose);
  blocks.forEach(({ holder, codeSize }, index) => {
    const box = section(holder);
    // In a thread, the replies look like the post that opens it.
    if (inAll(index) > inComments(index)) return;
    // Highlighters call the comments in code by the same name.
    if (box !== root && codeSize === 0 && article.before(box.first) >= LEAST_PROSE_BEFORE) kept[index] = 0;
  });
}
