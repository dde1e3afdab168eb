import type { CleanPolicy } from '../../clean/policy.js';
import { CONVERSIONS } from '../../clean/producers/order.js';
import { StepList } from '../../clean/steps/on-demand.js';
import { UNSEEN } from '../../clean/unseen.js';
import { ARIA_TABLES } from './aria-tables.js';
import { ASCIIDOCTOR } from './asciidoctor.js';
import { INDENTED_PASTES } from './indented-pastes.js';
import { LABELS } from './labels.js';
import { LATEXML } from './latexml.js';
import { TEXT_PICTURES } from './text-pictures.js';
import { TYPED_TEX } from './typed-tex.js';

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
