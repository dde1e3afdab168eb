import type { CleanPolicy } from '../policy.js';
import { StepList } from '../steps/on-demand.js';
import { STYLED_TEXT } from '../styled-text.js';
import { UNSEEN } from '../unseen.js';
import { BUTTONS } from './buttons.js';
import { CLASS_RULES } from './class-rules.js';
import { CODE_BLOCKS } from './code-blocks.js';
import { DOXYGEN_CODE } from './doxygen.js';
import { CLEANED_FORMULAS } from './formulas.js';
import { ICON_ANSWERS } from './icon-answers.js';
import { ICON_FONTS } from './icon-fonts.js';
import { LIST_STYLES } from './list-styles.js';
import { MONOSPACED_TEXT } from './monospaced-text.js';
import { WORD_STYLES } from './ms-word.js';
import { WORD_ONLINE } from './ms-word-online.js';
import { WORD_TEXT_BOXES } from './ms-word-text-boxes.js';
import { PARAGRAPH_SPANS } from './paragraph-spans.js';
import { PASTED_LISTS } from './pasted-lists.js';
import { PERMALINKS } from './permalinks.js';
import { PICTURE_COPIES } from './picture-copies.js';
import { REVIEW_MARKS } from './review-marks.js';
import { SHADOW_ROOTS } from './shadow-roots.js';
import { STREAMED_CONTENT } from './streamed-content.js';
import { SYMBOL_FONTS } from './symbol-fonts.js';
import { TASKS } from './tasks.js';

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
