import * as main from 'tagmend';
import * as core from 'tagmend/core';
import { describe, expect, test } from 'vitest';
import { caseCount } from '../support/case-count.js';
import { generateMarkup } from '../support/generated-markup.js';
import { Random } from '../support/random.js';

function start(createParser, options) {
  const seen = { text: '', markup: '', open: [] };
  const handler = {
    open(element) {
      seen.open.push(element);
      seen.markup += `<${element.name}>`;
    },
    close(element) {
      expect(element).toBe(seen.open.pop());
      seen.markup += `</${element.name}>`;
    },
    text(data) {
      seen.text += data;
      seen.markup += data;
    },
  };
  return { seen, parser: createParser(handler, options) };
}

describe.each([
  ['tagmend', main.createParser, {}],
  ['tagmend, with reports', main.createParser, { onRepair() {} }],
  ['tagmend/core', core.createParser, {}],
])('%s', (_, createParser, options) => {
  test.each([
    'plain words',
    '<p>One<p>Two',
    '<pre><code>let a;',
    '<table><tr><td>a<td><table><tr><td>b',
    '<b><p>one<p>two',
    '<!--c--><!doctype html><p>page',
  ])('flush hands on all text of %j, and the tree stays the same', (input) => {
    const { seen, parser } = start(createParser, options);
    for (let end = 1; end <= input.length; end++) {
      parser.write(input[end - 1]);
      parser.flush();
      expect(seen.text).toBe(input.slice(0, end).replace(/<[^>]*>?/g, ''));
    }
    parser.end();
    const whole = start(createParser, options);
    whole.parser.end(input);
    expect(seen.markup).toBe(whole.seen.markup);
  });

  test('events stay balanced, and no text is lost', () => {
    const random = new Random(1);
    const letters = ({ text }) => [...text.replace(/\s/g, '')].sort().join('');
    for (const { input } of generateMarkup({ seed: 1, count: caseCount(3000) })) {
      const [flushed, whole] = [0, 1].map(() => start(createParser, { ...options, as: 'fragment' }));
      for (const chunk of random.split(input)) {
        flushed.parser.write(chunk);
        flushed.parser.flush();
      }
      flushed.parser.end();
      whole.parser.end(input);
      expect([flushed.seen.open, letters(flushed.seen)], input).toEqual([[], letters(whole.seen)]);
    }
  });
});

test('it hands on the text of XML', () => {
  const { seen, parser } = start(main.createParser, { xml: true });
  parser.write('<a>one');
  parser.flush();
  expect(seen.markup).toBe('<a>one');
});

test('it is refused inside the handler', () => {
  const parser = main.createParser({ open: () => parser.flush() });
  expect(() => parser.write('<p>a')).toThrow('inside a handler');
});
