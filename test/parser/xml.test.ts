import { readFileSync } from 'node:fs';
import { DomUtils } from 'htmlparser2';
import { BalanceStream, balance, createParser, events, LimitError } from 'tagmend';
import { describe, expect, test } from 'vitest';
import { RUNS_SLOW_TESTS } from '../support/case-count.js';
import { errorsOf, mend, opaque, record, tree } from '../support/xml.js';

const elements = (input, options = {}) => DomUtils.findAll(() => true, tree(input, options).children);

const FEED = `<?xml version='1.0' encoding='UTF-8'?>\r
<?xml-stylesheet href="a.xsl?b>c"?>
<rss version="2.0" xmlns:dc="urn:dc"><channel>
  <link>https://example.org/?a=1&amp;b=2</link>
  <item><title>Oak &#38; ash</title><dc:creator>Zoë</dc:creator><pubDate ></pubDate >
    <description><![CDATA[<p>a &amp; b]]]]><![CDATA[></p>]]><![CDATA[]]></description><enclosure url='a.mp3' /></item>
</channel></rss>
`;
const SVG = `<?xml version="1.0"?>
<!-- drawn -->
<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [
  <!-- it's ]> here --><?note ]> ?>
  <!ENTITY ns "http://www.w3.org/2000/svg"> <!ENTITY ink 'fill:&colour;'> <!ENTITY colour "red]>">
]>
<svg xmlns="&ns;" viewBox="0 0 1 1"><style>a > b {}</style><linearGradient style="&ink;"/><text>&nbsp;</text></svg>`;
const RECORDS = '<DOC><_id>1</_id><名前 種="a">x</名前></DOC>\n<DOC><𐐀/><p A="1" a="2"/></DOC>\n';

describe.each([FEED, SVG, RECORDS])('well-formed file %#', (input) => {
  test('has no error', () => expect(errorsOf(input)).toEqual([]));
  test('is preserved', () => expect(mend(input, { preserve: true })).toBe(input));
  test('is written so that it reads the same', () => expect(record([mend(input)])).toEqual(record([input])));
  test('gives the same events byte by byte', () => {
    const bytes = [...Buffer.from(input)].map((byte) => Uint8Array.of(byte));
    expect(record(bytes, { positions: true })).toEqual(record([input], { positions: true }));
  });
});

test.each([
  [
    '<Item><link>u</link><title>a<b>c</title><Empty/></Item><Item>',
    '<Item><link>u</link><title>a<b>c</b></title><Empty/></Item><Item/>',
  ],
  ['<![CDATA[]]><?xml version="1.0"?><a/>', '<a/>'],
  ['<a>x</A>y</a>', '<a>xy</a>'],
  ['<script><b/></script><td><br>x', '<script><b/></script><td><br>x</br></td>'],
  ['<a b="1\r\n\t2&#10;&#9;&#13;">\r\n&#13;</a>', '<a b="1  2&#10;&#9;&#13;">\n&#13;</a>'],
  ['&#150;&copy &copy;&notit;&#x110000;', '\x96&amp;copy ©&amp;notit;\uFFFD'],
  ['<a>b <c@d.org> <https://e> </ f> <', '<a>b &lt;c@d.org&gt; &lt;https://e&gt; &lt;/ f&gt; &lt;</a>'],
  ['\n <?xml version="1.0"?>\n<!DOCTYPE A>\n<A/>', '<?xml version="1.0"?>\n<!DOCTYPE A>\n<A/>'],
  ['<?a?><?b c>d?><? e?><!-->--><![if x]>', '<?a?><?b c>d?><!--? e?--><!-->--><!--[if x]-->'],
  ['<!DOCTYPE a [<!ENTITY e "x"><a>&e;', '<!DOCTYPE a [<!ENTITY e "x">]><a>x</a>'],
  ['<a __proto__="b" 1="c" d="e" d="f">', '<a __proto__="b" _1="c" d="e"/>'],
  ['<a><![CDATA[b<\0', '<a>b&lt;\uFFFD</a>'],
])('%j', (input, output) => expect(mend(input)).toBe(output));

