import { containWithin } from '../../filters/contain/contain.js';
import { onStandardNames } from '../../filters/standard-names.js';
import type { Filter, Handler } from '../../model/events.js';
import { aContext, type Context, resolveContext } from '../../model/options/context.js';
import { extendOptions } from '../../model/options/extend.js';
import { type Options, resolveOptions } from '../../model/options/options.js';
import { shape } from '../../model/options/validators.js';
import { parseInfoOf } from '../../model/parse-info.js';
import type { ContextElement, Settings } from '../../model/settings.js';
import { flattened } from '../../model/strings.js';
import type { Writer } from '../../output/markup/html-writer.js';
import type { Input } from '../../parser/input/sources.js';
import { Pipeline } from '../../pipeline/pipeline.js';
import { AllowList } from '../allow-list/allow-list.js';
import { LinkTargets, TargetCollector, TargetPlacer } from '../allow-list/link-targets.js';
import { CLEAN_VALIDATORS, type CleanRules, type InternalRules, policyOf } from '../allow-list/policy.js';
import { CleanWriter } from '../cleaner/clean-writer.js';
import { CONVERSIONS, pasteConversions } from '../reading/order.js';
import { Buttons } from '../reading/producers/buttons.js';
import { FORMULAS } from '../reading/producers/formulas.js';
import { PictureCopies } from '../reading/producers/image-copies.js';
import { SHADOW_ROOTS } from '../reading/producers/shadow-roots.js';
import { STREAMED_CONTENT } from '../reading/producers/streamed-content.js';
import { StyledText } from '../reading/styled-text.js';
import { UnseenFilter } from '../reading/unseen.js';
import { OnDemandSteps, StepList } from '../reading/walker.js';
import { batched } from '../support/event-batch.js';
import { withSafeOutput } from '../support/safe-output.js';
import { DROPPED } from '../support/vocabulary.js';
import { BlockStructure } from '../tidier/block-structure.js';
import { LayoutTables } from '../tidier/layout-tables.js';
import { ListStructure } from '../tidier/list-structure.js';
import { MergedEmphasis } from '../tidier/merge-emphasis.js';
import { ElementNarrower, UnlistedRemover } from '../tidier/only-elements.js';
import { PartlyContained } from '../tidier/partly-contained.js';

export const REFUSED = ['xml', 'opaque', 'preserve', 'names', 'elements', 'contain', 'as'] as const;

/** The cleaner's own rules, and those options of parsing that leave its output safe. */
export type CleanOptions = CleanRules & Omit<Options, (typeof REFUSED)[number]>;

/** How `clean` reads its input, unless told otherwise: as a browser shows it, and sparing what is plainly text. */
export const CLEAN_PARSING: Options = { as: 'fragment', scripting: true, keepText: true };

export const splitOptions = /* @__PURE__ */ extendOptions<CleanRules>(CLEAN_VALIDATORS, REFUSED);

function settingsFor(parsing: Options, isStream: boolean): Settings {
  return resolveOptions(
    { ...CLEAN_PARSING, positions: parsing.onRepair !== undefined, ...parsing },
    { isStream, writesMarkup: true, rescues: true },
  );
}

const USUAL_SETTINGS = /* @__PURE__ */ settingsFor({}, false);

export function resolveCleanParsing(parsing: Options, isStream = false): Settings {
  return isStream || Object.keys(parsing).length > 0 ? settingsFor(parsing, isStream) : USUAL_SETTINGS;
}

/** A parser that feeds the cleaner's steps. */
export function pipelineInto(steps: Required<Handler>, settings: Settings): Pipeline {
  const pipeline = new Pipeline(batched(steps, settings), settings);
  pipeline.readsPageTags = true;
  return pipeline;
}

