import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { RUNS_SLOW_TESTS } from '../support/case-count.js';
import { folderWith, run, SMALL_HEAP, start, success, until } from '../support/command.js';

const PAGES = { 'a.html': '<b>a', 'bad.html': '<b>FAULT', 'c.html': '<b>c' };
const NAMES = Object.keys(PAGES);

/** Runs the command on three pages. The thread that decodes the second one meets a fault. */
function withFault(fault: string, args: string[], nodeFlags: string[] = []) {
  const preload = `
    const { decode } = TextDecoder.prototype;
    TextDecoder.prototype.decode = function (...args) {
      const text = decode.apply(this, args);
      if (text.includes('FAULT')) { ${fault} }
      return text;
    };`;
  const folder = folderWith({ ...PAGES, 'fault.cjs': preload });
  const read = (...parts: string[]) => readFileSync(join(folder, ...parts), 'utf8');
  return { folder, read, ...start([...args, ...NAMES], folder, ['--require', './fault.cjs', ...nodeFlags]) };
}

describe('a file that fails costs only itself', () => {
  const THROW = 'throw new RangeError("two\\nlines")';
  const THROWN = 'unexpected RangeError: two\\nlines';
  const IN_THREAD = [
    [THROW, THROWN],
    ['process.exit(7)', 'its thread stopped with status 7'],
    ['for (const all = []; ; ) all.push({ all })', 'out of memory'],
  ];

  test.each([
    [[], /^<b>a<\/b>\n<b>c<\/b>$/],
    [['extract'], /^{"file":"a.html".*}\n{"file":"c.html".*}\n$/],
    [['check'], /a.html: 1 error\n.*c.html: 1 error\n$/s],
    [['--diff'], /\+<b>a<\/b>\n.*\+<b>c<\/b>\n/s],
  ])('on standard output: %j', async (args, output) => {
    expect(await withFault(THROW, args).result).toEqual({
      stdout: expect.stringMatching(output),
      stderr: `tagmend: bad.html: ${THROWN}\n`,
      status: 2,
    });
  });

  describe.runIf(RUNS_SLOW_TESTS).each(IN_THREAD)('%s', (fault, message) => {
    const failure = { stdout: '', stderr: `tagmend: bad.html: ${message}\n`, status: 2 };

    test.each(['1', '2'])('with --out-dir and --jobs %s', async (jobs) => {
      const { folder, read, result } = withFault(fault, ['text', '--out-dir', 'out', '--jobs', jobs], SMALL_HEAP);
      expect(await result).toEqual(failure);
      expect(readdirSync(join(folder, 'out'))).toEqual(['a.html.txt', 'c.html.txt']);
      expect(read('out', 'c.html.txt')).toBe('c');
    });

    test('with --write', async () => {
      const { folder, read, result } = withFault(fault, ['--write'], SMALL_HEAP);
      expect(await result).toEqual(failure);
      expect(readdirSync(folder)).toEqual([...NAMES, 'fault.cjs']);
      expect(NAMES.map((name) => read(name))).toEqual(['<b>a</b>', '<b>FAULT', '<b>c</b>']);
    });
  });
});

describe.runIf(RUNS_SLOW_TESTS && process.platform !== 'win32')('a signal ends a file that would never end', () => {
  const FOREVER = 'require("fs").writeFileSync("busy", ""); for (;;);';

  test.each([
    ['SIGINT', ['extract']],
    ['SIGINT', ['--diff']],
    ['SIGINT', ['--write']],
    ['SIGINT', ['--out-dir', '.']],
    ['SIGTERM', ['extract', '--out-dir', 'out']],
    ['SIGHUP', ['extract', '--out-dir', 'out', '--jobs', '2']],
  ])('%s %j', async (signal, args) => {
    const { folder, read, child, result } = withFault(FOREVER, args);
    await until(() => existsSync(join(folder, 'busy')));
    child.kill(signal);
    expect(await result).toMatchObject({ stderr: '', status: signal });
    expect(readdirSync(folder, { recursive: true }).filter((name) => /tmp$|bad.*json/.test(name))).toEqual([]);
    expect(read('bad.html')).toBe(PAGES['bad.html']);
  });
});

describe.runIf(RUNS_SLOW_TESTS)('what is held whole has a limit', () => {
  const MOST = 2 ** 24;
  const LARGE = `<p>${'oak '.repeat(MOST / 4 + 1)}`;
  const refusal = (name: string, subject: string, amount: string) =>
    `tagmend: ${name}: The ${subject} is too large to keep in memory, at more than ${amount} (to allow it, raise --max-nodes)\n`;

  test.each([
    [['extract'], 'input', `${MOST} bytes`],
    [['markdown', '--main'], 'input', `${MOST} bytes`],
    [['split'], 'record', `${MOST} characters`],
  ])('%j', async (args, subject, amount) => {
    const folder = folderWith({ 'a.gz': gzipSync(LARGE, { level: 1 }), b: '<p>ash' });
    const { stdout, ...rest } = await run([...args, '--max-nodes', '9', 'a.gz', 'b'], folder);
    expect(rest).toEqual({ stderr: refusal('a.gz', subject, amount), status: 2 });
    expect(stdout.trim().split('\n')).toEqual([expect.stringContaining('ash')]);
  });

  test.each([
    ['--write', `${MOST} bytes`, LARGE],
    ['--write', '9 tags', '<b>'.repeat(10)],
    ['--write', '9 braces', '{{ a }}'.repeat(5)],
    ['--diff', '9 lines', `<b>${'\n'.repeat(10)}`],
  ])('%s: %s', async (flag, amount, page) => {
    const result = await run([flag, '--max-nodes', '9', 'a.html'], folderWith({ 'a.html': page }));
    expect(result).toEqual({ stdout: '', stderr: refusal('a.html', 'input', amount), status: 2 });
  });

  test('a record of many nodes gets no advice that is for programs', async () => {
    const { stderr } = await run(['split', '--max-nodes', '9'], undefined, `<p>${'<br>'.repeat(9)}`);
    expect(stderr).toBe(refusal('standard input', 'input', '9 nodes'));
  });
});

test.runIf(RUNS_SLOW_TESTS)('a long line of JSON is the same in pieces', async () => {
  const text = `a${'😀'.repeat(2 ** 19)}"\\`;
  const line = JSON.stringify({ name: 'p', attribs: { id: 'a' }, text, markup: `<p id="a">${text}</p>` });
  const { stdout } = await run(['split'], undefined, `<p id=a>${text}`);
  expect(stdout === `${line}\n`).toBe(true);
});

test('a thread passes on the verdict of check', async () => {
  expect((await run(['check', '--out-dir', 'out', 'a.html'], folderWith(PAGES))).status).toBe(1);
});

test.skipIf(process.platform === 'win32')('a thread gets standard input, and --elements from a pipe', async () => {
  const folder = folderWith();
  execFileSync('mkfifo', [join(folder, 'rules')]);
  const { child, result } = start(['--elements', 'rules', '--out-dir', 'out'], folder);
  child.stdin.end('<icon>a');
  await writeFile(join(folder, 'rules'), '{"icon":{"void":true}}');
  expect(await result).toEqual(success(''));
  expect(readFileSync(join(folder, 'out', 'stdin.html'), 'utf8')).toBe('<icon>a');
});
