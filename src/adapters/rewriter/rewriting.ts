// One input's way through a rewriter: the steps that are found are given to the handlers, and written as those have asked.

import { asciiLowerCase, Char } from '../../html/characters.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import { isPromise, refusePromise } from '../../model/options/validators.js';
import type { Settings } from '../../model/settings.js';
import { TextBuffer } from '../../output/text-buffer.js';
import { PIECE_LENGTH } from '../../pipeline/pull.js';
import type { Callback, Callbacks } from './callbacks.js';
import { Edit, type ElementEnd } from './edit.js';
import { Element } from './element.js';
import { ElementStart } from './element-start.js';
import type { Rule } from './matching.js';
import { Output } from './output.js';
import { StepFinder } from './step-finder.js';
import { type EndStep, StepKind, type TokenStep } from './steps.js';
import { Comment, Doctype, DocumentEnd, EndTag, TextChunk } from './tokens.js';

export class Rewriting {
  readonly output = new Output();
  readonly finder: StepFinder;
  /** The start of a tag that the input ends in. */
  #cutOff = '';
  #textEndsRawText = false;

  constructor(
    rules: readonly Rule[],
    document: readonly Callbacks[],
    readonly settings: Settings,
  ) {
    this.finder = new StepFinder(rules, document, settings, this.output);
  }

  rewriteWhole(html: string): string {
    const result = new TextBuffer();
    let start = html.charCodeAt(0) === Char.ByteOrderMark ? 1 : 0;
    result.add(html.slice(0, start));
    do {
      const piece = html.slice(start, start + PIECE_LENGTH);
      start += PIECE_LENGTH;
      for (const pending of this.rewrite(piece, start >= html.length))
        refusePromise(pending, 'transform was given a string and no Response, so a handler');
      result.add(this.output.take());
    } while (start < html.length);
    return result.take();
  }

  /** Yields the promises that handlers return. The caller waits for each before it goes on. */
  *rewrite(source: string, isLast: boolean): Generator<PromiseLike<unknown>, void> {
    const { output } = this;
    const steps = this.finder.find(source, isLast);
    for (let index = 0; index < steps.length; index++) {
      const step = steps[index] as (typeof steps)[number];
      if (typeof step === 'string') {
        output.copy(step);
      } else if (step.kind === StepKind.Unclosed) {
        output.leaveUnclosed(step.endTags);
      } else if (step.kind === StepKind.CutOff) {
        if (output.removals === 0) this.#cutOff = step.markup;
      } else if (step.kind === StepKind.End) {
        const end = step.link.end as ElementEnd;
        const result = end.callback?.(new EndTag(end, output.codec.decode(end.name)));
        if (isPromise(result)) yield result;
        this.#writeEnd(step, end);
      } else {
        const edit = step.kind === StepKind.Start ? new ElementStart(step, output.codec) : new Edit();
        const token =
          step.kind === StepKind.Start
            ? new Element(edit as ElementStart, output.removals > 0)
            : this.#tokenFor(step, edit);
        for (let each = 0; each < step.callbacks.length; each++) {
          const result = (step.callbacks[each] as Callback)(token);
          if (isPromise(result)) yield result;
        }
        if (step.kind === StepKind.Start) this.#writeStart(edit as ElementStart);
        else this.#writeToken(step, edit);
      }
    }
  }

  #tokenFor(step: TokenStep, edit: Edit): object {
    const { decode } = this.output.codec;
    if (step.kind === StepKind.Text) return new TextChunk(edit, decode(step.markup), step.isLast);
    if (step.kind === StepKind.Comment) return new Comment(edit, decode(step.data));
    if (step.kind === StepKind.DocumentEnd) return new DocumentEnd(edit);
    const { name, publicId, systemId } = step.doctype;
    return new Doctype(edit, {
      name: name && decode(name),
      publicId: publicId && decode(publicId),
      systemId: systemId && decode(systemId),
    });
  }

  #writeToken(step: TokenStep, edit: Edit): void {
    const { output } = this;
    if (step.kind === StepKind.Text) this.#textEndsRawText ||= output.beginRawText(step.parentName);
    if (step.kind === StepKind.DocumentEnd) output.endInput(this.#cutOff);
    this.#writeBefore(edit);
    this.#writeInPlace(edit, edit.value === null ? step.markup : `<!--${output.codec.encode(edit.value)}-->`);
    this.#writeAfter(edit);
    if (step.kind !== StepKind.Text || !step.isLast || !this.#textEndsRawText) return;
    this.#textEndsRawText = false;
    output.endRawText();
  }

  #writeStart(start: ElementStart): void {
    const { output } = this;
    const { step, end, value } = start;
    step.link.end = end;
    this.#writeBefore(start);
    // Under another name, the tag may not end what it has ended so far.
    if (value !== null && !start.isRemoved) output.close();
    this.#writeInPlace(start, start.markup);
    if (!start.isRemoved && step.namespace === HTML_NAMESPACE && step.canHaveContent)
      end.endsRawText = output.beginRawText(value === null ? step.name : asciiLowerCase(value));
    this.#writeAfter(start);
    if (end.dropsContent) output.removals++;
  }

  #writeEnd({ markup, isUnclosed, outlasting }: EndStep, end: ElementEnd): void {
    const { output } = this;
    if (end.dropsContent) {
      output.removals--;
      output.skip();
    }
    this.#writeBefore(end);
    if (end.endsRawText) output.endRawText();
    const renamed = end.value === null ? null : `</${output.codec.encode(end.value)}>`;
    if (markup !== '' || end.isRemoved) {
      if (renamed !== null && !end.isRemoved) output.close();
      this.#writeInPlace(end, renamed ?? markup);
    } else if (isUnclosed && end.name !== 'plaintext') {
      output.leaveUnclosed([renamed ?? `</${end.name}>`]);
      if (renamed !== null) output.close();
    }
    this.#writeAfter(end);
    // Their start tags went with the content. Without new ones, their end tags would close other elements.
    if (end.dropsContent) for (const name of outlasting) output.copy(`<${name}>`);
  }

  #writeBefore(edit: Edit): void {
    edit.isOver = true;
    if (edit.before !== null) for (const content of edit.before) this.output.insert(content);
  }

  #writeInPlace({ isRemoved, replacement }: Edit, markup: string): void {
    if (!isRemoved) this.output.copy(markup);
    else if (markup !== '') this.output.skip();
    if (replacement !== null) this.output.insert(replacement);
  }

  #writeAfter({ after }: Edit): void {
    if (after !== null) for (const content of after.reverse()) this.output.insert(content);
  }
}
