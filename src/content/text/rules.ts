import { COMMON_RULES } from '../reading/common-rules.js';
import { SYMBOL_FONTS } from '../reading/pastes/symbol-fonts.js';
import { APPLE_SPACES } from '../reading/producers/apple-spaces.js';
import { RUBY } from '../reading/producers/ruby.js';
import { TASK_BOXES, TASKS } from '../reading/producers/tasks.js';
import { REVERSED_LISTS, REVERSED_LISTS_OF_SHOWN_ITEMS } from '../reading/reversed-lists.js';
import { RuleList } from '../reading/rule-list.js';
import { TABLE_FOOTERS } from '../reading/table-footers.js';

/** In the order in which they run. The text writer hides what is unseen itself, since it has a use for some of that. */
export const TEXT_RULES = /* @__PURE__ */ new RuleList([
  ...COMMON_RULES,
  APPLE_SPACES,
  RUBY,
  TASK_BOXES,
  TASKS,
  REVERSED_LISTS_OF_SHOWN_ITEMS,
  REVERSED_LISTS,
  SYMBOL_FONTS,
  TABLE_FOOTERS,
]);