const docs = readFileSync(new URL('../../docs/reference/xml.md', import.meta.url), 'utf8');
const rows = [...docs.matchAll(/^\| `([a-z-]+)` +\| `(.+?)` +\| `(.+?)` +\|$/gm)].map((row) => row.slice(1));
test.each(rows)('the example of %s', (code, input, output) => {
  const codes = new Set();
  const as = /^(<!DOCTYPE|Warning)/.test(input) ? 'document' : 'fragment';
  expect(mend(input, { as, onRepair: (repair) => codes.add(repair.code) })).toBe(output);
  expect([...codes]).toEqual([code]);
});

test('text outside the root is kept, and reported once for each stretch, but not in a fragment', () => {
  const input = 'Warning: x<!---->y\n<rss>a</rss>z';
  expect(mend(input)).toBe(input);
  expect(errorsOf(input)).toEqual(['0 text-outside-root', '31 text-outside-root']);
  expect(errorsOf(input, { as: 'fragment' })).toEqual([]);
});

test('namespaces are bound, hidden and put back', () => {
  const input = '<a><b xmlns="u" xmlns:p="v"><p:c xmlns:p="w"/><p:d/><e xmlns=""/><f/></b><p:g/><xml:h/></a>';
  expect(elements(input).map(({ namespace }) => namespace)).toEqual([
    ...['', 'u', 'w', 'v', '', 'u', ''],
    'http://www.w3.org/XML/1998/namespace',
  ]);
});

test('XHTML gets plain nodes', () => {
  const [template, script] = elements('<template xmlns="http://www.w3.org/1999/xhtml"><script/></template>');
  expect(template.children).toEqual([script]);
  expect(script.type).toBe('tag');
});

test('repairs and nodes have places', () => {
  const input = '<a K="&lt;"><b>x & y</c></a>';
  expect(errorsOf(input)).toEqual(['17 unescaped-character', '20 stray-end-tag', '24 missing-end-tag']);
  const [a, b] = elements(input, { positions: true });
  expect([a.startIndex, a.endIndex, b.startIndex, b.endIndex]).toEqual([0, 27, 12, 23]);
  expect(a.sourceCodeLocation.attrs.K.rawValue).toBe('&lt;');
  expect(b.sourceCodeLocation.synthesizedEnd).toBe(true);
});

