import { withAllMethods } from '../../filters/chain.js';
import type { ElementRecord, Filter } from '../../model/events.js';
import { extendOptions } from '../../model/options/extend.js';
import { type Options, resolveOptions } from '../../model/options/options.js';
import { shape } from '../../model/options/validators.js';
import { flattened } from '../../model/strings.js';
import { GuardedWriter } from '../../output/markup/guarded-writer.js';
import { HtmlWriter } from '../../output/markup/html-writer.js';
import type { Input } from '../../parser/input/sources.js';
import { Pipeline } from '../../pipeline/pipeline.js';
import { asInput } from '../../trees/as-input.js';
import type { Nodes } from '../../trees/nodes.js';
import { withSafeOutput } from '../support/safe-output.js';
import { ADJUSTMENT_VALIDATORS, resolveAdjustments, type SanitizerAdjustments } from './adjustments.js';
import { aConfig, type SanitizerConfig } from './config.js';
import { policyOf } from './policy.js';
import { SanitizeFilter } from './sanitize-filter.js';

const REFUSED = ['xml', 'opaque', 'preserve', 'names', 'elements', 'scripting', 'as'] as const;

interface OwnOptions extends SanitizerAdjustments {
  /** What to keep, as for `setHTML`. Default: `'default'`, the standard's list of harmless elements and attributes. */
  sanitizer?: SanitizerConfig | 'default';
}

/** The configuration, its adjustments, and those options of parsing that leave the output safe. */
export type SanitizeOptions = OwnOptions & Omit<Options, (typeof REFUSED)[number]>;

const splitOptions = /* @__PURE__ */ extendOptions<OwnOptions>(
  /* @__PURE__ */ Object.assign({ sanitizer: aConfig }, ADJUSTMENT_VALIDATORS),
  REFUSED,
);

/** Like `innerHTML`, it adds no line feed for a parser to swallow after `<pre>`. */
class InnerHtmlWriter extends HtmlWriter {
  override open(element: ElementRecord): void {
    super.open(element);
    this.isAtSwallowedNewline = false;
  }
}

/** What the standard's `setHTML` keeps of the input, as HTML that holds no script. `filters` run before it. */
export function sanitize(input: Input | Nodes, options: SanitizeOptions = {}): string {
  const [{ sanitizer: config = 'default', ...adjustments }, parsing] = splitOptions(options);
  const policy = policyOf(config);
  const settings = resolveOptions({ as: 'fragment', synthesizeParents: false, ...parsing }, { writesMarkup: true });
  const writer = new GuardedWriter(new InnerHtmlWriter(settings, () => pipeline), settings);
  const steps = new SanitizeFilter(withAllMethods(writer), policy, resolveAdjustments(adjustments), settings.context);
  const pipeline: Pipeline = new Pipeline(steps, settings);
  pipeline.write(asInput(input), true);
  return flattened(writer.take());
}

/** `sanitize` as a filter, for streams and trees. Put it last: it cannot vouch for what later filters add. */
export function sanitizer(
  config: SanitizerConfig | 'default' = 'default',
  adjustments: SanitizerAdjustments = {},
): Filter {
  aConfig(config, 'sanitizer');
  shape(ADJUSTMENT_VALIDATORS)(adjustments, '');
  const policy = policyOf(config);
  const resolved = resolveAdjustments(adjustments);
  return withSafeOutput((next) => new SanitizeFilter(next, policy, resolved, null), 'sanitizer');
}
