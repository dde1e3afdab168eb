import { CODE_BLOCKS } from '../clean/producers/code-blocks.js';
import { DOXYGEN_CODE } from '../clean/producers/doxygen.js';
import { FORMULAS } from '../clean/producers/formulas.js';
import { ICON_ANSWERS } from '../clean/producers/icon-answers.js';
import { ICON_NAMES } from '../clean/producers/icon-fonts.js';
import { PARAGRAPH_SPANS } from '../clean/producers/paragraph-spans.js';
import { SHADOW_ROOTS } from '../clean/producers/shadow-roots.js';
import { STREAMED_CONTENT } from '../clean/producers/streamed-content.js';
import { SYMBOL_FONTS } from '../clean/producers/symbol-fonts.js';
import { TASKS } from '../clean/producers/tasks.js';
import { StepList } from '../clean/steps/on-demand.js';
import { DROPPED } from '../clean/vocabulary.js';
import { ReversedLists } from './reversed-lists.js';
import { TableFooters } from './table-footers.js';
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
