// Documentation puts a sign such as ¶ beside each heading, as a link to it. It shows only under the pointer.

import type { ElementRecord } from '../../../model/events.js';
import { findAll, type HeldElement, hasClass, send, TreeHolder, textIn } from '../../support/held-tree.js';
import { copyOf } from '../../support/vocabulary.js';
import type { CleaningStep } from '../walker.js';

const PERMALINK_CLASS =
  /headerlink|permalink|hash-?link|(?:head(?:er|ing)|doc)[-_]+(?:anchor|link)|anchorjs|(?:^|\s)anchor(?:-link)?(?:\s|$)/i;
/** Icon fonts have their signs in the private use area. */
const SIGN = /^(?:[¶§#🔗⚓∞\s\u200B\uE000-\uF8FF]|\uFE0E|\uFE0F)*$/u;
const LABEL =
  /^[¶§#\s]*(?:permalink|anchor(?: link)?|link|(?:permalink|direct link|link|copy link) (?:to|for) .*|section titled .*)$/is;
const NEAREST = 3;

function isInHeading(ancestors: readonly ElementRecord[]): boolean {
  for (let index = Math.max(ancestors.length - NEAREST, 0); index < ancestors.length; index++) {
    const { name } = ancestors[index] as ElementRecord;
    if (name.length === 2 && /h[1-6]/.test(name)) return true;
  }
  return false;
}

function mayBePermalink(element: ElementRecord, ancestors: readonly ElementRecord[]): boolean {
  const { attribs } = element;
  // A browser's copy has the whole address.
  if (!attribs.href?.includes('#')) return false;
  // A bare link has nothing to hide it by. It is also all that cleaning leaves of one, and has to stay the next time.
  const isMarked = (attribs.class ?? attribs['aria-label'] ?? attribs['aria-hidden']) !== undefined;
  return isMarked && (isInHeading(ancestors) || hasClass(element, PERMALINK_CLASS));
}

/** Whether a link in a heading leads to that heading, or back to its entry in the table of contents. */
function leadsToItself(link: ElementRecord, ancestors: readonly ElementRecord[]): boolean {
  if (!isInHeading(ancestors)) return false;
  const { href } = link.attribs;
  if (!href?.startsWith('#')) return false;
  const around = [...ancestors.slice(-NEAREST), link];
  return around.some(({ attribs }) => attribs.id === href.slice(1)) || hasClass(link, /toc-backref/);
}

function withoutAddress(link: ElementRecord): ElementRecord {
  const { href: _href, ...attribs } = link.attribs;
  return copyOf(link, 'a', attribs);
}

class Permalinks extends TreeHolder {
  /** Whether a heading that is its own permalink loses that link, which Markdown has no target for. */
  unlinksHeadings = false;

  protected holds(element: ElementRecord): boolean {
    if (element.name !== 'a') return false;
    return mayBePermalink(element, this.path) || (this.unlinksHeadings && leadsToItself(element, this.path));
  }

  protected rewrite(link: HeldElement): void {
    const text = textIn(link).trim();
    // Words count only as a label for screen readers: bare ones may be the heading itself.
    const isLabel =
      LABEL.test(text) &&
      link.children.every((child) => typeof child !== 'string' || SIGN.test(child)) &&
      findAll(link, (element) => hasClass(element, /sr-only|visually-?hidden|screen-reader/i)).length > 0;
    const hasPicture = findAll(link, ({ name }) => /^(?:img|video|audio|math)$/.test(name)).length > 0;
    // Emptied, it is still a target for links.
    if (isLabel || (SIGN.test(text) && !hasPicture)) link.children = /\s/.test(textIn(link)) ? [' '] : [];
    // Text such as `#setup` stands beside the heading, and would join it.
    else if (this.unlinksHeadings && /^[^#]/.test(text) && leadsToItself(link.element, this.path))
      link.element = withoutAddress(link.element);
    send(link, this.next);
  }
}

function isSign(link: ElementRecord, ancestors: readonly ElementRecord[]): boolean {
  return (
    link.attribs.href?.includes('#') === true && (mayBePermalink(link, ancestors) || leadsToItself(link, ancestors))
  );
}

export const PERMALINKS: CleaningStep<{ readonly isForMarkdown: boolean }> = {
  sign: { tests: { a: isSign } },
  create(next, { isForMarkdown }, ancestors) {
    const permalinks = new Permalinks(next, ancestors);
    permalinks.unlinksHeadings = isForMarkdown;
    return permalinks;
  },
};
