import type { CleanPolicy } from '../allow-list/policy.js';
import { MONOSPACED_TEXT } from './pastes/monospaced-text.js';
import { WORD_STYLES } from './pastes/ms-word.js';
import { WORD_ONLINE } from './pastes/ms-word-online.js';
import { WORD_TEXT_BOXES } from './pastes/ms-word-text-boxes.js';
import { PASTED_LISTS } from './pastes/pasted-lists.js';
import { SYMBOL_FONTS } from './pastes/symbol-fonts.js';
import { BUTTONS } from './producers/buttons.js';
import { CLASS_RULES } from './producers/class-rules.js';
import { CODE_BLOCKS } from './producers/code-blocks.js';
import { DOXYGEN_CODE } from './producers/doxygen.js';
import { CLEANED_FORMULAS } from './producers/formulas.js';
import { ICON_ANSWERS } from './producers/icon-answers.js';
import { ICON_FONTS } from './producers/icon-fonts.js';
import { PICTURE_COPIES } from './producers/image-copies.js';
import { LIST_STYLES } from './producers/list-styles.js';
import { PARAGRAPH_SPANS } from './producers/paragraph-spans.js';
import { PERMALINKS } from './producers/permalinks.js';
import { REVIEW_MARKS } from './producers/review-marks.js';
import { SHADOW_ROOTS } from './producers/shadow-roots.js';
import { STREAMED_CONTENT } from './producers/streamed-content.js';
import { TASKS } from './producers/tasks.js';
import { STYLED_TEXT } from './styled-text.js';
import { UNSEEN } from './unseen.js';
import { StepList } from './walker.js';

/** The steps for what word processors and spreadsheets write. */
export function pasteConversions(): StepList<unknown> {
  return new StepList([
    CLASS_RULES,
    WORD_TEXT_BOXES,
    REVIEW_MARKS,
    PASTED_LISTS,
    MONOSPACED_TEXT,
    WORD_ONLINE,
    WORD_STYLES,
    SYMBOL_FONTS,
  ]);
}

/** The steps that turn what producers write into plain HTML, in the order in which they run. */
export const CONVERSIONS = /* @__PURE__ */ new StepList<CleanPolicy>([
  // These read what is about to be dropped: scripts, style sheets, hidden elements.
  CLASS_RULES,
  WORD_TEXT_BOXES,
  REVIEW_MARKS,
  STREAMED_CONTENT,
  SHADOW_ROOTS,
  CLEANED_FORMULAS,
  PARAGRAPH_SPANS,
  ICON_FONTS,
  ICON_ANSWERS,
  DOXYGEN_CODE,
  CODE_BLOCKS,
  PERMALINKS,
  TASKS,
  BUTTONS,
  PICTURE_COPIES,

  UNSEEN,

  // These see only what is shown.
  PASTED_LISTS,
  MONOSPACED_TEXT,
  WORD_ONLINE,
  WORD_STYLES,
  SYMBOL_FONTS,
  LIST_STYLES,
  STYLED_TEXT,
]);
