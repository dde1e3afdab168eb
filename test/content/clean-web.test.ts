// What the tools of the web write: formulas, code, lazy pictures, controls and shadow roots.

import { balance, clean, cleaner, dropUnseen, toText } from 'tagmend';
import { expect, test } from 'vitest';
import { caseCount } from '../support/case-count.js';
import { cases } from '../support/clean-cases.js';
import { Random } from '../support/random.js';

const X = '<math><mi>x</mi></math>';
const tex = (source, mode = '') => `<script type="math/tex${mode}">${source}</script>`;
const stack = (...parts) =>
  `<span class=vlist-t><span class=vlist>${parts.map((part) => `<span>${part}</span>`).join('')}</span></span>`;
const glyph = (name, code) => `<g data-mml-node=${name}><use data-c=${code} /></g>`;

cases('formulas', {}, [
  [`a <span class=katex><span class=katex-mathml>${X}</span><span class=katex-html>x</span></span>.`, `a ${X}.`],
  [
    `<span class=katex><span class=katex-html><span class=mfrac>${stack('2', '', 'a+1')}</span></span></span>`,
    '(a+1)/2',
  ],
  [`<span class=katex><span class=katex-html>x<span class=msupsub>${stack('2')}</span></span></span>`, 'x<sup>2</sup>'],
  [
    `a <span class=MathJax_Preview>x</span><span class=MathJax><nobr>x</nobr><span>${X}</span></span>${tex('x')} b`,
    `a ${X} b`,
  ],
  [`<span class=MathJax_SVG data-mathml="${X}"><svg></svg></span>${tex('x')}${tex('y')}`, `${X}\\(y\\)`],
  [`<div class=MathJax_Display>x2</div>${tex('% <![CDATA[\nx^2 %]]>', '; mode=display')}`, '\\[x^2\\]'],
  ['<span class=MathJax>x</span> b', 'x b'],
  [
    `<p>a <mjx-container><mjx-math>x</mjx-math><mjx-assistive-mml style=display:block>${X}</mjx-assistive-mml></mjx-container> b`,
    `<p>a ${X} b</p>`,
  ],
  [
    `<mjx-container><svg><g data-mml-node=math><g data-mml-node=msubsup>${glyph('mi', '1D465')}${glyph('mn', 32)}${glyph('mn', 31)}</svg></mjx-container>`,
    '<math><msubsup><mi>x</mi><mn>1</mn><mn>2</mn></msubsup></math>',
  ],
  ['<mjx-container><mjx-math><mjx-mi><mjx-c class="mjx-c1D465 TEX-I"></mjx-container>', X],
  [`<span class=mwe-math-element><span style=display:none>${X}</span><img src=x.svg alt=x></span>`, X],
]);

const code = (text, language) => `<pre><code${language ? ` class="language-${language}"` : ''}>${text}</code></pre>`;

cases('the language of code', {}, [
  ...[
    '<pre class=language-ruby>a</pre>',
    '<pre><code class="hljs ruby">a</code></pre>',
    '<pre lang=ruby><code>a</code></pre>',
    '<pre class="brush: ruby; gutter: false">a</pre>',
    '<pre class="sourceCode ruby"><code class="sourceCode ruby">a</code></pre>',
    '<pre data-language=Ruby><code>a</code></pre>',
    '<pre class="sp-cm sp-ruby">a</pre>',
    '<div class="highlight hl-ruby"><pre>a</pre></div>',
    '<pre data-syntaxhighlighter-params="brush: ruby; gutter: false">a</pre>',
    '<pre><div class=header><div>Ruby</div><button>Copy</button></div><code>a</code></pre>',
    '<div class="highlight highlight-source-ruby"><pre>a</pre></div>',
    '<div class="highlight-ruby notranslate"><div class=highlight><pre><span></span>a</pre></div></div>',
    '<div class="language-ruby highlighter-rouge"><div class=highlight><pre><code>a</code></pre></div></div>',
  ].map((input) => [input, code('a', 'ruby')]),
  ['<div class=language-ruby><pre class="has-diff code-diff">a</pre></div>', code('a', 'ruby')],
  ['<div class="code no-js"><pre>a</pre></div>', '<pre>a</pre>'],
  ['<pre class="token-c rounded-sm">a</pre>', '<pre>a</pre>'],
  ['<pre><code><div>bash</div><div>ls</div></code></pre>', '<pre><code>bash\nls</code>\n</pre>'],
  ['<div class=lang-en data-lang=en><pre>a</pre></div>', '<pre>a</pre>'],
]);

