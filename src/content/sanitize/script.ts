// What goes whatever the configuration says. Names are in lower case.

import { asciiLowerCase } from '../../html/characters.js';
import type { ReparseRisks } from './reparse-risks.js';

/** In any namespace, since a second parse may give them another. */
export const ACTIVE_ELEMENTS: ReadonlySet<string> = new Set(['base', 'embed', 'frame', 'iframe', 'object', 'script']);
const ANIMATIONS: ReadonlySet<string> = new Set(['animate', 'animatetransform', 'set']);

/** By its shape, since browsers keep adding handlers. The shortest are `oncut` and `onend`. */
const HANDLER = /^on[a-z]{3}[a-z\d]*$/;
const ANIMATED_LINK = /(?:^|:)href$/;
const IGNORED_IN_URL = /^[\0- ]+|[\t\n\r]/g;

function isScriptUrl(url: string): boolean {
  return asciiLowerCase(url.replace(IGNORED_IN_URL, '').slice(0, 'javascript:'.length)) === 'javascript:';
}

function navigates(element: string, attribute: string, { mayBeSvg, mayBeMathMl }: ReparseRisks): boolean {
  switch (attribute) {
    case 'href':
      return element === 'a' || element === 'area' || mayBeMathMl;
    case 'xlink:href':
      return (element === 'a' && mayBeSvg) || mayBeMathMl;
    case 'action':
      return element === 'form';
    case 'formaction':
      return element === 'button' || element === 'input';
    default:
      return false;
  }
}

export function isActiveElement(element: string, risks: ReparseRisks): boolean {
  return ACTIVE_ELEMENTS.has(element) || (element === 'use' && risks.mayBeSvg);
}

export function isActiveAttribute(element: string, attribute: string, value: string, risks: ReparseRisks): boolean {
  if (attribute === 'attributename') return risks.mayBeSvg && ANIMATIONS.has(element) && ANIMATED_LINK.test(value);
  // It would give a shadow root to whatever the output is put in.
  if (attribute === 'shadowrootmode') return element === 'template';
  return HANDLER.test(attribute) || (navigates(element, attribute, risks) && isScriptUrl(value));
}
