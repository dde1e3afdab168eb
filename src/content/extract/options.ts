import { compileSelector } from '../../filters/selectors/compile.js';
import { extendOptions } from '../../model/options/extend.js';
import { aBoolean, aString, type Validator } from '../../model/options/validators.js';
import { CLEAN_VALIDATORS, type CleanRules } from '../allow-list/policy.js';
import { type CleanOptions, REFUSED } from '../cleaner/cleaner.js';

/** What counts as the main content. */
export interface ContentRules {
  /** A CSS selector for the parts to keep. If nothing matches, the content is chosen as usual. */
  content?: string;
  /** `true` keeps the readers' comments under a post. */
  comments?: boolean;
}

export type ExtractRules = CleanRules & ContentRules;

/** The options of `clean`, and what counts as the main content. */
export type ExtractOptions = CleanOptions & ContentRules;

export const CONTENT_VALIDATORS: Readonly<Record<keyof ContentRules, Validator>> = {
  content(value, name) {
    aString(value, name);
    compileSelector(value as string);
  },
  comments: aBoolean,
};

export const splitExtractOptions = /* @__PURE__ */ (() =>
  extendOptions<ExtractRules>({ ...CLEAN_VALIDATORS, ...CONTENT_VALIDATORS }, REFUSED))();
