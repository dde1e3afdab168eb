import { WordLists } from './ms-word-lists.js';
import { StepList } from './on-demand.js';
import type { CleanPolicy } from './policy.js';
import { StyledText } from './styled-text.js';
import { UnseenFilter } from './unseen.js';

/** The steps that turn what producers write into plain HTML, in the order in which they run. */
export const CONVERSIONS = /* @__PURE__ */ new StepList<CleanPolicy>([
  // These read what is about to be dropped: scripts, style sheets, hidden elements.

  { create: (next, { dropped, keepHidden }) => new UnseenFilter(next, dropped, keepHidden) },

  // These see only what is shown.
  { create: (next) => new WordLists(next) },
  { create: (next) => new StyledText(next) },
]);
