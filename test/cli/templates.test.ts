import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parseArguments } from '../../dist/cli/arguments.js';
import { changeFor } from '../../dist/cli/in-place/change.js';
import { languageOf, reviewTemplate } from '../../dist/cli/templates/template.js';
import { folderWith, linesOf, run } from '../support/command.js';

const CASES = JSON.parse(readFileSync(new URL('../../html-fixtures/templates.json', import.meta.url), 'utf8'));
const settingsOf = (flags) => parseArguments(['--write', ...flags, 'a']).settings;

async function mended(text, flags = [], name = 'a.html') {
  const change = await changeFor(join(folderWith({ [name]: text }), name), settingsOf(flags));
  return change?.after ?? text;
}

function findings(text, name = 'a.html') {
  const settings = settingsOf([]);
  const { faults, source } = reviewTemplate(text, languageOf(text, name, 'html', settings), settings);
  return [...source.syntaxErrors.filter(({ level }) => level === 'error'), ...faults.map(({ repair }) => repair)];
}

test.each([['--write'], ['--out-dir', '.']])(
  '%s mends the fixtures, and check then finds no error',
  async (...mode) => {
    const named = (key) => Object.fromEntries(CASES.map((each, index) => [`${index}.html`, each[key]]));
    const folder = folderWith(named('input'));
    expect(await run([...mode, '.'], folder)).toEqual({ stdout: '', stderr: '', status: 0 });
    for (const [name, output] of Object.entries(named('output'))) {
      expect(readFileSync(join(folder, name), 'utf8')).toBe(output);
    }
    expect(await run(['check', '--json', '.'], folder)).toEqual({ stdout: '', stderr: '', status: 0 });
  },
);

test.each(CASES.filter(({ flags }) => flags))('with its flags: $name', async ({ input, flags, output }) => {
  expect(await mended(input, flags)).toBe(output);
});

/** A condition with two branches, in each language. */
const CONDITIONS = [
  ['Jinja', '{%- if a < b -%}', '{% else %}', '{% endif %}'],
  ['Handlebars', '{{#if a}}', '{{else}}', '{{/if}}'],
  ['Go', '{{- if lt .A 1 }}', '{{ else }}', '{{ end -}}'],
  ['ERB', '<% if a<b %>', '<% else %>', '<% end %>'],
  ['EJS', '<% if (a<b) { %>', '<% } else { %>', '<% } %>'],
  ['PHP', '<?php if ($a->b) { ?>', '<?php } else { ?>', '<?php } ?>'],
  ['PHP with colons', '<?php if (f($a)): ?>', '<?php else: ?>', '<?php endif; ?>'],
  ['Svelte', '{#if a<b}', '{:else}', '{/if}'],
  ['Angular', '@if (a<b) {', '} @else {', '}'],
  ['Razor', '@if (a<b)\n{', '}\nelse\n{', '}'],
  ['Blade', '@if ($a<$b) ', ' @else ', ' @endif '],
  ['Smarty', '{if $a<$b}', '{else}', '{/if}'],
  ['Smarty with plugins', '{if $a<$b}{t}c{/t}', '{elseif $d}', '{/if}'],
  ['the Template Toolkit', '[% IF a<b %][%|loc%]c[%END%]', '[% ELSE %]', '[% END %]'],
  ['FreeMarker', '<#if a>', '<#else>', '</#if>'],
  ['Velocity', '#if ($a<$b) ', ' #else ', ' #end '],
  ['JSP', '<c:when test="a">', '</c:when><c:otherwise>', '</c:otherwise>'],
  ['server-side includes', '<!--#if expr="a" -->', '<!--#else -->', '<!--#endif -->'],
];

describe.each(CONDITIONS)('%s', (_, start, otherwise, end) => {
  const either = (one, other) => start + one + otherwise + other + end;

  test.each([
    `<div>${either('<div class=a>', '<div>')}x</div></div>`,
    `<p>${either('<a href=a>', '<span>')}x${either('</a>', '</span>')}</p>`,
    `<div>a${either('</div><div>', '')}b</div>`,
    `<table>${either('<tr class=a>', '<tr>')}<td>a</td></tr></table>`,
  ])('is right as it is: %s', (text) => expect(findings(text)).toEqual([]));

  test('gets the repairs that no branch has a say in', async () => {
    const template = (added, stray) =>
      `${either('<div class=a>', '<div>')}<p><b>${either(`<u><i>x${added('i')}</u>`, `<s>y${stray}</s>`)}${added('b')}</p></div>\n`;
    const broken = template(() => '', '</em>');
    expect(await mended(broken)).toBe(template((name) => `</${name}>`, ''));
  });

  test.each([`<p>${either('<span>x', 'y')}z</p><p><b>a</p>`, `<p>x${either('</span>', 'y')}</p>`])(
    'is left alone where a branch has a say: %s',
    (text) => expect(mended(text)).rejects.toThrow(/^not replaced, .*line \d.*span.*branch/),
  );
});

