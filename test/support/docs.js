import { readdirSync, readFileSync } from 'node:fs';

/** The paths of the pages under docs/, from the project's root. */
export const DOC_PAGES = readdirSync(new URL('../../docs', import.meta.url), { recursive: true })
  .filter((path) => path.endsWith('.md'))
  .map((path) => `docs/${path.replaceAll('\\', '/')}`);

/** The code of the first block in this language on a page. */
export function codeIn(page, language) {
  const text = readFileSync(new URL(`../../docs/${page}`, import.meta.url), 'utf8');
  return new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'ms').exec(text)[1];
}
