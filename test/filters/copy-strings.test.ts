import { spawnSync } from 'node:child_process';
import { balance, parseDocument, serialize } from 'tagmend';
import { expect, test } from 'vitest';
import { RUNS_SLOW_TESTS } from '../support/case-count.js';

test('copying strings changes no result', () => {
  const html =
    '<!doctype html public "a long identifier"><a-very-long-name title="a long enough value">some long enough text<!--a long enough comment--><?a long enough instruction><body class="a late attribute value">';
  expect(serialize(parseDocument(html, { copyStrings: true }))).toBe(balance(html));
});

/** The megabytes that stay in use after keeping one string from each of 20 pages of 1 MB. */
function megabytesKept(keep) {
  const script = `import * as tagmend from 'tagmend';
    const page = (id) => Buffer.from('<a href="https://example.org/' + id + '">a text of some &amp; length</a><script>' + 'x'.repeat(1e6)).toString();
    const used = () => (gc(), gc(), process.memoryUsage().heapUsed / 1e6);
    const before = used();
    const kept = Array.from({ length: 20 }, (_, id) => (${keep})(page(id)));
    console.log(used() - before, kept.length);`;
  return Number.parseFloat(
    spawnSync(process.execPath, ['--expose-gc', '--input-type=module', '-e', script], { encoding: 'utf8' }).stdout,
  );
}

test.runIf(RUNS_SLOW_TESTS)('a kept string keeps its page, unless strings are copied', () => {
  const href = (options) => `(html) => tagmend.parseFragment(html, ${options}).firstChild.attribs.href`;
  expect(megabytesKept(href('{}'))).toBeGreaterThan(15);
  expect(megabytesKept(href('{ copyStrings: true }'))).toBeLessThan(3);
  expect(megabytesKept('(html) => tagmend.clean(html)')).toBeLessThan(3);
});

test.runIf(RUNS_SLOW_TESTS).each(['clean', 'toText'])(
  '%s keeps nothing of its last input, also if it throws',
  (name) => {
    const styled = `'<p style="color: rgb(1, 2, 3)">a</p>'.repeat(999) + '<script>' + html.repeat(10)`;
    expect(megabytesKept(`(html) => tagmend.${name}(${styled}).length`)).toBeLessThan(5);
    const failing = `${styled} + '</script><p a b c>', { limits: { attributes: 2 } }`;
    expect(megabytesKept(`(html) => { try { tagmend.${name}(${failing}); } catch {} }`)).toBeLessThan(5);
  },
);
