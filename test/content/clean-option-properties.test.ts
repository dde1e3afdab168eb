// What holds under every option of `clean`, on generated markup with the signs of all producers in it.

import { balance, clean, cleaner, createParser } from 'tagmend';
import { expect, test } from 'vitest';
import { caseCount } from '../support/case-count.js';
import { CLEAN_CONFIGS } from '../support/clean-configs.js';
import { producerMarkup } from '../support/producer-markup.js';
import { Random } from '../support/random.js';

const COUNT = caseCount(200);
const ACTIVE = /^(?:script|style|iframe|object|embed|svg|template|noscript|base|link|meta)$/;

function scriptIn(html) {
  let found = null;
  const open = ({ name, attribs }) => {
    if (ACTIVE.test(name)) found = name;
    for (const [key, value] of Object.entries(attribs)) {
      const loads = key === 'style' && /url|expression|image-set|\\|\/\*/i.test(value);
      if (loads || key.startsWith('on') || (/^(?:href|src)$/.test(key) && /^\s*javascript:/i.test(value))) found = key;
    }
  };
  createParser({ open }).end(html);
  return found;
}

function streamed(input, options, random) {
  const pieces = [];
  const collect = {
    open: ({ name, attribs }) => pieces.push(`<${name}${JSON.stringify(attribs)}>`),
    close: ({ name }) => pieces.push(`</${name}>`),
    text: (data) => pieces.push(data),
  };
  const parser = createParser(collect, {
    as: 'fragment',
    scripting: true,
    keepText: true,
    rescue: true,
    filters: [cleaner(options)],
  });
  for (let start = 0, end = 0; start < input.length; start = end) {
    end = random === null ? input.length : start + random.pick([1, 2, 7, 30]);
    parser.write(input.slice(start, end));
  }
  parser.end();
  return pieces.join('');
}

function problemOf(input, options, random) {
  const once = clean(input, options);
  if (scriptIn(once)) return ['script', once];
  const twice = clean(once, options);
  if (twice !== once) return ['cleaned again', once, twice];
  const names = Array.from(once.replace(/"[^"]*"|<math.*?<\/math>/gs, '').matchAll(/<([a-z]\w*)/g), ([, name]) => name);
  if (names.some((name) => options.onlyElements?.includes(name) === false)) return ['not listed', once];
  const filtered = balance(input, {
    as: 'fragment',
    scripting: true,
    keepText: true,
    rescue: true,
    filters: [cleaner(options)],
  });
  if (filtered !== once) return ['as a filter', once, filtered];
  return streamed(input, options, random) === streamed(input, options, null) ? null : ['in pieces'];
}

test.each(Object.entries(CLEAN_CONFIGS))('%s: no script, and the same again and in streams', (_, options) => {
  const random = new Random(31);
  const failures = [];
  for (let count = 0; count < COUNT; count++) {
    const input = producerMarkup(random).join('');
    const problem = problemOf(input, options, random);
    if (problem) failures.push(JSON.stringify([input, ...problem]));
  }
  expect(failures.sort((one, other) => one.length - other.length).slice(0, 4)).toEqual([]);
});
