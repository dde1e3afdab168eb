// Tables and lists of features answer with a drawn tick or cross. Without it, "yes" and "no" would read alike.

import { Hiding, hidingOf } from '../../../html/hidden.js';
import type { ElementRecord } from '../../../model/events.js';
import { elementStep } from '../steps/element-step.js';
import { classNames, hasClass, textIn } from '../steps/held-tree.js';
import { htmlElement } from '../vocabulary.js';

const ICON_SET = '(?:fa|bi|icon|feather|lucide|mdi|octicon|ti|tabler-icon)';
const FORM = '(?:-(?:circle|square|lg|fill|o))*';
const TICK = /* @__PURE__ */ classNames(`${ICON_SET}-(?:circle-)?(?:check|checkmark|tick)${FORM}`);
/** A bare `icon-x` is mostly the logo of that name. */
const CROSS = /* @__PURE__ */ classNames(`(?!icon-x(?!-))${ICON_SET}-(?:circle-)?(?:x|xmark|times|close)${FORM}`);
/** A script shows one of two icons, or the icon closes a notice. */
const NO_ANSWER = /* @__PURE__ */ classNames('d-none hidden hide invisible btn \\S*alert\\S* close dismiss\\S*');
const NEAREST = 4;

function isFeature({ name, attribs }: ElementRecord): boolean {
  return name === 'td' || name === 'li' || attribs.role === 'cell';
}

/** In a link or a button, the same icons mean "accept" and "delete". */
function isControl(element: ElementRecord): boolean {
  return /^(?:a|button|label)$/.test(element.name) || element.attribs.role === 'button' || hasClass(element, NO_ANSWER);
}

function isHidden({ name, attribs, namespace }: ElementRecord): boolean {
  return attribs.visibility === 'hidden' || hidingOf(name, attribs, Hiding.None, namespace) !== Hiding.None;
}

/** Whether a tick or a cross in this place says yes or no. */
export function standsAsAnswer(icon: ElementRecord, ancestors: readonly ElementRecord[]): boolean {
  const around = ancestors.slice(-NEAREST);
  const feature = around.findLastIndex(isFeature);
  return feature >= 0 && ![...around.slice(feature + 1), icon].some(isControl) && !isHidden(icon);
}

function isAnswer(icon: ElementRecord, ancestors: readonly ElementRecord[]): boolean {
  if (icon.name !== 'i' && icon.name !== 'svg') return false;
  return (hasClass(icon, TICK) || hasClass(icon, CROSS)) && standsAsAnswer(icon, ancestors);
}

export const ICON_ANSWERS = /* @__PURE__ */ elementStep({
  sign: { tests: { i: isAnswer, svg: isAnswer } },
  matches: isAnswer,
  rewrite(icon) {
    if (textIn(icon).trim() !== '') return;
    icon.children = [hasClass(icon.element, TICK) ? ' ✓ ' : ' ✗ '];
    icon.element = htmlElement('span');
  },
});
