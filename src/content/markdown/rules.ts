import { INDENTED_PASTES } from '../reading/pastes/indented-pastes.js';
import { ARIA_TABLES } from '../reading/producers/aria-tables.js';
import { ASCIIDOCTOR } from '../reading/producers/asciidoctor.js';
import { FORMULAS, formulas } from '../reading/producers/formulas.js';
import { LABELS } from '../reading/producers/labels.js';
import { LATEXML } from '../reading/producers/latexml.js';
import { PERMALINKS, permalinks } from '../reading/producers/permalinks.js';
import { TASKS } from '../reading/producers/tasks.js';
import { TEXT_IMAGES } from '../reading/producers/text-images.js';
import { TYPED_TEX } from '../reading/producers/typed-tex.js';
import { CLEANING_RULES } from '../reading/reader.js';
import { reversedLists } from '../reading/reversed-lists.js';
import type { Rule } from '../reading/rule.js';
import { UNSEEN } from '../reading/rule.js';
import { RuleList } from '../reading/rule-list.js';
import { TABLE_FOOTERS } from '../reading/table-footers.js';

/** What stands in the place of one of the cleaner's rules. */
const CHANGES = /* @__PURE__ */ new Map<Rule, Rule[]>([
  [FORMULAS, [formulas(true)]],
  [PERMALINKS, [permalinks(true)]],
  [UNSEEN, [UNSEEN, ASCIIDOCTOR, LATEXML, TYPED_TEX, TEXT_IMAGES, ARIA_TABLES, LABELS]],
  [TASKS, [TASKS, reversedLists(false), INDENTED_PASTES]],
]);

export const MARKDOWN_RULES = /* @__PURE__ */ new RuleList([
  ...CLEANING_RULES.rules.flatMap((rule) => CHANGES.get(rule) ?? rule),
  TABLE_FOOTERS,
]);
