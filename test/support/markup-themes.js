// What generated markup is made of. A theme has element names, which become start and end tags, and ready-made pieces.

const theme = (names, pieces = []) => ({ names: names.split(/\s+/), pieces });

export const TEXT = ['x', 'y', 'z', 'one two', ' ', ' ', '\n', ' w', '\t\f'];

export const ATTRIBUTES = [
  ...'id=a id=b class="c" ID=A hidden a=1 a=2 b=\'&amp;\' c=&lt d="&notit=" e="<>" =f g== 1=n __proto__=p'.split(' '),
  ...'viewbox=0 definitionurl=u xlink:href=l href=h xml:lang=en xmlns=n xmlns:xlink=k xlink:no=o'.split(' '),
  'h="\r\n\0"',
  'i = j/',
];

export const THEMES = {
  formatting: theme('a a b b i nobr font em u p div', ['<b><b><b><b>', '<a><i><u><s><em><div>', '<font size=1>']),
  rareFormatting: theme('big code s small strike strong tt span applet marquee object', ['<div>'.repeat(9)]),
  blocks: theme('p p div h1 h2 pre listing address center br hr span button x-y', ['<pre>\n', '<pre>&#10;']),
  rareBlocks: theme(`article aside blockquote details dialog dir fieldset figcaption figure footer header hgroup main
    menu nav search section summary h6 p`),
  lists: theme('ul ol li li dl dt dd div p address'),
  ruby: theme('ruby rb rp rt rtc span'),
  voids: theme('area br embed img image keygen wbr param source track input hr'),
  tables: theme('table table tr td th tbody thead tfoot caption colgroup col', ['<table><tr><td>', '<table><tr>']),
  cells: theme('table tr td', ['<table><td>', '<input type=HIDDEN>', '<style>s</style>', '<script>s</script>']),
  forms: theme('form form input button label fieldset div', ['<input type=hidden>', '<textarea>\nt</textarea>']),
  options: theme('option optgroup datalist hr'),
  templates: theme('template template tr td col div', ['<template><tr>', '<template></template>']),
  svg: theme('svg svg g foreignObject desc title clippath a font', [
    '<svg><foreignObject>',
    '<svg><desc>',
    '<svg><script>',
    '<font color=red>',
    '<![CDATA[c]]>',
  ]),
  math: theme('math math mi mo mn ms mtext mglyph malignmark annotation-xml svg', [
    '<math><mi>',
    '<math><annotation-xml encoding=TEXT/html>',
    '<annotation-xml encoding="application/xhtml+xml">',
  ]),
  outline: theme('html head body meta link base basefont bgsound noscript', ['<title>t</title>', '</body></html>']),
  framesets: theme('frameset frameset frame html body', ['<noframes>n</noframes>']),
  rawText: theme('title textarea style xmp iframe noembed noframes noscript plaintext', [
    '<xmp><b>&amp;</xmp>',
    '<title><b>&amp;</title >',
    '<iframe></iframes></IFRAME/>',
    '<textarea>\r\n',
  ]),
  scripts: theme('script', ['<script><!--', '<!--<script>', '<!--', '-->', '--', '</script ', '<script ', '</scrip']),
  comments: theme('p', '<!--c--> <!--> <!---> <!-- --> --!> <!--a--b--!> <!x> </> </1> <!- - <?1?> <?=>'.split(' ')),
  references: theme(
    'p',
    `& &amp &amp; &not &notin; &noti &# &#x &#65 &#x41; &#0; &#13; &#32; &#128; &#xD800; &#x110000; &nbsp; &NewLine;
    &acE; &bogus; ; =`.split(/\s+/),
  ),
  characters: theme('p', ['\0', '\0', '\r', '\r\n', '\n\r', '\u00A0', 'é', '😀', '\uFFFD', '<a\0É>', '<!--\0\r-->']),
  cdata: theme('svg math', ['<![CDATA[', ']]>', ']', ']]', '<![CDATA[<b>&amp;\r\0]]>', '<![cdata[c]]>']),
  debris: theme('b', ['<', '</', '>', '/>', '"', "'", '<i a="', '<i ', '<!', '<!doctype html>', '<!DOCTYPE']),
};

/** Syntax of 2025 and 2026, which parse5 does not have. */
export const RECENT_THEMES = {
  selects: theme('select select option optgroup hr input button div', ['<select><option>', '<select multiple>']),
  selectedContent: theme('select option optgroup selectedcontent b', [
    '<select><button><selectedcontent></button>',
    '<select><selectedcontent></selectedcontent>',
    '<option selected>',
    '<option disabled>',
    '<optgroup disabled>',
    '<select size=2>',
  ]),
  instructions: theme('p', ['<?a>', '<?php b?>', '<?a  b ??>', '<?', '<?a', '?>', '<?xml a?>', '<?a:b>', '<?A \0\r>']),
};

export const DOCTYPES = [
  '<!doctype html>',
  '<!DOCTYPE HTML>\n',
  '<!doctype>',
  '<!doctype other>',
  '<!doctype html junk>',
  "<!doctype html SYSTEM 'about:legacy-compat'>",
  '<!doctype html PUBLIC "-//W3C//DTD HTML 4.01 Transitional//EN">',
  '<!doctype html PUBLIC "-//W3C//DTD HTML 4.01 Transitional//EN" "loose.dtd">',
  '<!doctype html public"cut>',
];

const chains = (list) => list.split(/,\s+/).map((chain) => chain.split(' > '));

export const CONTEXTS =
  chains(`body, body, body, div, div, p, a, ul, button, pre, form, form > div, table, table, tbody,
  tr, tr, table > tbody > tr > td, caption, colgroup, template, template, html, head, frameset, noscript, title,
  textarea, style, script, plaintext, svg svg, svg svg > svg foreignObject, svg title, math math, math mi,
  math annotation-xml`);

export const RECENT_CONTEXTS = chains('select, select, select > optgroup, select > option');
