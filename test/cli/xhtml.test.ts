import { expect, test } from 'vitest';
import { kindOf, sampleOf, showsKind } from '../../dist/cli/kinds/detection.js';
import { folderWith, linesOf, run, success } from '../support/command.js';

const DECLARATION = '<?xml version="1.0"?>';
const ROOT = '<html xmlns="http://www.w3.org/1999/xhtml">';
const PAGE =
  `${DECLARATION}<!DOCTYPE html [<!ENTITY tree "oak">]>${ROOT}<head><script src="a.js"/>` +
  '<script><![CDATA[a<b("</script>")]]></script></head><body><p>&tree; <![CDATA[<i>&]]></p><div></div></body></html>';

test.each([
  ['xhtml', PAGE, 'a.html', ''],
  ['xhtml', '<p/>', 'a.XHTML', ''],
  ['xhtml', '<p/>', 'a.html', 'Application/XHTML+xml; a="b, text/html"'],
  ['xhtml', ROOT, '', 'text/xml'],
  ['loose-xhtml', PAGE, '', 'text/html'],
  ['loose-xhtml', `${DECLARATION}${ROOT}a<br>b`, 'a.html', ''],
  ['loose-xhtml', `${DECLARATION}${ROOT}<script>a<b</script>`, 'a.html', ''],
  ['html', ROOT, 'a.html', ''],
  ['html', '<p/>', 'a.xhtml', 'text/html'],
  ['html', `${DECLARATION}<html>`, '', ''],
  ['html', '<svg xmlns="http://www.w3.org/2000/svg"/>', 'icons.html', ''],
  ['xml', '<svg/>', 'a.svg', ''],
  ['xml', '<!-- a --><rss version="2.0">', 'a.html', 'text/html'],
  ['xml', `${DECLARATION}<feed><div xmlns="http://www.w3.org/1999/xhtml">`, '', ''],
  ['xml', '<a/>', '', 'application/atom+xml'],
])('%s: %j named %j, of type %j', (kind, sample, name, type) => {
  expect(kindOf(sample, name, type)).toBe(kind);
});

test('the kind shows in UTF-16 too, and a stream waits for the root only after a declaration', () => {
  expect(kindOf(sampleOf(Buffer.from(`\uFEFF${PAGE}`, 'utf16le')), '', '')).toBe('xhtml');
  const starts = ['<p>', '<?x', DECLARATION, `${DECLARATION}<html `, DECLARATION + ROOT];
  expect(starts.map((start) => showsKind(Buffer.from(start)))).toEqual([true, false, false, false, true]);
});

test.each([
  [[], PAGE],
  [['text'], 'oak <i>&'],
  [['clean'], '<p>oak &lt;i&gt;&amp;</p>'],
  [['check'], 'standard input: no errors\n'],
  [['split', '--match', 'p'], expect.stringContaining('"text":"oak <i>&"')],
  [['tree'], expect.stringContaining('\n    <script src="a.js">\n    <script>\n')],
])('%j reads XHTML as XML', async (args, stdout) => {
  expect(await run(args, undefined, PAGE)).toEqual(success(stdout));
});

test('text is not lost to HTML habits in XHTML, and other XML gets a warning', async () => {
  const files = {
    'a.xhtml': '<h:div xmlns:h="http://www.w3.org/1999/xhtml"><h:style>b{}</h:style>one<br>two&nbsp;</h:div>',
    'b.html': `${DECLARATION}${ROOT}<script src="a.js"/><script>a<b</script>three`,
    'c.xml': '<a>four</a>',
  };
  const { stdout, stderr, status } = await run(['text', ...Object.keys(files)], folderWith(files));
  expect(linesOf(stderr)).toEqual([expect.stringMatching(/c.xml: warning: .*looks like XML.*--xml/)]);
  expect({ stdout, status }).toEqual({ stdout: 'one\ntwo\xa0\nthree\nfour', status: 0 });
});
