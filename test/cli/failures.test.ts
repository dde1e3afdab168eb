import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { parseArguments } from '../../dist/cli/arguments.js';
import { CommandError } from '../../dist/cli/errors.js';
import { MAIN } from '../support/command.js';
import { sampleFolder } from '../support/command-samples.js';

const { folder, tagmend } = sampleFolder();

describe('failures', () => {
  test.each<[string[], string]>([
    [['missing.html'], 'missing.html: no such file or directory'],
    [['a\x1b\nb'], 'a\\x1b\\nb: no such file or directory'],
    [['pages'], 'pages: has no HTML files'],
    [['--out-dir', 'bold.html'], '--out-dir bold.html: not a directory'],
    [['--contxt', 'tr'], 'unknown flag --contxt (see tagmend --help)'],
    [['--as', 'document', '--context', 'tr'], '--context is for fragments, and this input is read as a document'],
  ])('%j', async (args, message) => {
    expect(await tagmend(args)).toEqual({ stdout: '', stderr: `tagmend: ${message}\n`, status: 2 });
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
    [['--write'], '--write needs files or folders to mend'],
    [['--write', '--diff', 'a'], '--write and --diff do not go together'],
    [['--diff', '--out-dir', 'b', 'a'], '--diff and --out-dir do not go together'],
    [['--html', '--xml'], '--html and --xml do not go together'],
    [['help', 'mend'], "no help on 'mend': the commands are check, clean, extract, markdown, split, text, tree"],
    [['--scripting=no'], '--scripting takes no value'],
    [['--json'], 'unknown flag --json (it is for tagmend check)'],
    [['--main'], 'unknown flag --main (it is for tagmend clean, markdown, text)'],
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

  test('a missing file does not stop the others', async () => {
    expect(await tagmend(['missing.html', 'bold.html'])).toMatchObject({ stdout: '<b>one</b>', status: 2 });
  });

  test.runIf(existsSync('/dev/full'))('a full disk is reported', () => {
    const full = openSync('/dev/full', 'w');
    const result = spawnSync(process.execPath, [MAIN], { input: 'x', stdio: ['pipe', full, 'pipe'], encoding: 'utf8' });
    closeSync(full);
    expect(result).toMatchObject({ stderr: 'tagmend: standard output: no space left on device\n', status: 2 });
  });

  test.skipIf(process.platform === 'win32')('so is a last write that only partly went through', () => {
    const script = ['-c', 'ulimit -f 10; exec "$@" > short.html', 'sh', process.execPath, MAIN];
    writeFileSync(join(folder, 'long.html'), `<p>${'oak '.repeat(5000)}</p>`);
    const result = spawnSync('sh', [...script, 'long.html'], { cwd: folder, encoding: 'utf8' });
    expect(result).toMatchObject({ stderr: 'tagmend: standard output: file too large\n', status: 2 });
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
    const stderr = 'tagmend: all.html: is also the output (to mend a file in place, use --write)\n';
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