cases('the lines of code', {}, [
  [
    '<div class=fragment><div class=line><span class=lineno> 1</span>a {</div>\n<div class=line>&nbsp; b</div><div class=ttc>c</div></div>',
    '<pre><code>a {\n  b</code></pre>',
  ],
  ['<div class=fragment><div class=line>a</div><p>b</p></div>', '<p>a</p><p>b</p>'],
  ['<div class=fragment><div class=line>a</div><div class=line hidden>b</div></div>', '<p>a</p>'],
  ['<div class=fragment><div class=line>a\n</div><div class=line>b\n</div></div>', '<pre><code>a\nb</code></pre>'],
  [
    '<ul><li><span class=chip>a<i class=fa-times></i></span><li role=option>b<i class=fa-check></i></ul>',
    '<ul><li>a</li><li>b</li></ul>',
  ],
  [
    '<ul><li><i class="fa-check opacity-0"></i>a<li><i class="fa-check hidden md:inline"></i>b</ul>',
    '<ul><li>a</li><li>✓ b</li></ul>',
  ],
  [
    '<pre><input type=checkbox><code class="language-js cjs">a</code><code class="language-js mjs">b</code></pre>',
    '<pre><code class="language-js">a</code></pre><pre><code class="language-js">b</code></pre>',
  ],
  ['<pre><div><span>1</span><div>a</div></div><div><span>2</span><div>b</div></div></pre>', '<pre>a\nb\n</pre>'],
  ...[
    '<pre><code><span class=line>a</span><span class=line></span><span class=line>  1</span></code></pre>',
    '<pre><code><span class=line>a</span>\n<span class=line></span>\n<span class=line>  1</span></code></pre>',
    '<pre><button>Copy</button><code><span class=ln>1</span>a\n<span class=ln>2</span>\n<span class=ln>3</span>  1</code></pre>',
  ].map((input) => [input, code('a\n\n  1')]),
  ...[
    '<table class=highlighttable><tr><td class=linenos><pre>1\n2\n3</pre><td class=code><div><pre>a\n\n  1\n</pre></div></table>',
    '<div class=highlight><table><tr><td><pre>1\n2\n3</pre><td><pre>a\n\n  1\n</pre></table></div>',
    '<pre><code><table><tr><td class=rouge-gutter><pre>1\n2\n3</pre><td><pre>a\n\n  1\n</pre></table></code></pre>',
    `<table class=js-file-line-container>${['a', '\n', '  1'].map((line) => `\n<tr>\n <td class=blob-num></td>\n <td>${line}</td>\n</tr>`).join('')}</table>`,
    '<div class=syntaxhighlighter><table><td class=gutter><div>1</div><td><div class=line><code>a</code></div><div class=line></div><div class=line><code>&nbsp;&nbsp;</code><code>1</code></div></table></div>',
    '<div class=CodeMirror><pre>xxx</pre><div class=CodeMirror-code><div><div class=CodeMirror-linenumber>1</div><pre>a</pre></div><pre>&#x200b;</pre><pre>  1</pre></div></div>',
    '<pre><code><ol class=linenums>\n <li>a</li>\n <li></li>\n <li>  1</li>\n</ol></code></pre>',
  ].map((input) => [input, '<pre><code>a\n\n  1</code>\n</pre>']),
  ['<pre>a<ol class=lines hidden><li>b</ol><ol class=lines><script>c</script></ol></pre>', '<pre>a \n</pre>'],
  [
    '<table class=highlighttable><tr hidden><th class=filename>a<tr><td><pre>b</pre></table>',
    '<pre><code> b</code>\n</pre>',
  ],
  ['<pre>a</pre><div class=line-numbers-wrapper aria-hidden=true><span>1</span><br></div>', '<pre>a</pre>'],
  [
    '<table class=highlighttable><tr><th class=filename>a.py<tr><td class=linenos><pre>1</pre><td><pre>b</pre></table>',
    '<p>a.py</p><pre><code>b</code>\n</pre>',
  ],
  [
    '<table class=highlighttable><tr><th class=filename>a.py<td><pre>b</pre></table>',
    '<p>a.py</p><pre><code>b</code>\n</pre>',
  ],
  ['<pre>i <a href=/masked data-cfemail=106250213e22>[email protected]</a></pre>', '<pre>i r@1.2</pre>'],
  ['<pre><span data-cfemail=1010>a</span><span data-cfemail=zz>b</span></pre>', '<pre>ab</pre>'],
  [
    '<div class=highlight><table><td>1<td>a</table></div>',
    '<table><tbody><tr><td>1</td><td>a</td></tr></tbody></table>',
  ],
]);

