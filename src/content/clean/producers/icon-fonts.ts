// Material's icon fonts draw a name such as `check_circle` as one picture, so a reader never sees the word.

import type { ElementRecord } from '../../../model/events.js';
import type { CleanPolicy } from '../policy.js';
import { elementStep, onlyTextIn } from '../steps/element-step.js';
import { hasClass } from '../steps/held-tree.js';
import type { CleaningStep } from '../steps/on-demand.js';

const ICON_CLASS = /material-(?:icons|symbols)/;
const ICON_NAME = /^\s*(?:[a-z\d]+(?:_[a-z\d]+){0,8}|[\uE000-\uF8FF])\s*$/;

function isIcon(element: ElementRecord): boolean {
  return /^(?:i|span|mat-icon)$/.test(element.name) && hasClass(element, ICON_CLASS);
}

/** In a table of features, `check` or `close` is all that a cell says. */
function mayBeAnswer({ attribs }: ElementRecord, ancestors: readonly ElementRecord[]): boolean {
  return attribs['aria-hidden'] !== 'true' && ancestors.slice(-2).some(({ name }) => name === 'td');
}

export const ICON_NAMES = /* @__PURE__ */ elementStep({
  sign: { classes: ICON_CLASS },
  matches: (element, ancestors) => isIcon(element) && !mayBeAnswer(element, ancestors),
  rewrite(icon) {
    if (ICON_NAME.test(onlyTextIn(icon) ?? '')) icon.children = [' '];
  },
});

/** Where classes are kept, the font may still draw the icon. */
export const ICON_FONTS: CleaningStep<Pick<CleanPolicy, 'allowsAttribute'>> = {
  sign: ICON_NAMES.sign,
  create: (next, { allowsAttribute }, ...place) =>
    allowsAttribute?.('i', 'class') || allowsAttribute?.('span', 'class')
      ? next
      : ICON_NAMES.create(next, null, ...place),
};
