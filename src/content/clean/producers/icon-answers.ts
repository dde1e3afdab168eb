// Tables of features answer with a drawn tick or cross. Without it, "yes" and "no" would both be an empty cell.

import type { ElementRecord } from '../../../model/events.js';
import { elementStep } from '../steps/element-step.js';
import { classNames, hasClass, textIn } from '../steps/held-tree.js';
import { htmlElement } from '../vocabulary.js';

const ICON_SET = '(?:fa|bi|icon|feather|lucide|mdi|octicon|ti|tabler-icon)';
const FORM = '(?:-(?:circle|square|lg|fill|o))*';
const TICK = /* @__PURE__ */ classNames(`${ICON_SET}-(?:circle-)?(?:check|checkmark|tick)${FORM}`);
const CROSS = /* @__PURE__ */ classNames(`${ICON_SET}-(?:circle-)?(?:x|xmark|times|close|cross)${FORM}`);
const NEAREST = 4;

function isCell({ name, attribs }: ElementRecord): boolean {
  return name === 'td' || attribs.role === 'cell';
}

/** In a link or a button, the same icons mean "accept" and "delete". */
function isAnswer(icon: ElementRecord, ancestors: readonly ElementRecord[]): boolean {
  if (icon.name !== 'i' && icon.name !== 'svg') return false;
  const around = ancestors.slice(-NEAREST);
  if (!around.some(isCell) || around.some(({ name }) => /^(?:a|button|label)$/.test(name))) return false;
  return hasClass(icon, TICK) || hasClass(icon, CROSS);
}

export const ICON_ANSWERS = /* @__PURE__ */ elementStep({
  sign: { tests: { i: isAnswer, svg: isAnswer } },
  matches: isAnswer,
  rewrite(icon) {
    if (textIn(icon).trim() !== '') return;
    icon.children = [hasClass(icon.element, TICK) ? ' ✓ ' : ' ✗ '];
    const { style, hidden } = icon.element.attribs;
    icon.element = htmlElement('span', { ...(style && { style }), ...(hidden !== undefined && { hidden }) });
  },
});
