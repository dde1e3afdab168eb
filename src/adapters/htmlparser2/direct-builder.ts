// Indices are most of what the `Parser` costs. Where nobody asks for them, this builds `DomHandler`'s tree without it.

import { type Document, ProcessingInstruction } from 'domhandler';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import type { ElementRecord } from '../../model/events.js';
import { validateText } from '../../model/options/validators.js';
import type { Settings } from '../../model/settings.js';
import { DomBuilder } from '../../output/tree/dom-builder.js';
import { findComment } from '../../parser/tokenizer/comment.js';
import { ALL_STAGES } from '../../pipeline/all-stages.js';
import { StringPipeline } from '../../pipeline/string-pipeline.js';
import { inLowerCase } from './attributes.js';
import type { ResolvedOptions } from './options.js';

/** What stands between `<` and `>` of the first doctype. Only white space and comments can come before it. */
function writtenDoctype(input: string): string {
  let open = input.indexOf('<');
  while (open >= 0 && !/^<!doctype/i.test(input.slice(open, open + '<!doctype'.length))) {
    const end = input.startsWith('<!--', open) ? findComment(input, open, true)?.end : input.indexOf('>', open);
    open = input.indexOf('<', Math.max(end ?? 0, open + 1));
  }
  const close = input.indexOf('>', open);
  return input.slice(open + 1, close < 0 ? input.length : close);
}

class DirectBuilder extends DomBuilder {
  constructor(
    private readonly input: string,
    settings: Settings,
  ) {
    super(settings);
    this.root['x-mode'] = undefined;
  }

  override open({ name, attribs, namespace }: ElementRecord): void {
    this.openElement(name, namespace === HTML_NAMESPACE ? attribs : inLowerCase(attribs), undefined, name);
  }

  override doctype(): void {
    this.appendLeaf(new ProcessingInstruction('!doctype', writtenDoctype(this.input)));
  }

  override mode(): void {}
}

export function mayBuildDirectly({ settings, decodes, hasSections }: ResolvedOptions): boolean {
  const { names, selfClosing, filters, tokenFilters, onRepair } = settings;
  return (
    decodes &&
    !hasSections &&
    selfClosing === false &&
    names === null &&
    onRepair === null &&
    filters.length + tokenFilters.length === 0
  );
}

export function buildDirectly(input: string, settings: Settings): Document {
  validateText(input);
  const plain = { ...settings, positions: false, trackingLevel: null, handlerMayEdit: false, readsInstructions: false };
  const builder = new DirectBuilder(input, plain);
  new StringPipeline(builder, plain, ALL_STAGES).writeText(input, true);
  return builder.root;
}
