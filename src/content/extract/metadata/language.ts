import type { Sources } from './sources.js';
import { firstOf, tidied } from './values.js';

let languageNames: Intl.DisplayNames | undefined;

/** The canonical form of the first tag in a list, if `Intl` knows its language. */
function languageTagIn(text: string): string | null {
  // A POSIX locale may add an encoding.
  const [tag = ''] = text.replaceAll('_', '-').split(/[ ,;.@]/, 1);
  if (tag === '') return null;
  try {
    const { baseName, language } = new Intl.Locale(tag);
    languageNames ??= new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
    return /^(?:und|zxx|mul)\b/.test(baseName) || languageNames.of(language) === undefined ? null : baseName;
  } catch {
    return null;
  }
}

export function languageOf({ page: { declarations, boxes }, things, firstKept }: Sources): string | null {
  const candidates = [
    declarations.language,
    ...declarations.all('content-language og:locale dc.language language'),
    ...things.map((thing) => thing.inLanguage),
    boxes.findLast((box) => box.holds(firstKept) && box.isBlock && box.element.attribs.lang)?.element.attribs.lang,
  ];
  return firstOf(candidates, (value) => languageTagIn(tidied(value)));
}
