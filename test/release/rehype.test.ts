import rehypeTagmend from 'tagmend/rehype';
import { unified } from 'unified';
import { VFile } from 'vfile';
import { expect, test } from 'vitest';

const parse = (input, options) => unified().use(rehypeTagmend, options).parse(input);

test('a page becomes a hast tree', () => {
  const html = { type: 'element', tagName: 'html', children: [{ tagName: 'head' }, { tagName: 'body' }] };
  expect(parse('<p>a')).toMatchObject({ type: 'root', children: [html] });
});

test.each([{ fragment: true }, { fragment: true, space: 'html' }])('a snippet with %j', (options) => {
  const position = { start: { line: 1, column: 1, offset: 0 }, end: { offset: 16 } };
  expect(parse('<p class=a>b</p>', options).children).toMatchObject([
    { tagName: 'p', properties: { className: ['a'] }, children: [{ type: 'text', value: 'b' }], position },
  ]);
});

test("space: 'svg'", () => {
  const [svg] = parse('<svg viewBox="0 0 1 1"/>', { fragment: true, space: 'svg' }).children;
  expect(svg).toMatchObject({ tagName: 'svg', properties: { viewBox: '0 0 1 1' } });
});

test("options may be the processor's settings", () => {
  const processor = unified().data('settings', { fragment: true }).use(rehypeTagmend);
  expect(processor.parse('<p>').children).toMatchObject([{ tagName: 'p' }]);
});

test('verbose', () => {
  const [{ data }] = parse('<p id=a></p>', { fragment: true, verbose: true }).children;
  const at = (offset) => ({ start: { offset } });
  expect(data.position).toMatchObject({ opening: at(0), properties: { id: at(3) }, closing: at(8) });
});

const message = (fatal) => [{ ruleId: 'duplicate-attribute', line: 1, fatal }];

test.each([
  [undefined, message(false)],
  [0, []],
  [false, []],
  [1, message(false)],
  [true, message(false)],
  [2, message(true)],
])('emitParseErrors, with the severity %s', (duplicateAttribute, messages) => {
  const file = new VFile('<p a=1 a=2>');
  parse(file, { fragment: true, emitParseErrors: true, duplicateAttribute });
  expect(file.messages).toMatchObject(messages);
});

test('limits', () => {
  expect(() => parse('<p a b>', { limits: { attributes: 1 } })).toThrow(/limits\.attributes/);
});
