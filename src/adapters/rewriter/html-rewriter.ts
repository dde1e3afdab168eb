import type { Limits } from '../../model/limits.js';
import { BASIC_VALIDATORS, basicSettings } from '../../model/options/basic.js';
import { describe, shape } from '../../model/options/validators.js';
import type { Settings } from '../../model/settings.js';
import { type Callbacks, callbacksOf } from './callbacks.js';
import type { DocumentHandlers, ElementHandlers } from './handlers.js';
import { type Rule, ruleFor } from './matching.js';
import { rewriteResponse } from './response.js';
import { Rewriting } from './rewriting.js';

/** Changes HTML as it streams by, with the interface of Cloudflare Workers and Bun. All else passes byte for byte. */
export class HTMLRewriter {
  // These lists are replaced and never changed, so a transform keeps the handlers that it began with.
  #rules: readonly Rule[] = [];
  #document: readonly Callbacks[] = [];
  readonly #settings: Settings;

  constructor(options: { limits?: Partial<Limits> } = {}) {
    shape({ limits: BASIC_VALIDATORS.limits })(options, '');
    const settings = basicSettings({ ...options, scripting: true }, { as: 'document', isStream: true });
    settings.readsInstructions = false;
    this.#settings = settings;
  }

  /** Adds handlers for the elements that a CSS selector matches. One that looks ahead is a `TypeError`. */
  on(selector: string, handlers: ElementHandlers): this {
    if (typeof selector !== 'string') throw new TypeError(`The selector must be a string, not ${describe(selector)}`);
    this.#rules = [...this.#rules, ruleFor(selector, callbacksOf(handlers, ['element', 'comments', 'text']))];
    return this;
  }

  /** Adds handlers for the whole input. */
  onDocument(handlers: DocumentHandlers): this {
    this.#document = [...this.#document, callbacksOf(handlers, ['doctype', 'comments', 'text', 'end'])];
    return this;
  }

  /** Returns at once. The body is rewritten as it is read, in the encoding that it has. */
  transform(response: Response): Response;
  /** Handlers cannot be async here. */
  transform(html: string): string;
  transform(input: Response | string): Response | string;
  transform(input: Response | string): Response | string {
    const rewriting = new Rewriting(this.#rules, this.#document, this.#settings);
    if (typeof input === 'string') return rewriting.rewriteWhole(input);
    if (typeof input?.headers?.get === 'function' && 'status' in input) return rewriteResponse(input, rewriting);
    throw new TypeError(`transform needs a Response or a string, not ${describe(input)}`);
  }
}
