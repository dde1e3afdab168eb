// The language of text is inherited, also from wrappers that the cleaner takes away. What stays has to say it.

import type { Attributes } from '../../html/attributes.js';
import type { ElementRecord } from '../../model/events.js';
import { holdsBlocks } from '../support/vocabulary.js';

export interface Language {
  /** As the input has it. */
  readonly wanted: string;
  /** What a block inherits here in the output. */
  readonly inherited: string;
}

export const UNKNOWN_LANGUAGE: Language = { wanted: '', inherited: '' };

/** It is repeated on many blocks, so it has to be short. */
const LANGUAGE_TAG = /^[\w-]{0,35}$/;

function isLanguageTag(lang: string | undefined): lang is string {
  return lang !== undefined && LANGUAGE_TAG.test(lang);
}

/** The language inside an element that has this `lang`. */
export function withOwnLanguage(lang: string, { inherited }: Language): Language {
  return { wanted: isLanguageTag(lang) ? lang : '', inherited };
}

/** Gives a block the `lang` that it would not inherit, and returns the language inside it. */
export function stateLanguage({ name, attribs }: ElementRecord, language: Language): Language {
  const { wanted } = language;
  if (name !== 'hr') attribs.lang ??= wanted;
  return holdsBlocks(name) ? { wanted, inherited: wanted } : language;
}

/** Those attributes of a block that its content inherits, and that are short enough to repeat. */
export function inheritedOf({ lang, dir }: Attributes): Attributes {
  const inherited: Attributes = isLanguageTag(lang) ? { lang } : {};
  if (dir !== undefined) inherited.dir = dir;
  return inherited;
}
