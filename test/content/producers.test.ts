import { readdirSync, readFileSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { clean, cleaningPipeline } from '../../dist/content/clean/clean.js';
import { resolveCleanParsing } from '../../dist/content/cleaner/cleaner.js';
import { MARKDOWN_RULES } from '../../dist/content/markdown/rules.js';
import { markdownPipeline, toMarkdown } from '../../dist/content/markdown/to-markdown.js';
import { CLEANING_RULES } from '../../dist/content/reading/reader.js';
import { UNSEEN } from '../../dist/content/reading/rule.js';
import { TEXT_RULES } from '../../dist/content/text/rules.js';
import { TEXT_PARSING, textPipeline, toText } from '../../dist/content/text/to-text.js';
import { resolveOptions } from '../../dist/model/options/options.js';

const FOLDER = new URL('../../html-fixtures/producers/', import.meta.url);
const LISTS = [CLEANING_RULES, TEXT_RULES, MARKDOWN_RULES];
const RULES = [...new Set(LISTS.flatMap(({ rules }) => rules))];
const PRODUCERS = readdirSync(FOLDER).map((file) => file.replace(/\.txt$/, ''));
const CALLS = { clean, toText, toMarkdown };
const STREAMS = {
  clean: (options) => cleaningPipeline(options, resolveCleanParsing({}, true)),
  toText: (options) => textPipeline(options, resolveOptions(TEXT_PARSING, { isStream: true, rescues: true })),
  toMarkdown: (options) => markdownPipeline(options, resolveCleanParsing({}, true)),
};

function fixtureOf(producer) {
  const [, input, ...sections] = readFileSync(new URL(`${producer}.txt`, FOLDER), 'utf8')
    .replace(/\n$/, '')
    .split(/\n\n=== (?:input\n)?/);
  const cases = sections.map((section) => {
    const [, call, options, output] = /^(\w+) ?([^\n]*)\n(.*)$/s.exec(section);
    return { call, options: JSON.parse(options || '{}'), output };
  });
  return { input, cases };
}

afterEach(() => vi.restoreAllMocks());

test('each rule has a fixture, and each fixture a rule', () => {
  expect(new Set(PRODUCERS)).toEqual(new Set(RULES.map(({ producer }) => producer)));
});

test.each(PRODUCERS)('%s, whole and a character at a time', (producer) => {
  const { input, cases } = fixtureOf(producer);
  expect(new Set(cases.map(({ call }) => call))).toEqual(new Set(Object.keys(CALLS)));
  for (const { call, options, output } of cases) {
    expect(CALLS[call](input, options), call).toBe(output);
    const { pipeline, writer } = STREAMS[call](options);
    for (const character of input.split('')) pipeline.write(character, false);
    pipeline.write('', true);
    expect(writer.take(), `${call} as a stream`).toBe(output);
  }
});

test.each(RULES.map((rule) => [rule.producer, rule]))('the fixture %s needs rule %#', (producer, rule) => {
  const { input, cases } = fixtureOf(producer);
  const outputs = () => cases.map(({ call, options }) => CALLS[call](input, options));
  const withRule = outputs();
  if (rule === UNSEEN) for (const list of LISTS) vi.spyOn(list, 'unseenIndex', 'get').mockReturnValue(-1);
  else vi.spyOn(rule, 'trigger', 'get').mockReturnValue({ matches: () => false });
  expect(outputs()).not.toEqual(withRule);
});