test.each([
  '<div><Input bind:value={a} on:click on:click={() => a > b}></Input><Title>{a<b}</Title></div>',
  '<Card title={{ a: "}" }} open={b}/><p>a</p>',
  '<{{ tag }}>a</{{ tag }}><h{{ n }}>b</h{{n}}>',
  '<a id={% block a %}"b"{% endblock %}>c &ngsp;</a>',
  '{% comment %}<div><script>{% endcomment %}{# </b> #}<p>a</p>',
  '<section><?php echo "<div>"; ?>a</div></section>',
  '<div class="a" />{{ a }}</div><input></input><script src="a" /></script>',
  '<p>{{ a }}<div>b</div></p><ul><li>a<li>b</ul>',
  '@model List<Tree>\n<a href="@Url.Action("a", "b")">@Html.Raw<Tree>(a<b)</a>',
  '{% if a %}<a class="b"{% else %}<a{% endif %}>c</a>',
  '<site:include file="a" /><p>b</p>',
  '{{ a }}<p><!--[if IE]><span><![endif]-->a</span></p>',
  '<div><x-slot:title>{{ $a }}</x-slot><x-slot:b>c</x-slot:b></div>',
  '<a href="<c:url value="/a"/>" title="<spring:message code="b" />">c</a>',
  '<input value="{$a|escape:"url"}">',
  '<div>{#key key}<b>{key}</b>{/key}</div>',
  '<asp:Repeater><HeaderTemplate><table></HeaderTemplate><FooterTemplate></table></FooterTemplate></asp:Repeater>',
  '<?xml version="1.0"?><![if !mso]><p>{{ a }}</p><![endif]>',
  '<table>*|IF:A|*<tr><td>a</td></tr>*|END:IF|*</table>',
  '<block-grid><td>a</td></block-grid>',
  '<table>[%|loc%]<tr><td>a</td></tr>[%END%]</table>',
])('is right as it is: %s', (text) => expect(findings(text)).toEqual([]));

test.each([
  ['<!doctype html>\n<html><body>{{ a }}<div id=page><p>a</p>\n', 'another file'],
  ['<p>{{ a }}</p></div></body></html>', 'another file'],
  ['{% extends "a" %}{% block top %}<div>{% endblock %}', 'another file'],
  ['<div>{{ form_start(a) }}<input></form></div>', 'a block may write'],
  ['<main><div>{% include "box-end.html" %}</main>', 'a block may write'],
  ['<div><p><site:field form="a" /></p></form></div>', 'a block may write'],
  ['<p><{{ a }}>b</span></p>', 'a block may write'],
  ['<div><h2>a</h{{ n }}></div>', 'a block may write'],
  ['<p>*|IF:A|*<b>*|ELSE:|*<b class=a>*|END:IF|*b</b></p>', 'could not be read'],
  ['@if (a) { List<string> b; }', 'it may need none'],
  ['<p><b>a{% endif %}</p>', 'could not be read'],
  ['<p>{% if a %}<b>a</p>', 'could not be read'],
])('may be right, which is a note: %j', (text, reason) => {
  expect(findings(text)).toMatchObject([{ level: 'note', message: expect.stringContaining(reason) }]);
});

