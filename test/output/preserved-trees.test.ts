import { cloneNode, Element, Text } from 'domhandler';
import { append, appendChild, prepend, prependChild, removeElement } from 'domutils';
import { editAttributes, parseDocument, parseFragment, select, selectOne, serialize } from 'tagmend';
import { expect, test } from 'vitest';
import { caseCount, RUNS_SLOW_TESTS } from '../support/case-count.js';
import { describeCase } from '../support/contexts.js';
import { generateMarkup } from '../support/generated-markup.js';
import { Random } from '../support/random.js';
import { preservationFailure } from '../support/tree-edits.js';

const preserve = { preserve: true };
const element = (name, text = 'n') => parseFragment(`<${name}>${text}`, { context: 'template' }).firstChild;
const setText = (node, from, to) => {
  node.data = node.data.replace(from, to);
};

test('with no edit the result is the input, and with any it parses to the edited tree', () => {
  const random = new Random(30);
  for (const each of generateMarkup({ seed: 30, count: caseCount(8000), recentSyntax: true })) {
    expect(preservationFailure(each, random), describeCase(each)).toBeUndefined();
  }
});

test.each([
  [
    'a value',
    "<A Href=/old  class='x'>&copy</A>\r\n",
    ($) => Object.assign($('a').attribs, { href: '/n' }),
    ['/old', '"/n"'],
  ],
  ['a new attribute', '<P  id=a >b', ($) => Object.assign($('p').attribs, { c: 'd' }), ['id=a', 'id=a c="d"']],
  ['an attribute less', '<P id=a CLASS=b>c', ($) => delete $('p').attribs.id, [' id=a', '']],
  ['a name', '<B  id=a>b</B >', ($) => Object.assign($('b'), { name: 'em' }), [/.*/, '<em  id=a>b</em>']],
  ['a word', '<p>&copy; a\r\nold > &#98;', ($) => setText($('p').firstChild, 'old', '<n>'), ['old', '&lt;n&gt;']],
  ['a script', '<script>a\r\nb</script>', ($) => setText($('script').firstChild, 'b', 'n'), ['\nb', '\nn']],
  ['among misnested tags', '<b>1<p id=a>2</b>3</i>', ($) => Object.assign($('p').attribs, { id: 'n' }), ['=a', '="n"']],
  ['in a table with stray text', '<table>x<tr><td><br>a</table>', ($) => removeElement($('br')), ['<br>', '']],
  ['an item less', '<UL><LI>a<LI id=b>b<LI>c</UL>', ($) => removeElement($('#b')), ['<LI id=b>b', '']],
  ['an item more', '<UL><LI>a</UL>', ($) => appendChild($('ul'), element('li')), ['a<', 'a<li>n</li><']],
  ['a move', '<UL><LI>a<LI>b<LI id=c>c</UL>', ($) => prependChild($('ul'), $('#c')), [/(<LI>a<LI>b)(.*c)/, '$2$1']],
  ['a clone', '<UL><LI>a&copy</UL>', ($) => append($('li'), cloneNode($('li'), true)), [/<LI>a&copy/, '$&$&']],
  ['text after an open element', '<P>a', ($) => append($('p'), new Text('n')), ['a', 'a</P>n']],
  [
    'a parent without a tag',
    '<TABLE><TR><TD>a</TABLE>',
    ($) => Object.assign($('tbody').attribs, { id: 'n' }),
    ['<TR', '<tbody id="n"><TR'],
  ],
  [
    'one copy of a misnested element, which repairs that stretch alone',
    '<P>a</i><DIV><B>1<P>2</B>3</P></DIV><b>c<p>d</b>',
    ($) => Object.assign($('p b').attribs, { id: 'n' }),
    ['<B>1<P>2</B>3</P>', '<B>1</B><P><B id="n">2</B>3</P>'],
  ],
  [
    'every copy of it',
    '<A href=a>1<P>2</A>',
    (_, tree) => select(tree, 'a').map((link) => Object.assign(link.attribs, { href: 'n' })),
    ['=a', '="n"'],
  ],
  [
    'a node from another tree',
    '<DIV>a</DIV>',
    ($) => appendChild($('div'), parseFragment("<I Class='n'>&#110;</I>", preserve).firstChild),
    ['a<', "a<I Class='n'>&#110;</I><"],
  ],
  [
    'text that would end its script',
    '<script>a</script>',
    ($) => appendChild($('script'), parseFragment('&lt;/script>', preserve).firstChild),
    ['a<', 'a\\u003C/script><'],
  ],
  ['a shape that gains content', '<svg><g id=a /></svg>', ($) => appendChild($('g'), new Text('n')), ['/>', '>n</g>']],
])('an edit changes only itself: %s', (_, input, edit, [from, to]) => {
  const tree = parseFragment(input, preserve);
  edit((css) => selectOne(tree, css), tree);
  expect(serialize(tree, preserve)).toBe(input.replace(from, to));
});

