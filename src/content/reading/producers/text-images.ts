// Forums and blogs draw emoji and formulas as images, whose description is what the author typed.

import type { ElementRecord } from '../../../model/events.js';
import { classNames, hasClass } from '../../support/classes.js';
import { copyOf } from '../../support/vocabulary.js';
import type { SubtreeRule } from '../rule.js';
import { formulaOf } from './typed-tex.js';

export const EMOJI_CLASS = /(?:^|[\s_-])(?:emoji|emoticon|smiley|smilie)(?:$|\s)/;
export const FORMULA_CLASS = /* @__PURE__ */ classNames(
  'latex tex math ql-img-inline-formula ql-img-displayed-equation',
);
/** A description such as "Smile" would read as a word of the sentence. */
const NO_WORD = /[^\p{L} ]/u;

function standsForText(element: ElementRecord): boolean {
  const text = element.attribs.alt ?? '';
  return hasClass(element, EMOJI_CLASS) ? NO_WORD.test(text) : hasClass(element, FORMULA_CLASS) && text.trim() !== '';
}

/** Typed symbols such as `:)` would join their neighbours. */
function setApart(emoji: string): string {
  return /^[!-~]/.test(emoji) ? ` ${emoji} ` : emoji;
}

export const TEXT_IMAGES: SubtreeRule = {
  producer: 'text-images',
  trigger: { elements: ['img'], matches: standsForText },
  subtree(image) {
    const { element } = image;
    const text = (element.attribs.alt as string).trim();
    const replacement = hasClass(element, EMOJI_CLASS) ? setApart(text) : formulaOf(text, false);
    if (replacement === null) return [image];
    image.children = [replacement];
    image.element = copyOf(element, 'span', {});
    return [image];
  },
};
