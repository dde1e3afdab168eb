import { describe, expect, test } from 'vitest';
import { folderWith, linesOf, run, success } from '../support/command.js';

describe('limits', () => {
  test.each([
    ['--max-token-length', `<a href="${'x'.repeat(100)}">`],
    ['--max-attributes', '<a a b c d e f g h i j k l>'],
    ['--max-reopened', `<p><b>${'<p>x'.repeat(20)}`],
  ])('%s is named in one line', async (flag, input) => {
    const stderr = expect.stringMatching(new RegExp(`^tagmend: standard input: .*raise ${flag}\\)\n$`));
    expect(await run([flag, '10'], undefined, input)).toMatchObject({ stderr, status: 2 });
  });

  test('so is --max-expansion', async () => {
    const input = '<!DOCTYPE a [<!ENTITY b "twelve chars">]><a>&b;</a>';
    const stderr = expect.stringMatching(/^tagmend: standard input: .*raise --max-expansion\)\n$/);
    expect(await run(['--xml', '--max-expansion', '10'], undefined, input)).toMatchObject({ stderr, status: 2 });
  });

  test('--max-depth warns once for each file, and can be lifted', async () => {
    const folder = folderWith({ a: '<div>'.repeat(600), b: '<div>'.repeat(600) });
    const { stderr, status } = await run(['a', 'b'], folder);
    expect(linesOf(stderr)).toEqual(
      ['a', 'b'].map((name) => expect.stringMatching(`^tagmend: ${name}: warning: .*--max-depth`)),
    );
    expect(status).toBe(0);
    expect(await run(['--max-depth', 'none', 'a'], folder)).toEqual(
      success('<div>'.repeat(600) + '</div>'.repeat(600)),
    );
  });

  test('--max-hold-back warns once', async () => {
    const input = `<table>${'<tr><td>oak</td></tr>'.repeat(100)}stray<tr></tr>text</table>`;
    const { stdout, stderr, status } = await run(['--max-hold-back', '100'], undefined, input);
    expect(linesOf(stderr)).toEqual([expect.stringMatching(/^tagmend: standard input: warning.*--max-hold-back/)]);
    expect({ stdout, status }).toEqual({ stdout: expect.stringMatching(/stray.*text/), status: 0 });
  });
});
