import { balance, createParser, parseFragment } from 'tagmend';
import { describe, expect, test } from 'vitest';
import { cases, expectOutput } from '../support/balance-cases.js';

const opaque = [
  ['{{', '}}'],
  ['{{{', '}}}'],
  ['<?php', '?>'],
  ['<%', '%>'],
];
cases('opaque', { opaque }, [
  ['<a href="<?php echo "a&b" ?>&amp;c" class=d>', '<a href="<?php echo "a&b" ?>&amp;c" class="d"></a>'],
  ["<hr a='{{{ json }}}' b={{ c d }}>"],
  ['<hr {{#if a > 1}}class="B"{{else}}class="C"{{/if}}>'],
  ['<h{{Level}}>a</h{{Level}}>'],
  ['<title>{{a<b}}</title><script><% "</script>" %></script><!-- {{ --> }} -->'],
  ['<select>{{#a}}<option>b</option>{{/a}}</select>'],
  ['<li>a</li>{{b}}<li>c', '<ul><li>a</li>{{b}}<li>c</li></ul>'],
  ['<p><a href="{{"u"}}">1<p>{{2}}', '<p><a href="{{"u"}}">1</a></p><p><a href="{{"u"}}">{{2}}</a></p>'],
  ['<?php a ?><!DOCTYPE html><html><head>{{> meta}}</head><body></body></html>'],
  ['{{a\r\n&amp;}} {{ b'],
  ['{<!---->{a}}', '{&#123;a}}', { filters: [() => ({ comment() {} })] }],
  ['{</i>{a}}', '{&#123;a}}', { preserve: true }],
  ['&#123;{a}} {</i>{b}} &lt;% <hr c="&#123;{d}}">', '&#123;{a}} &#123;{b}} &lt;% <hr c="&#123;{d}}">'],
  ['<P>{{a}}<table>{{b}}<tr></table>', '<P>{{a}}</P><table>{{b}}<tr></tr></table>', { preserve: true }],
]);

test('a template block is text to an output that knows no better, and is spared by a filter of text', () => {
  expect(parseFragment('<table>{{a}}', { opaque }).children[0].children[0].data).toBe('{{a}}');
  const seen = [];
  const shout = (next) => ({ text: (data) => next.text(data.toUpperCase()) });
  createParser({ text: (data) => seen.push(data) }, { opaque, filters: [shout] }).end('a{{b}}');
  expect(seen).toEqual(['A', '{{b}}']);
});

cases('names, in a tag that has a block among its names', { opaque: [['{{', '}}']], names: 'upper' }, [
  ['<a {{Attrs}} id=x><b id={{Id}}>c</b></a>', '<a {{Attrs}} id=x><B ID={{Id}}>c</B></a>'],
  ['<h{{n}} data-{{Key}}=1>a</h{{n}}>'],
  ['<A {{b}}>c</A>', '<A {{b}}>c</A>', { preserve: true }],
  ['<A D-{{Key}}="1"><B/></A>', '<A D-{{Key}}="1"><b/></A>', { xml: true, names: 'lower' }],
]);

describe.each([{}, { preserve: true }, { keepText: true }, { xml: true }])('with %j', (more) => {
  const options = {
    opaque: [
      ['{{', '}}'],
      ['{%', '%}'],
    ],
    ...more,
  };

  test.each([
    '<ul><li{% if a %} class="b"{% endif %}>c</li><li>d</li></ul>',
    '<table><tbody><tr{{attrs}}><td>a</td></tr></tbody></table>',
    '<my-card{{attrs}}>a</my-card>',
    '<h{{n}}>a</h{{n}}><x-{{n}} id="b">c</x-{{n}}><item{{n}}>d</item{{n}}>',
    '<svg><g><g {{a}}/><path{{b}}/>c</g></svg>',
  ])('a block beside a name needs no repair: %s', async (template) => {
    await expectOutput(template, options, template);
    const errors = [];
    balance(template, { ...options, onRepair: ({ level, code }) => level === 'error' && errors.push(code) });
    expect(errors).toEqual([]);
  });

  test('the name before a block is the one that is closed', () => expectOutput('<b{{a}}>c', options, '<b{{a}}>c</b>'));
});

cases('an element keeps its rules before a block', { opaque: [['{{', '}}']] }, [
  ['<input{{a}}>b<script{{c}}>d<e</script>'],
]);

test.each(['<meta charset="{{ a }}">', '<meta http-equiv="content-type" content="text/html; charset={{ a }}">'])(
  'an encoding that a block names is not redeclared: %s',
  (template) => expect(balance(Buffer.from(template), { opaque: [['{{', '}}']] })).toBe(template),
);

cases('a private-use character is no block', { xml: true }, [['<a\uF8F0>', '&lt;a\uF8F0&gt;']]);
