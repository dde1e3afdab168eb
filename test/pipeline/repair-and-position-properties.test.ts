// Properties of repairs, positions and preserved output, on generated markup.

import * as tagmend from 'tagmend';
import { expect, test } from 'vitest';
import { caseCount } from '../support/case-count.js';
import { browserOptions, describeCase } from '../support/contexts.js';
import { recordEvents } from '../support/events.js';
import { generateMarkup } from '../support/generated-markup.js';
import { Random } from '../support/random.js';
import { tagmendTree } from '../support/trees.js';

const COUNT = caseCount(1500);

function forGenerated(seed, check) {
  const random = new Random(seed);
  const failures = [];
  for (const sample of generateMarkup({ seed, count: COUNT, recentSyntax: true })) {
    const problem = check(sample, { ...browserOptions(sample), synthesizeParents: random.oneIn(2) }, random);
    if (problem) failures.push(`${describeCase(sample)}: ${problem}`);
  }
  expect(failures.sort((one, other) => one.length - other.length).slice(0, 12)).toEqual([]);
}

const differ = (one, other) => JSON.stringify(one) !== JSON.stringify(other) && JSON.stringify([one, other]);

function trace(chunks, options) {
  const repairs = [];
  const places = [];
  const note = (...args) => places.push(args.at(-1));
  const handler = {
    close: ({ location }) => note(location),
    text: note,
    comment: note,
    instruction: note,
    doctype: note,
  };
  const parser = tagmend.createParser(handler, {
    ...options,
    positions: true,
    onRepair: (repair) => repairs.push(repair),
  });
  for (const chunk of chunks) parser.write(chunk);
  parser.end();
  return { repairs: repairs.map((repair) => JSON.stringify(repair)).sort(), places };
}

test('following the input changes no event', () => {
  forGenerated(11, ({ input }, options) => {
    const followed = recordEvents(tagmend, [input], { ...options, positions: true, onRepair() {} });
    return differ(followed, recordEvents(tagmend, [input], options));
  });
});

test('repairs and positions do not depend on how the input is cut', () => {
  forGenerated(12, ({ input }, options, random) => {
    const [cut, whole] = [random.split(input), [input]].map((chunks) => trace(chunks, options));
    return differ(cut.repairs, whole.repairs) || differ(cut.places, whole.places);
  });
});

test('nor does what the settings for near-HTML give', () => {
  const settings = {
    keepText: true,
    opaque: [
      ['<?', '>'],
      ['&#', ';'],
      ['&#x', '"'],
    ],
    selfClosing: true,
  };
  forGenerated(13, ({ input }, options, random) => {
    const all = { ...options, ...settings, partial: random.oneIn(2) };
    return differ(recordEvents(tagmend, random.split(input), all), recordEvents(tagmend, [input], all));
  });
});

test('every location runs forwards, and its line and column are those of its offset', () => {
  forGenerated(14, ({ input }, options) => {
    const placeOf = (offset) => {
      const lines = input.slice(0, offset).split(/\r\n?|\n/);
      return [lines.length, lines.at(-1).length + 1];
    };
    const isWrong = ({ startOffset, endOffset, startLine, startCol, endLine, endCol }) =>
      startOffset > endOffset ||
      differ([startLine, startCol, endLine, endCol], [...placeOf(startOffset), ...placeOf(endOffset)]);
    return JSON.stringify(trace([input], options).places.find(isWrong));
  });
});

test('preserved output parses to the same tree as plain output', () => {
  forGenerated(15, (sample, options) => {
    const [kept, plain] = [true, false].map((preserve) => tagmend.balance(sample.input, { ...options, preserve }));
    const [keptTree, plainTree] = [kept, plain].map((input) => tagmendTree(tagmend, { ...sample, input }));
    // Some trees cannot be written so that they parse back, and a plain CR does not survive.
    const survives = tagmend.balance(plain, options) === plain && !/<!doctype(?! html>)/i.test(sample.input);
    return survives && keptTree !== plainTree && JSON.stringify(kept);
  });
});

test('input that needs no repair is preserved to the character', () => {
  forGenerated(16, ({ input }, options) => {
    let isSound = true;
    const onRepair = ({ code }) => (isSound &&= code === 'optional-start-tag');
    const kept = tagmend.balance(input, { ...options, preserve: true, onRepair });
    return isSound && !/selectedcontent|<!\[CDATA\[\]\]>/i.test(input) && differ(kept, input);
  });
});
