import { onStandardNames } from '../../filters/standard-names.js';
import type { Filter } from '../../model/events.js';
import { aContext, type Context, resolveContext } from '../../model/options/context.js';
import { shape } from '../../model/options/validators.js';
import { parseInfoOf } from '../../model/parse-info.js';
import type { Settings } from '../../model/settings.js';
import { flattened } from '../../model/strings.js';
import type { Writer } from '../../output/markup/html-writer.js';
import type { Input } from '../../parser/input/sources.js';
import type { Pipeline } from '../../pipeline/pipeline.js';
import { asInput } from '../../trees/as-input.js';
import type { Nodes } from '../../trees/nodes.js';
import { CLEAN_VALIDATORS, type CleanRules } from '../allow-list/policy.js';
import { CleanWriter } from '../cleaner/clean-writer.js';
import { type CleanOptions, cleaning, pipelineInto, resolveCleanParsing, splitOptions } from '../cleaner/cleaner.js';
import { ClassRules } from '../reading/class-rules.js';
import { ImageCopies } from '../reading/image-copies.js';
import { PASTE_READERS } from '../reading/pastes/paste-readers.js';
import { SYMBOL_FONTS } from '../reading/pastes/symbol-fonts.js';
import { buttonsKeptAs } from '../reading/producers/buttons.js';
import { FORMULAS } from '../reading/producers/formulas.js';
import { REACT_STREAMING } from '../reading/producers/react-streaming.js';
import { REVIEW_MARKS } from '../reading/producers/review-marks.js';
import { SHADOW_ROOTS } from '../reading/producers/shadow-roots.js';
import { UNSEEN } from '../reading/rule.js';
import { RuleList } from '../reading/rule-list.js';
import { StyledText } from '../reading/styled-text.js';
import { Walker } from '../reading/walker.js';
import { withSafeOutput } from '../support/safe-output.js';
import { DROPPED } from '../support/vocabulary.js';

/** The parser, the cleaner and the writer, for `clean` and the command. `rules` have been checked. */
export function cleaningPipeline(rules: CleanRules, settings: Settings): { pipeline: Pipeline; writer: Writer } {
  const writer = new CleanWriter();
  const steps = cleaning(rules, settings.context, settings)(writer, () => pipeline.inputEncoding);
  const pipeline: Pipeline = pipelineInto(steps, settings);
  return { pipeline, writer };
}

/** The content of a scraped page or a paste, as HTML that is tidy and holds no script. `filters` run before it. */
export function clean(input: Input | Nodes, options: CleanOptions = {}): string {
  const [rules, parsing] = splitOptions(options);
  const settings = resolveCleanParsing(parsing);
  const { pipeline, writer } = cleaningPipeline(rules, settings);
  pipeline.write(asInput(input), true);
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
  const rules = new RuleList([REACT_STREAMING, SHADOW_ROOTS, FORMULAS, buttonsKeptAs('button'), UNSEEN]);
  const dropped = new Set([...DROPPED].filter((name) => name !== 'button'));
  return onStandardNames(
    (next) => new ImageCopies(new Walker(next, rules, { dropped, keepHidden: false, skipped: [] })),
  );
}

/** A filter that turns what Word, Excel and Google Docs write into plain lists, headings, code and emphasis. */
export function convertPastes(): Filter {
  const rules = new RuleList([...REVIEW_MARKS, PASTE_READERS, SYMBOL_FONTS]);
  const options = { dropped: DROPPED, keepHidden: true, skipped: [] };
  return onStandardNames((next) => new ClassRules(new Walker(new StyledText(next), rules, options)));
}
