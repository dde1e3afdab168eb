// Tables and lists of features answer with a drawn tick or cross. Without it, "yes" and "no" would read alike.

import type { ElementRecord } from '../../../model/events.js';
import { classNames, hasClass } from '../../support/classes.js';
import { findAll, type HeldElement, textIn } from '../../support/held-tree.js';
import { NEAREST } from '../../support/limits.js';
import { htmlElement } from '../../support/vocabulary.js';
import type { Ancestors, SubtreeRule } from '../rule.js';
import { isHidden } from '../unseen.js';

const ICON_SET = '(?:fa|bi|icon|feather|lucide|mdi|octicon|ti|tabler-icon)';
const FORM = '(?:-(?:circle|square|lg|fill|o))*';
const TICK = /* @__PURE__ */ classNames(`${ICON_SET}-(?:circle-)?(?:check|checkmark|tick)${FORM}`);
/** A bare `icon-x` is mostly the logo of that name. */
const CROSS = /* @__PURE__ */ classNames(`(?!icon-x(?!-))${ICON_SET}-(?:circle-)?(?:x|xmark|times|close)${FORM}`);
/** A script shows one of two icons. */
const SWITCHED_OFF = /* @__PURE__ */ classNames('d-none hidden hide invisible opacity-0');
const SHOWN_ON_WIDE_SCREENS = /(?:^|\s)(?:d-)?(?:sm|md|lg|xl)[:-](?:inline|block|flex)/;
/** The icon closes a notice, removes a filter or draws a checkbox. */
const CONTROL = /* @__PURE__ */ classNames(
  'btn \\S*alert\\S* close dismiss\\S* \\S*remove\\S* tag chip \\S*checkbox\\S*',
);
const CONTROL_ROLE = /^(?:button|checkbox|option|menuitem)/;

function isFeature({ name, attribs }: ElementRecord): boolean {
  return name === 'td' || name === 'li' || attribs.role === 'cell';
}

/** In a link or a button, the same icons mean "accept" and "delete". */
function isControl(element: ElementRecord): boolean {
  return /^(?:a|button|label)$/.test(element.name) || hasClass(element, CONTROL);
}

function isSwitchedOff(element: ElementRecord): boolean {
  return hasClass(element, SWITCHED_OFF) && !hasClass(element, SHOWN_ON_WIDE_SCREENS);
}

/** Whether a tick or a cross in this place says yes or no. */
export function standsAsAnswer(icon: ElementRecord, ancestors: Ancestors): boolean {
  const around = ancestors.slice(-NEAREST);
  const feature = around.findLastIndex(isFeature);
  if (feature < 0 || icon.attribs.visibility === 'hidden' || isHidden(icon)) return false;
  if ([...around.slice(feature), icon].some(({ attribs }) => CONTROL_ROLE.test(attribs.role ?? ''))) return false;
  return ![...around.slice(feature + 1), icon].some((element) => isControl(element) || isSwitchedOff(element));
}

/** In an item, such a label only describes the bullet. */
function isLabelledInCell({ attribs }: ElementRecord, ancestors: Ancestors): boolean {
  if ((attribs['aria-label'] === undefined && attribs.role !== 'img') || attribs['aria-hidden'] === 'true')
    return false;
  return ancestors.slice(-NEAREST).findLast(isFeature)?.name !== 'li';
}

function isAnswer(icon: ElementRecord, ancestors: Ancestors): boolean {
  const isKnown = hasClass(icon, TICK) || hasClass(icon, CROSS) || isLabelledInCell(icon, ancestors);
  return isKnown && standsAsAnswer(icon, ancestors);
}

function answerOf(icon: HeldElement): string {
  const { element } = icon;
  if (hasClass(element, TICK)) return '✓';
  if (hasClass(element, CROSS)) return '✗';
  // A chart has labels of its own.
  if (findAll(icon, ({ name }) => name === 'text' || name === 'foreignObject').length > 0) return '';
  const [title] = findAll(icon, ({ name }) => name === 'title');
  return element.attribs['aria-label'] ?? (title === undefined ? '' : textIn(title));
}

export const ICON_ANSWERS: SubtreeRule = {
  producer: 'icon-answers',
  trigger: { elements: ['i', 'svg'], matches: isAnswer },
  subtree(icon) {
    const answer = answerOf(icon);
    if (answer === '' || textIn(icon).trim() !== '') return [icon];
    return [{ element: htmlElement('span'), children: [` ${answer} `] }];
  },
};
