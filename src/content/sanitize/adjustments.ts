import { asciiLowerCase } from '../../html/characters.js';
import type { Location } from '../../model/locations.js';
import { anElementName } from '../../model/options/context.js';
import { aBoolean, aFunction, listOf, type Validator } from '../../model/options/validators.js';
import { type AllowedAttributes, attributesExcept, attributeTestOf, safe } from '../support/allowed-names.js';
import { ACTIVE_ELEMENTS } from './script.js';

/** One thing that the sanitizer took out. */
export interface Removal {
  type: 'element' | 'attribute' | 'comment' | 'instruction';
  /** The name of the element or attribute, the target of the instruction, or `'#comment'`. */
  name: string;
  /** For an element: whether its content stayed. */
  unwrapped?: boolean;
  /** For an attribute: the name of its element. */
  element?: string;
  /** The value of the attribute, or the data of the comment or instruction. */
  value?: string;
  /** Where it is in the input, with `positions: true`. An attribute has the location of its element. */
  location?: Location;
}

/** Changes to the sanitizer's configuration. None of them lets script through: a name that would is a `TypeError`. */
export interface SanitizerAdjustments {
  /** More elements to keep, in any case and namespace. */
  allowElements?: readonly string[];
  /** More attributes to keep: a list for all elements, or lists by element, with `'*'` for all. `data-*` is a prefix. */
  allowAttributes?: AllowedAttributes;
  /** `true` keeps the content of an HTML element that is not listed, unless that is raw text or is never shown. */
  keepContent?: boolean;
  /** Is told of each thing that goes, but not of what goes inside a removed element. */
  onRemove?: (removal: Removal) => void;
}

export const ADJUSTMENT_VALIDATORS: Readonly<Record<keyof SanitizerAdjustments, Validator>> = {
  // `meta` with `http-equiv` sends the reader to another page.
  allowElements: listOf(safe(anElementName, (name) => ACTIVE_ELEMENTS.has(name) || name === 'use' || name === 'meta')),
  allowAttributes: attributesExcept(/^(?:on|srcdoc$|shadowrootmode$|http-(?:equiv$|\*))/),
  keepContent: aBoolean,
  onRemove: aFunction,
};

export type ResolvedAdjustments = Readonly<ReturnType<typeof resolveAdjustments>>;

export function resolveAdjustments({
  allowElements = [],
  allowAttributes,
  keepContent,
  onRemove,
}: SanitizerAdjustments) {
  return {
    elements: new Set(allowElements.map(asciiLowerCase)),
    allowsAttribute: attributeTestOf(allowAttributes),
    keepContent,
    onRemove,
  };
}
