import { balance, createParser, parseFragment, sanitize, sanitizer } from 'tagmend';
import { describe, expect, test } from 'vitest';
import { caseCount } from '../support/case-count.js';
import { Random } from '../support/random.js';
import { ADJUSTED, CONFIGS, WIDEST_ADJUSTMENTS } from '../support/sanitizer-configs.js';
import { generateScriptedMarkup } from '../support/scripted-markup.js';

const filterOf = ({ sanitizer: config, ...adjustments }) => sanitizer(config, adjustments);
const KEEP = { keepContent: true };

test.each([
  [{ allowElements: ['IMG'] }, '<p>a<img src=i title=t><video>b', '<p>a<img title="t"></p>'],
  [{ allowElements: ['clippath'] }, '<svg><clipPath><g>', '<svg><clipPath><g></g></clipPath></svg>'],
  [{ allowElements: ['b'], sanitizer: { elements: ['p'] } }, '<p><b>a</b><i>b', '<p><b>a</b></p>'],
  [{ allowElements: ['b'], sanitizer: { removeElements: ['b', 'i'] } }, '<b>a</b><i>b', '<b>a</b>'],
  [{ allowElements: ['b'], sanitizer: { replaceWithChildrenElements: ['b', 'i'] } }, '<b>a</b><i>b', '<b>a</b>b'],
  [{ allowElements: ['template'] }, '<div><template shadowrootmode=open><script>', '<div><template></template></div>'],
  [{ allowAttributes: ['ID', 'data-*'] }, '<p id=a class=b data-c=d data-"=e>', '<p id="a" data-c="d"></p>'],
  [
    { allowAttributes: { '*': ['id'], b: ['class'] } },
    '<p id=a class=b><b class=c>',
    '<p id="a"><b class="c"></b></p>',
  ],
  [
    { allowAttributes: ['xlink:href'] },
    '<svg><a xlink:href=/a /><a xlink:href=javascript:a />',
    '<svg><a xlink:href="/a"></a><a></a></svg>',
  ],
  [
    WIDEST_ADJUSTMENTS,
    '<svg><set attributeName=href /><set attributeName=x />',
    '<svg><set></set><set attributeName="x"></set></svg>',
  ],
  [WIDEST_ADJUSTMENTS, '<form action=javascript:a><input formaction=javascript:a>', '<form><input></form>'],
  [KEEP, '<answer onclick=a><p>Hi <x-y>&lt;b></x-y></p></answer>', '<p>Hi &lt;b&gt;</p>'],
  [KEEP, '<svg><clipPath><rect/></clipPath><style>a</style></svg>', '<svg></svg>'],
  [{ ...KEEP, sanitizer: { elements: [] } }, '<p>a<svg><text>b</text></svg><math>c</math>', 'a'],
  [{ ...KEEP, sanitizer: { removeElements: ['nav'] } }, '<nav>a</nav>b', 'b'],
  [{ keepContent: false }, '<answer>a</answer>b', 'b'],
])('%j on %s', (options, input, expected) => {
  expect(sanitize(input, options)).toBe(expected);
  expect(balance(input, { filters: [filterOf(options)] })).toBe(expected);
});

test.each(
  'script style noscript template textarea title xmp plaintext noembed noframes iframe object video select'.split(' '),
)('keepContent keeps nothing of %s', (name) => {
  const input = `a<${name}>b<i>c</i></${name}>`;
  const options = { ...KEEP, sanitizer: { elements: ['i'] } };
  expect(sanitize(input, options)).toBe('a');
  expect(balance(input, { scripting: true, filters: [filterOf(options)] })).toBe('a');
});

test('an adjustment lasts for one call', () => {
  sanitize('', WIDEST_ADJUSTMENTS);
  expect(sanitize('<img><p is=a>')).toBe('<p></p>');
});

