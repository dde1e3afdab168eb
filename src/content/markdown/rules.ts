import type { CleanPolicy } from '../allow-list/policy.js';
import { CONVERSIONS } from '../reading/order.js';
import { INDENTED_PASTES } from '../reading/pastes/indented-pastes.js';
import { ARIA_TABLES } from '../reading/producers/aria-tables.js';
import { ASCIIDOCTOR } from '../reading/producers/asciidoctor.js';
import { LABELS } from '../reading/producers/labels.js';
import { LATEXML } from '../reading/producers/latexml.js';
import { TEXT_PICTURES } from '../reading/producers/text-images.js';
import { TYPED_TEX } from '../reading/producers/typed-tex.js';
import { UNSEEN } from '../reading/unseen.js';
import { StepList } from '../reading/walker.js';

const AFTER_UNSEEN = CONVERSIONS.steps.indexOf(UNSEEN) + 1;

/** The cleaner's steps, and those that only Markdown has, in the order in which they run. */
export const MARKDOWN_STEPS = /* @__PURE__ */ new StepList<CleanPolicy>([
  INDENTED_PASTES,
  ...CONVERSIONS.steps.slice(0, AFTER_UNSEEN),
  ASCIIDOCTOR,
  LATEXML,
  TYPED_TEX,
  TEXT_PICTURES,
  ARIA_TABLES,
  LABELS,
  ...CONVERSIONS.steps.slice(AFTER_UNSEEN),
]);
