import { aBoolean, type Validator } from '../../model/options/validators.js';

/** What `toText` writes beside the text that is shown. Each is off by default. */
export interface TextRules {
  /** Start each list item with its number or a bullet, and indent it by its depth. */
  markers?: boolean;
  /** Put a link's address in brackets after its text. */
  links?: boolean;
  /** Put an image's description in its place. */
  alt?: boolean;
  /** Keep what `hidden` or a `style` attribute hides. */
  keepHidden?: boolean;
}

export const TEXT_VALIDATORS: Readonly<Record<keyof TextRules, Validator>> = {
  markers: aBoolean,
  links: aBoolean,
  alt: aBoolean,
  keepHidden: aBoolean,
};