test.each([
  ['<ul><li><span>{{ a }}<li>b</ul>', '<ul><li><span>{{ a }}</span><li>b</ul>'],
  ['<p><a href=a>{{ a }} <a href=b>b</a></p>', '<p><a href=a>{{ a }} </a><a href=b>b</a></p>'],
  ['<p><span>{{ a }}<div>b</div>', '<p><span>{{ a }}</span><div>b</div>'],
  ['<div><ul><li>{{ a }}</div></li></ul></div>', '<div><ul><li>{{ a }}</li></ul></div>'],
  ['<DIV><B><I>{{ a }}</DIV>\r\n<p>b</p>\r\n', '<DIV><B><I>{{ a }}</I></B></DIV>\r\n<p>b</p>\r\n'],
  ['\uFEFF---\r\na: <b>\r\n---\r\n<div><p>a</p>\r\n', '\uFEFF---\r\na: <b>\r\n---\r\n<div><p>a</p></div>\r\n'],
  ['<div *ngIf="a"><a-b /></div></div>\n', '<div *ngIf="a"><a-b /></div>\n'],
  [
    '{% extends "a" %}{% block b %}<div>c{% endblock %}\n',
    '{% extends "a" %}{% block b %}<div>c</div>{% endblock %}\n',
  ],
  ['<div><h3><b>{{ a }}</h1><p>b</p></div>', '<div><h3><b>{{ a }}</b></h3><p>b</p></div>'],
  ["@extends('a') @section('b')<div>c @endsection", "@extends('a') @section('b')<div>c </div>@endsection"],
  ['<% if (a) { b() } %><p><b>c</p>', '<% if (a) { b() } %><p><b>c</b></p>'],
  ['<li><b>[[ a<b ]]</li>', '<li><b>[[ a<b ]]</b></li>', ['--opaque', '[[ ]]']],
  ['<li>{{ a }}</li>\n', '<ul><li>{{ a }}</li>\n</ul>', ['--synthesize-parents']],
  ['<tr><!-- a --><td>{{ a<b }}</td></tr>\n', '<tr><td>{{ a<b }}</td></tr>\n', ['--drop-comments']],
  [
    '<a>{% if b %}<b c="1">{% else %}<b>{% endif %}</b><Link>d</a>',
    '<a>{% if b %}<b c="1">{% else %}<b>{% endif %}</b><Link>d</Link></a>',
    ['--xml'],
  ],
])('mends %j', async (text, output, flags = []) => expect(await mended(text, flags)).toBe(output));

test.each([
  ['<p><b>{{ a }}<i>b</b>c</i></p>', 'overlap', []],
  ['<p>{{ a }}<script>b<p>c</p>', 'all that follows', []],
  ['<table><!-- a --><tree-row></tree-row></table>{{ a }}', 'flags', ['--drop-comments']],
])('refuses %j', (text, reason, flags) => expect(mended(text, flags)).rejects.toThrow(reason));

test('a template that is nested past the limit gets only notes', () => {
  const levels = findings(`{{ a }}${'<b>'.repeat(20_000)}`).map(({ level }) => level);
  expect(new Set(levels)).toEqual(new Set(['note']));
});

test('a name shows a template, and code in a plain page does not', async () => {
  const text =
    '<!doctype html><table><b>a</b></table><pre>{{ b }} @if (c) {</pre><script>`<%= d %>`</script><html data-e="{{ f }}"></html>';
  expect(await mended(text, ['--html'], 'a.vue')).toBe(text);
  expect(await mended(text)).toMatch(/<b>a<\/b><table>/);
});

test.each([['--write'], ['--diff'], ['--out-dir', '.']])('%s says in one line why a file stays', async (...mode) => {
  const page = '<!doctype html>\n<html lang=en><head></head><body class=a></body></html>\n';
  const files = {
    'banner.html': `<div>a</div>${page}`,
    'branch.html': '<p>{% if a %}<b>{% endif %}c</p>',
    'header.html': '<div>{{ a }}',
    'notice.html': `Notice: a\n${page}`,
  };
  const folder = folderWith(files);
  const { stdout, stderr, status } = await run([...mode, '.'], folder);
  expect(linesOf(stderr)).toEqual(
    [
      /banner.html: warning: .*doctype/,
      /branch.html: not replaced/,
      /header.html: warning/,
      /notice.html: warning/,
    ].map((line) => expect.stringMatching(line)),
  );
  expect([stdout, status]).toEqual(['', 2]);
  for (const [name, text] of Object.entries(files)) expect(readFileSync(join(folder, name), 'utf8')).toBe(text);
});

test("check shows a template's fault in its own text, also from a pipe", async () => {
  const { stdout, status } = await run(['check'], undefined, '{# a\n #}<p><b>{{ c }}</p>');
  expect(linesOf(stdout).slice(0, 2)).toEqual([
    expect.stringMatching(/:2:17: error: Closed <b> from line 2.*missing-end-tag/),
    '  #}<p><b>{{ c }}</p>',
  ]);
  expect(status).toBe(1);
});
