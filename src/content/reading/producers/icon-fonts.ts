// Material's icon fonts draw a name such as `check_circle` as one picture, so a reader never sees the word.

import type { ElementRecord } from '../../../model/events.js';
import type { CleanPolicy } from '../../allow-list/policy.js';
import { hasClass } from '../../support/held-tree.js';
import { elementStep, onlyTextIn } from '../element-step.js';
import type { CleaningStep } from '../walker.js';
import { standsAsAnswer } from './icon-answers.js';

const ICON_CLASS = /material-(?:icons|symbols)/;
const ICON_NAME = /^(?:[a-z\d]+(?:_[a-z\d]+){0,8}|[\uE000-\uF8FF])$/;
const TICK = /^(?:check|check_circle|check_circle_outline|done)$/;
const CROSS = /^(?:cancel|clear|close)$/;

function isIcon(element: ElementRecord): boolean {
  return /^(?:i|span|mat-icon)$/.test(element.name) && hasClass(element, ICON_CLASS);
}

function signFor(iconName: string): string {
  return TICK.test(iconName) ? ' ✓ ' : CROSS.test(iconName) ? ' ✗ ' : ' ';
}

export const ICON_NAMES = /* @__PURE__ */ elementStep({
  sign: { classes: ICON_CLASS },
  matches: isIcon,
  rewrite(icon, ancestors) {
    const iconName = onlyTextIn(icon)?.trim() ?? '';
    if (ICON_NAME.test(iconName)) icon.children = [standsAsAnswer(icon.element, ancestors) ? signFor(iconName) : ' '];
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
