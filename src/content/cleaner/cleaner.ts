import { containWithin } from '../../filters/contain/contain.js';
import type { Handler } from '../../model/events.js';
import { extendOptions } from '../../model/options/extend.js';
import { type Options, resolveOptions } from '../../model/options/options.js';
import type { ContextElement, Settings } from '../../model/settings.js';
import type { Pipeline } from '../../pipeline/pipeline.js';
import { AllowList } from '../allow-list/allow-list.js';
import { CLEAN_VALIDATORS, type CleanPolicy, type CleanRules, policyOf } from '../allow-list/policy.js';
import { UrlResolver } from '../allow-list/urls.js';
import { CLEANING_RULES, createReader } from '../reading/reader.js';
import { readingPipeline } from '../reading/reading-pipeline.js';
import { batched } from '../support/tape.js';
import { BlockStructure } from '../tidier/block-structure.js';
import { markLayoutTables } from '../tidier/layout-tables.js';
import { type LinkTargets, TargetCollector, TargetPlacer } from '../tidier/link-targets.js';
import { ListStructure } from '../tidier/list-structure.js';
import { MergedEmphasis } from '../tidier/merge-emphasis.js';
import { ElementNarrower, UnlistedRemover } from '../tidier/only-elements.js';
import { PartlyContained } from '../tidier/partly-contained.js';
import { Unwrapper } from '../tidier/unwrapper.js';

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
  const pipeline = readingPipeline(batched(steps, settings), settings);
  pipeline.readsPageTags = true;
  return pipeline;
}

export function allowing(next: Required<Handler>, policy: CleanPolicy, urls: UrlResolver): Required<Handler> {
  return new AllowList(new Unwrapper(next, policy), policy, urls);
}

/** `settings` are those of the parser that feeds it, if that is ours. */
export function cleaning(
  rules: CleanRules,
  context: readonly ContextElement[],
  settings: Settings | null,
  readingRules = CLEANING_RULES,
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
    const targets: LinkTargets | null = keepsTargets ? new Map() : null;
    const urls = new UrlResolver(policy, inputEncoding);
    let first: Required<Handler> = new MergedEmphasis(next);
    if (targets !== null) first = new TargetPlacer(first, targets, context, listed?.has('a') ?? true);
    if (listed !== null) first = new UnlistedRemover(first, listed);
    // What a context makes the cleaner unwrap needs tidying again.
    first = tidy(
      contain(context.length > 0 ? new BlockStructure(first, parent, makesParagraphs) : first),
      makesParagraphs,
    );
    if (listed !== null) {
      // The second allow-list gives the blocks what they inherited from those that have gone. URLs are final by then.
      const again = allowing(
        first,
        policy,
        new UrlResolver({ ...policy, baseUrl: undefined, rewriteUrl: undefined }, () => null),
      );
      first = tidy(new ElementNarrower(again, listed));
    }
    first = allowing(first, policy, urls);
    if (targets !== null) first = new TargetCollector(first, targets, policy, urls);
    if (policy.unwrapLayout) first = markLayoutTables(first, policy);
    return createReader(first, readingRules, policy);
  };
}
