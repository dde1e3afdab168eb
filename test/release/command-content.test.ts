import { expect, test } from 'vitest';
import { article, METADATA, SENTENCE } from './article.js';
import { run } from './run-command.js';

const FRAME = '<iframe src=https://example.org/f title=f></iframe>';

// Flags that do not meet share a run, since a process is slow to start. Each one shows in the result.
test.each([
  ['--rescue --cdata', '<title>a<p><![CDATA[<b>]]>', '<title>a</title><p>&lt;b&gt;</p>'],
  ['text --no-rescue', '<p>a<iframe>b', 'a'],
  [
    'text --markers --links --alt --keep-hidden',
    '<ol><li><a href=/b>a</a><li hidden><img src=c.png alt=Oak>',
    '1. a (/b)\n2. Oak',
  ],
  [
    'clean --allow-styles color --anchors --keep-hidden --allow-attributes p=class',
    '<p id=a>b<p style=color:red>c<p hidden class=d>e',
    '<p id="user-content-a">b</p><p style="color:red">c</p><p class="d">e</p>',
  ],
  [
    'clean --unwrap-layout --embeds',
    `<table><tr><td>a</table>${FRAME}`,
    '<p>a</p><p><a href="https://example.org/f">f</a></p>',
  ],
  ['clean --only-elements p,a --embeds=example.com', `<h1>a</h1>${FRAME}`, '<p>a</p>'],
  [
    'markdown --base-url https://example.org/ --schemes https --no-images --keep-hidden --embeds --unwrap-layout',
    `<h1 hidden>a</h1><table><tr><td><a href=c>b</a><td><a href=tel:1>d</a><img src=e.png></table>${FRAME}`,
    '# a\n\n[b](https://example.org/c)\n\nd\n\n[f](https://example.org/f)',
  ],
  ['markdown --only-elements p', '<h1>a</h1>', 'a'],
])('tagmend %s', (args, input, expected) => {
  const { stdout, status } = run(args.split(' '), input);
  expect([stdout.trimEnd(), status]).toEqual([expected, 0]);
});

test.each([
  ['clean', `${SENTENCE}</p>`],
  ['text', SENTENCE],
  ['markdown', '# Oaks'],
])('%s --main leaves out the menu', (command, kept) => {
  const { stdout, status } = run([command, '--main'], article());
  expect([stdout, status]).toEqual([expect.stringContaining(kept), 0]);
  expect(stdout).not.toContain('Shop');
});

test('extract prints a line of JSON, and takes the flags of clean', () => {
  const flags =
    `--base-url https://example.org/ --schemes https --no-images --only-elements p,a --embeds --unwrap-layout
    --keep-hidden --allow-elements span --allow-attributes class --allow-styles color --anchors`.split(/\s+/);
  const { stdout, status } = run(['extract', ...flags], article(`<p>${SENTENCE} <a href=b>a</a> ${SENTENCE}</p>`));
  const html = expect.stringContaining('href="https://example.org/b"');
  expect(JSON.parse(stdout)).toMatchObject({ ...METADATA, file: expect.any(String), html });
  expect(status).toBe(0);
});

test('split --select', () => {
  expect(JSON.parse(run(['split', '--select', 'p > .a'], '<p><b class=a>b</b><b>c').stdout)).toMatchObject({
    text: 'b',
  });
});

test('past --max-nested-matches is an error that names it', () => {
  // Copies are counted only once they are large.
  const input = `${'<div>'.repeat(20)}${'a'.repeat(200_000)}`;
  const result = run(['split', '--match', 'div', '--max-nested-matches', '2'], input);
  expect(result).toMatchObject({ stderr: expect.stringContaining('--max-nested-matches'), status: 2 });
});

test.each([[['help']], [['help', 'markdown']], [['extract', '--help']]])('tagmend %j', (args) => {
  expect(run(args)).toMatchObject({ stdout: expect.stringContaining('tagmend'), status: 0 });
});

const EVERYWHERE = `--html --context div --encoding utf-8 --default-encoding utf-8 --timeout 9 --synthesize-parents --rescue
  --scripting --keep-text --cdata --partial --ignore-outside-content --self-closing --drop-comments --insert-doctype
  --override-doctype --strip-script-wrappers --normalize-attributes --max-depth 99 --max-hold-back none
  --max-token-length 99 --max-attributes 99 --max-reopened 99 --max-expansion 99 --max-nested-matches 99`;
const MARKUP = '--as fragment --contain --names lower --element-names lower --attribute-names lower --elements {}';
const OPPOSITES = '-c div --no-synthesize-parents --no-rescue';

test.each([
  ['', MARKUP],
  ['check', `${MARKUP} --preserve`],
  ['split', MARKUP],
  ['tree', `${MARKUP} --preserve`],
  ['text', MARKUP],
  ['clean', ''],
  ['markdown', ''],
  ['extract', ''],
])('tagmend %s takes the shared flags', (command, own) => {
  const words = (flags) => `${command} ${flags}`.trim().split(/\s+/);
  const opaque = own ? ['--opaque', '{{ }}'] : [];
  const stdout = command === 'check' ? expect.any(String) : expect.stringContaining('oak');
  for (const args of [[...words(`${EVERYWHERE} ${own}`), ...opaque], words(OPPOSITES)]) {
    expect(run(args, '<p>oak</p>')).toMatchObject({ stdout, status: 0 });
  }
});

test.each(['check', 'tree'])('%s takes --xml', (command) => {
  expect(run([command, '--xml'], '<Item/>').status).toBe(0);
});
