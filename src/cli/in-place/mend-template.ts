// A template gets only the repairs that are sure, as edits to its text. Nothing else in it can change.

import { balance, type Options } from '../../index.js';
import { CommandError } from '../errors.js';
import type { FlagSettings } from '../flags/flag.js';
import { report } from '../io/messages.js';
import { isPartial, withoutSuppliedParents } from '../kinds/partial.js';
import { findBlocks, PLACEHOLDER, replaceParts } from '../templates/blocks.js';
import type { TemplateLanguage } from '../templates/languages.js';
import { reviewTemplate } from '../templates/template.js';
import { refusal } from './refusals.js';

const OPTIONAL_END_TAGS =
  /<\/(?:li|d[td]|p|r[btp]|opt(?:ion|group)|t[dhr]|t?(?:head|body)|tfoot|caption|colgroup|html)>/gi;

/** One doubt leaves the whole file as it is. That is a failure only if the file surely has a fault. */
export function mendTemplate(text: string, name: string, language: TemplateLanguage, settings: FlagSettings): string {
  const { faults } = reviewTemplate(text, language, settings);
  const doubts = faults.filter(({ edit }) => edit === null).map(({ repair }) => repair);
  const doubt = doubts.find(({ level }) => level === 'error') ?? doubts[0];
  if (doubt !== undefined) {
    const reason = `a repair is doubtful on line ${doubt.line}: ${doubt.message}`;
    if (faults.some(({ repair }) => repair.level === 'error')) throw new CommandError(`not replaced, as ${reason}`);
    report(`${name}: warning: not mended, as ${reason}`);
    return withFlagsApplied(text, language, settings.options);
  }
  const edits = faults.flatMap(({ edit }) => edit ?? []).sort((one, other) => one.start - other.start);
  const mended = replaceParts(text, edits, (edit) => edit.text);
  return withFlagsApplied(mended, language, settings.options);
}

/** Filters need the balancer, so they are only for a template that it would leave as it is. */
function withFlagsApplied(text: string, { syntaxes }: TemplateLanguage, options: Options): string {
  const { filters = [], names, synthesizeParents, ...reading } = options;
  if (filters.length === 0 && names === undefined && synthesizeParents !== true) return text;
  const [opener, closer] = PLACEHOLDER;
  const blocks = findBlocks(text, syntaxes);
  const markup = replaceParts(text, blocks, (_, index) => `${opener}${index}${closer}`);
  const base = { ...reading, opaque: [PLACEHOLDER], preserve: true };
  const unwrapping = isPartial(markup, base) ? [withoutSuppliedParents] : [];
  const unedited = balance(markup, { ...base, filters: unwrapping });
  const editing = synthesizeParents ? filters : [...unwrapping, ...filters];
  const edited = balance(markup, { ...base, names, filters: editing, ...(synthesizeParents && { synthesizeParents }) });
  if (edited === unedited) return text;
  if (unedited.replace(OPTIONAL_END_TAGS, '') !== markup.replace(OPTIONAL_END_TAGS, '') || text.includes(opener)) {
    throw refusal("what the flags ask for would also move or change this template's tags", 'mend it without them');
  }
  return edited.replace(new RegExp(`${opener}(\\d+)${closer}`, 'g'), (_, index) => blocks[index]?.text ?? '');
}
