// What a note says, without its own number and the links back to its references.

import { isMarkedBacklink, isMarkedNote, markIn, targetOf } from '../../support/footnote-marks.js';
import { findAll, type HeldElement, type HeldNode, isElement, textIn, walk } from '../../support/held-tree.js';
import { MOST_ELEMENTS_IN_MARK, NEAREST } from '../../support/limits.js';
import { copyOf } from '../../support/vocabulary.js';
import { countIn, idsOf, type PageElement } from './held-page.js';
import type { Note, Reference } from './pairing.js';

const ARROW = /^\s*[↩↑⤴↵⏎^]/;
const SAYS_BACK = /^\W*(?:(?:jump|go) (?:up|back)|back|return|zurück|retour|volver)(?: to.{0,20})?\W*$/i;
const LEFT_OF_LABEL = /^\s*(?:\[\s*\]|\(\s*\)|[.:)^↑](?=\s))/;
const TABLE_PART = /^t(?:able|head|body|[rdh])$/;

function linksIn({ parts }: Note): PageElement[] {
  return parts.flatMap((part) => findAll(part, (element) => targetOf(element) !== null) as PageElement[]);
}

function backlinksIn(note: Note): PageElement[] {
  const ids = new Set(
    note.references.flatMap(({ link }) => [link, link.parent ?? link].flatMap((near) => idsOf(near.element))),
  );
  return linksIn(note).filter(
    (link) => isMarkedBacklink(link.element) || ids.has(targetOf(link.element)?.id ?? '') || ARROW.test(textIn(link)),
  );
}

function saysNothing(backlink: PageElement): boolean {
  if (countIn(backlink, 'elements') > MOST_ELEMENTS_IN_MARK) return false;
  const text = textIn(backlink);
  return markIn(backlink) !== null || /^\P{L}{1,8}$/u.test(text) || SAYS_BACK.test(text);
}

/**
 * A link to another page may name an `id` that this one has too. But browsers and feeds make the page's own links
 * absolute, so an address that all the references share is taken for its own.
 */
function areOnPage(references: readonly Reference[], backlinks: readonly PageElement[]): boolean {
  const pageOf = ({ element }: PageElement): string => targetOf(element)?.page ?? '';
  const own = new Set(['', ...backlinks.map(pageOf)]);
  const pages = new Set(references.map(({ link }) => pageOf(link)));
  return [...pages].every((page) => own.has(page) || (pages.size === 1 && URL.canParse(page)));
}

/** Raised links also lead to sections and figures. */
export function isFootnote(note: Note): boolean {
  const { parts, references } = note;
  const backlinks = backlinksIn(note);
  if (!areOnPage(references, backlinks)) return false;
  const contentOf = (nodes: readonly PageElement[]): number =>
    nodes.reduce((sum, node) => sum + countIn(node, 'content'), 0);
  if (contentOf(parts) === contentOf(backlinks.filter(saysNothing))) return false;
  const [{ element, parent }] = parts;
  const isClear = ({ isMarked, isRaised }: Reference): boolean => isMarked || (isRaised && element.name === 'li');
  if (backlinks.length > 0 || references.some(isClear)) return true;
  return isMarkedNote(element) || (parent !== null && isMarkedNote(parent.element));
}

/** Empties the links, and the spans and cells that have only those with their brackets. */
function removeBacklinks(note: Note, links: readonly PageElement[]): void {
  const linked = new Map<PageElement, number>();
  for (const link of links) {
    let node: PageElement | null = link;
    for (let step = 0; step <= NEAREST && node !== null; step++, node = node.parent) {
      linked.set(node, (linked.get(node) ?? 0) + countIn(link, 'content'));
      if (note.parts.includes(node)) break;
    }
  }
  for (const [node, content] of linked) {
    // Beside an arrow at the end, a full stop belongs to the text.
    const isLabel = content > 0 || node.start.content === note.parts[0].start.content;
    if (isLabel && countIn(node, 'content') === content) node.children = [];
  }
  for (const link of links) emptyWithBrackets(link);
}

function emptyWithBrackets(link: PageElement): void {
  link.children = [];
  const siblings = link.parent?.children ?? [];
  const [before, after] = [siblings[link.index - 1], siblings[link.index + 1]];
  if (
    typeof before !== 'string' ||
    typeof after !== 'string' ||
    !/^(?:\[\]|\(\))$/.test(before.slice(-1) + after.charAt(0))
  )
    return;
  siblings[link.index - 1] = before.slice(0, -1);
  siblings[link.index + 1] = after.slice(1);
}

/** The first texts, each with its parent and its place there. */
function firstTexts(root: HeldElement): { parent: HeldElement; index: number; text: string }[] {
  const texts: ReturnType<typeof firstTexts> = [];
  const waiting = [{ parent: root, index: 0 }];
  for (let at = waiting.pop(); at !== undefined && texts.length < MOST_ELEMENTS_IN_MARK; at = waiting.pop()) {
    const node = at.parent.children[at.index];
    if (node === undefined) continue;
    waiting.push({ ...at, index: at.index + 1 });
    if (typeof node === 'string') texts.push({ ...at, text: node });
    else if (isElement(node) && /^(?:math|pre|code)$/.test(node.element.name)) break;
    else if (isElement(node)) waiting.push({ parent: node, index: 0 });
  }
  return texts;
}

/** An item has its number from its list, so what looks like one in its text is more likely a date or an amount. */
function removeLabel(root: HeldElement, mark: string | null, isItem: boolean): void {
  const texts = firstTexts(root);
  const all = texts.map(({ text }) => text).join('');
  const start = all.length - all.trimStart().length;
  const first = texts.find(({ text }) => text.trim() !== '');
  const labels = mark ? [`[${mark}]`, ...(isItem ? [] : [`(${mark})`, `${mark}. `, `${mark}) `, `${mark}: `])] : [];
  if (mark && first?.text.trim() === mark && (!isItem || first.parent.element.name === 'sup')) labels.push(mark);
  if (mark && /^[*∗†‡]/.test(mark)) labels.push(`${mark} `);
  const spaced = all.slice(start, start + 2 * MOST_ELEMENTS_IN_MARK).replace(/\s/g, ' ');
  const label = labels.find((some) => spaced.startsWith(some)) ?? LEFT_OF_LABEL.exec(spaced)?.[0] ?? '';
  let left = start + label.length;
  for (const { parent, index, text } of texts) {
    parent.children[index] = text.slice(Math.max(0, left));
    left -= text.length;
  }
}

/** Takes the content out of the page. */
export function takeContent(note: Note): HeldNode[] {
  const { parts, references } = note;
  const [{ element, start }] = parts;
  const backlinks = backlinksIn(note);
  const bare = backlinks.filter(saysNothing);
  const hadLabel = bare.some((link) => link.start.content === start.content && markIn(link) === references[0].mark);
  removeBacklinks(note, bare);
  for (const link of backlinks) link.element = copyOf(link.element, 'span', {});
  const blocks = parts.map((part) => ({
    element: copyOf(part.element, 'div', part.element.attribs),
    children: part.children,
  }));
  const content = { element, children: blocks };
  removeLabel(content, hadLabel ? null : references[0].mark, element.name === 'li');
  // A table of one row only sets the number beside the text.
  if (TABLE_PART.test(element.name)) {
    walk(blocks[0] as HeldElement, (node) => {
      if (!isElement(node) || node.element.name === 'table') return false;
      if (TABLE_PART.test(node.element.name)) node.element = copyOf(node.element, 'div', {});
      return true;
    });
  }
  for (const part of parts) part.children = [];
  return blocks;
}
