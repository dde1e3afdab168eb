import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, mkdirSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, describe, expect, test } from 'vitest';
import { parseArguments } from '../dist/cli/arguments.js';
import { CommandError } from '../dist/cli/errors.js';
import { FLAGS } from '../dist/cli/flags.js';
import { balance } from '../dist/index.js';
import { MAIN } from './cli-helpers.js';

const PRETEND_TERMINAL = ['--import', 'data:text/javascript,process.stdout.isTTY=true'];

const folder = mkdtempSync(join(tmpdir(), 'tagmend-'));
writeFileSync(join(folder, 'bold.html'), '<b>one');
writeFileSync(join(folder, 'item.html'), '<li>two');
writeFileSync(join(folder, 'tree'), '<i>oak');
writeFileSync(join(folder, 'rules.json'), '{"item":{"parent":"list"}}');
mkdirSync(join(folder, 'pages'));
afterAll(() => rmSync(folder, { recursive: true }));

function tagmend(args: string[], input = '', nodeFlags: string[] = []) {
  const options = { input, cwd: folder, encoding: 'utf8' } as const;
  const { stdout, stderr, status } = spawnSync(process.execPath, [...nodeFlags, MAIN, ...args], options);
  return { stdout, stderr, status };
}

const success = (stdout: string) => ({ stdout, stderr: '', status: 0 });
const lines = (...all: string[]) => all.map((line) => `${line}\n`).join('');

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
  ])('%j on %j', (args, input, output) => {
    expect(tagmend(args, input)).toEqual(success(output));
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

  test('keeps characters whole across the chunks of a pipe', () => {
    const long = '木'.repeat(100_000);
    expect(tagmend([], long)).toEqual(success(long));
  });

  test('leaves control characters alone in a pipe', () => {
    expect(tagmend([], 'a\x1b[1mb').stdout).toBe('a\x1b[1mb');
  });

  test('escapes control characters and ends the line on a terminal', () => {
    const { stdout } = tagmend([], 'a\x1b[1m\u009b\u202e&#13;\tb\nc', PRETEND_TERMINAL);
    expect(stdout).toBe('a\\x1b[1m\\x9b\\u202e\\r\tb\nc\n');
  });
});

describe('tree', () => {
  test('marks what was synthesized', () => {
    expect(tagmend(['tree'], '<tr><td class=name>Oak</tr>end')).toEqual(
      success(
        lines(
          '<table> (synthesized)',
          '  <tbody> (synthesized)',
          '    <tr>',
          '      <td class="name">',
          '        "Oak"',
          '"end"',
        ),
      ),
    );
  });

  test('shows every kind of node, and attributes that came late', () => {
    const input = '<!doctype html system "about:legacy-compat"><body id=a><!--c--><?php x?><svg/>a</i>b<body lang=en>';
    expect(tagmend(['tree'], input).stdout).toBe(
      lines(
        '<!DOCTYPE html SYSTEM "about:legacy-compat">',
        '<html> (synthesized)',
        '  <head> (synthesized)',
        '  <body id="a" lang="en">',
        '    <!--c-->',
        '    <?php x?>',
        '    <svg> (SVG)',
        '    "ab"',
      ),
    );
  });

  test('shows template blocks', () => {
    expect(tagmend(['tree', '--opaque', '{{ }}'], 'a{{\nb}}c').stdout).toBe(lines('"a"', '{{\\nb}} (opaque)', '"c"'));
  });

  test('keeps each node on one line, with control characters escaped', () => {
    expect(tagmend(['tree'], '<a\x07 b\x1b="\n">"\\\n<!--\x7f\n-->').stdout).toBe(
      lines('<a\\x07 b\\x1b="\\n">', '  "\\"\\\\\\n"', '  <!--\\x7f\\n-->'),
    );
  });

  test('takes flags on either side, and names several files', () => {
    expect(tagmend(['-c', 'ol', 'tree', 'item.html', '-c', 'div', '-'], 'x').stdout).toBe(
      lines('==> item.html <==', '<li>', '  "two"', '==> standard input <==', '"x"'),
    );
  });

  test('numbers very deep nodes instead of indenting further', () => {
    const { stdout } = tagmend(['tree'], `${'<div>'.repeat(100)}x`);
    expect(stdout.split('\n').at(-2)).toBe(`${' '.repeat(80)}[100] "x"`);
  });
});

