// Markup made of what the cleaner's steps and options react to, in any order.

const lines = (text) => text.split(/\s*\n\s*|\|/);

const STRUCTURE =
  lines(`<p>|</p>|<div>|</div>|<h2>|</h2>|<ul>|</ul>|<ol>|</ol>|<li>|</li>|<dl>|<dt>|<dd>|<blockquote>|<figure>
  <table>|</table>|<tr>|<td>|<th>|<caption>|<pre>|</pre>|<code>|</code>|<b>|</b>|<em>|</em>|<span>|</span>|<br>|<hr>|</a>|<q>
  <a href=/a>|<img src=i alt=Oak>|<video src=v>|</video>|<picture>|<source srcset=s>|<ruby>|<rt>|<sup>|&nbsp;|&#10;|&#32;`);

const FOR_OPTIONS =
  lines(`<html lang=ar dir=rtl>|<body lang=en>|<div lang=de>|<span lang=fr dir=rtl>|<ol dir=rtl>|<p dir=ltr>
  &zwnj;|&#847;|&rlm;|<div id=x>|<span id=y>|<a name=z>|<p id=top>|<li id=n>|<b id=b>|<td id=c>|<a href=#x>|<a href=#top>
  <a href=https://example.org/a#y id=r>|<iframe src=https://v.example/1 title=Film></iframe>|<iframe src=javascript:go()></iframe>
  <table width=600 cellpadding=0>|<table role=none>|<div hidden>|<span style=visibility:hidden>|<i style=visibility:visible>
  <div style=color:red;text-align:center>|<span style=color:blue>|<p style="background:u\\72l(a);color:red" onclick=go()>
  <span style=display:block>|<div style=display:flex>|<div style=white-space:pre;font-family:monospace>|<script>go()</script>
  <div style=display:inline>|<p style=display:inline-block;color:red>|<div style=display:contents>|<p style=direction:rtl>
  <span style=direction:rtl>|<span style=display:flex;flex-direction:column>|<span style=display:table-cell>|<b style=float:right>
  <div class=tag style=display:inline-block>|<a href=/b style=display:inline-block>
  <span style=font-weight:700>|<b style=font-weight:400>|<span style=font-style:normal>|<a href=javascript:go()>`);

const OF_PRODUCERS =
  lines(`<p style="mso-list:l0 level1 lfo1">|<p style="mso-list:l0 level2 lfo1">|<span style=mso-list:Ignore>1.</span>
  <span style=mso-list:Ignore>Article 3</span>|<li style="mso-list:l0 level2 lfo1">|<p class=MsoListParagraph style=margin-left:1in>
  <p class=MsoTitle>|<p class=MsoQuote>|<span style=font-family:Symbol>|<span style=font-family:Wingdings>J</span>
  <div style=mso-element:comment-list>|<span class=TextRun>|<style>.xl65{font-weight:700}</style>|<td class=xl65>|<td rowspan=2>
  <b id=docs-internal-guid-1 style=font-weight:normal>|<span style="font-family:'Roboto Mono',monospace;white-space:pre-wrap">
  <ol style=list-style-type:lower-alpha>|<li style=list-style:none>|<ol start=3>|<li value=7>|<li aria-level=2>
  <button>|</button>|<button aria-expanded=false>|<input type=checkbox checked>|<a class=headerlink href=#x>¶</a>
  <img data-src=a.jpg>|<img src=cid:b alt=Logo>|<noscript><img src=full.jpg></noscript>|<div hidden id=S:0>
  <?marker name="a">|<?start name="a">|<?end>|<template for=a>|<xhtml:p>|<xhtml:br/>|<xhtml:td>|</xhtml:p>|<html:script>
  <template shadowrootmode=open>|</template>|<slot>|<code class=language-js>|<div class=highlight-source-js>|<pre class="brush: js">
  <span style=user-select:none>1</span>|<td class=gutter>|<span class=line>|<script type=math/tex>x^2</script>|<span class=katex>
  <span class=katex-html>|<mjx-container>|<mjx-assistive-mml>|<math><mfrac><mn>1</mn><mn>2</mn></mfrac></math>|<math><mi>|<svg>
  <table class=highlighttable>|<td class=linenos>1</td>|<div class=CodeMirror>|<span class=MathJax>|<span class=mwe-math-element>
  <math display=block><semantics><mi>x</mi><annotation encoding=application/x-tex>x</annotation></semantics></math>|<math id=m><mtext>
  <li class=ql-indent-1>|<li data-list=bullet>|<li data-list=ordered class=ql-indent-2>|<div class=ql-code-block>|<p data-tag=to-do>
  <div class=code-block>|<div>js</div>|<span style=white-space:pre;font-family:Menlo>|<code style=white-space:pre>|<en-todo checked=true>
  <div style=--en-codeblock:true>|<p style="margin:0;font:11px Menlo">|<div class=code-header>|<div class=view-lines>
  <div><tt>|</tt></div>|<font face=monospace>|<div style=font-family:monospace>|<br>&nbsp;&nbsp;|<div class=joplin-editable>
  <ul data-stringify-type=unordered-list data-indent=1>|<li class=editor-nested-listitem>
  <p class=Paragraph>|<li data-aria-level=2 data-listid=1>|<p role=heading aria-level=1>|<span class=msoDel>|<span class=msoIns>
  <font face=Wingdings>|<font face=Symbol>|<amp-img src=a.jpg>|<li role=checkbox aria-checked=true>|<table hidden id=S:1>|<noscript>
  <span style='font-family:"Courier New"'>|<p class=MsoNormal>|<v:textbox>|<ol reversed>|<ul style=list-style:none>|<li type=a>
  <img src=t.gif width=1 height=1>|<details>|<summary>|<figcaption>|<div style=font-size:0>|<span style=white-space:pre-wrap>|<rp>`);

/** Gives the pieces, so that a failure can be cut down. */
export function producerMarkup(random) {
  const length = random.pick([4, 8, 16, 32]);
  return Array.from({ length }, (_, index) =>
    random.oneIn(4)
      ? `w${index}`
      : random.pick(random.pick([STRUCTURE, STRUCTURE, FOR_OPTIONS, OF_PRODUCERS, OF_PRODUCERS])),
  );
}
