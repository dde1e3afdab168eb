import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { toText } from 'tagmend';
import { extract, extractMarkdown } from 'tagmend/extract';
import { toMarkdown } from 'tagmend/markdown';
import { expect, test } from 'vitest';
import { RUNS_SLOW_TESTS } from '../support/case-count.js';
import { folderWith, latin1, linesOf, run, success } from '../support/command.js';

const PARAGRAPH =
  '<p>An oak grows slowly, and may stand for a thousand years. Its wood is hard, and its bark is rough.</p>';
const MENU = ['Home', 'Trees', 'Shop', 'Contact'].map((name) => `<li><a href="/${name}">${name}</a>`).join('');
const PAGE = `<html lang=en><title>Oaks</title><meta name=author content="A. Forester"><nav><ul>${MENU}</ul></nav>
<main><article><h1>Oaks</h1>${PARAGRAPH.repeat(6)}</article></main><footer><ul>${MENU}</ul></footer>`;

function filesIn(...parts) {
  const folder = join(...parts);
  return Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
}

test('markdown takes the flags of clean, and parts its results by a blank line', async () => {
  const folder = folderWith({ 'a.html': '<a href=b>Oak</a>', 'b.html': '<p>Ash' });
  const { stdout } = await run(['markdown', '--base-url', 'https://example.org/', 'a.html', 'b.html'], folder);
  expect(stdout.trimEnd()).toBe('[Oak](https://example.org/b)\n\nAsh');
});

test.each([
  ['clean', (html) => html],
  ['text', toText],
  ['markdown', (html) => `# Oaks\n\n${toMarkdown(html)}`],
])('%s --main writes only the main content', async (command, convert) => {
  const result = await run([command, '--main'], undefined, PAGE);
  expect(result).toEqual(success(convert(extract(PAGE).html)));
  expect(result.stdout).toContain('grows slowly');
  expect(result.stdout).not.toContain('Contact');
});

test.each([
  ['is no heading', `<div class=post-title>Oaks of the north</div>${PARAGRAPH.repeat(6)}`],
  ['is missing', PARAGRAPH.repeat(6)],
  ['comes late', `${PARAGRAPH.repeat(6)}<h1>Oaks of the north</h1>`],
  ['is there twice', `<h1>Oaks of the north</h1><div><h1>Oaks of the north</h1>${PARAGRAPH.repeat(6)}</div>`],
])('markdown --main starts with the title, once, where the headline %s', async (_, article) => {
  const page = `<title>Oaks of the north</title><nav><ul>${MENU}</ul></nav><article>${article}</article>`;
  const expected = `# Oaks of the north\n\n${toMarkdown(PARAGRAPH.repeat(6))}`;
  expect(await run(['markdown', '--main'], undefined, page)).toEqual(success(expected));
});

test.each([[[]], [['--main']]])('markdown %j leaves out links and images on request', async (flags) => {
  const page = '<p>The <a href=/oak>oak</a> is old.<img src=oak.png>';
  expect(await run(['markdown', '--no-links', '--no-images', ...flags], undefined, page)).toEqual(
    success('The oak is old.'),
  );
});

test('markdown --main leaves a heading in the midst of the text, even if it is the title', async () => {
  const article = ['Overview', 'Planting', 'Care'].map((name) => `<h2>${name}</h2>${PARAGRAPH.repeat(2)}`).join('');
  const result = await run(['markdown', '--main'], undefined, `<title>Planting</title><article>${article}</article>`);
  expect(result).toEqual(success(toMarkdown(article)));
});

test('extract prints a line for each page, and none for one that fails', async () => {
  const folder = folderWith({ 'a.html': PAGE, 'b.html': '<p a b c>', 'c.html': '<p>\x9b2J' });
  const { stdout, stderr, status } = await run(['extract', '--max-attributes', '2', '.'], folder);
  expect(linesOf(stdout).map((line) => JSON.parse(line))).toEqual([
    { file: 'a.html', ...extract(PAGE) },
    { file: 'c.html', ...extract('<p>\x9b2J') },
  ]);
  expect(stdout).not.toContain('\x9b');
  expect({ stderr, status }).toEqual({ stderr: expect.stringMatching(/b.html: .*--max-attributes/), status: 2 });
});

test.each([[['extract']], [['markdown', '--main']]])('%j warns of a page that shows nothing', async (args) => {
  const folder = folderWith({ 'app.html': '<div id=root></div><script src=app.js></script>', 'oak.html': PAGE });
  const { stderr, status } = await run([...args, '--out-dir', 'notes', '.'], folder);
  expect([linesOf(stderr), status]).toEqual([[expect.stringMatching(/app.html: warning: .* shows no text/)], 0]);
});

test.runIf(RUNS_SLOW_TESTS)('threads give the same files, warnings and errors as one does', async () => {
  const folder = folderWith({
    'crawl/a.html': PAGE,
    'crawl/bad.html': '<p a b c>',
    'crawl/long.html': `<p>${'oak '.repeat(300_000)}`,
    'crawl/old.html': latin1('<p>caf\xe9'),
  });
  const [one, two] = await Promise.all(
    ['1', '2'].map((jobs) =>
      run(['markdown', '--max-attributes', '2', '--jobs', jobs, '--out-dir', jobs, 'crawl'], folder),
    ),
  );
  expect(Object.keys(filesIn(folder, '2'))).toEqual(['a.html.md', 'long.html.md', 'old.html.md']);
  expect(filesIn(folder, '2')).toEqual(filesIn(folder, '1'));
  expect(linesOf(two.stderr).sort()).toEqual(linesOf(one.stderr));
  expect([linesOf(two.stderr).length, two.status]).toEqual([2, 2]);
});

test.each([
  [['text', '--main', '--names', 'upper'], '--names'],
  [['markdown', '--jobs', '0'], '--jobs takes a whole number'],
])('%j is refused', async (args, reason) => {
  expect(await run(args)).toEqual({ stdout: '', stderr: expect.stringContaining(reason), status: 2 });
});

test.each([
  ['--main', {}],
  ['--front-matter', { frontMatter: true }],
])('markdown %s writes what extractMarkdown gives', async (flag, options) => {
  expect(await run(['markdown', flag], undefined, PAGE)).toEqual(success(extractMarkdown(PAGE, options).markdown));
});

test.each(['clean', 'text', 'markdown', 'extract'])('%s takes --content and --comments', async (command) => {
  const comments = '<div id=comments><p>Mine is older than the house, and still growing.</div>';
  const folder = folderWith({ 'a.html': `${PAGE}<p class=note>Acorns are bitter.</p>${comments}` });
  const { stdout } = await run([command, '--content', '.note', '--comments', 'a.html'], folder);
  expect(stdout.match(/An oak|Acorns|Mine/g)).toEqual(['Acorns', 'Mine']);
});
