import { readdirSync } from 'node:fs';

/** The paths of the pages under docs/, from the project's root. */
export const DOC_PAGES = readdirSync(new URL('../../docs', import.meta.url), { recursive: true })
  .filter((path) => path.endsWith('.md'))
  .map((path) => `docs/${path.replaceAll('\\', '/')}`);
