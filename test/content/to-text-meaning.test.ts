import fc from 'fast-check';
import { balance, toText, truncate, truncating } from 'tagmend';
import { expect, test } from 'vitest';
import { caseCount } from '../support/case-count.js';
import { run } from '../support/command.js';

const inCharacters = (next) => ({ text: (data) => data.split('').map((each) => next.text(each)) });

function expectText(input, text, options = {}) {
  expect(toText(input, options)).toBe(text);
  expect(toText(input, { ...options, filters: [inCharacters] })).toBe(text);
}

test.each([
  ['<tr><th colspan=2>a<th>b<tr><td>1<td>2<td>3', 'a\t\tb\n1\t2\t3'],
  ['<tr><td rowspan=2>a<td>b<tr><td>c<tr><td>d', 'a\tb\n\tc\nd'],
  ['<tr><td>a<td rowspan=0 colspan=2>b<td>c<tr><td>d<td>e<tbody><tr><td>f<td>g', 'a\tb\t\tc\nd\t\t\te\nf\tg'],
  ['<tr><td>a<td>b<br>c<td>d', 'a\tb\n\tc\td'],
  ['<tr><td>a<td><pre>b\nc</pre><td>d', 'a\tb\nc\t\td'],
  ['<tr><td>a<td style=visibility:hidden>x<td hidden>x<td>b', 'a\t\tb'],
  ['<tr><td>a<td><h1>b</h1><p>c', 'a\tb\nc'],
  ['<tr><td colspan=1000000>a<td>b<td>c', `a${'\t'.repeat(256)}b\tc`],
])('columns of %j', (input, text) => expectText(`<table>${input}</table>`, text));

test.each([
  ['10<sup>3</sup> m<sup>2</sup>/s 10<sup>-3</sup>', '10^3 m^2/s 10^-3'],
  ['x<sup>n+1</sup> 2<sup>2<sup>n</sup></sup> 2<sup>3</sup>4', 'x^(n+1) 2^(2^n) 2^3 4'],
  ['H<sub>2</sub>O 101<sub>2</sub> x<sub>i</sub> log<sub>2</sub>8', 'H2O 101_2 x_i log2 8'],
  ['1<sup>st</sup> Oak<sup>®</sup> 1999<sup><a>[1]</a></sup> <sup>14</sup>C', '1st Oak® 1999[1] 14C'],
  ['1<sup>1</sup>⁄<sub>2</sub> cups', '1 1⁄2 cups'],
  ['x<sup>2</sup>/<sub>3</sub>', 'x 2/3'],
  ['10<span style=vertical-align:super>1</span><span style=vertical-align:super>2</span>', '10^12'],
  [`1<sup>${'2'.repeat(200)}</sup>`, `1 ${'2'.repeat(200)}`],
  ['2<math><mfrac><mn>1</mn><mn>2</mn></mfrac></math>3', '2 1/2 3'],
  ['a<math display=block><mi>x</mi></math>b', 'a\nx\nb'],
  ['a <span hidden><math><mi>r</mi></math></span><img alt=r^2> b <img alt=c>', 'a r^2 b'],
  ['<li><input type=checkbox checked disabled> a<li><input type=checkbox disabled>b', '☑ a\n☐ b'],
  ['<x-a><template shadowrootmode=open><p>a</p><slot></slot></template>b</x-a>', 'a\nb'],
  ['a <script type=math/tex>x^2</script> <div hidden id=S:1>b</div>', 'a \\(x^2\\)\nb'],
  ['a <span style=font-family:Wingdings>J</span>', 'a ☺'],
  ['a <img alt="🎉">b<img class=emoji alt=:oak:><img alt=1>', 'a 🎉b :oak:'],
])('%j', (input, text) => expectText(input, text));

/** `mfrac(1 x)` is a fraction of a number and a name. */
function mathOf(outline) {
  const open = [];
  return outline.replace(/(\w+)\(|\)| |[^ ()]+/g, (token, name) => {
    if (name) return open.push(name) && `<${name}>`;
    if (token === ')' || token === ' ') return token === ')' ? `</${open.pop()}>` : token;
    const kind = /\d/.test(token) ? 'mn' : /\w/.test(token) ? 'mi' : 'mo';
    return `<${kind}>${token}</${kind}>`;
  });
}

test.each([
  ['mfrac(mrow(a + b) mrow(2 c))', '(a+b)/(2c)'],
  ['2 mfrac(1 2)', '2 1/2'],
  ['mfrac(1 2) x', '(1/2)x'],
  ['mfrac(mfrac(1 2) 3)', '(1/2)/3'],
  ['msup(mfrac(1 2) mrow(n + 1))', '(1/2)^(n+1)'],
  ['msup(2 3) 4', '2^3 4'],
  ['msubsup(x 1 2) + msup(f ′)', 'x_1^2+f′'],
  ['msqrt(x + 1) - msqrt(2) x', '√(x+1)-(√2)x'],
  ['mroot(8 3) + mroot(x 5)', '∛8+x^(1/5)'],
  ['0. mover(3 ¯)', '0.3\u0305'],
  ['mfenced(mtable(mtr(mtd(1) mtd(2)) mtr(mtd(3) mtd(4))))', '(1, 2; 3, 4)'],
  ['mmultiscripts(C mprescripts() 6 14)', '(_6^14 C)'],
  ['semantics(mrow(sin x) annotation(tex))', 'sin x'],
  ['mfrac(1 2 3)', '1 2 3'],
])('the formula %s', (outline, text) => expectText(mathOf(`math(${outline})`), text));