cases('pictures', {}, [
  ...[
    '<img src=blank.gif><noscript><img src=a.jpg></noscript>',
    '<img data-src=a.jpg><noscript><img src=a.jpg></noscript>',
    '<noscript><img src=a.jpg></noscript><img class=lazyload data-src=a.jpg>',
    '<noscript><img src=a.jpg></noscript>',
    '<img src=a.jpg data-src="file:///a.jpg" data-zoom-src=b.jpg>',
    '<img src=/spacer.gif data-delay-src=a.jpg>',
    '<img src=a.jpg><noscript><img src="/count?id=1"></noscript><img src=t.gif style="width:1px;height:1px">',
    '<amp-img src=a.jpg><noscript><img src=a.jpg></noscript></amp-img>',
  ].map((input) => [input, '<img src="a.jpg">']),
  [
    '<div><img src=t.png alt=A></div><img alt=A><noscript><img src=a.png alt=A></noscript>',
    '<img src="a.png" alt="A">',
  ],
  ['<img alt=A><img src=a.png alt=A>', '<img src="a.png" alt="A">'],
  ['<img src="a.png" alt="A"><img src="b.png" alt="A">'],
  ['<img class=a src=grey-placeholder.png><img src=a.jpg>', '<img src="a.jpg">'],
  ['<img src=logo-transparent.png data-hover-src=b.png><img :src=item.image>', '<img src="logo-transparent.png">'],
  ['<noscript><img src=a.jpg> Turn scripts on</noscript>a', 'a'],
  ['a<img src=cid:1 alt=b>c', 'a b c'],
  ['a<img src=cid:1 alt=b>c', 'a c', { images: false }],
]);

cases('controls', {}, [
  ['<p>Read the <button>terms</button>.</p>', '<p>Read the terms.</p>'],
  ['<li>Press <button>OK</button> now<button>Undo</button></li>', '<ul><li>Press OK now</li></ul>'],
  ['<div><button aria-expanded=false>Returns</button><div>a</div></div>', '<p>Returns</p><p>a</p>'],
  ['<button aria-expanded=false>Menu</button><button><img src=x.svg></button>a', 'a'],
  ['<button><img src=a.jpg></button>', '<img src="a.jpg">'],
  [
    '<ul><li><input type=checkbox checked disabled> a<li><input type=checkbox> b</ul>',
    '<ul><li>☑ a</li><li>☐ b</li></ul>',
  ],
  ['<ul><li data-checked=true><label><input type=checkbox checked></label><p>a</ul>', '<ul><li><p>☑ a</p></li></ul>'],
  ['<ul><li><input type=checkbox id=a>a</ul>', '<ul><li>a</li></ul>'],
  [
    '<ul><li role=checkbox aria-checked=true style=text-decoration:line-through><img src=a.png alt=checked><s>a</ul>',
    '<ul><li>☑ <s>a</s></li></ul>',
  ],
  ['<h2><a class=a href=#a>§</a>a <a aria-hidden=true href=#a>#</a></h2>', '<h2>a</h2>'],
  ['<h2><a class=anchor href=#a>Link</a></h2>', '<h2><a href="#a">Link</a></h2>'],
]);

cases('what a style sheet draws otherwise', {}, [
  [
    '<ul><li data-inline-task-id=1 class=checked>a<li data-inline-task-id=2>b</ul>',
    '<ul><li>☑ a</li><li>☐ b</li></ul>',
  ],
  ['a<i class=material-icons>arrow_back</i>b <span class=material-symbols-outlined>Two words</span>', 'a b Two words'],
  ['<table><td><span class=material-icons>check</span></table>', '<table><tbody><tr><td>✓</td></tr></tbody></table>'],
  [
    '<table><td><i class="fa fa-check"></i><td><svg class="lucide lucide-circle-x"><title>No</title></svg></table>',
    '<table><tbody><tr><td>✓</td><td>✗</td></tr></tbody></table>',
  ],
  [
    '<table><td>a<a href=/b><i class=fa-times></i></a><i class=bi-check hidden></i><i class=fa-checkout></i><svg class=lucide-check display=none /><i class="fa-check d-none"></i><b role=button><i class=fa-times></i></b></table><i class=fa-check></i>',
    '<table><tbody><tr><td>a</td></tr></tbody></table>',
  ],
  [
    '<table><td><svg role=img aria-label=No><path /></svg><td><svg role=img><title>Yes</title></svg><td><i aria-label=Soon></i></table>',
    '<table><tbody><tr><td>No</td><td>Yes</td><td>Soon</td></tr></tbody></table>',
  ],
  [
    '<table><td>a<svg aria-label=b aria-hidden=true /><svg><title>c</title></svg><button><svg aria-label=d /></button><svg aria-label=e><text>7</text></svg></table><ul><li><svg aria-label=f />g</ul><svg aria-label=h />',
    '<table><tbody><tr><td>a 7</td></tr></tbody></table><ul><li>g</li></ul>',
  ],
  ['<ul><li><i class=material-icons>close</i>a</ul><i class=material-icons>close</i>', '<ul><li><i>✗</i> a</li></ul>'],
  ['<ul><li><i class="fa fa-check"></i>a<li><i class="fa fa-times"></i>b</ul>', '<ul><li>✓ a</li><li>✗ b</li></ul>'],
  ['<ul><li>a<a href=/b><span class=material-icons>close</span></a></ul>', '<ul><li>a</li></ul>'],
  [
    '<table><tr class=hidden><td>a<td><i class=fa-check></i></table>',
    '<table><tbody><tr><td>a</td><td>✓</td></tr></tbody></table>',
  ],
  ['<ul><li data-checked="true">☑ a</li></ul>', undefined, { allowAttributes: ['data-checked'] }],
  ['<i class="material-icons">check</i>', undefined, { allowAttributes: ['class'] }],
]);

