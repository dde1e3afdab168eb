import { Text } from 'domhandler';
import {
  balance,
  createBalancer,
  createParser,
  createTokenizer,
  editAttributes,
  parseDocument,
  parseEach,
  parseFragment,
  renameElements,
  replay,
  sanitizer,
  serialize,
} from 'tagmend';
import { describe, expect, test } from 'vitest';
import { caseCount } from '../support/case-count.js';
import { Random } from '../support/random.js';

const opaque = [
  ['{{', '}}'],
  ['{%', '%}'],
];
const moved = (value) => value.replace('/old', '/new');
const movedIn = (attribs) => (attribs.href === undefined ? { ...attribs } : { ...attribs, href: moved(attribs.href) });
const editing = editAttributes((name, value) => (name === 'href' ? moved(value) : undefined));
const copying = (next) => ({ open: (element) => next.open({ ...element, attribs: movedIn(element.attribs) }) });
const mutating = (next) => ({
  open(element) {
    Object.assign(element.attribs, movedIn(element.attribs));
    next.open(element);
  },
});
const ofTokens = (next) => ({ startTag: (name, attribs, closes) => next.startTag(name, movedIn(attribs), closes) });
const renamingTokens = (next) => ({
  startTag: (name, attribs, closes) => next.startTag(name === 'a' ? 'u' : name, { ...attribs }, closes),
  endTag: (name) => next.endTag(name === 'a' ? 'u' : name),
});

function editedTree(input, options) {
  const root = parseFragment(input, options);
  const nodes = [...root.children];
  for (const node of nodes) {
    if (node.attribs) node.attribs = movedIn(node.attribs);
    nodes.push(...(node.children ?? []));
  }
  return root;
}

const MOVES = {
  editAttributes: (input, options) => balance(input, { ...options, filters: [editing] }),
  'a filter that copies': (input, options) => balance(input, { ...options, filters: [copying] }),
  'a filter that mutates': (input, options) => balance(input, { ...options, filters: [mutating] }),
  'a token filter': (input, options) => balance(input, { ...options, tokenFilters: [ofTokens] }),
  'a tree': (input, options) => serialize(editedTree(input, options), { xml: options.xml }),
  'a clone': (input, options) => serialize(editedTree(input, options).cloneNode(true), { xml: options.xml }),
  'a filter of a tree': (input, options) =>
    serialize(parseFragment(input, options), { xml: options.xml, filters: [copying] }),
};
const RENAMES = {
  renameElements: (input, options) => balance(input, { ...options, filters: [renameElements('a', 'u')] }),
  'a token filter': (input, options) => balance(input, { ...options, tokenFilters: [renamingTokens] }),
  'a filter of a tree': (input, options) =>
    serialize(parseFragment(input, options), { xml: options.xml, filters: [renameElements('a', 'u')] }),
};
const TEMPLATES = [
  '<a {{ attrs }} href="/old">b</a>',
  '<a {% if a %}class="x"{% else %}class="y"{% endif %} href="/old">b</a>',
  '<a {% if A %}href="/old"{% endif %} {% if a %}hidden{% endif %}>b</a>',
  '<a{{Attrs}}\n  href="/old"  data-{{ Key }}=\'1\'>b</a {{ c }}>',
  '<a href="/old/{{ a > "b" }}" title="{{ a & b }}">{% if a > 1 %}b{% endif %}</a>',
  "<a href='/old/{{ json }}'>b</a>",
  '<a href="{{ a }}/old/{{ a }}">b</a>',
  '<h{{ N }}><a href="/old">b</a></h{{ N }}>',
];

describe.each([{}, { preserve: true }, { xml: true }, { xml: true, preserve: true }, { rescue: true }])(
  'with %j',
  (more) => {
    test.each(Object.entries(MOVES))('%s changes only the value', (_, move) => {
      for (const template of TEMPLATES) expect(move(template, { opaque, ...more })).toBe(moved(template));
    });

    test.each(Object.entries(RENAMES))('%s changes only the name', (_, rename) => {
      for (const template of TEMPLATES)
        expect(rename(template, { opaque, ...more })).toBe(template.replace(/(<\/?)a\b/g, '$1u'));
    });
  },
);

