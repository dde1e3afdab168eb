// Chromium applies `<template for>` to generated markup, and the text must be that of its tree.

import { clean, toText } from 'tagmend';
import { withChromium } from '../support/chromium.js';
import { Random } from '../support/random.js';
import { check, expectSame } from './check.js';

const NAMES = ['a', 'b', 'c'];

/** `depth` is how many more levels may follow. */
function markupFrom(random, depth, isInTemplate = false) {
  const pieces = Array.from({ length: random.below(7) }, () => {
    const name = random.pick(NAMES);
    const kind = random.below(depth === 0 ? 5 : 8);
    if (kind < 2) return `${random.below(100)}.`;
    // A range that a template leaves open would reach into the page. We end it with the template, and so keep more text.
    if (kind < 5 && kind > 2 && isInTemplate) return `<?start name="${name}">${random.below(100)}.<?end>`;
    if (kind < 5) return [`<?marker name="${name}">`, `<?start name='${name}'>`, '<?end>'][kind - 2];
    if (kind === 5 || isInTemplate) return `<div>${markupFrom(random, depth - 1, isInTemplate)}</div>`;
    return `<template for=${name}>${markupFrom(random, depth - 1, true)}</template>`;
  });
  return pieces.join('');
}

export async function* templatePatches({ count, seed }) {
  const random = new Random(seed);
  const cases = Array.from({ length: count / 5 }, () => ({
    context: null,
    input: `<body>${markupFrom(random, 2)}${markupFrom(random, 2)}`,
  }));
  const applied = await withChromium(({ serializations }) => serializations(cases));
  for (const [index, { input }] of cases.entries()) {
    const expected = toText(applied[index].replace(/<\?[^>]*>/g, ''));
    yield check(input, () => {
      expectSame('toText', toText(input), expected);
      expectSame('clean', toText(clean(input)), expected);
    });
  }
}
