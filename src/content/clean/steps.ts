import { WordLists } from './ms-word-lists.js';
import { StepList } from './on-demand.js';
import type { CleanPolicy } from './policy.js';
import { BUTTONS } from './producers/buttons.js';
import { CODE_BLOCKS } from './producers/code-blocks.js';
import { FORMULAS } from './producers/formulas.js';
import { PERMALINKS } from './producers/permalinks.js';
import { PICTURE_COPIES } from './producers/picture-copies.js';
import { SHADOW_ROOTS } from './producers/shadow-roots.js';
import { STREAMED_CONTENT } from './producers/streamed-content.js';
import { TASKS } from './producers/tasks.js';
import { StyledText } from './styled-text.js';
import { UnseenFilter } from './unseen.js';

/** The steps that turn what producers write into plain HTML, in the order in which they run. */
export const CONVERSIONS = /* @__PURE__ */ new StepList<CleanPolicy>([
  // These read what is about to be dropped: scripts, style sheets, hidden elements.
  STREAMED_CONTENT,
  SHADOW_ROOTS,
  FORMULAS,
  CODE_BLOCKS,
  PERMALINKS,
  TASKS,
  BUTTONS,
  PICTURE_COPIES,

  { create: (next, { dropped, keepHidden }) => new UnseenFilter(next, dropped, keepHidden) },

  // These see only what is shown.
  { create: (next) => new WordLists(next) },
  { create: (next) => new StyledText(next) },
]);
