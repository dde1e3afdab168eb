// A doctype ends at the first `>`, even inside quotes, so it is cut out first and then taken apart.
// https://html.spec.whatwg.org/multipage/parsing.html#doctype-state

import { asciiLowerCase, isSpace, skipSpace } from '../../html/characters.js';
import type { DoctypeToken } from '../../html/doctype.js';

/** `body` is what stands between `<!doctype` and `>`, or the end of the input if it is not `closed`. */
export function readDoctype(body: string, closed: boolean, hasBlock = false): DoctypeToken {
  // Quirks are forced unless reading gets to a place where a doctype may end.
  const doctype: DoctypeToken = { name: null, publicId: null, systemId: null, forceQuirks: true };
  // A template block may stand for any of the parts, so all of them are kept as the name. No name may hold `>`.
  if (hasBlock && !/^\s*html\s+(public|system)|>/i.test(body)) return { ...doctype, name: body.trim() };
  const nameStart = skipSpace(body, 0);
  let index = nameStart;
  while (index < body.length && !isSpace(body.charCodeAt(index))) index++;
  if (index === nameStart) return doctype;
  doctype.name = asciiLowerCase(body.slice(nameStart, index));
  index = skipSpace(body, index);

  const readIdentifier = (part: 'publicId' | 'systemId'): boolean => {
    const quote = body[index];
    if (quote !== '"' && quote !== "'") return false;
    const end = body.indexOf(quote, index + 1);
    doctype[part] = body.slice(index + 1, end < 0 ? undefined : end);
    index = skipSpace(body, end + 1);
    return end >= 0;
  };

  if (index < body.length) {
    const keyword = asciiLowerCase(body.slice(index, index + 6));
    if (keyword !== 'public' && keyword !== 'system') return doctype;
    index = skipSpace(body, index + 6);
    if (keyword === 'public' && !readIdentifier('publicId')) return doctype;
    if ((keyword === 'system' || index < body.length) && !readIdentifier('systemId')) return doctype;
  }
  // Rubbish after the last identifier is skipped, and then even the end of the input does no harm.
  doctype.forceQuirks = !closed && index === body.length;
  return doctype;
}
