// What XML allows, for the stages that read and write it. https://www.w3.org/TR/xml/#charsets

// These are the insides of character classes, for patterns with the `u` flag.
export const NAME_START =
  ':A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C\\u200D\\u2070-\\u218F' +
  '\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\u{10000}-\\u{EFFFF}';
export const NAME_PART = `${NAME_START}\\-.0-9\\xB7\\u0300-\\u036F\\u203F\\u2040`;
/** Not even a reference may stand for one of these. With the `u` flag, a whole pair of surrogates does not match. */
export const FORBIDDEN = '\\0-\\x08\\v\\f\\x0E-\\x1F\\uD800-\\uDFFF\\uFFFE\\uFFFF';

export const NAME = `[${NAME_START}][${NAME_PART}]*`;

const REFERENCES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function referenceTo(character: string): string {
  return REFERENCES[character] ?? `&#${character.codePointAt(0)};`;
}
