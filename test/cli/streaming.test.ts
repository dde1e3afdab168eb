import { describe, expect, test } from 'vitest';
import { RUNS_SLOW_TESTS } from '../support/case-count.js';
import { folderWith, linesOf, SMALL_HEAP, start, success, until } from '../support/command.js';

describe('streaming', () => {
  test('output appears while input is arriving', async () => {
    const { child, seen, result } = start([]);
    child.stdin.write('<p>one<p>');
    await until(() => seen.stdout.includes('one</p>'));
    child.stdin.end('two');
    expect(await result).toEqual(success('<p>one</p><p>two</p>'));
  });

  test('so does the tree, with a line for attributes that come too late', async () => {
    const { child, seen, result } = start(['tree']);
    child.stdin.write('<body>one<br>');
    await until(() => seen.stdout.includes('<br>'));
    child.stdin.end('<body lang=en>');
    expect(linesOf((await result).stdout).slice(2)).toEqual([
      '  <body>',
      '    "one"',
      '    <br>',
      '    (added to <body>: lang="en")',
    ]);
  });

  test.runIf(RUNS_SLOW_TESTS)('input waits for a reader that does not read', async () => {
    const { child, seen, result } = start([]);
    const paragraphs = `<p>${'oak '.repeat(250)}</p>`.repeat(4000);
    child.stdin.write('<hr>');
    await until(() => seen.stdout !== '');
    child.stdout.pause();
    child.stdin.end(paragraphs);
    await new Promise((resolve) => setTimeout(resolve, 500));
    expect(child.stdin.writableFinished).toBe(false);
    child.stdout.resume();
    expect((await result).stdout === `<hr>${paragraphs}`).toBe(true);
  });

  test.runIf(RUNS_SLOW_TESTS).each([
    [[], '', ''],
    [['tree'], '"', '"\n'],
  ])('%j takes a file larger than its heap', async (args, before, after) => {
    const text = 'oak '.repeat(10_000_000);
    const folder = folderWith({ 'large.html': text });
    const { stdout, ...rest } = await start([...args, 'large.html'], folder, SMALL_HEAP).result;
    expect(rest).toEqual({ stderr: '', status: 0 });
    expect(stdout === before + text + after).toBe(true);
  });
});
