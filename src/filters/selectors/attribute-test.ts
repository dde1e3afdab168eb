import { asciiLowerCase } from '../../html/characters.js';
import { namesIn } from '../../html/name-sets.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import type { ContextElement } from '../../model/settings.js';
import type { AttributePart } from './parse.js';

/** https://html.spec.whatwg.org/multipage/semantics-other.html#case-sensitivity-of-selectors */
const WITH_VALUES_IN_ANY_CASE =
  /* @__PURE__ */ namesIn(`accept accept-charset align alink axis bgcolor charset checked clear
  codetype color compact declare defer dir direction disabled enctype face frame hreflang http-equiv lang language link
  media method multiple nohref noresize noshade nowrap readonly rel rev rules scope scrolling selected shape target text
  type valign valuetype vlink`);

const SPACE = /[\t\n\f\r ]/;

function comparison(operator: string | null, wanted: string): (value: string) => boolean {
  switch (operator) {
    case null:
      return () => true;
    case '|':
      return (value) => value === wanted || value.startsWith(`${wanted}-`);
    case '~':
      return (value) => wanted !== '' && value.includes(wanted) && value.split(SPACE).includes(wanted);
    case '^':
      return (value) => wanted !== '' && value.startsWith(wanted);
    case '$':
      return (value) => wanted !== '' && value.endsWith(wanted);
    case '*':
      return (value) => wanted !== '' && value.includes(wanted);
    default:
      return (value) => value === wanted;
  }
}

/** The `names` option and other filters may have changed the case of an HTML element's attributes. */
function attributeValue({ attribs, namespace }: ContextElement, name: string, folded: string): string | undefined {
  for (const key in attribs) {
    if (
      key === name ||
      (namespace === HTML_NAMESPACE && key.length === folded.length && asciiLowerCase(key) === folded)
    )
      return String(attribs[key]);
  }
  return undefined;
}

export function attributeTest({
  name,
  operator,
  value: wanted,
  ignoreCase,
}: AttributePart): (element: ContextElement) => boolean {
  const folded = asciiLowerCase(name);
  const exactly = comparison(operator, wanted);
  const inAnyCase = comparison(operator, asciiLowerCase(wanted));
  const ignoresCaseInHtml = ignoreCase === null && WITH_VALUES_IN_ANY_CASE.has(folded);
  const isNegated = operator === '!';
  return (element) => {
    const value = attributeValue(element, name, folded);
    if (value === undefined) return isNegated;
    const ignoresCase = ignoreCase === true || (ignoresCaseInHtml && element.namespace === HTML_NAMESPACE);
    return (ignoresCase ? inAnyCase(asciiLowerCase(value)) : exactly(value)) !== isNegated;
  };
}
