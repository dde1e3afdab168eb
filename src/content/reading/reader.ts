// What a reader sees of a page or a paste, as plain HTML.

import type { Handler } from '../../model/events.js';
import { ClassRules } from './class-rules.js';
import { COMMON_RULES } from './common-rules.js';
import { DrawnTree } from './drawn-tree.js';
import { ImageCopies } from './image-copies.js';
import { PASTE_READERS } from './pastes/paste-readers.js';
import { SYMBOL_FONTS } from './pastes/symbol-fonts.js';
import { BUTTONS } from './producers/buttons.js';
import { EDITOR_CODE } from './producers/editor-code.js';
import { LIST_STYLES } from './producers/list-styles.js';
import { MATERIAL_ICONS } from './producers/material-icons.js';
import { MONOSPACED_LINES } from './producers/monospaced-lines.js';
import { PERMALINKS } from './producers/permalinks.js';
import { REVIEW_MARKS } from './producers/review-marks.js';
import { TASK_BOXES, TASKS } from './producers/tasks.js';
import { WORD_NOTE_MARKS } from './producers/word-note-marks.js';
import { type Rule, UNSEEN } from './rule.js';
import { RuleList } from './rule-list.js';
import { StyledText } from './styled-text.js';
import type { UnseenOptions } from './unseen.js';
import { Walker } from './walker.js';

/** In the order in which they run. */
export const CLEANING_RULES = /* @__PURE__ */ new RuleList([
  ...REVIEW_MARKS,
  ...COMMON_RULES,
  PERMALINKS,
  TASK_BOXES,
  BUTTONS,
  UNSEEN,
  WORD_NOTE_MARKS,
  LIST_STYLES,
  TASKS,
  PASTE_READERS,
  SYMBOL_FONTS,
]);

export interface ReaderOptions extends UnseenOptions {
  /** The CSS properties that the output keeps, and that so need no markup in their place. */
  readonly styles: ReadonlySet<string> | null;
  readonly listedElements: ReadonlySet<string> | null;
  readonly allowsAttribute: ((element: string, attribute: string) => boolean) | null;
}

export function createReader(next: Required<Handler>, rules: RuleList, options: ReaderOptions): Required<Handler> {
  const { dropped, keepHidden, styles, allowsAttribute } = options;
  // What the output keeps goes on doing its own work.
  const skipped: Rule[] = [];
  if (!dropped.has('button')) skipped.push(BUTTONS);
  if (!dropped.has('input')) skipped.push(TASK_BOXES);
  if (allowsAttribute?.('i', 'class') || allowsAttribute?.('span', 'class')) skipped.push(MATERIAL_ICONS);
  if (styles?.has('white-space') || allowsAttribute?.('p', 'style')) skipped.push(EDITOR_CODE);
  if (styles?.has('font-family')) skipped.push(MONOSPACED_LINES);
  const isNarrowed = options.listedElements !== null;
  const walker = new Walker(new StyledText(next, styles), rules, { dropped, keepHidden, skipped, isNarrowed });
  const images = new ImageCopies(rules.inFront(walker));
  const first: DrawnTree = new DrawnTree(new ClassRules(images, () => first.skipTo(images)));
  return first;
}
