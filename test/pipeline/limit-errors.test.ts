import * as tagmend from 'tagmend';
import { describe, expect, test } from 'vitest';
import { RUNS_SLOW_TESTS } from '../support/case-count.js';
import { inChunks, numbered, stream, textOf } from '../support/limits.js';

const { balance, createParser, LimitError, parseDocument, parseFragment } = tagmend;

function errorOf(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
  return null;
}

describe('limits that refuse', () => {
  const whole = [parseFragment, parseDocument, balance];
  const streamed = [1, 1000].map((length) => (input, options) => stream(inChunks(input, length), options));
  const everyWay = [...whole, ...streamed];
  const TOO_LONG = 'A tag or comment is longer than 100 characters';
  const long = 'x'.repeat(100);

  test.each([
    ['tokenLength', 'a start tag', 100, `<a href="${long}">`, TOO_LONG],
    ['tokenLength', 'an end tag', 100, `</a ${long}>`, TOO_LONG],
    ['tokenLength', 'a tag that never ends', 100, `<a href="${long}`, TOO_LONG],
    ['tokenLength', 'a comment', 100, `<!--${long}-->`, TOO_LONG],
    ['tokenLength', 'a doctype', 100, `<!doctype ${long}>`, TOO_LONG],
    ['tokenLength', 'an instruction', 100, `<?php ${long}?>`, TOO_LONG],
    ['attributes', 'one tag', 2, '<p a b c>', 'A tag has more than 2 attributes'],
    ['reopened', 'reopening', 2, '<p><b><p>a<p>b<p>c', 'had to be reopened more than 2 times'],
    ['reopened', 'adoption', 2, '<b><div><div><div></b>', 'had to be reopened more than 2 times'],
    ['reopened', 'long attributes', 2, `<p><b id=${long.repeat(3)}><p>a`, 'had to be reopened more than 2 times'],
  ])('%s: %s', (limit, _, value, input, cause) => {
    for (const parse of everyWay) {
      const error = errorOf(() => parse(input, { limits: { [limit]: value } }));
      expect(error).toBeInstanceOf(LimitError);
      expect(error).toMatchObject({ name: 'LimitError', limit, value, option: `limits.${limit}` });
      expect(error.message).toContain(`${cause} (to allow it, raise limits.${limit})`);
      expect(errorOf(() => parse(input, { limits: { [limit]: value * 2 } }))).toBeNull();
    }
  });

  test('input just at a limit passes', () => {
    const limits = { tokenLength: 9, attributes: 2, reopened: 1, nodes: 5 };
    expect(balance('<p a b a><b><p>x', { limits })).toBe('<p a="" b=""><b></b></p><p><b>x</b></p>');
    expect(parseFragment('<p a b a><b><p>x', { limits }).children).toHaveLength(2);
  });

  test('text is no token, and has no limit', () => {
    const input = `${long}<script>${long}</script><svg><![CDATA[${long}]]>`;
    expect(textOf(stream([...input], { limits: { tokenLength: 20 } }).events)).toBe(long.repeat(3));
  });

  test('a stream refuses a long token without waiting for its end', () => {
    const parser = createParser({}, { limits: { tokenLength: 150 } });
    parser.write(`<!--${long}`);
    expect(() => parser.write(long)).toThrow(LimitError);
  });

  test('attributes merged into the body count together', () => {
    expect(() => balance('<body><body a><body b><body c>', { limits: { attributes: 2 } })).toThrow('limits.attributes');
  });

  test('by default a data URL of 20 MB passes, and 10,001 attributes do not', () => {
    expect(parseFragment(`<img src="${'A'.repeat(2e7)}">`).children[0].attribs.src).toHaveLength(2e7);
    expect(() => parseFragment(`<p${numbered(10_001, (n) => ` a${n}`)}>`)).toThrow('more than 10000 attributes');
  });

  test.each([
    ['siblings', '<br>'.repeat(11), parseFragment],
    ['a held table', `<table>${'<tr>'.repeat(11)}`, balance],
    ['open elements', '<div>'.repeat(12), balance],
    ['attributes', `<p${numbered(41, (n) => ` a${n}`)}>`, parseFragment],
  ])('nodes: %s', (_, input, parse) => {
    const options = { limits: { nodes: 10 } };
    expect(() => parse(input, options)).toThrow(/more than 10 nodes: stream the input .* raise limits\.nodes/);
    expect(stream([input], options).events).toEqual(stream([input]).events);
  });

  test.runIf(RUNS_SLOW_TESTS)('3,000 formatting elements are not reopened in 3,000 paragraphs', () => {
    const input = `<p>${numbered(3000, (n) => `<b id=${n}>`)}${'<p>x'.repeat(3000)}`;
    for (const parse of [parseFragment, (html) => createParser({}).end(html)]) {
      expect(errorOf(() => parse(input))).toMatchObject({ limit: 'reopened', value: 1_000_000 });
    }
  });

  test.runIf(RUNS_SLOW_TESTS)('a stream may go on reopening for ever', () => {
    const input = `<p><b>${'<p>x'.repeat(250_000)}`;
    const options = { limits: { reopened: 110_000 } };
    expect(errorOf(() => createParser({}, options).end(input))).toBeNull();
    expect(() => balance(input, options)).toThrow(LimitError);
  });

  test.each([{ depth: 0 }, { holdBack: -1 }, { nodes: 1.5 }, { reopened: '9' }, { size: 1 }])(
    '%o is no limit',
    (limits) => {
      expect(() => balance('', { limits })).toThrow(TypeError);
      expect(() => balance('', { limits })).toThrow(Object.keys(limits)[0]);
    },
  );
});
