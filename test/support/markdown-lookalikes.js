// HTML whose texts, addresses and titles look like Markdown, and would be script if a renderer read them as that.

const SCRIPTS = [
  '<script>go()</script>',
  '<img src=x onerror=go()>',
  '<x>',
  '<img src=x onerror=go() ',
  '<div',
  '<!--',
  '<?',
  '<javascript:go()>',
  '[a](javascript:go())',
  '](javascript:go())',
  '(javascript:go())',
  ']: javascript:go()',
  'javascript:go()',
];
const SIGNS = [
  ...'```[[]]()<>\\\\**_~|$!"\'&#:-=^@a1  \n\t\r\f\v\0\u0085\u00A0\u2028\uFEFF😀',
  ...'``,```,~~~,**,~~,[[,]],[a],![,](,][,[^,[x] ,- ,1. ,> ,# ,-|-,---,    ,\n\n,&lt;,&#96;'.split(','),
  ...['http://a.b', 'www.a.b', 'a@b.c', 'mailto:', 'xmpp:a@b.c/'],
];
const ADDRESSES = [
  ...['/u', '/u', '#n', '', 'http://a.b/', 'mailto:a@b.c', 'data:image/png,', 'data:audio/wav,'],
  ...['javascript&colon;', '&#106avascript:', 'java&Tab;script:', 'javascript&#58', '\u00A0javascript:', 'javascript'],
];
const SPANS = ['b', 'i', 'em', 'strong', 's', 'code', 'code', 'code', 'kbd', 'sup', 'sub', 'q'];
const LOOSE_TAGS =
  `<ul>,<ol>,<ol start=2>,<ul><li>,<ol><li>,<li>,<li>,<li></li>,<li value=10>,<li>☑ ,<li style=list-style:none>,</li>
,</ul>,</ol>,<blockquote>,<blockquote></blockquote>,</blockquote>,<p>,<hr>,<br>,<h2></h2>,<h2>a</h2>,<table><th>a</table>,a`.split(
    /\n?,/,
  );

const escaped = (text) => text.replace(/[&<"\r]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const some = (random, most, make) => Array.from({ length: 1 + random.below(most) }, make).join('');

export function markdownLookalike(random) {
  // A few signs at a time, so that they often meet their partners.
  const signs = Array.from({ length: 2 + random.below(8) }, () => random.pick(random.oneIn(4) ? SCRIPTS : SIGNS));
  signs.push(random.pick(SCRIPTS));
  const text = () => escaped(some(random, 4, () => random.pick(signs)));
  const address = () => escaped(random.pick(ADDRESSES)) + (random.oneIn(2) ? text() : '');
  const title = () => (random.oneIn(2) ? ` title="${text()}"` : '');
  const wrapped = (name, content) => `<${name}>${content}</${name}>`;
  const link = (content, href = address()) => `<a href="${href}"${title()}>${content}</a>`;

  const spans = (depth) =>
    some(random, 3, () => {
      const inner = () => (depth === 0 ? text() : spans(depth - 1));
      return random.pick([
        text,
        text,
        text,
        () => '<br>',
        () => wrapped('code', text()),
        () => wrapped(random.pick(SPANS), inner()),
        () => wrapped(random.pick(SPANS), inner()),
        () => link(inner()),
        (href = address()) => (random.oneIn(2) ? link(href, href) : `<video src="${href}"></video>`),
        () => `<img src="${address()}" alt="${text()}"${title()}>`,
        () => `<math display=${random.pick(['block', 'inline', 'inline'])} alttext="^${text()}"><mi>x</mi></math>`,
      ])();
    });

  const blocks = (depth) =>
    some(random, 2, () => {
      const line = () => spans(random.below(3));
      const inner = () => (depth === 0 || random.oneIn(3) ? line() : blocks(depth - 1));
      const items = () => some(random, 3, () => random.pick(['<li>', '<li>', '<li>☑ ', '<li type=none>']) + inner());
      const row = () => `<tr>${some(random, 3, () => `<td>${random.oneIn(5) ? inner() : spans(random.below(2))}`)}`;
      return random.pick([
        line,
        () => wrapped('p', line()),
        () => wrapped('h2', line()),
        () => `<pre class="language-${random.oneIn(2) ? 'js' : text()}">${some(random, 3, () => `${text()}\n`)}</pre>`,
        () => wrapped('blockquote', inner()),
        () => wrapped('ul', items()),
        () => `<ol ${random.pick(['', 'start=9', 'type=a'])}>${items()}</ol>`,
        () => `<table><tr><th>${line()}<th>a${some(random, 2, row)}</table>`,
        () => (random.oneIn(2) ? '<hr>' : link(inner())),
      ])();
    });

  // Where a renderer loses track of the containers, it misses a fence.
  const code = () => `<pre>${text()}\n&lt;x></pre>`;
  const tagSoup = () =>
    some(random, 16, () => (random.oneIn(5) ? random.pick([code, text])() : random.pick(LOOSE_TAGS))) + code();

  const emphasized = () => {
    signs.push('*', '_', '[a]', 'http://a.b', '<x>');
    return spans(0) + wrapped(random.pick(['i', 'b', 's']), link(spans(0)) + spans(1)) + text();
  };

  return random.oneIn(2) ? random.pick([tagSoup, emphasized])() : blocks(random.below(4));
}