describe('entities', () => {
  const nested = (leaf, levels, times) =>
    `<!DOCTYPE a [<!ENTITY e0 "${leaf}">${Array.from({ length: levels }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(times)}">`).join('')}]>`;

  test('are decoded twice, and the first declaration counts', () => {
    const [a] = elements('<!DOCTYPE a [<!ENTITY e "&#38;#60;&#10;"><!ENTITY e "z">]><a b="&e;">&e;</a>');
    expect([a.attribs.b, a.firstChild.data]).toEqual(['< ', '<\n']);
  });

  test.each([
    ['ha', '<a>&e9;</a>'],
    ['ha', '<a b="&e9;"/>'],
    ['', '<a>&e9;</a>'],
  ])('that multiply %j in %s reach the limit', (leaf, body) => {
    const parse = () => tree(nested(leaf, 9, 10) + body, { limits: { expansion: 100_000 } });
    expect(parse).toThrow(LimitError);
    expect(parse).toThrow('limits.expansion');
  });

  test.runIf(RUNS_SLOW_TESTS)('may form a long chain', () =>
    expect(DomUtils.textContent(tree(`${nested('x', 30_000, 1)}&e30000;`))).toBe('x'),
  );

  test('count once in a tag that is cut, and anew further on in a stream', () => {
    const options = { limits: { expansion: 3 } };
    const chunks = [...`${nested('abc', 0, 0)}<a b="&e0;" c="d">`, ' '.repeat(2 ** 20), '&e0;'];
    expect(record(chunks, options).log.at(-3)).toContain('abc');
    expect(() => tree(chunks.join(''), options)).toThrow(LimitError);
  });
});

test('the declaration decides the encoding, and a meta does not', () => {
  const declared = Buffer.from('<?xml version="1.0" encoding="koi8-r"?><a><meta charset="big5"/>\xC1</a>', 'latin1');
  expect(mend(declared)).toBe('<?xml version="1.0" encoding="UTF-8"?><a><meta charset="big5"/>\u0430</a>');
  expect(mend(Buffer.from('<meta charset="koi8-r"/>é'))).toBe('<meta charset="koi8-r"/>é');
  expect(mend(Buffer.from('\uFEFF<a>é</a>', 'utf16le'))).toBe('<a>é</a>');
});

test.each([
  [{ names: 'lower' }, '<Ab Cd="1" cD="2"/>', '<ab cd="1"/>'],
  [{ names: { elements: 'upper' } }, '<Ab Cd="1">x', '<AB Cd="1">x</AB>'],
  [{ names: 'preserve' }, '<Ab Cd="1" cd="2"/>', '<Ab Cd="1" cd="2"/>'],
  [{ ignoreOutsideContent: true }, '<a>x</a>\nWarning<b/>', '<a>x</a>'],
  [{ partial: true }, '<a>x &am', '<a>x </a>'],
  [{ partial: true }, '<a>x]<b c="', '<a>x]</a>'],
  [{ partial: true }, '<a>x]', '<a>x]</a>'],
  [{ limits: { depth: 2 } }, '<a><b><c>x</c></b></a>', '<a><b/><c>x</c></a>'],
  [{ opaque }, '<a b="{{"<"}}">{{ <c> }}&#123;{<d {{e}}>', '<a b="{{"<"}}">{{ <c> }}&#123;&#123;<d {{e}}></d></a>'],
  [{ preserve: true }, "<a b='c'>&#65; & ]]</x>><d e=f>", '<a b=\'c\'>&#65; &amp; ]]&gt;<d e="f"/></a>'],
  [
    { preserve: true, filters: [(next) => ({ text: (data, at) => next.text(`${data}<`, at) })] },
    '<a>b',
    '<a>b&lt;</a>',
  ],
])('%j on %j', (options, input, output) => expect(mend(input, options)).toBe(output));

test.each([{ context: 'p' }, { elements: {} }, { scripting: true }, { keepText: true }, { selfClosing: false }])(
  '%j is refused',
  (options) => expect(() => mend('', options)).toThrow(`"${Object.keys(options)[0]}" is for HTML`),
);

test('streams', async () => {
  const types = [];
  for await (const { type } of events(['<A', '/><?b ', '?>'], { xml: true })) types.push(type);
  expect(types).toEqual(['open', 'close', 'instruction']);
  let output = '';
  for await (const piece of ReadableStream.from(FEED).pipeThrough(new BalanceStream({ xml: true }))) output += piece;
  expect(output).toBe(mend(FEED));
});

test('stop closes what is open', () => {
  const closed = [];
  const handler = { open: ({ name }) => name === 'B' && parser.stop(), close: ({ name }) => closed.push(name) };
  const parser = createParser(handler, { xml: true });
  parser.write('<A><B/><C>');
  expect(closed).toEqual(['B', 'A']);
});

test.runIf(RUNS_SLOW_TESTS)('deep nesting with stray end tags stays balanced', () => {
  let depth = 0;
  let opened = 0;
  const parser = createParser({ open: () => [depth++, opened++], close: () => depth-- }, { xml: true });
  parser.end('<a></b>'.repeat(120_000));
  expect([opened, depth]).toEqual([120_000, 0]);
});

test.each([
  ['<i>Oak<br>Ash</i><hr><hr>', '<i>Oak<br/>Ash</i><hr/><hr/>'],
  ['<h:img xmlns:h="http://www.w3.org/1999/xhtml">Oak<b/>', '<h:img xmlns:h="http://www.w3.org/1999/xhtml"/>Oak<b/>'],
  ['<img xmlns:x="urn:x"> <x:set>a</x:set></img>b', '<img xmlns:x="urn:x"> <x:set>a</x:set></img>b'],
  ['<br><o:p>a</o:p>', '<br/><o:p>a</o:p>'],
  ['<br></br><input> </input>', '<br/><input> </input>'],
  ['<link xmlns="">Oak<b/>', '<link xmlns="">Oak<b/></link>'],
  [`<br>${'x'.repeat(2000)}`, `<br/>${'x'.repeat(2000)}`],
])('a void element of XHTML takes in nothing unless it is closed: case %#', (input, output) => {
  const start = '<div xmlns="http://www.w3.org/1999/xhtml">';
  expect(balance(start + input, { xml: true })).toBe(`${start}${output}</div>`);
});