test.each([
  ['<a {% if a %}id="x"{% else %}id="y"{% endif %}>', () => null, '<a {% if a %}{% else %}{% endif %}>'],
  ['<a b=c id="x"{{ d }}>', (name) => (name === 'id' ? null : undefined), '<a b=c {{ d }}>'],
  ['<a id="{{ a }}">', (_, value) => `{{ b }}"${value}{`, '<a id="&#123;{ b }}&quot;{{ a }}{">'],
  ['<a id="{{ a }}">', (_, value) => `{{ a }} {${value}`, '<a id="{{ a }} &#123;&#123;{ a }}">'],
  ['<a id="{{ a }}">', (_, value) => `{${value}`, '<a id="&#123;{{ a }}">'],
  ['<a id="x &#123;{a}} {{a}}">', (_, value) => value.slice(2), '<a id="&#123;{a}} {{a}}">'],
  ['<a id="{{a}} {{b}}">', () => '{{b}} {{a}}', '<a id="{{b}} {{a}}">'],
  ["<a id='{{ a }}'>", (_, value) => `'${value}`, "<a id='&#39;{{ a }}'>"],
  ['<a id={{a}}>', (_, value) => `b ${value}`, '<a id="b {{a}}">'],
])('an edit of %s makes and loses no block', (input, edit, output) => {
  for (const preserve of [false, true])
    expect(balance(input, { opaque, preserve, filters: [editAttributes(edit)] })).toBe(`${output}</a>`);
});

test('a renamed element no longer closes itself', () => {
  const filters = [renameElements('input', 'p')];
  expect(balance('<input {{a}}/>b', { opaque, filters })).toBe('<p {{a}}></p>b');
});

test("a filter's text does not close an opener that was typed", () => {
  const filters = [(next) => ({ comment: () => next.text('}}') })];
  for (const preserve of [false, true])
    expect(balance('{{ a<!---->', { opaque, preserve, filters })).toBe('{{ a&#125;}');
});

test('names show their blocks as they were typed', () => {
  const input = '<H{{ N }} {{ Attrs }} {% if a %}CLASS="x"{% endif %} DATA-{{K}}=1 on{{e}}=f>';
  const { name, attribs, sourceCodeLocation } = parseFragment(input, { opaque, positions: true }).firstChild;
  const keys = ['{{ Attrs }}', '{% if a %}', 'class', '{% endif %}', 'data-{{K}}', 'on{{e}}'];
  expect([name, Object.keys(attribs), Object.keys(sourceCodeLocation.attrs)]).toEqual(['h{{ N }}', keys, keys]);
});

test('blocks pass from a tokenizer through a handler to a balancer', () => {
  const seen = [];
  const balancer = createBalancer({ open: ({ name, attribs }) => seen.push(name, attribs) }, { opaque });
  createTokenizer({ ...balancer, ...ofTokens(balancer) }, { opaque }).end('<h{{ N }} {{ A }} href=/old>');
  expect(seen).toEqual(['h{{ N }}', { '{{ A }}': '', href: '/new' }]);
});

