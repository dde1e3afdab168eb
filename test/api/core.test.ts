import * as tagmend from 'tagmend';
import * as core from 'tagmend/core';
import { expect, test } from 'vitest';
import { caseCount } from '../support/case-count.js';
import { browserOptions, describeCase } from '../support/contexts.js';
import { recordEvents } from '../support/events.js';
import { generateMarkup } from '../support/generated-markup.js';
import { Random } from '../support/random.js';

const VARIANTS = [
  {},
  { synthesizeParents: true },
  { keepText: true, partial: true },
  { scripting: true },
  { limits: { depth: 3 } },
  { filters: [tagmend.dropComments(), tagmend.renameElements('b', 'script')] },
];

test('it gives what the main entry gives', () => {
  const random = new Random(31);
  for (const sample of generateMarkup({ seed: 31, count: caseCount(600), recentSyntax: true })) {
    const options = { ...browserOptions(sample), ...random.pick(VARIANTS) };
    const input = random.oneIn(10) ? `\uFEFF${sample.input}` : sample.input;
    const chunks = random.split(input);
    const results = (entry) => [
      entry.balance(input, options),
      tagmend.serialize(entry[sample.context === null ? 'parseDocument' : 'parseFragment'](input, options)),
      recordEvents(entry, chunks, options),
    ];
    expect(results(core), describeCase(sample)).toEqual(results(tagmend));
  }
});

test('what only the main entry takes is refused, with a pointer to it', () => {
  expect(() => core.balance('', { xml: true })).toThrow(/Unknown option "xml".*import from "tagmend"/);
  expect(() => core.parseFragment(new Uint8Array(1))).toThrow(/must be a string.*import from "tagmend"/);
  expect(() => core.createParser({}).write(null)).toThrow(/^Input must be a string, not null$/);
  expect(() => core.parseDocument('', { context: 'td' })).toThrow(/"context" is for fragments/);
});

test('it has the same limits, and can be stopped', () => {
  expect(() => core.balance('<a b c>', { limits: { attributes: 1 } })).toThrow(tagmend.LimitError);
  const closed = [];
  const parser = core.createParser({ text: () => parser.stop(), close: ({ name }) => closed.push(name) });
  parser.end('<p><i>a<b>b</b>');
  expect(closed).toEqual(['i', 'p']);
});
