import type { Block } from '../block.js';
import { Hint } from '../hints.js';
import type { Page } from '../page.js';

const LONGEST_NAME = 30;
/** How many blocks a writer's name may stand before the text of the post. */
const REACH = 14;
const PROFILE_ADDRESS = /\/u\/|\b(?:users?|members?|memberlist|profile)[/.?-]/i;

function isName({ holder, size, digits }: Block): boolean {
  if (size < 2 || size > LONGEST_NAME || 2 * digits > size) return false;
  return [holder, holder.parent, holder.parent?.parent].some(
    (box) => box?.blockCount === 1 && (box.namesAuthor || PROFILE_ADDRESS.test(box.element.attribs.href ?? '')),
  );
}

/** In a thread, keeps the name of each post's writer, without which the posts would read as one text. */
export function keepPostAuthors(page: Page, kept: Uint8Array): void {
  const { blocks, root } = page;
  const post = page.nearestWith(Hint.Forum, 0);
  const keptSize = page.totals((block, index) => (kept[index] ? block.size : 0));
  const inPosts = page.totals((block, index) => (kept[index] && post(block.holder) !== root ? block.size : 0));
  if (!page.declarations.isForum && 2 * inPosts.all < keptSize.all) return;
  let name = -1;
  blocks.forEach((block, index) => {
    if (kept[index] && block.prose > 0) {
      if (name >= 0 && index - name <= REACH) kept[name] = 1;
      name = -1;
    } else if ((name < 0 || index - name > REACH) && isName(block)) name = index;
  });
}