describe('in a tree', () => {
  test.each([
    '{% if a > 1 %}&amp;{{ "<b>" }}',
    '&#123;{a}} {{a}} &#123;{{a}} { {{ b',
    '<svg><g {{a}}/>b</svg><template {{c}}>{{ d < e }}</template>',
    '<script>{{ "</script>" }}</script><textarea>{{ < }}</textarea><!-- {{ --> }} --><?a {{ > }}?>',
  ])('%s is written as it was typed', (template) => {
    expect(serialize(parseFragment(template, { opaque }))).toBe(template);
  });

  test('a second body tag brings its blocks', () => {
    const input = '<body id="a"><body {{ b }} class="{{ c > d }}">';
    const output = '<html><head></head><body id="a" {{ b }} class="{{ c > d }}"></body></html>';
    expect([balance(input, { opaque }), serialize(parseDocument(input, { opaque }))]).toEqual([output, output]);
  });

  test('text is edited around its blocks, and new text is no block', () => {
    const { firstChild: p } = parseFragment('<p>a {{ b > c }} d', { opaque });
    p.firstChild.data = p.firstChild.data.replace('a', '<{{ e }}');
    p.children.push(new Text('{{ b > c }}'));
    p.parent = null;
    expect(serialize(p)).toBe('<p>&lt;&#123;{ e }} {{ b > c }} d&#123;{ b &gt; c }}</p>');
  });

  test('a node takes its blocks into another tree', () => {
    const root = parseFragment('<p>');
    root.firstChild.children.push(...parseFragment('{{ a > b }}', { opaque }).children);
    expect(serialize(root)).toBe('<p>{{ a > b }}</p>');
  });

  test('a deleted block goes, and an element that closed itself takes content', () => {
    const g = parseFragment('<svg><g {{a}} {{b}}/>', { opaque }).firstChild.firstChild;
    delete g.attribs['{{a}}'];
    g.children.push(new Text('c'));
    expect(serialize(g)).toBe('<g {{b}}>c</g>');
  });

  test('replay sends blocks as such', () => {
    const seen = [];
    replay(parseFragment('a{{b}}', { opaque }), {
      text: (data) => seen.push(data),
      opaque: (data) => seen.push([data]),
    });
    expect(seen).toEqual(['a', ['{{b}}']]);
  });

  test('records keep their blocks, nested ones too', async () => {
    const inner = '<b {{ a }} id="{{ > }}">{{ < }}</b>';
    const written = [];
    for await (const record of parseEach(`<b>${inner}</b>`, { opaque, match: 'b' })) written.push(serialize(record));
    expect(written.sort()).toEqual([inner, `<b>${inner}</b>`]);
  });
});

