import { expect, test } from 'vitest';
import { caseCount, RUNS_SLOW_TESTS } from '../../support/case-count.js';
import { browserOptions } from '../../support/contexts.js';
import { recordEvents } from '../../support/events.js';
import { generateMarkup } from '../../support/generated-markup.js';
import { nearlyUsual } from '../../support/nearly-usual.js';
import { Random } from '../../support/random.js';
import {
  loadCopy,
  padded,
  scannerDifference,
  scans,
  WINDOW,
  withoutScanner,
  withScanner,
} from '../../support/scanner-comparison.js';

const COUNT = caseCount(1500);

/** Among them code units whose low or high byte is a character of markup, and names around 16 characters. */
const SCRAPS = `< < > > </ / /> = =" =' " ' <a <a <p <B <x-y <x </a> </p> </B> </x> <script <script> </script </SCRIPT>
  <style> </style> <title> </title> <svg> </svg> <textarea> <noscript> <!-- <!-- --> --!> - -- ! <? <![CDATA[ ]]> [ b id
  ID 1 & &amp; &amp &#xD83D;&#xDE00; &copy= \u013C \u3C00 \u2222 \uFF3E \u8000 \x7F \x01 \xA0 \uD83D data-abcdefghij
  data-abcdefghijk data-abcdefghijkl &copy &not &notin; ; &# &#x 41 &#13; &#0; &NotSquareSubset; &#000000000000065
  <script><!-- <!--<script> <script><!--<SCRIPT </script> </script>`
  .split(/[ \n]+/)
  .concat(' ', ' ', ' ', '\n', '\t', '\f', '\r', '\r\n', '\0', ' '.repeat(15), `\r\n${'\t'.repeat(14)}`);

const scraps = (random) => Array.from({ length: 1 + random.below(16) }, () => random.pick(SCRAPS)).join('');

function expectNoDifference(random, cases) {
  const differences = cases.flatMap(
    ([input, placing]) =>
      scannerDifference(random.pick(padded(input, random.below(input.length + 1))), placing, random) ?? [],
  );
  expect(differences.sort((one, other) => one.length - other.length).slice(0, 5)).toEqual([]);
}

test('generated markup reads the same with and without the scanner, wherever a window or a chunk ends', () => {
  const samples = Array.from(generateMarkup({ seed: 1, count: COUNT, recentSyntax: true }));
  expectNoDifference(
    new Random(1),
    samples.map((sample) => [sample.input, browserOptions(sample)]),
  );
});

test.each([nearlyUsual, scraps])('so does markup of the kind %o', (generate) => {
  const random = new Random(2);
  expectNoDifference(
    random,
    Array.from({ length: COUNT * 2 }, () => [generate(random), {}]),
  );
});

const numbered = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');

test.runIf(RUNS_SLOW_TESTS).each([
  ['a token for each character', '<'.repeat(WINDOW * 2)],
  ['a replacement for each character', `<p>${'&\r'.repeat(WINDOW / 2 - 4)}<p>`],
  ['more references than there are numbers', numbered(9000, (index) => `<br a="&#${index}">&#${index};`)],
  ['an attribute for every two', `<p${' a'.repeat(WINDOW / 2 - 2)}>`],
  ['tokens longer than a window', `<p a="$">$<!--$--><script>$</script><p$>`.replaceAll('$', 'y'.repeat(WINDOW + 1))],
  ['more names than there are numbers', numbered(7000, (index) => `<br a${index}="b" c="d">${' '.repeat(index % 9)}`)],
  ['raw text that the scanner takes for markup', '<title><a b="</title><i c="d">e</i>'.repeat(600)],
  ['markup that it takes for raw text', '<svg><style><g a="b"/>&lt;</style></svg>'.repeat(600)],
])('%s', (_, input) => {
  expect(scannerDifference([input], {}, new Random(3))).toBeUndefined();
});

const page = (name) => numbered(600, (index) => `<p ${name}${index}="${name}">${name} ${index}</p>\n  `);

test('a parser that starts inside a handler does not disturb the outer one', () => {
  const [outer, inner] = [page('outer'), page('inner')];
  const found = new Set();
  let count = 0;
  const parsing = (next) => ({
    text(data) {
      if (count++ % 99 === 0) found.add(withScanner.balance(inner));
      next.text(data);
    },
  });
  expect(withScanner.balance(outer, { filters: [parsing] })).toBe(outer);
  expect([...found]).toEqual([inner]);
});

test('nor do parsers that take turns, or a chunk that repeats the last', () => {
  const pages = [page('one'), page('other')];
  const texts = ['', ''];
  const parsers = texts.map((_, index) => withScanner.createParser({ text: (data) => (texts[index] += data) }));
  for (const index of [0, 1, 0, 0, 1, 1]) parsers[index].write(pages[index]);
  for (const parser of parsers) parser.end();
  expect(texts).toEqual(pages.map((each) => each.replace(/<.*?>/g, '').repeat(3)));
});

test('a parser stops in the middle of the tape', () => {
  const names = [];
  const parser = withScanner.createParser({
    open({ name }) {
      names.push(name);
      if (name === 'script') parser.stop();
    },
    text: (data) => names.push(data),
  });
  parser.end(`<div><script>a</script>${page('rest')}`);
  expect(names).toEqual(['div', 'script']);
});

test('bytes are scanned, and snippets are not', () => {
  const before = scans.count;
  withScanner.balance('<p>a'.repeat(200));
  expect(scans.count).toBe(before);
  expect(withScanner.balance(Buffer.from(page('é')))).toBe(page('é'));
  expect(scans.count).toBeGreaterThan(before);
});

test('it does without WebAssembly altogether', () => {
  expect(recordEvents(loadCopy(undefined), [page('a')])).toEqual(recordEvents(withoutScanner, [page('a')]));
});
