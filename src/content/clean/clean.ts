import { withAllMethods } from '../../filters/chain.js';
import { containWithin } from '../../filters/contain/contain.js';
import { onStandardNames } from '../../filters/standard-names.js';
import type { Filter, Handler } from '../../model/events.js';
import { aContext, type Context, resolveContext } from '../../model/options/context.js';
import { extendOptions } from '../../model/options/extend.js';
import { type Options, resolveOptions } from '../../model/options/options.js';
import { shape } from '../../model/options/validators.js';
import { parseInfoOf } from '../../model/parse-info.js';
import type { Repair } from '../../model/repairs/repair.js';
import type { ContextElement, Settings } from '../../model/settings.js';
import { flattened } from '../../model/strings.js';
import { HtmlWriter, type Writer } from '../../output/markup/html-writer.js';
import type { Input } from '../../parser/input/sources.js';
import { Pipeline } from '../../pipeline/pipeline.js';
import { withSafeOutput } from '../safe-output.js';
import { AllowList } from './allow-list.js';
import { BlockStructure } from './block-structure.js';
import { EventBatch } from './event-batch.js';
import { ListStructure } from './list-structure.js';
import { MergedEmphasis } from './merge-emphasis.js';
import { WordLists } from './ms-word-lists.js';
import { OnDemandSteps, StepList } from './on-demand.js';
import { CLEAN_VALIDATORS, type CleanRules, policyOf } from './policy.js';
import { Buttons } from './producers/buttons.js';
import { FORMULAS } from './producers/formulas.js';
import { PictureCopies } from './producers/picture-copies.js';
import { SHADOW_ROOTS } from './producers/shadow-roots.js';
import { STREAMED_CONTENT } from './producers/streamed-content.js';
import { CONVERSIONS } from './steps.js';
import { StyledText } from './styled-text.js';
import { UnseenFilter } from './unseen.js';
import { DROPPED } from './vocabulary.js';

const REFUSED = ['xml', 'opaque', 'preserve', 'names', 'elements', 'contain', 'as'] as const;

/** The cleaner's own rules, and those options of parsing that leave its output safe. */
export type CleanOptions = CleanRules & Omit<Options, (typeof REFUSED)[number]>;

/** How `clean` reads its input, unless told otherwise: as a browser shows it, and sparing what is plainly text. */
export const CLEAN_PARSING: Options = { as: 'fragment', scripting: true, keepText: true };

const splitOptions = /* @__PURE__ */ extendOptions<CleanRules>(CLEAN_VALIDATORS, REFUSED);

function cleaning(
  rules: CleanRules,
  context: readonly ContextElement[],
  onRepair: ((repair: Repair) => void) | null,
): (next: Required<Handler>, inputEncoding: () => string | null) => Required<Handler> {
  const policy = policyOf(rules);
  const parent = context.at(-1)?.name ?? 'body';
  const contain = containWithin(context, onRepair);
  return (next, inputEncoding) => {
    const merged = new MergedEmphasis(next);
    // What a context makes the cleaner unwrap needs tidying again.
    const contained = contain(context.length > 0 ? new BlockStructure(merged, parent) : merged);
    const allowed = new AllowList(
      new BlockStructure(new ListStructure(contained, parent), parent),
      policy,
      inputEncoding,
    );
    return new OnDemandSteps(allowed, CONVERSIONS, policy);
  };
}

/** The parser, the cleaner and the writer, for `clean` and the command. `rules` have been checked. */
export function cleaningPipeline(rules: CleanRules, settings: Settings): { pipeline: Pipeline; writer: Writer } {
  // Text is escaped even for a context that would take it as it stands.
  const writer = new HtmlWriter({ ...settings, context: [] }, () => pipeline);
  const steps = cleaning(
    rules,
    settings.context,
    settings.onRepair,
  )(withAllMethods(writer), () => pipeline.inputEncoding);
  const mayWait = !settings.isStream && settings.trackingLevel === null && settings.filters.length === 0;
  const pipeline: Pipeline = new Pipeline(mayWait ? new EventBatch(steps) : steps, settings);
  return { pipeline, writer };
}

/** The content of a scraped page or a paste, as HTML that is tidy and holds no script. `filters` run before it. */
export function clean(input: Input, options: CleanOptions = {}): string {
  const [rules, parsing] = splitOptions(options);
  const settings = resolveOptions(
    { ...CLEAN_PARSING, positions: parsing.onRepair !== undefined, ...parsing },
    { writesMarkup: true, rescues: true },
  );
  const { pipeline, writer } = cleaningPipeline(rules, settings);
  pipeline.write(input, true);
  return flattened(writer.take());
}

/** All of `clean` as one filter, for streams, trees and chains of your own. Give it the parser's `context` too. */
export function cleaner(options: CleanRules & { context?: Context } = {}): Filter {
  shape({ ...CLEAN_VALIDATORS, context: aContext })(options, '');
  const create = cleaning(options, options.context === undefined ? [] : resolveContext(options.context), null);
  return withSafeOutput((next) => create(next, () => parseInfoOf(next)?.inputEncoding ?? null), 'cleaner');
}

/** A filter that drops scripts, styles, frames, form controls and hidden elements, with their content. */
export function dropUnseen(): Filter {
  return onStandardNames((next) => {
    const shown = new PictureCopies(new UnseenFilter(next, new Set([...DROPPED].filter((name) => name !== 'button'))));
    return new OnDemandSteps(
      new Buttons(shown, [], 'button'),
      new StepList([STREAMED_CONTENT, SHADOW_ROOTS, FORMULAS]),
      null,
    );
  });
}

/** A filter that turns Word's list paragraphs into lists, and styled text, as from Google Docs, into emphasis. */
export function convertPastes(): Filter {
  return onStandardNames((next) => new WordLists(new StyledText(next)));
}