test('a formula too large to hold joins no numbers', () => {
  expect(toText(mathOf(`math(${'mrow('.repeat(100)}mfrac(1 2)`))).toBe('1 2');
});

test.each([
  ['<ol start=3><li>a<li value=9>b<li><li hidden>x<li>c</ol>', '3. a\n9. b\n11. c'],
  ['<ol reversed><div><li>a<li hidden>b</div><li>c</ol>', '2. a\n1. c'],
  ['<ol type=none><li>a<li type=disc>b</ol><ul type=a><li>c</ul>', '1. a\n• b\n• c'],
  ['<ol reversed><li>a<li>b<ol reversed type=I><li>c<li>d</ol></ol>', '2. a\n1. b\n   II. c\n   I. d'],
  ['<ol start=27 style="list-style:lower-alpha inside"><li>a<p>b</ol>c', 'aa. a\n    b\nc'],
  ['<ol type=i start=1949><li>a</ol>', 'mcmxlix. a'],
  ['<ul><li><ol><li>a<li>b</ol><li style=list-style:none>c</ul>', '• 1. a\n  2. b\nc'],
  ['<ul><li>a</li><ul><li>b</ul></ul>', '• a\n  • b'],
])('markers of %j', (input, text) => expectText(input, text, { markers: true }));

test.each([
  ['<a href=/b>a </a>c', 'a (/b) c'],
  ['<a href=/b><p>a</p></a>c', 'a (/b)\nc'],
  ['<a href=/b><img alt=a></a><a href=/c><img></a><img alt=x style=visibility:hidden>', 'a (/b)'],
  ['<a href=https://e.example/>e.example</a> <a href=#a>b</a> <a href=javascript:c>d</a>', 'e.example b d'],
])('links and descriptions of %j', (input, text) => expectText(input, text, { links: true, alt: true }));

test('the options are checked, and have flags', async () => {
  for (const name of ['markers', 'links', 'alt', 'keepHidden']) expect(() => toText('', { [name]: 1 })).toThrow(name);
  const flags = ['--markers', '--links', '--alt', '--keep-hidden'];
  const { stdout } = await run(['text', ...flags], undefined, '<ol hidden><li><a href=/b><img alt=a></a></ol>');
  expect(stdout.trim()).toBe('1. a (/b)');
});

test.each([
  ['<p>Fresh breadsticks daily', 9, '<p>Fresh…</p>'],
  ['Fresh bread daily', 11, 'Fresh bread…'],
  ['a <b>br</b>ead', 4, 'a…'],
  ['<p>a <b>b</b></p><p>cd', 4, '<p>a <b>b…</b></p>'],
  ['<b>bre</b>ad', 4, '<b>bre</b>a…'],
  ['a 漢字です', 4, 'a 漢字…'],
  ['a bc', 4, 'a bc'],
])('whole words of %j at %i', (input, length, output) => {
  expect(truncate(input, { length, words: true })).toBe(output);
  expect(balance(input, { filters: [inCharacters, truncating({ length, words: true })] })).toBe(output);
});

test('readings stay with their characters, and cost nothing', () => {
  const first = '<ruby>漢<rp>(</rp><rt>かん</rt><rp>)</rp>';
  expect(truncate(`${first}字<rt>じ</rt></ruby>`, { length: 1 })).toBe(`${first}</ruby>…`);
  expect(truncate(`<ruby>a<rt>${'b'.repeat(9000)}`, { length: 2 }).length).toBeLessThan(300);
});

test('with all options, no word is lost, however text is cut', () => {
  const tags = '<sup>|</sup>|<sub>|/|<math>|<mfrac>|<mi>|</math>|<ol reversed>|<li>|</ol>|<td rowspan=2>|<tr>|<pre>|\n';
  const part = fc.constantFrom(...`${tags}|<a href=b>|<ruby>|<rt>|<p>| `.split('|'));
  const options = { markers: true, links: true, alt: true };
  fc.assert(
    fc.property(fc.array(part, { maxLength: 20, size: 'max' }), fc.nat(40), (parts, length) => {
      const input = parts.map((each, index) => `${each}${index % 3 ? `w${index}w` : ''}`).join('');
      const text = toText(input, options);
      expect((text.match(/w\d+w/g) ?? []).sort()).toEqual((input.match(/w\d+w/g) ?? []).sort());
      expect(toText(input, { ...options, filters: [inCharacters] })).toBe(text);
      const excerpt = { length, words: true };
      expect(truncate(input, { ...excerpt, filters: [inCharacters] })).toBe(truncate(input, excerpt));
    }),
    { seed: 5, numRuns: caseCount(1000) },
  );
});

test('a reversed list counts the hidden items that are kept', () => {
  const list = '<ol reversed><li>a<li hidden>b<li>c</ol>';
  expect(toText(list, { markers: true, keepHidden: true })).toBe('3. a\n2. b\n1. c');
});