const shadow = (content) => `<template shadowrootmode=open>${content}</template>`;

cases('what is shown elsewhere than it is written', {}, [
  [
    `<x-a>${shadow('<h2><slot name=t>x</slot></h2><slot></slot><slot name=u>c</slot>')}b <i slot=t>a</i><i slot=v>x</i></x-a>`,
    '<h2><i>a</i></h2>b c',
  ],
  [`<x-a>${shadow(`<x-b>${shadow('a <slot></slot> c')}<slot></slot></x-b>`)}b</x-a>`, 'a b c'],
  [`<b>${shadow('x')}a</b>`, '<b>a</b>'],
]);

test('in any mixture, cleaning twice changes nothing and the cuts in a stream do not matter', () => {
  const pieces =
    `<pre>|</pre>|<pre class=language-js>|<code>|</code>|<span class=line>|</span>|<span class=ln>1|<div>|</div>
|<table class=highlighttable>|<td class=linenos>|<td>|</table>|<button>|</button>|<button aria-expanded>|<p>|<h2>|<li>|a| b|.| |
|<img src=a.jpg>|<img alt=A>|<img data-src=b.jpg alt=A>|<noscript><img src=a.jpg></noscript>|<picture>|<a class=anchor href=#a>|#|</a>
|<input type=checkbox disabled>|<span class=katex>|<span class=MathJax>|${X}|${tex('x')}|<x-a><template shadowrootmode=open>
|</template>|<slot>|</x-a>|<div hidden id=S:0>|<span data-as=p>|<i class=material-icons>|<ol class=linenums>|js`.split(
      /\n?\|/,
    );
  const random = new Random(14);
  for (let count = caseCount(3000); count > 0; count--) {
    const input = Array.from({ length: 12 }, () => random.pick(pieces)).join('');
    const once = clean(input);
    expect(clean(once), input).toBe(once);
    const inLetters = (next) => ({ text: (data) => [...data].map((letter) => next.text(letter)) });
    expect(clean(input, { filters: [inLetters] }), input).toBe(once);
  }
});

test('a step that has left the chain joins it again', () => {
  const part = `<p><button>a</button><img alt=A><noscript><img src=a.jpg></noscript></p><pre lang=js>b</pre>${'<hr>'.repeat(31)}`;
  expect(clean(part.repeat(30))).toBe(clean(part).repeat(30));
});

test('scripts and metadata go also while no step is at work', () => {
  const unseen = '<script>x</script><meta name=x><style>x</style><title>x</title><link rel=x>';
  expect(clean(`<p>a${unseen}b${unseen}<b>c${unseen}</b>${tex('d')}${unseen}e`)).toBe('<p>ab<b>c</b>\\(d\\)e</p>');
});

test('a script goes with the elements that a filter has put in it', () => {
  const rule = { name: 'hr', namespace: 'http://www.w3.org/1999/xhtml', attribs: {}, synthesized: true };
  const ruleBeforeText = (next) => ({
    text(data) {
      next.open(rule);
      next.close(rule);
      next.text(data);
    },
  });
  const input = '<script>x</script><div>a<script>x</script></div>';
  expect(balance(input, { filters: [ruleBeforeText, cleaner()] })).toBe('<hr><p>a</p>');
});

test('what is too large to hold keeps its text', () => {
  const long = 'a'.repeat(2 ** 20);
  const output = clean(`<x-a>${shadow(`<button><pre>${long}</pre></button>`)}b</x-a><p>c`);
  expect(output.replace(long, 'a')).toBe('<pre>a</pre>b<p>c</p>');
});

test('dropUnseen keeps a button that is content, and one copy of a picture', () => {
  const input = '<h2><button>a</button></h2><button>Go</button><img><noscript><img src=a.jpg></noscript>';
  expect(balance(input, { scripting: true, filters: [dropUnseen()] })).toBe(
    '<h2><button>a</button></h2> <img src="a.jpg">',
  );
});

test.each([
  ['language-js line-1', 'language-js line-2'],
  ['language-html', 'language-php'],
])('code in "%s" and "%s" is one example', (one, other) => {
  expect(toText(clean(`<pre><code class="${one}">a</code><code class="${other}">b</code></pre>`))).toBe('ab');
});
