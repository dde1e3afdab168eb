import { SYMBOL_FONTS } from '../reading/pastes/symbol-fonts.js';
import { CODE_BLOCKS } from '../reading/producers/code-blocks.js';
import { DOXYGEN_CODE } from '../reading/producers/doxygen.js';
import { FORMULAS } from '../reading/producers/formulas.js';
import { ICON_ANSWERS } from '../reading/producers/icon-answers.js';
import { ICON_NAMES } from '../reading/producers/icon-fonts.js';
import { PARAGRAPH_SPANS } from '../reading/producers/paragraph-spans.js';
import { SHADOW_ROOTS } from '../reading/producers/shadow-roots.js';
import { STREAMED_CONTENT } from '../reading/producers/streamed-content.js';
import { TASKS } from '../reading/producers/tasks.js';
import { ReversedLists } from '../reading/reversed-lists.js';
import { TableFooters } from '../reading/table-footers.js';
import { StepList } from '../reading/walker.js';
import { DROPPED } from '../support/vocabulary.js';
import type { TextRules } from './text-rules.js';

/** The steps in front of the text writer, in the order in which they run. Most are the cleaner's. */
export const TEXT_STEPS = /* @__PURE__ */ new StepList<TextRules>([
  STREAMED_CONTENT,
  SHADOW_ROOTS,
  FORMULAS,
  PARAGRAPH_SPANS,
  ICON_NAMES,
  ICON_ANSWERS,
  DOXYGEN_CODE,
  CODE_BLOCKS,
  SYMBOL_FONTS,
  { sign: TASKS.sign, create: (next, _rules, ...place) => TASKS.create(next, { dropped: DROPPED }, ...place) },
  { sign: { elements: ['tfoot'] }, create: (next) => new TableFooters(next) },
  { sign: { attributes: ['reversed'] }, create: (next, { markers }) => (markers ? new ReversedLists(next) : next) },
]);
