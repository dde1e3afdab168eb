import { load } from 'cheerio';
import { parseDocument } from 'tagmend';
import { describe, expect, test } from 'vitest';
import { RUNS_SLOW_TESTS } from '../support/case-count.js';
import { depthOf, inChunks, numbered, stream, textOf } from '../support/limits.js';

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

  test.runIf(RUNS_SLOW_TESTS).each(['<font size=2>', '<div>', '<table><td>', '<svg><desc>', '<ul><li>'])(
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

  test.runIf(RUNS_SLOW_TESTS).each(['<div>', '<table><td>', '<template>', '<b><object>'])(
    'a stream that forgets %s loses no text',
    (tags) => {
      const { events } = stream(inChunks(`${`${tags}x`.repeat(60_000)}</table></div>y`, 2 ** 16));
      expect(textOf(events)).toBe(`${'x'.repeat(60_000)}y`);
      expect(depthOf(events)).toBe(512);
    },
  );
});