test.each([
  [($) => appendChild($('head'), element('style')), ['</HEAD>', '<style>n</style></HEAD>']],
  [($) => Object.assign($('body').attribs, { id: 'n' }), ['<BODY>', '<BODY id="n">']],
  [($) => append($('p'), element('div')), ['</P>', '</P><div>n</div>']],
  // The white space after the end tags is the body's last text.
  [($) => appendChild($('body'), element('div')), [/<\/BODY>.*/s, '\r\n\r\n<div>n</div></BODY></HTML>']],
])('in a page: %s', (edit, [from, to]) => {
  const input =
    '\uFEFF<!doctype html>\r\n<HTML>\r\n<HEAD></HEAD>\r\n<BODY><P>a</P><body lang=x>\r\n</BODY>\r\n</HTML>\r\n';
  for (const given of [input, Buffer.from(input)]) {
    const tree = parseDocument(given, preserve);
    expect(serialize(tree.cloneNode(true), preserve)).toBe(input);
    edit((css) => selectOne(tree, css));
    expect(serialize(tree, preserve)).toBe(input.replace(from, to));
  }
});

test('a template keeps its blocks, and all that a browser would repair', () => {
  const input = '{% if a > 1 %}<tr class=a>{% else %}<tr>{% endif %}<td><a {{ b }} href="/old/{{ c > "d" }}">e';
  const opaque = [
    ['{{', '}}'],
    ['{%', '%}'],
  ];
  const tree = parseFragment(input, { ...preserve, opaque });
  const { attribs } = selectOne(tree, 'a');
  attribs.href = attribs.href.replace('old', 'new');
  expect(serialize(tree, preserve)).toBe(input.replace('old', 'new'));
});

test('XML keeps its spelling too', () => {
  const input = "<?xml version='1.0'?>\n<Feed a = 'b'><Empty /><t><![CDATA[<old>]]></t>&#38;</Feed >\n";
  const tree = parseDocument(input, { ...preserve, xml: true });
  setText(selectOne(tree, 't').firstChild, 'old', 'new');
  selectOne(tree, 'Empty').attribs.c = '\u00A0<';
  expect(serialize(tree, preserve)).toBe(input.replace('old', 'new').replace('Empty ', 'Empty c="\u00A0&lt;" '));
});

test("what the parse's filters change is an edit, and a part of a tree is written as it was typed", () => {
  const filters = [editAttributes((name) => (name === 'id' ? 'n' : undefined))];
  const tree = parseFragment('<UL id=a><LI>&#98;<LI>c</UL></b>', { ...preserve, filters });
  expect(serialize(tree, preserve)).toBe('<UL id="n"><LI>&#98;<LI>c</UL></b>');
  expect(serialize(tree.firstChild.children, preserve)).toBe('<LI>&#98;<LI>c');
});

test('a tree that no markup gives still shows every edit', () => {
  const tree = parseFragment('<P>a</P><B>1<P>2</B>', preserve);
  prepend(selectOne(tree, 'p').firstChild, element('div'));
  selectOne(tree, 'p b').attribs.id = 'n';
  expect(serialize(tree, preserve)).toBe('<P><div>n</div>a</P><B>1</B><P><B id="n">2</B></P>');
});

test.runIf(RUNS_SLOW_TESTS)('depth is not limited', () => {
  const tree = parseFragment('<DIV></DIV>', preserve);
  let innermost = tree.firstChild;
  for (let depth = 0; depth < 20_000; depth++) {
    appendChild(innermost, new Element('q', {}));
    innermost = innermost.firstChild;
  }
  expect(serialize(tree, preserve)).toBe(`<DIV>${'<q>'.repeat(20_000)}${'</q>'.repeat(20_000)}</DIV>`);
});

test('a tree that has forgotten its source is an error, and so are filters', () => {
  expect(() => serialize(parseFragment('<p>'), preserve)).toThrow(/parsed with "preserve"/);
  expect(() => serialize(parseFragment('<p>', preserve), { ...preserve, filters: [() => ({})] })).toThrow(/"filters"/);
});
