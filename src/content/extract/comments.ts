// What readers have written under a post. In a forum that is the content, and is not called comments here.

import { classNames, hasClass } from '../support/classes.js';
import type { Block } from './block.js';
import type { Box } from './box.js';
import { Hint, Role } from './hints.js';
import type { Page } from './page.js';

/** After this much prose, any name with "comment" in it is believed. Before, it may be that of an opinion piece. */
const LONG_POST = 600;
const NAMES =
  'comments? comment-?list comments?-(?:area|section|container|wrapper) kommentare commentaires comentarios';
const NAME = /* @__PURE__ */ classNames(NAMES);
const WORD = '(?:comments?|responses?|thoughts? on|kommentare?|commentaires?|coment[aá]rios?|comment[io]|reacties?)';
const COUNTING_HEADING = /* @__PURE__ */ new RegExp(`^\\s*(?:\\d+\\s+${WORD}\\b|${WORD}\\s*\\(\\d+\\))`, 'i');
const LONGEST_BYLINE = 80;
const MOST_BLOCKS_IN_FORM = 12;

function isNamedPlainly({ element, parent }: Box): boolean {
  return (
    ((parent?.allHints ?? 0) & Hint.Comments) !== 0 || hasClass(element, NAME) || NAME.test(element.attribs.id ?? '')
  );
}

/** For each block, 1 if it is among the comments. */
export function commentsOf(page: Page): Uint8Array {
  const { blocks, boxes, headline, root } = page;
  const comments = new Uint8Array(blocks.length);
  if (page.declarations.isForum) return comments;
  const apart = page.nearestApart(Hint.Forum | Hint.Comments | Hint.Overlay, Role.Nav | Role.Aside);
  const post = page.totals((block, index) =>
    index > headline.index && apart(block.holder) === root ? block.prose : 0,
  );
  let done = headline.index + 1;
  for (const box of boxes) {
    // Highlighters call the comments in code by the same name.
    if (box.first < done || !box.isBlock || box.allRoles & Role.Code) continue;
    const before = post.before(box.first);
    if (before === 0) continue;
    if (box.hints & Hint.Comments && (before >= LONG_POST || isNamedPlainly(box))) done = box.last;
    else if (box.roles & Role.Heading && COUNTING_HEADING.test((blocks[box.first] as Block).text))
      done = page.around(box).last;
    else continue;
    comments.fill(1, box.first, done);
  }
  return comments;
}

/** Keeps what the comments say and who says it, without their forms and their links for replying. */
export function keepComments(page: Page, comments: Uint8Array, kept: Uint8Array): void {
  const control = page.nearestWith(Hint.SignUp | Hint.Sharing | Hint.Menu, Role.Form | Role.Control | Role.Nav);
  page.blocks.forEach((block, index) => {
    if (!comments[index]) return;
    const { holder, box, size, linkSize, inlineHints } = block;
    const around = control(holder);
    const group = page.groupOf(block);
    const headsForm = block.isHeading && group.controls > 0 && group.blockCount <= MOST_BLOCKS_IN_FORM;
    const isControl = headsForm || (around !== page.root && comments[around.first] === 1);
    const isByline = size <= LONGEST_BYLINE && (holder.allHints | inlineHints) & Hint.Author;
    if (!isControl && (linkSize < size || isByline || box.element.name === 'p')) kept[index] = 1;
  });
}