/** `settings` are those of the parser that feeds it, if that is ours. */
export function cleaning(
  rules: InternalRules,
  context: readonly ContextElement[],
  settings: Settings | null,
): (next: Required<Handler>, inputEncoding: () => string | null) => Required<Handler> {
  const policy = policyOf(rules, settings?.scripting === false);
  const parent = context.at(-1)?.name ?? 'body';
  const containAll = containWithin(context, settings?.onRepair ?? null);
  const isUsualVocabulary = context.length === 0 && (rules.allowElements?.length ?? 0) === 0;
  const contain = (next: Required<Handler>): Required<Handler> =>
    isUsualVocabulary ? new PartlyContained(next, containAll) : containAll(next);
  const listed = policy.listedElements;
  const makesParagraphs = listed?.has('p') ?? true;
  const keepsTargets = policy.allowsAttribute?.('*', 'id') === true;
  const tidy = (next: Required<Handler>, withParagraphs = true): Required<Handler> => {
    const lists = new ListStructure(next, parent);
    // The two steps that keep link targets have to see each event at the same time.
    return new BlockStructure(
      settings === null || keepsTargets ? lists : batched(lists, settings),
      parent,
      withParagraphs,
    );
  };
  // The chain is made from its end to its start.
  return (next, inputEncoding) => {
    const targets = keepsTargets ? new LinkTargets() : null;
    let first: Required<Handler> = new MergedEmphasis(next);
    if (targets !== null) first = new TargetPlacer(first, targets, context, listed?.has('a') ?? true);
    if (listed !== null) first = new UnlistedRemover(first, listed);
    // What a context makes the cleaner unwrap needs tidying again.
    first = tidy(
      contain(context.length > 0 ? new BlockStructure(first, parent, makesParagraphs) : first),
      makesParagraphs,
    );
    if (listed !== null) {
      // The second allow-list gives the blocks what they inherited from those that have gone. Addresses are final by then.
      const again = new AllowList(first, { ...policy, baseUrl: undefined, rewriteUrl: undefined }, () => null, null);
      first = tidy(new ElementNarrower(again, listed));
    }
    first = new AllowList(first, policy, inputEncoding, targets);
    if (targets !== null) first = new TargetCollector(first, targets, policy);
    if (policy.unwrapLayout) first = new LayoutTables(first, policy);
    return new OnDemandSteps(first, rules.steps ?? CONVERSIONS, policy);
  };
}

/** The parser, the cleaner and the writer, for `clean` and the command. `rules` have been checked. */
export function cleaningPipeline(rules: CleanRules, settings: Settings): { pipeline: Pipeline; writer: Writer } {
  const writer = new CleanWriter();
  const steps = cleaning(rules, settings.context, settings)(writer, () => pipeline.inputEncoding);
  const pipeline: Pipeline = pipelineInto(steps, settings);
  return { pipeline, writer };
}

/** The content of a scraped page or a paste, as HTML that is tidy and holds no script. `filters` run before it. */
export function clean(input: Input, options: CleanOptions = {}): string {
  const [rules, parsing] = splitOptions(options);
  const settings = resolveCleanParsing(parsing);
  const { pipeline, writer } = cleaningPipeline(rules, settings);
  pipeline.write(input, true);
  return flattened(writer.take());
}

/** All of `clean` as one filter, for streams, trees and chains of your own. Give it the parser's `context` too. */
export function cleaner(options: CleanRules & { context?: Context } = {}): Filter {
  shape({ ...CLEAN_VALIDATORS, context: aContext })(options, '');
  const create = cleaning(options, options.context === undefined ? [] : resolveContext(options.context), null);
  return withSafeOutput((next) => {
    const parse = parseInfoOf(next);
    if (parse !== null) parse.readsPageTags = true;
    return create(next, () => parse?.inputEncoding ?? null);
  }, 'cleaner');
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

/** A filter that turns what Word, Excel and Google Docs write into plain lists, headings, code and emphasis. */
export function convertPastes(): Filter {
  return onStandardNames((next) => new OnDemandSteps(new StyledText(next), pasteConversions(), null));
}
