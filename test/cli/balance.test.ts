import { join } from 'node:path';
import { balance } from 'tagmend';
import { describe, expect, test } from 'vitest';
import { parseArguments } from '../../dist/cli/arguments.js';
import { start, success } from '../support/command.js';
import { sampleFolder } from '../support/command-samples.js';

const { folder, tagmend } = sampleFolder();

const PRETEND_TERMINAL = ['--import', 'data:text/javascript,process.stdout.isTTY=true'];

describe('balanced HTML', () => {
  test.each<[string[], string, string]>([
    [[], '<p>one<p>two', '<p>one</p><p>two</p>'],
    [[], '', ''],
    [[], '\ufeff<b>é\r\n', '<b>é\n</b>'],
    [['-'], '<b>x', '<b>x</b>'],
    [['bold.html'], 'unread', '<b>one</b>'],
    [['bold.html', '-', 'item.html'], 'x\n', '<b>one</b>\nx\n<ul><li>two</li></ul>'],
    [['--', 'tree'], '', '<i>oak</i>'],
    [['bold.html', 'tree'], '', '<b>one</b>\n<i>oak</i>'],
    [['--context', 'tr'], '<td>a', '<td>a</td>'],
    [['--preserve', '--drop-comments'], '<P a=1><!--b-->c', '<P a=1>c</P>'],
  ])('%j on %j', async (args, input, output) => {
    expect(await tagmend(args, input)).toEqual(success(output));
  });

  // Starting a process for each would only show again that the options reach the library.
  test.each<[string[], string, string]>([
    [['--self-closing'], '<b/><i/>x', '<b></b><i></i>x'],
    [['--self-closing=b,u', '--self-closing=s'], '<b/><s/><i/>x', '<b></b><s></s><i>x</i>'],
    [['--names', 'upper'], '<b id=a>', '<B ID="a"></B>'],
    [['--element-names', 'upper', '--attribute-names', 'preserve'], '<b iD=a>', '<B iD="a"></B>'],
    [['--ignore-outside-content'], '<body>a</body>b', '<html><head></head><body>a</body></html>'],
    [['--elements', '{"icon":{"void":true}}'], '<icon>a', '<icon>a'],
    [['--elements', join(folder, 'rules.json')], '<item>a', '<list><item>a</item></list>'],
    [['--xml'], '<A><b/><br>c</A>', '<A><b/><br>c</br></A>'],
    [['--keep-text'], '<a@b.org>', '&lt;a@b.org&gt;'],
    [['--partial'], 'a &am', 'a '],
    [['--opaque', '{{ }} <% %>', '--opaque={%,%}'], '{{<b>}}<%<i>%>{%<u>%}', '{{<b>}}<%<i>%>{%<u>%}'],
    [['--preserve', '--insert-doctype'], '<body></body>', '<!DOCTYPE html><body></body>'],
    [['--preserve', '--insert-doctype'], '<!doctype a>', '<!doctype a>'],
    [['--preserve', '--override-doctype=<!doctype html system "b">'], '<!doctype a>', '<!DOCTYPE html SYSTEM "b">'],
    [['--strip-script-wrappers'], '<style><!--a--></style>', '<style>a</style>'],
    [['--normalize-attributes'], '<br id=" a ">', '<br id="a">'],
    [['--context=ul,div'], '<li>a', '<li>a</li>'],
    [['--context', 'table > tbody tr'], '<td>a', '<td>a</td>'],
    [['-c', 'svg', '-c', 'g'], '<clippath/>', '<clipPath></clipPath>'],
    [['--as', 'document'], 'x', '<html><head></head><body>x</body></html>'],
    [['--as', 'fragment'], '<body>x', 'x'],
    [['--no-synthesize-parents'], '<li>a', '<li>a</li>'],
    [['--no-synthesize-parents', '--synthesize-parents'], '<li>a', '<ul><li>a</li></ul>'],
    [['--synthesize-parents'], '<body><li>a', '<html><head></head><body><ul><li>a</li></ul></body></html>'],
    [[], '<noscript><b>a</noscript>', '<noscript><b>a</b></noscript>'],
    [['--scripting'], '<noscript><b>a</noscript>', '<noscript><b>a</noscript>'],
  ])('the options of %j on %j', (args, input, output) => {
    expect(balance(input, parseArguments(args).settings.options)).toBe(output);
  });

  test('keeps characters whole across the chunks of a pipe', async () => {
    const long = '木'.repeat(100_000);
    expect(await tagmend([], long)).toEqual(success(long));
  });

  test('leaves control characters alone in a pipe', async () => {
    expect((await tagmend([], 'a\x1b[1mb')).stdout).toBe('a\x1b[1mb');
  });

  test('escapes control characters and ends the line on a terminal', async () => {
    const { child, result } = start([], folder, PRETEND_TERMINAL);
    child.stdin.end('a\x1b[1m\u009b\u202e&#13;\tb\nc');
    const { stdout } = await result;
    expect(stdout).toBe('a\\x1b[1m\\x9b\\u202e\\r\tb\nc\n');
  });
});
