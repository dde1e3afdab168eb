// Material's icon fonts draw a name such as `check_circle` as one symbol, so a reader never sees the word.

import { onlyTextIn } from '../../support/held-tree.js';
import type { SubtreeRule } from '../rule.js';
import { standsAsAnswer } from './icon-answers.js';

const ICON_NAME = /^(?:[a-z\d]+(?:_[a-z\d]+){0,8}|[\uE000-\uF8FF])$/;
const TICK = /^(?:check|check_circle|check_circle_outline|done)$/;
const CROSS = /^(?:cancel|clear|close)$/;

function characterFor(iconName: string): string {
  return TICK.test(iconName) ? ' ✓ ' : CROSS.test(iconName) ? ' ✗ ' : ' ';
}

export const MATERIAL_ICONS: SubtreeRule = {
  producer: 'material-icons',
  trigger: {
    attributes: { class: /material-(?:icons|symbols)/ },
    matches: ({ name }) => /^(?:i|span|mat-icon)$/.test(name),
  },
  subtree(icon, ancestors) {
    const iconName = onlyTextIn(icon)?.trim() ?? '';
    if (!ICON_NAME.test(iconName)) return [icon];
    return [{ ...icon, children: [standsAsAnswer(icon.element, ancestors) ? characterFor(iconName) : ' '] }];
  },
};
