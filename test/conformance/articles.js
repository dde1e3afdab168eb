// The acceptance cases for `extract`.

import { readFileSync } from 'node:fs';
import { extract } from 'tagmend/extract';
import { dataPath } from '../support/data.js';
import { check, expectSame } from './check.js';

export function* articles() {
  const cases = JSON.parse(readFileSync(dataPath('cases', 'articles.json'), 'utf8'));
  for (const { name, input, options, has = [], lacks = [], fields = {} } of cases) {
    yield check(name, () => {
      const found = extract(input, options);
      expectSame('missing', has.filter((text) => !found.html.includes(text)).join(), '');
      expectSame('kept', lacks.filter((text) => found.html.includes(text)).join(), '');
      for (const [field, value] of Object.entries(fields)) expectSame(field, [found[field]], [value]);
    });
  }
}
