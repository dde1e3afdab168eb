import { SYMBOL_FONTS } from '../reading/pastes/symbol-fonts.js';
import { CODE_BLOCKS } from '../reading/producers/code-blocks.js';
import { DOXYGEN } from '../reading/producers/doxygen.js';
import { FORMULAS } from '../reading/producers/formulas.js';
import { ICON_ANSWERS } from '../reading/producers/icon-answers.js';
import { MATERIAL_ICONS } from '../reading/producers/material-icons.js';
import { MINTLIFY } from '../reading/producers/mintlify.js';
import { REACT_STREAMING } from '../reading/producers/react-streaming.js';
import { SHADOW_ROOTS } from '../reading/producers/shadow-roots.js';
import { TASK_BOXES, TASKS } from '../reading/producers/tasks.js';
import { REVERSED_LISTS, REVERSED_LISTS_OF_SHOWN_ITEMS } from '../reading/reversed-lists.js';
import { RuleList } from '../reading/rule-list.js';
import { TABLE_FOOTERS } from '../reading/table-footers.js';

/** In the order in which they run. The text writer hides what is unseen itself, since it has a use for some of that. */
export const TEXT_RULES = /* @__PURE__ */ new RuleList([
  REACT_STREAMING,
  SHADOW_ROOTS,
  FORMULAS,
  MINTLIFY,
  MATERIAL_ICONS,
  ICON_ANSWERS,
  DOXYGEN,
  CODE_BLOCKS,
  TASK_BOXES,
  TASKS,
  REVERSED_LISTS_OF_SHOWN_ITEMS,
  REVERSED_LISTS,
  SYMBOL_FONTS,
  TABLE_FOOTERS,
]);
