import { load } from 'cheerio';
import { describe, expect, test } from 'vitest';
import * as tagmend from '../src/index.js';
import { browserOptions, describeCase } from './support/contexts.js';
import { recordEvents } from './support/events.js';
import { generateSoup } from './support/soup.js';

const { balance, createParser, LimitError, parseDocument, parseFragment } = tagmend;

const numbered = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');
const textOf = (events) => events.flatMap(([kind, data]) => (kind === 'text' ? data : [])).join('');

function inChunks(input, length) {
  return Array.from({ length: Math.ceil(input.length / length) }, (_, at) => input.substr(at * length, length));
}

/** Streams the chunks. Throws if the events do not nest. */
function stream(chunks, options = {}) {
  const reports = [];
  const onRepair = ({ code, name }) =>
    ['too-deep', 'hold-back-exceeded'].includes(code) && reports.push(`${code} ${name}`);
  const events = recordEvents(tagmend, chunks, { ...options, onRepair });
  const write = ([kind, data]) => ({ open: `<${data}>`, close: `</${data}>`, text: data, comment: `#${data}` })[kind];
  return { events, reports, html: events.map(write).join('') };
}

function depthOf(events) {
  let depth = 0;
  let deepest = 0;
  for (const [kind] of events) {
    if (kind === 'open') deepest = Math.max(deepest, ++depth);
    if (kind === 'close') depth--;
  }
  return deepest;
}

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

  test('3,000 formatting elements are not reopened in 3,000 paragraphs', () => {
    const input = `<p>${numbered(3000, (n) => `<b id=${n}>`)}${'<p>x'.repeat(3000)}`;
    for (const parse of [parseFragment, (html) => createParser({}).end(html)]) {
      expect(errorOf(() => parse(input))).toMatchObject({ limit: 'reopened', value: 1_000_000 });
    }
  }, 30_000);

  test('a stream may go on reopening for ever', () => {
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

describe('limits.depth', () => {
  test('deeper elements become siblings, and are reported', () => {
    const { html, reports } = stream(['<div>a<p>b<i>c<u>d</u>e</i>f</p>g</div>h'], { limits: { depth: 2 } });
    expect(html).toBe('<div>a<p>b</p><i>c</i><u>d</u>efg</div>h');
    expect(reports).toEqual(['too-deep i', 'too-deep u']);
  });

  test('by default elements nest as deep as in Chromium', () => {
    expect(stream(['<span>'.repeat(512)]).reports).toEqual([]);
    expect(depthOf(stream(['<span>'.repeat(600)]).events)).toBe(512);
    expect(depthOf(stream(['<span>'.repeat(600)], { as: 'document' }).events)).toBe(513);
    expect(depthOf(stream(['<span>'.repeat(600)], { limits: { depth: Infinity } }).events)).toBe(600);
  });

  test.each(['<font size=2>', '<div>', '<table><td>', '<svg><desc>', '<ul><li>'])(
    'cheerio takes 10,000 × %s',
    (tags) => {
      const $ = load(parseDocument(numbered(10_000, (n) => `${tags}${n} `)));
      expect($('body').text()).toBe(numbered(10_000, (n) => `${n} `));
      expect($.html()).toContain('9999 ');
    },
  );

  test('cheerio takes nested templates', () => {
    expect(load(parseDocument(`${'<template>'.repeat(10_000)}end`)).html()).toContain('end');
  });

  test.each(['<div>', '<table><td>', '<template>', '<b><object>'])('a stream that forgets %s loses no text', (tags) => {
    const { events } = stream(inChunks(`${`${tags}x`.repeat(60_000)}</table></div>y`, 2 ** 16));
    expect(textOf(events)).toBe(`${'x'.repeat(60_000)}y`);
    expect(depthOf(events)).toBe(512);
  });
});

describe('limits.holdBack', () => {
  // What delays nothing else may always take 64 Ki characters.
  const long = 'x'.repeat(70_000);
  const space = ' '.repeat(70_000);
  const HEAD = '<html><head></head>';

  test.each([
    ['a table', '<table><tr><td>a</td>b<td>c', '<table><tbody><tr><td>a</td>b<td>c</td></tr></tbody></table>', 'table'],
    ['rows without a table', `<template><tr>${long}<td>a`, `<template><tr>${long}<td>a</td></tr></template>`, 'tr'],
    ['a block in formatting', '<b><p>a</b>c', '<b><p>a</p></b><p><b></b>c</p>', 'b'],
    ['an implied body', '<html><div><frameset>a', `${HEAD}<body><div>a</div></body></html>`, 'frameset'],
    [
      'the head',
      `<head></head>${space}<meta>a`,
      `<html><head>${space}<meta></meta></head><body>a</body></html>`,
      'head',
    ],
    ['comments after the body', `<body></body><!--${long}-->a`, `${HEAD}<body>#${long}a</body></html>`, 'body'],
    [
      'a select',
      '<select><selectedcontent></selectedcontent><option>a</select>',
      '<select><selectedcontent></selectedcontent><option>a</option></select>',
      'select',
    ],
  ])('%s is let go, and the repair reported', (_, input, expected, name) => {
    for (const chunks of [[input], inChunks(input, 7)]) {
      const { html, reports } = stream(chunks, { limits: { holdBack: 0 } });
      expect(html).toBe(expected);
      expect(reports).toEqual([`hold-back-exceeded ${name}`]);
    }
    expect(stream([input]).html).not.toBe(expected);
    expect(stream([input]).reports).toEqual([]);
    expect(balance(input, { limits: { holdBack: 0 } })).toBe(balance(input));
  });

  test.each([
    ['a form closed under its children', '<form><div></form>a</div>b'],
    ['a second body tag', '<body>a<body id=b>'],
    ['a table that needs no repair', '<table><tr><td>a</table>'],
  ])('%s does not depend on it', (_, input) => {
    expect(stream([input], { limits: { holdBack: 0 } })).toEqual(stream([input]));
  });

  test('a link taken off the stack still closes after its children', () => {
    const { html } = stream(['<a><table><a>b</table>c'], { limits: { holdBack: 0 } });
    expect(html).toBe('<a><table><a>b</a></table></a><a>c</a>');
  });

  test('a table does not open inside the stray content in front of it', () => {
    expect(stream(['<table> <div>a'], { limits: { holdBack: 23 } }).html).toBe('<div>a</div><table> </table>');
  });

  test.each([
    ['a table', '<table><td>', 'text<br>'],
    ['a block in formatting', '<font><div>', '<p>text'],
    ['stray content after rows', '<template><tr>', '<hr>'],
    ['comments after the body', '<body></body>', '<!--c-->'],
  ])('%s goes out before the end', (_, start, repeated) => {
    let count = 0;
    const parser = createParser({ open: () => count++, comment: () => count++ }, { limits: { holdBack: 1000 } });
    parser.write(start + repeated.repeat(10_000));
    expect(count).toBeGreaterThanOrEqual(10_000);
  });
});

describe('long runs', () => {
  test('are decoded alike wherever they are cut', () => {
    const run = `${'a\r\n&amp;\r&#x41;&notit&copy='.repeat(50_000)}&#${'0'.repeat(40_000)}65;`;
    const [paragraph] = parseFragment(`<p title="${run}">${run}`).children;
    expect(paragraph.children[0].data).toBe(`${'a\n&\nA¬it©='.repeat(50_000)}A`);
    expect(paragraph.attribs.title).toBe(`${'a\n&\nA&notit&copy='.repeat(50_000)}A`);
  });

  test.each(['', '<table><td>'])('are one node however many pieces they have, after %j', (start) => {
    let [node] = parseFragment(start + 'ab\0'.repeat(100_000)).children;
    while (node.children) [node] = node.children;
    expect(node.data).toBe('ab'.repeat(100_000));
  });
});

test('on tag soup, tight limits lose no text and change nothing unreported', () => {
  const sortedText = ({ events }) => [...textOf(events)].sort().join('');
  let index = 0;
  for (const testCase of generateSoup({ seed: 3, count: 2500, recentSyntax: true })) {
    index++;
    const { input } = testCase;
    const options = { ...browserOptions(testCase), synthesizeParents: index % 2 === 0 };
    const free = stream([input], options);
    const depth = 1 + (index % 5);
    for (const limits of [
      { holdBack: 0 },
      { holdBack: 20 + (index % 150) },
      { depth },
      { depth, holdBack: index % 40 },
    ]) {
      const label = `${describeCase(testCase)} with ${JSON.stringify(limits)}`;
      const tight = stream([input], { ...options, limits });
      if (tight.reports.length === 0) expect(tight.html, label).toBe(free.html);
      if (limits.depth) expect(depthOf(tight.events), label).toBeLessThanOrEqual(depth + (testCase.context ? 0 : 1));
      if (limits.holdBack === undefined) expect(textOf(tight.events), label).toBe(textOf(free.events));
      // These two repairs drop or copy text themselves.
      else if (!/frameset|selectedcontent/i.test(input)) expect(sortedText(tight), label).toBe(sortedText(free));
      if (index % 5 === 0) expect(stream([...input], { ...options, limits }).events, label).toEqual(tight.events);
    }
  }
}, 30_000);
