// How pages mark a note, a reference to it, and the link back.

import type { ElementRecord } from '../../model/events.js';
import { hasClass } from './classes.js';
import { type HeldElement, textIn } from './held-tree.js';

/** In a role, an `epub:type` or a class. MediaWiki says `references`. */
export const NOTE_KIND = /(?:[Ff]oot|[Ee]nd|rear)-?[Nn]ote|(?:^|\s)references(?:\s|$)/;
export const NOTE_ID = /^(?:user-content-|_|sd)?(?:fn|ftnt?|edn|(?:[Ff]oot|end)note(?:def)?|cite_note)(?![a-z])/;
const REFERENCE_KIND = /noteref|footref|(?:foot|end)note/i;
const BACKLINK_KIND = /back-?(?:link|ref)|reversefootnote|note-(?:back|return)/i;
const REFERENCE_ID = /^(?:user-content-|_)?(?:fn|ftnt?|edn|cite|footnote)[-_]?(?:ref|anchor)|^sd[a-z]+\d+anc$/;
/** `1`, `[b]`, `iv`, `†`, `note 2`. */
const MARK =
  /^[[(]?\s*((?:\p{L}{1,9}\.?\s)?\p{Nd}{1,4}|\p{L}|[a-z]{2}|[ivxl]{3,7}|[*∗†‡§¶#]{1,4}|[⁰¹²³⁴-⁹]{1,4})\s*[\])]?$/u;

function isOfKind(element: ElementRecord, kind: RegExp): boolean {
  // Quicker than asking for attributes that most elements lack.
  for (const key in element.attribs) {
    const isKind = key === 'role' || key === 'rel' || key === 'epub:type';
    if (isKind ? kind.test(element.attribs[key] as string) : key === 'class' && hasClass(element, kind)) return true;
  }
  return false;
}

/** The address of a link's page, which is empty for the page itself, and the `id` in it. */
export function targetOf({ name, attribs }: ElementRecord): { page: string; id: string } | null {
  if (name !== 'a') return null;
  const { href = '' } = attribs;
  const at = href.indexOf('#');
  return at < 0 ? null : { page: href.slice(0, at), id: href.slice(at + 1) };
}

/** A list of notes counts too. */
export function isMarkedNote(element: ElementRecord): boolean {
  const { id } = element.attribs;
  return isOfKind(element, NOTE_KIND) || (id !== undefined && NOTE_ID.test(id));
}

export function hasReferenceRole({ attribs }: ElementRecord): boolean {
  return /noteref/.test(attribs.role ?? '') || /noteref/.test(attribs['epub:type'] ?? '');
}

export function isMarkedReference(link: ElementRecord): boolean {
  return (
    isOfKind(link, REFERENCE_KIND) || 'data-footnote-ref' in link.attribs || NOTE_ID.test(targetOf(link)?.id ?? '')
  );
}

export function isMarkedBacklink(link: ElementRecord): boolean {
  const { attribs } = link;
  if (attribs.rev === 'footnote' || 'data-footnote-backref' in attribs) return true;
  // Org mode gives its references the role of a link back.
  if (hasClass(link, /footref/)) return false;
  return isOfKind(link, BACKLINK_KIND) || REFERENCE_ID.test(targetOf(link)?.id ?? '');
}

/** The number or sign that is all of a link's text, without its brackets. Empty if the link has no text. */
export function markIn(link: HeldElement): string | null {
  const text = textIn(link).trim();
  return text === '' ? text : (MARK.exec(text)?.[1] ?? null);
}
