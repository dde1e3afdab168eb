// Documentation puts a symbol such as ¶ beside each heading, as a link to it. It shows only under the pointer.

import type { ElementRecord } from '../../../model/events.js';
import { hasClass } from '../../support/classes.js';
import { findAll, type HeldElement, textIn } from '../../support/held-tree.js';
import { copyOf } from '../../support/vocabulary.js';
import type { Ancestors, SubtreeRule } from '../rule.js';

const PERMALINK_CLASS =
  /headerlink|permalink|hash-?link|(?:head(?:er|ing)|doc)[-_]+(?:anchor|link)|anchorjs|(?:^|\s)anchor(?:-link)?(?:\s|$)/i;
/** Icon fonts have their symbols in the private use area. */
const SYMBOL = /^(?:[¶§#🔗⚓∞\s\u200B\uE000-\uF8FF]|\uFE0E|\uFE0F)*$/u;
const LABEL =
  /^[¶§#\s]*(?:permalink|anchor(?: link)?|link|(?:permalink|direct link|link|copy link) (?:to|for) .*|section titled .*)$/is;
/** The link may be in a wrapper or two in its heading. */
const HEADING_DISTANCE = 3;

function isInHeading(ancestors: Ancestors): boolean {
  for (let index = Math.max(ancestors.length - HEADING_DISTANCE, 0); index < ancestors.length; index++) {
    const { name } = ancestors[index] as ElementRecord;
    if (name.length === 2 && /h[1-6]/.test(name)) return true;
  }
  return false;
}

function mayBePermalink(element: ElementRecord, ancestors: Ancestors): boolean {
  const { attribs } = element;
  // A bare link has nothing to hide it by. It is also all that cleaning leaves of one, and has to stay the next time.
  const isMarked = (attribs.class ?? attribs['aria-label'] ?? attribs['aria-hidden']) !== undefined;
  return isMarked && (isInHeading(ancestors) || hasClass(element, PERMALINK_CLASS));
}

/** Whether a link in a heading leads to that heading, or back to its entry in the table of contents. */
function leadsToItself(link: ElementRecord, ancestors: Ancestors): boolean {
  const { href } = link.attribs;
  if (!href?.startsWith('#') || !isInHeading(ancestors)) return false;
  const around = [...ancestors.slice(-HEADING_DISTANCE), link];
  return around.some(({ attribs }) => attribs.id === href.slice(1)) || hasClass(link, /toc-backref/);
}

function isPermalink(link: HeldElement): boolean {
  const text = textIn(link).trim();
  // Words count only as a label for screen readers: bare ones may be the heading itself.
  const isLabel =
    LABEL.test(text) &&
    link.children.every((child) => typeof child !== 'string' || SYMBOL.test(child)) &&
    findAll(link, (element) => hasClass(element, /sr-only|visually-?hidden|screen-reader/i)).length > 0;
  const hasImage = findAll(link, ({ name }) => /^(?:img|video|audio|math)$/.test(name)).length > 0;
  return isLabel || (SYMBOL.test(text) && !hasImage);
}

/** `unlinksHeadings` is for an output without link targets: a heading that is its own permalink loses that link. */
export function permalinks(unlinksHeadings: boolean): SubtreeRule {
  const isOwnLink = (link: ElementRecord, ancestors: Ancestors): boolean =>
    unlinksHeadings && leadsToItself(link, ancestors);
  return {
    producer: 'permalinks',
    trigger: {
      elements: ['a'],
      // A browser's copy has the whole URL.
      matches: (link, ancestors) =>
        link.attribs.href?.includes('#') === true && (mayBePermalink(link, ancestors) || isOwnLink(link, ancestors)),
    },
    subtree(link, ancestors) {
      // Emptied, it is still a target for links.
      if (isPermalink(link)) return [{ ...link, children: /\s/.test(textIn(link)) ? [' '] : [] }];
      // Text such as `#setup` stands beside the heading, and would join it.
      if (!/^[^#]/.test(textIn(link).trim()) || !isOwnLink(link.element, ancestors)) return [link];
      const { href: _href, ...attribs } = link.element.attribs;
      return [{ ...link, element: copyOf(link.element, 'a', attribs) }];
    },
  };
}

export const PERMALINKS = /* @__PURE__ */ permalinks(false);
