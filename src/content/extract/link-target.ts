import type { Block } from './block.js';
import type { Declarations } from './metadata/declarations.js';

/** Where the link in a block leads. A site's menus and teasers stay within it, and its texts often do not. */
export const enum Target {
  None,
  Page,
  Site,
  /** Another site, a file or a mailbox. */
  Elsewhere,
}

const HOST = /^(?:https?:)?\/\/(?:www\.)?([^/?#]*)/;
const NO_PAGE = /^(?:mailto|tel):|\.(?:pdf|zip|gz|docx?|xlsx?|csv|mp[34]|jpe?g|png)$/;

/** For each block. Where a page does not declare its address, any host may be its own. */
export function targetsOf(blocks: readonly Block[], declarations: Declarations): Target[] {
  const site = HOST.exec(declarations.all('link:canonical og:url')[0] ?? '')?.[1] ?? '';
  return blocks.map(({ href }) => {
    if (href === undefined) return Target.None;
    if (href.startsWith('#')) return Target.Page;
    return (HOST.exec(href)?.[1] ?? site).endsWith(site) && !NO_PAGE.test(href) ? Target.Site : Target.Elsewhere;
  });
}