test.each([
  ...'SCRIPT iframe frame object embed base use meta'
    .split(' ')
    .map((name) => [{ allowElements: [name] }, `"allowElements[0]" names "${name}"`]),
  ...'onClick srcdoc http-equiv http-* shadowrootmode'
    .split(' ')
    .map((name) => [{ allowAttributes: { a: [name] } }, `"allowAttributes.a[0]" names "${name}"`]),
  [{ allowElements: 'img' }, '"allowElements" must be an array'],
  [{ allowElements: ['<img>'] }, '"allowElements[0]" must be an element name'],
  [{ allowAttributes: ['*'] }, '"allowAttributes[0]" must be an attribute name'],
  [{ keepContent: 1 }, '"keepContent" must be true or false'],
  [{ onRemove: [] }, '"onRemove" must be a function'],
  [{ allowTags: [] }, 'Unknown option "allowTags"'],
  [{ sanitizer: KEEP }, 'go beside the configuration'],
])('%j is refused', (options, message) => {
  for (const use of [() => sanitize('', options), () => filterOf(options)]) {
    expect(use).toThrow(TypeError);
    expect(use).toThrow(message);
  }
});

function removalsOf(input, options) {
  const removals = [];
  sanitize(input, { ...options, onRemove: (removal) => removals.push(removal) });
  return removals;
}

describe('onRemove', () => {
  test('hears of each kind, and of nothing inside a removed element', () => {
    expect(removalsOf('<x-y id=a><a href=javascript:b><!--c--><?d e?><object id=f><img><!--g-->', KEEP)).toEqual([
      { type: 'element', name: 'x-y', unwrapped: true },
      { type: 'attribute', name: 'href', element: 'a', value: 'javascript:b' },
      { type: 'comment', name: '#comment', value: 'c' },
      { type: 'instruction', name: 'd', value: 'e' },
      { type: 'element', name: 'object', unwrapped: false },
    ]);
  });

  test('hears of the attributes of a second body tag', () => {
    const names = [];
    const filters = [sanitizer('default', { onRemove: ({ element, name }) => names.push(`${element} ${name}`) })];
    balance('<p><body onload=a lang=en>', { as: 'document', filters });
    expect(names).toEqual(['body onload']);
  });

  test('is given locations', () => {
    expect(removalsOf('a<img>', { positions: true })).toMatchObject([{ location: { startOffset: 1 } }]);
  });

  test('may throw to refuse the input', () => {
    const onRemove = ({ name }) => {
      throw new RangeError(name);
    };
    expect(() => sanitize('<img>', { onRemove })).toThrow(new RangeError('img'));
  });
});

describe('on generated markup', () => {
  const inputs = Array.from(generateScriptedMarkup({ seed: 7, count: caseCount(300) }), ({ input }) => input);
  const elementsOf = (node) =>
    (node.children ?? []).flatMap((child) => [...(child.attribs ? [child] : []), ...elementsOf(child)]);

  test.each(Object.entries(ADJUSTED))('%s: a second parse finds no script', (_, options) => {
    for (const input of inputs) {
      for (const scripting of [false, true]) {
        for (const { name, attribs } of elementsOf(parseFragment(sanitize(input, options), { scripting }))) {
          expect(name, input).not.toMatch(/^(script|iframe|frame|object|embed|base|meta|use)$/);
          expect(Object.keys(attribs).join(' '), input).not.toMatch(/\b(on|srcdoc)/);
          if (name === 'a') expect(attribs.href ?? '', input).not.toMatch(/script:/i);
        }
      }
    }
  });

  test('onRemove is called exactly when something goes', () => {
    for (const input of inputs) {
      const filters = [sanitizer(CONFIGS.everything, { onRemove: () => count++ })];
      let count = 0;
      const sizeOf = (tree) => elementsOf(tree).reduce((sum, { attribs }) => sum + 1 + Object.keys(attribs).length, 0);
      const lost = sizeOf(parseFragment(input)) - sizeOf(parseFragment(input, { filters }));
      expect(count > 0, input).toBe(lost > 0);
      expect(count, input).toBeLessThanOrEqual(lost);
    }
  });

  test('what is kept and what is reported do not depend on the chunks', () => {
    const random = new Random(2);
    const run = (chunks) => {
      let log = '';
      const note = (event) => (log += JSON.stringify(event));
      const filters = [sanitizer('default', { ...KEEP, allowElements: ['img'], onRemove: note })];
      const parser = createParser({ open: note, text: (data) => (log += data) }, { filters });
      for (const chunk of chunks) parser.write(chunk);
      parser.end();
      return log;
    };
    for (const input of inputs) {
      const cut = random.below(input.length + 1);
      expect(run([input.slice(0, cut), input.slice(cut)]), input).toBe(run([input]));
    }
  });
});
