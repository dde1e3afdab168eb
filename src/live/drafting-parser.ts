import { TextMode } from '../html/text-mode.js';
import type { Handler } from '../model/events.js';
import type { Settings } from '../model/settings.js';
import { Balancer } from '../parser/balancer/balancer.js';
import { ParentLookahead } from '../parser/token-filters/lookahead/parent-lookahead.js';
import { Tokenizer } from '../parser/tokenizer/tokenizer.js';
import { BASIC_STAGES } from '../pipeline/basic-stages.js';
import { StringPipeline } from '../pipeline/string-pipeline.js';
import { DraftingHoldBack, DraftNode } from './draft.js';

/** The usual tokenizer keeps as much raw text as an end tag is long. This one keeps only what may be one. */
class PromptTokenizer extends Tokenizer {
  protected override emitOpenEndedText(start: number, limit: number): number {
    const { text } = this.input;
    if (this.textMode !== TextMode.RawText && this.textMode !== TextMode.EscapableText)
      return super.emitOpenEndedText(start, limit);
    const begun = text.slice(limit).search(/<(\/[a-z]*)?$/i);
    return super.emitOpenEndedText(start, begun < 0 ? text.length : limit + begun);
  }
}

/** The tokens that wait for a missing parent to be decided, balanced apart from the rest. */
interface WaitingDraft {
  readonly tokens: ParentLookahead['waiting'];
  readonly group: DraftNode;
  readonly balancer: Balancer;
  sent: number;
}

/** Sends settled events to its output, and keeps a draft of all that it has read. */
export class DraftingParser extends StringPipeline {
  readonly #holdBack: DraftingHoldBack;
  #waiting: WaitingDraft | null = null;

  constructor(
    readonly draft: DraftNode,
    output: Handler,
    settings: Settings,
  ) {
    let holdBack!: DraftingHoldBack;
    super(output, settings, {
      ...BASIC_STAGES,
      balancer(connect) {
        holdBack = new DraftingHoldBack(draft, connect(), settings);
        return new Balancer(holdBack, null);
      },
      tokenizer: (sink) => new PromptTokenizer(sink, settings),
    });
    this.#holdBack = holdBack;
  }

  write(chunk: string): void {
    this.writeText(chunk, false);
    const tokens = this.sink instanceof ParentLookahead ? this.sink.waiting : [];
    if (this.#waiting?.tokens !== tokens) {
      this.#waiting?.group.remove();
      this.#waiting = tokens.length > 0 ? this.#draftApart(tokens) : null;
    }
    const waiting = this.#waiting;
    while (waiting !== null && waiting.sent < tokens.length) tokens[waiting.sent++]?.send(waiting.balancer);
  }

  /** Ends without the token that the input has only begun. */
  abort(): void {
    this.sink.end();
  }

  #draftApart(tokens: WaitingDraft['tokens']): WaitingDraft {
    const group = new DraftNode(null);
    this.#holdBack.current.insert(group);
    const holdBack = new DraftingHoldBack(group, {}, { ...this.settings, context: [] });
    return { tokens, group, balancer: new Balancer(holdBack, null), sent: 0 };
  }
}