test('the sanitizer lets no block through', () => {
  const input = '<p title="{{ "><img> }}" data-{{ a onclick=b }}=c {{ d }}>{{ <img> }}<x-{{ ><img> }}>';
  const filters = [sanitizer()];
  for (const output of [balance(input, { opaque, filters }), serialize(parseFragment(input, { opaque }), { filters })])
    expect(output).not.toMatch(/<img|onclick|\{\{/);
});

function blocksIn(chunks, delimiters) {
  const blocks = [];
  const parser = createParser({ opaque: (data) => blocks.push(data) }, { opaque: delimiters });
  for (const chunk of chunks) parser.write(chunk);
  parser.end();
  return blocks;
}

describe('single brackets nest', () => {
  test.each([
    ['{ }', '{{a: 1}} {b}}', ['{{a: 1}}', '{b}']],
    ['{ }', '{ {a} { {b{c}}', ['{a}', '{b{c}}']],
    ['[ ]', '[a[0]]', ['[a[0]]']],
    ['@( )', '(@(a(b)))', ['@(a(b))']],
    ['#{ }', '{#{a({b})}}', ['#{a({b})}']],
    ['{{ }}', '{{a {{b}} c}}', ['{{a {{b}}']],
  ])('under %s in %s', (pair, input, blocks) => {
    for (const chunks of [[input], [...input]]) expect(blocksIn(chunks, [pair.split(' ')])).toEqual(blocks);
  });

  test('in a value', () => {
    const { attribs } = parseFragment('<p style={{a: 1}} b={() => {c}}>', { opaque: [['{', '}']] }).firstChild;
    expect(attribs).toEqual({ style: '{{a: 1}}', b: '{() => {c}}' });
  });

  test('however the input is cut', () => {
    const random = new Random(1);
    const delimiters = [...opaque, ['{', '}'], ['$(', ')']];
    for (let count = 0; count < caseCount(20_000); count++) {
      const input = Array.from({ length: random.below(16) }, () => random.pick([...'{{}}%$()a'])).join('');
      expect(blocksIn(random.split(input), delimiters), input).toEqual(blocksIn([input], delimiters));
    }
  });
});

describe('on generated templates', () => {
  const BLOCKS = ['{{ A > "b" }}', "{% if <i c='&amp;'> %}", '{{d}}', '{% end\n%}'];
  const OPTIONS = [{}, { preserve: true }, { names: 'upper' }, { names: 'preserve' }, { rescue: true }, { xml: true }];
  const several = (random, make) => Array.from({ length: random.below(4) }, make).join('');

  /** Its elements are neither copied nor dropped, so each block has to come out once. */
  function template(random, depth = 0) {
    const block = () => random.pick(BLOCKS);
    const value = () => several(random, () => random.pick([block(), '/old', '&#123;{d}}', '&#123;', '&amp;']));
    const attribute = (_, index) =>
      random.pick([
        ` ${block()}`,
        ` ${block()}id="e"${block()}`,
        ` data-${index}-${block()}="f"`,
        ` ${['href', 'title', 'lang'][index]}=${random.pick([`"${value()}"`, `'${value()}'`, block()])}`,
      ]);
    return several(random, () => {
      if (depth === 3 || random.oneIn(2)) return value();
      const name = random.pick(['div', 'span', `x-${block()}`]);
      const end = name === 'div' ? random.pick(['', block()]) : '';
      return `<${name}${end}${several(random, attribute)}>${template(random, depth + 1)}</${name}>`;
    });
  }

  const blocksOf = (markup) => markup.match(/\{\{.*?\}\}|\{%.*?%\}/gs);

  test('every block survives every edit, and there are no new ones', () => {
    const random = new Random(2);
    for (let count = 0; count < caseCount(3000); count++) {
      const input = template(random);
      const options = { opaque, ...random.pick(OPTIONS) };
      for (const [way, move] of Object.entries(MOVES))
        expect(blocksOf(move(input, options)), JSON.stringify([way, input, options])).toEqual(blocksOf(input));
    }
  });

  test('no mask reaches anyone, however broken the markup is', () => {
    const random = new Random(3);
    const pieces = [
      ...BLOCKS,
      ...BLOCKS,
      ...'<<>>/="\' -',
      '<a',
      '<h',
      '</h',
      '<x-',
      '<body ',
      '<svg>',
      '<!--',
      '<?a ',
      '<title',
      '<!doctype ',
    ];
    for (let count = 0; count < caseCount(10_000); count++) {
      const input = Array.from({ length: random.below(12) }, () => random.pick(pieces)).join('');
      const seen = [];
      const watch = (methods) => (next) =>
        Object.fromEntries(
          methods.map((name) => [
            name,
            (...values) => {
              seen.push(values);
              next[name](...values);
            },
          ]),
        );
      const leaves = ['text', 'opaque', 'comment', 'instruction', 'doctype'];
      const options = {
        opaque,
        ...random.pick(OPTIONS),
        positions: true,
        onRepair: (repair) => seen.push(repair),
        filters: [
          renameElements('a', 'u'),
          editAttributes((_, value) => `${value}!`),
          watch(['open', 'attributes', ...leaves]),
        ],
        tokenFilters: random.oneIn(2) ? [] : [watch(['startTag', 'endTag', ...leaves])],
      };
      seen.push(balance(input, options), serialize(parseFragment(input, options), { xml: options.xml }));
      expect(JSON.stringify(seen), input).not.toMatch(/[\uF8F0\uF8F1]/);
    }
  });
});

test.each(['{{ Kind }}', 'html {{ ids }}', 'html PUBLIC "{{ id }}"'])('a doctype keeps its block: %s', (body) => {
  const page = `<!DOCTYPE ${body}><html><head></head><body></body></html>`;
  expect(balance(page, { opaque: [['{{', '}}']] })).toBe(page);
});
