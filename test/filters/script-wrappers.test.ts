import fc from 'fast-check';
import { balance, createParser, parseFragment, stripScriptWrappers } from 'tagmend';
import { describe, expect, test } from 'vitest';
import { caseCount } from '../support/case-count.js';

const through = (filter, input, options = {}) => balance(input, { ...options, filters: [filter] });

describe('stripScriptWrappers', () => {
  const cutEvery = (length) => (next) => ({
    text(data) {
      for (let at = 0; at < data.length; at += length) next.text(data.slice(at, at + length));
    },
  });
  const strip = (input, length = 1e6) => balance(input, { filters: [cutEvery(length), stripScriptWrappers()] });
  const LONG = 'a();\n'.repeat(300);

  test.each([
    ['script', '<!-- a() -->', ' a() '],
    ['script', '\n <!--\na()\n// -->\n', '\na()\n'],
    ['script', '//<![CDATA[\na()\n//]]>', '\na()\n'],
    ['script', '/* <![CDATA[ */a()/* ]]> */', 'a()'],
    ['script', '<![CDATA[a()]]>', 'a()'],
    ['script', '<!--\n// <![CDATA[\na()\n// ]]>\n//-->', '\na()\n'],
    ['script', '<!--//--><![CDATA[//><!--\na()\n//--><!]]>', '\na()\n'],
    ['script', '<!-- hide me\na()\n// done -->', '// hide me\na()\n// done '],
    ['script', `<!--\n${LONG}//-->`, `\n${LONG}`],
    ['script', '<!--\nw("<script></SCRIPT>")\n-->', '\nw("<script><\\/SCRIPT>")\n'],
    ['script', '<!--\nw("<!--<script>")\n-->', '\nw("<!--<script>")\n\n//-->'],
    ['script', 'a("<!--"); b-->', 'a("<!--"); b-->'],
    ['script', '', ''],
    ['script type="application/ld+json"', '<!-- {\n} -->', ' {\n} '],
    ['script type="text/template"', '<!-- a --><p><!-- b -->', '<!-- a --><p><!-- b -->'],
    ['script type="text/template"', '<![CDATA[<p>]]>', '<p>'],
    ['style', '<!-- p {}\nb {} -->', ' p {}\nb {} '],
    ['style', '/*<![CDATA[*/p {}/*]]>*/', 'p {}'],
    ['style', '<!--/*--><![CDATA[/*><!--*/p {}/*]]>*/-->', 'p {}'],
    ['xmp', '<!-- a -->', '<!-- a -->'],
  ])('<%s> %#, however it is cut', (tag, before, after) => {
    const element = (content) => `<${tag}>${content}</${tag.split(' ')[0]}>`;
    for (const length of [1, 2, 7, 1e6]) expect(strip(element(before), length)).toBe(element(after));
  });

  test('nothing breaks out of the element or swallows what follows', () => {
    const parts = ['<!--', '-->', '<script>', '</script>', '</script', '<script', '//', '<![CDATA[', ']]>', '\n', LONG];
    const contents = fc.array(fc.constantFrom(...parts, ...'<!->/ '), { maxLength: 12 });
    const shape = (html) => parseFragment(html).children.map((node) => node.name ?? node.type);
    const property = fc.property(contents, fc.integer({ min: 1, max: 20 }), (content, length) => {
      const input = `<script><!--${content.join('')}--></script><hr>`;
      fc.pre(shape(input).join() === 'script,hr');
      expect(shape(strip(input))).toEqual(['script', 'hr']);
      expect(strip(input, length)).toBe(strip(input));
    });
    fc.assert(property, { seed: 4, numRuns: caseCount(1500) });
  });

  test('a huge script streams', () => {
    let length = 0;
    const parser = createParser({ text: (data) => (length += data.length) }, { filters: [stripScriptWrappers()] });
    parser.write('<script><!--\n');
    for (let count = 0; count < 1000; count++) parser.write(LONG);
    expect(length).toBeGreaterThan(LONG.length * 850);
    parser.end('//--></script>');
    expect(length).toBe(LONG.length * 1000 + 1);
  });

  test.each([
    [{ names: 'upper' }, '<style><!--a>b--></style>', '<STYLE>a>b</STYLE>'],
    [{ preserve: true }, '<Script a=1><!--\r\na()\r\n//--></Script >', '<Script a=1>\r\na()\r\n</Script >'],
    [{ opaque: [['{{', '}}']] }, '<script><!--\na({{ b }})\n--></script>', '<script>\na({{ b }})\n</script>'],
  ])('with %j', (options, input, output) => {
    expect(through(stripScriptWrappers(), input, options)).toBe(output);
  });
});