describe('failures', () => {
  test.each<[string[], string]>([
    [['missing.html'], 'missing.html: no such file or directory'],
    [['a\x1b\nb'], 'a\\x1b\\nb: no such file or directory'],
    [['pages'], 'pages: is a directory'],
    [['--out-dir', 'bold.html'], '--out-dir bold.html: not a directory'],
    [['--contxt', 'tr'], 'unknown flag --contxt (see tagmend --help)'],
    [['--as', 'document', '--context', 'tr'], '--context is for fragments, and this input is read as a document'],
  ])('%j', (args, message) => {
    expect(tagmend(args)).toEqual({ stdout: '', stderr: `tagmend: ${message}\n`, status: 2 });
  });

  test.each<[string[], string]>([
    [['tree', '-x'], 'unknown flag -x (see tagmend --help)'],
    [['--context'], '--context needs a value: --context <elements>'],
    [['--context', '--scripting'], '--context needs a value: --context <elements>'],
    [['--context', ','], "--context takes element names, as in table,tbody,tr, not ','"],
    [['--context', '<tr>'], "--context takes element names, as in table,tbody,tr, not '<tr>'"],
    [['--as', 'page'], "--as takes document or fragment, not 'page'"],
    [['--timeout', 'soon'], "--timeout takes a number of seconds above 0, not 'soon'"],
    [['--max-depth', '0'], "--max-depth takes a whole number from 1 up, or none, not '0'"],
    [
      ['--encoding', 'oak'],
      "--encoding: unknown encoding 'oak' (try a label such as utf-8, windows-1251 or shift_jis)",
    ],
    [['-', '-'], 'standard input (-) can be read only once'],
    [['--scripting=no'], '--scripting takes no value'],
    [['--json'], 'unknown flag --json (see tagmend --help)'],
    [['--names', 'title'], "--names takes lower, upper or preserve, not 'title'"],
    [['--xml', '--keep-text'], '--keep-text is for HTML, and makes no sense with --xml'],
    [['--self-closing='], '--self-closing= needs a value: --self-closing=<elements>'],
    [['--opaque', '{{'], "--opaque takes an opening and a closing delimiter, as in '{{ }}', not '{{'"],
    [['--elements', 'missing.json'], '--elements missing.json: no such file or directory'],
    [['--elements', '[]'], '--elements: the rules must be an object, as in {"icon":{"void":true}}'],
    [['--elements', '{"a":{"void":1}}'], '--elements: "a.void" must be true or false, not 1'],
    [
      ['--elements', '{"a":{"b":1}}'],
      '--elements: unknown key "a.b"; the known ones are void, rawText, parent, closes',
    ],
    [['--insert-doctype=html x'], "--insert-doctype takes a doctype, as in '<!DOCTYPE html>', not 'html x'"],
  ])('%j', (args, message) => {
    expect(() => parseArguments(args)).toThrow(new CommandError(message));
  });

  test('a missing file does not stop the others', () => {
    expect(tagmend(['missing.html', 'bold.html'])).toMatchObject({ stdout: '<b>one</b>', status: 2 });
  });

  test.runIf(existsSync('/dev/full'))('a full disk is reported', () => {
    const full = openSync('/dev/full', 'w');
    const result = spawnSync(process.execPath, [MAIN], { input: 'x', stdio: ['pipe', full, 'pipe'], encoding: 'utf8' });
    closeSync(full);
    expect(result).toMatchObject({ stderr: 'tagmend: standard output: no space left on device\n', status: 2 });
  });

  function redirected(input: string, output: string, args: string[] = []) {
    const ends = [openSync(join(folder, input), 'r'), openSync(join(folder, output), 'a')];
    const options = { cwd: folder, stdio: [...ends, 'pipe'], encoding: 'utf8' };
    const { stderr, status } = spawnSync(process.execPath, [MAIN, ...args], options);
    for (const end of ends) closeSync(end);
    return { stderr, status, written: readFileSync(join(folder, output), 'utf8') };
  }

  test('a directory on standard input is not taken for an empty file', () => {
    const stderr = 'tagmend: standard input: is a directory\n';
    expect(redirected('pages', 'none.html')).toEqual({ stderr, status: 2, written: '' });
  });

  test('the output is not read as input', () => {
    const stderr = 'tagmend: all.html: is also the output (to mend a file in place, use --out-dir)\n';
    expect(redirected('bold.html', 'all.html', ['-', 'all.html'])).toEqual({
      stderr,
      status: 2,
      written: '<b>one</b>',
    });
  });

  test('a closed pipe ends the command quietly', async () => {
    const child = spawn(process.execPath, [MAIN]);
    child.stdout.once('data', () => child.stdout.destroy());
    // It stops reading too.
    child.stdin.on('error', () => {});
    child.stdin.end('<p>more than a pipe holds'.repeat(100_000));
    const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'close')]);
    expect({ stderr, status }).toEqual({ stderr: '', status: 0 });
  });
});

describe('about itself', () => {
  const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');

  test('--version is that of the package', () => {
    expect(tagmend(['--version'])).toEqual(success(`${JSON.parse(read('../package.json')).version}\n`));
  });

  test('--help and the manual name every flag', () => {
    const help = tagmend(['--help']);
    expect(help).toEqual(success(expect.stringContaining('tagmend tree [flags] [files]')));
    for (const { name } of FLAGS) {
      expect(help.stdout).toContain(`--${name}`);
      expect(read('../docs/command.md')).toContain(`\`--${name}`);
    }
  });
});
