import { clean } from 'tagmend';
import { readPagesAndPastes } from '../support/data.js';
import { check, expectSame } from './check.js';

/** Cleaning a second time changes nothing. What the first time changes is for the `meaning` suite to judge. */
export function* cleanPages() {
  for (const { name, text } of readPagesAndPastes()) {
    yield check(name, () => {
      const cleaned = clean(text, { baseUrl: 'https://example.org/a/' });
      expectSame('cleaned again', clean(cleaned), cleaned);
    });
  }
}
