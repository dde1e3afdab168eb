// The tokenizer and the balancer, each by itself. Each takes all options of parsing, and uses those that concern it.

import type { Handler } from '../model/events.js';
import type { Options } from '../model/options/options.js';
import { resolveOptions } from '../model/options/options.js';
import { validateHandler } from '../model/options/validators.js';
import type { Settings } from '../model/settings.js';
import type { TokenHandler, TokenSink } from '../model/tokens.js';
import type { Tracker } from '../model/tracking/tracker.js';
import { ALL_STAGES, createFullBalancer, withLeadingFilters } from '../pipeline/all-stages.js';
import { Pipeline } from '../pipeline/pipeline.js';
import type { BalancerStage, Stages } from '../pipeline/string-pipeline.js';
import { HandlerSink } from '../pipeline/token-handlers/handler-sink.js';
import { TokenReceiver, tokenMethods } from '../pipeline/token-handlers/receiver.js';
import type { Parser } from './parse.js';
import { parserFor } from './parse.js';

interface BalancerParts {
  /** Its methods as they were made. */
  readonly methods: Required<TokenHandler>;
  readonly balancer: BalancerStage;
  /** What feeds the balancer, behind the check of what the user sends. */
  readonly sink: TokenSink;
  readonly settings: Settings;
  readonly tracker: Tracker | null;
}

/** A tokenizer that is given one of these can feed it directly, and be steered by it. */
const balancers = /* @__PURE__ */ new WeakMap<TokenHandler, BalancerParts>();

/** Makes a balancer that takes tokens from anywhere, and sends balanced events to `handler`. */
export function createBalancer(handler: Handler, options: Options = {}): Required<TokenHandler> {
  validateHandler(handler);
  const settings = resolveOptions(options, { isStream: true, hasOwnHandler: true });
  const tracker = ALL_STAGES.tracker(settings);
  const balancer = createFullBalancer(
    ALL_STAGES.filters(handler, { settings, inputEncoding: null }),
    settings,
    tracker,
  );
  const sink = ALL_STAGES.tokenFilters(balancer, settings, tracker);
  const receiver = new TokenReceiver(sink, settings, tracker);
  const methods = tokenMethods((name) => receiver[name].bind(receiver));
  const tokenHandler = { ...methods };
  balancers.set(tokenHandler, { methods, balancer, sink, settings, tracker });
  return tokenHandler;
}

/** Makes a tokenizer that takes input in chunks, and sends tags to `handler` as they were written. */
export function createTokenizer(handler: TokenHandler, options: Options = {}): Parser {
  validateHandler(handler);
  const settings = resolveOptions(options, { isStream: true, hasOwnHandler: true });
  const parts = balancers.get(handler);
  const isDirect = parts !== undefined && isUnchanged(handler, parts.methods) && readsAlike(settings, parts.settings);
  return parserFor(isDirect ? feeding(parts, settings) : standingAlone(handler, settings));
}

function isUnchanged(handler: TokenHandler, methods: Required<TokenHandler>): boolean {
  return Object.entries(methods).every(([name, method]) => handler[name as keyof TokenHandler] === method);
}

/** Whether the tokens need no check, and their repairs go to one place. */
function readsAlike(tokenizer: Settings, balancer: Settings): boolean {
  const { xml, opaque, onRepair } = tokenizer;
  const hasSameBlocks = JSON.stringify(opaque) === JSON.stringify(balancer.opaque);
  return xml === balancer.xml && hasSameBlocks && (onRepair === null || onRepair === balancer.onRepair);
}

function feeding({ balancer, sink, settings: balancing, tracker }: BalancerParts, own: Settings): Pipeline {
  const { context, scripting, selfClosing, elements } = balancing;
  // Filters that both stages were given run once.
  const tokenFilters = own.tokenFilters.filter((filter) => !balancing.tokenFilters.includes(filter));
  const settings = { ...own, context, scripting, selfClosing, elements, tokenFilters };
  return tokenizing(settings, tracker, balancer, sink);
}

function standingAlone(handler: TokenHandler, settings: Settings): Pipeline {
  const tracker = ALL_STAGES.tracker(settings);
  const sink = new StoppableSink(handler, settings);
  return tokenizing(settings, tracker, sink, sink);
}

function tokenizing(settings: Settings, tracker: Tracker | null, last: BalancerStage, sink: TokenSink): Pipeline {
  const stages: Stages = {
    ...ALL_STAGES,
    tracker: () => tracker,
    balancer: () => last,
    tokenFilters: () => withLeadingFilters(sink, null, settings, tracker),
  };
  return new Pipeline({}, settings, { stages });
}

/** Takes the balancer's place in a pipeline that has none. */
class StoppableSink extends HandlerSink implements BalancerStage {
  private hasEnded = false;

  constructor(
    private readonly target: TokenHandler,
    settings: Settings,
  ) {
    super(target, settings, null, null);
  }

  override end(): void {
    super.end();
    this.hasEnded ||= this.handler === this.target;
  }

  /** It sends to the handler itself. */
  get emitter(): this {
    return this;
  }

  mute(): void {
    this.handler = {};
  }

  finish(): void {
    if (!this.hasEnded) this.target.end?.();
    this.hasEnded = true;
  }

  releaseInput(): void {}
}
